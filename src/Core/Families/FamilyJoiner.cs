using NestedIntervals.Families.Alignment;

namespace NestedIntervals.Families;

/// <summary>
/// Joins proteins into families along their hits, the fullest and best first. O(hits log hits).
/// A family has a core: the stretch that all its members share, in coordinates to which each member has an offset. A
/// hit joins two families only if it aligns their cores, so a fusion of A and B, once among the A, cannot bring in the
/// B.
/// </summary>
internal sealed class FamilyJoiner
{
    /// <summary>Proteins that are covered this far are alike from end to end.</summary>
    private const double FullCoverage = 80;

    /// <summary>
    /// A short protein that is this like a part of a long one is a piece of the same gene, and not just a common
    /// domain.
    /// </summary>
    private const double PieceIdentity = 60;

    private readonly int[] lengths;
    private readonly FamilyOptions options;
    private readonly int[] parents;

    /// <summary>What turns a protein's coordinates into its parent's.</summary>
    private readonly int[] offsets;

    // Each of these holds for a whole family at its root.
    private readonly int[] sizes;
    private readonly Residues[] cores;
    private readonly Room[] rooms;

    private FamilyJoiner(int[] lengths, Room[] rooms, FamilyOptions options)
    {
        (this.lengths, this.options) = (lengths, options);
        this.rooms = [.. rooms];
        parents = [.. Enumerable.Range(0, lengths.Length)];
        offsets = new int[lengths.Length];
        sizes = Array.ConvertAll(lengths, _ => 1);
        cores = Array.ConvertAll(lengths, length => new Residues(1, length));
    }

    /// <summary>
    /// For each protein, a number that it shares with its family alone. The order of the hits does not matter.
    /// </summary>
    public static int[] Join(
        int[] lengths,
        Room[] rooms,
        List<ProteinPair> hits,
        FamilyOptions options,
        WorkContext context
    )
    {
        var joiner = new FamilyJoiner(lengths, rooms, options);
        var ranked = hits.FindAll(hit =>
            hit.Identity >= (float)options.MinimumIdentity
            && joiner.Covers(hit.OnShorter, hit.Shorter, options.MinimumCoverage)
        );
        ranked.Sort(BestFirst, context);
        void Each(Action<ProteinPair> take)
        {
            for (int index = 0; index < ranked.Count; index++)
            {
                context.PollAt(index);
                take(ranked[index]);
            }
        }

        Each(hit =>
            joiner.JoinIfBothCovered(hit, Math.Max(FullCoverage, options.MinimumCoverage), sparesCutGenes: false)
        );
        Each(hit => joiner.JoinIfBothCovered(hit, options.MinimumCoverage, sparesCutGenes: true));

        // Each family so far may attach to one longer protein, so that a lone domain does not join all the proteins
        // that have it.
        int[] before = joiner.Roots();
        bool[] hasAttached = new bool[lengths.Length];
        Each(hit => hasAttached[before[hit.Shorter]] = hasAttached[before[hit.Shorter]] || joiner.Attach(hit));
        return joiner.Roots();
    }

    private static int BestFirst(ProteinPair one, ProteinPair other) =>
        one.Score != other.Score ? other.Score.CompareTo(one.Score) : Rest(one).CompareTo(Rest(other));

    private static (int, int, int, int, int, int, float) Rest(ProteinPair hit) =>
        (
            hit.Longer,
            hit.Shorter,
            hit.OnLonger.First,
            hit.OnLonger.Last,
            hit.OnShorter.First,
            hit.OnShorter.Last,
            hit.Identity
        );

    private bool Covers(Residues aligned, int protein, double percent) =>
        100.0 * aligned.Length >= percent * lengths[protein];

    private int[] Roots() => [.. Enumerable.Range(0, parents.Length).Select(protein => Find(protein).Root)];

    /// <summary>Small families go under large ones, so a path has at most log n steps.</summary>
    private (int Root, int Offset) Find(int protein)
    {
        int offset = 0;
        for (; parents[protein] != protein; protein = parents[protein])
            offset += offsets[protein];
        return (protein, offset);
    }

    private void JoinIfBothCovered(ProteinPair hit, double percent, bool sparesCutGenes)
    {
        if (
            Covers(hit.OnLonger, hit.Longer, percent)
            && Covers(hit.OnShorter, hit.Shorter, percent)
            && !(sparesCutGenes && IsCut(hit))
        )
            TryJoin(hit, narrows: true);
    }

    /// <summary>A cut gene says nothing of what its family shares, so both halves of one can join.</summary>
    private bool Attach(ProteinPair hit) =>
        IsCut(hit) ? TryJoin(hit, narrows: false) : hit.Identity >= PieceIdentity && TryJoin(hit, narrows: true);

    /// <summary>
    /// Whether, in all its family's genes, the contig ends within the first half of what the shorter protein lacks at
    /// its worse end.
    /// </summary>
    private bool IsCut(ProteinPair hit)
    {
        var room = rooms[Find(hit.Shorter).Root];
        int before = hit.OnLonger.First - hit.OnShorter.First,
            after = lengths[hit.Longer] - hit.OnLonger.Last - (lengths[hit.Shorter] - hit.OnShorter.Last);
        return before > after ? room.Before < 3L * before / 2 : room.After < 3L * after / 2;
    }

    /// <summary>False if the two are in one family already, or if their cores differ.</summary>
    private bool TryJoin(ProteinPair hit, bool narrows)
    {
        var (longer, longerOffset) = Find(hit.Longer);
        var (shorter, shorterOffset) = Find(hit.Shorter);
        if (longer == shorter)
            return false;

        // From the shorter's family to the longer's, by the middle of the alignment.
        int shift =
            longerOffset
            + ((hit.OnLonger.First + hit.OnLonger.Last) / 2)
            - ((hit.OnShorter.First + hit.OnShorter.Last) / 2)
            - shorterOffset;
        var core = narrows
            ? cores[longer].Within(cores[shorter].Shifted(shift)).Within(hit.OnLonger.Shifted(longerOffset))
            : cores[longer];
        if (
            narrows
            && (
                core.Length <= 0
                || 100.0 * core.Length
                    < Math.Min(50, options.MinimumCoverage) * Math.Min(cores[longer].Length, cores[shorter].Length)
            )
        )
            return false;
        var (root, child, offset) =
            sizes[longer] >= sizes[shorter] ? (longer, shorter, shift) : (shorter, longer, -shift);
        (parents[child], offsets[child]) = (root, offset);
        cores[root] = root == longer ? core : core.Shifted(-shift);
        sizes[root] += sizes[child];
        rooms[root] = rooms[root].Or(rooms[child]);
        return true;
    }
}
