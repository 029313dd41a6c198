using NestedIntervals.Families.Alignment;

namespace NestedIntervals.Families;

/// <summary>Families of proteins as they grow, by union-find. Each step takes O(log n).</summary>
/// <remarks>
/// A family has a core: the stretch that all its members share, in coordinates to which each member has an offset. An
/// alignment joins two families only if it lays their cores on each other, so a fusion of A and B, once among the A,
/// cannot bring in the B.
/// </remarks>
internal sealed class FamilyForest
{
    private readonly int[] lengths;
    private readonly double coreCoverage;
    private readonly int[] parents;

    /// <summary>What turns a protein's coordinates into its parent's.</summary>
    private readonly int[] offsets;

    // Each of these holds for a whole family at its root.
    private readonly int[] sizes;
    private readonly Residues[] cores;
    private readonly Room[] rooms;

    /// <param name="lengths">The length of each protein.</param>
    /// <param name="rooms">The room of each protein.</param>
    /// <param name="coreCoverage">Two families must share this much of the smaller one's core, in per cent.</param>
    public FamilyForest(int[] lengths, Room[] rooms, double coreCoverage)
    {
        (this.lengths, this.coreCoverage) = (lengths, coreCoverage);
        this.rooms = [.. rooms];
        parents = [.. Enumerable.Range(0, lengths.Length)];
        offsets = new int[lengths.Length];
        sizes = Array.ConvertAll(lengths, _ => 1);
        cores = Array.ConvertAll(lengths, length => new Residues(1, length));
    }

    /// <summary>The protein that stands for a protein's family.</summary>
    public int RootOf(int protein) => Find(protein).Root;

    public int[] Roots() => [.. Enumerable.Range(0, parents.Length).Select(RootOf)];

    /// <summary>Whether a contig's end cuts the shorter protein, in all the genes of its family.</summary>
    public bool IsCut(ProteinPair pair) =>
        rooms[RootOf(pair.Shorter)].Cuts(pair.OnLonger, lengths[pair.Longer], pair.OnShorter, lengths[pair.Shorter]);

    /// <summary>False if the two are in one family already, or if their cores differ.</summary>
    public bool TryJoin(ProteinPair pair, bool narrows)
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
            if (core.Length <= 0 || 100.0 * core.Length < coreCoverage * smallerCore)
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

    /// <summary>Small families go under large ones, so a path has at most log n steps.</summary>
    private (int Root, int Offset) Find(int protein)
    {
        int offset = 0;
        for (; parents[protein] != protein; protein = parents[protein])
            offset += offsets[protein];
        return (protein, offset);
    }
}
