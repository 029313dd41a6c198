using NestedIntervals.Families.Alignment;

namespace NestedIntervals.Families;

/// <summary>
/// Joins proteins into families along their alignments, the fullest and best first, by union-find. O(pairs log pairs).
/// </summary>
/// <remarks>
/// A family has a core: the stretch that all its members share, in coordinates to which each member has an offset. An
/// alignment joins two families only if it lays their cores on each other, so a fusion of A and B, once among the A,
/// cannot bring in the B.
/// </remarks>
internal sealed class FamilyJoiner
{
    /// <summary>Proteins that are covered this far are alike from end to end.</summary>
    private const double FullCoverage = 80;

    /// <summary>
    /// A short protein that is this like a part of a long one is a piece of the same gene, and not just a common
    /// domain.
    /// </summary>
    private const double PieceIdentity = 60;

    /// <summary>Two families must share this much of the smaller one's core.</summary>
    private const double CoreCoverage = 50;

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
    /// For each protein, a number that it shares with its family alone. The order of the pairs does not matter.
    /// </summary>
    public static int[] Join(
        int[] lengths,
        Room[] rooms,
        List<ProteinPair> pairs,
        FamilyOptions options,
        WorkContext context
    )
    {
        var joiner = new FamilyJoiner(lengths, rooms, options);
        var ranked = pairs.FindAll(pair =>
            pair.Identity >= (float)options.MinimumIdentity
            && joiner.Covers(pair.OnShorter, pair.Shorter, options.MinimumCoverage)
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

        Each(pair =>
            joiner.JoinIfBothCovered(pair, Math.Max(FullCoverage, options.MinimumCoverage), sparesCutGenes: false)
        );
        Each(pair => joiner.JoinIfBothCovered(pair, options.MinimumCoverage, sparesCutGenes: true));

        // Each family so far may attach to one longer protein, so that a lone domain does not join all the proteins
        // that have it.
        int[] before = joiner.Roots();
        bool[] hasAttached = new bool[lengths.Length];
        Each(pair =>
        {
            int family = before[pair.Shorter];
            hasAttached[family] = hasAttached[family] || joiner.Attach(pair);
        });
        return joiner.Roots();
    }

    private static int BestFirst(ProteinPair one, ProteinPair other) =>
        one.Score != other.Score ? other.Score.CompareTo(one.Score) : Rest(one).CompareTo(Rest(other));

    private static (int, int, int, int, int, int, float) Rest(ProteinPair pair) =>
        (
            pair.Longer,
            pair.Shorter,
            pair.OnLonger.First,
            pair.OnLonger.Last,
            pair.OnShorter.First,
            pair.OnShorter.Last,
            pair.Identity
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

    private void JoinIfBothCovered(ProteinPair pair, double percent, bool sparesCutGenes)
    {
        if (
            Covers(pair.OnLonger, pair.Longer, percent)
            && Covers(pair.OnShorter, pair.Shorter, percent)
            && !(sparesCutGenes && IsCut(pair))
        )
            TryJoin(pair, narrows: true);
    }

    /// <summary>A cut gene says nothing of what its family shares, so both halves of one can join.</summary>
    private bool Attach(ProteinPair pair) =>
        IsCut(pair) ? TryJoin(pair, narrows: false) : pair.Identity >= PieceIdentity && TryJoin(pair, narrows: true);

    /// <summary>
    /// Whether, in all its family's genes, the contig ends within the first half of what the shorter protein lacks at
    /// its worse end.
    /// </summary>
    private bool IsCut(ProteinPair pair)
    {
        var room = rooms[Find(pair.Shorter).Root];
        int lackedBefore = pair.OnLonger.First - pair.OnShorter.First;
        int lackedAfter = lengths[pair.Longer] - pair.OnLonger.Last - (lengths[pair.Shorter] - pair.OnShorter.Last);
        static long HalfInBases(int residues) => 3L * residues / 2;
        return lackedBefore > lackedAfter
            ? room.Before < HalfInBases(lackedBefore)
            : room.After < HalfInBases(lackedAfter);
    }

    /// <summary>False if the two are in one family already, or if their cores differ.</summary>
    private bool TryJoin(ProteinPair pair, bool narrows)
    {
        var (longer, longerOffset) = Find(pair.Longer);
        var (shorter, shorterOffset) = Find(pair.Shorter);
        if (longer == shorter)
            return false;

        // From the shorter's family to the longer's, by the middle of the alignment.
        int shift = longerOffset + pair.OnLonger.Middle - (shorterOffset + pair.OnShorter.Middle);
        var core = cores[longer];
        if (narrows)
        {
            core = core.Within(cores[shorter].Shifted(shift)).Within(pair.OnLonger.Shifted(longerOffset));
            int smallerCore = Math.Min(cores[longer].Length, cores[shorter].Length);
            double leastShared = Math.Min(CoreCoverage, options.MinimumCoverage);
            if (core.Length <= 0 || 100.0 * core.Length < leastShared * smallerCore)
                return false;
        }

        var (root, child, offset) =
            sizes[longer] >= sizes[shorter] ? (longer, shorter, shift) : (shorter, longer, -shift);
        (parents[child], offsets[child]) = (root, offset);
        cores[root] = root == longer ? core : core.Shifted(-shift);
        sizes[root] += sizes[child];
        rooms[root] = rooms[root].Or(rooms[child]);
        return true;
    }
}
