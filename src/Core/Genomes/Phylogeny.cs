namespace NestedIntervals.Genomes;

/// <summary>A rooted tree of genomes. It never changes, so threads may share it.</summary>
/// <remarks>
/// It is held as arrays in preorder: node 0 is the root, and a parent precedes its children. So a loop in either
/// direction does the work of recursion, and no depth overflows the stack.
/// </remarks>
public sealed class Phylogeny
{
    internal Phylogeny(int[] parents, double[] lengths, string?[] names) =>
        (Parents, Lengths, Names) = (parents, lengths, names);

    /// <summary>The names of the tips, from top to bottom. A tip without a name has an empty one.</summary>
    public IReadOnlyList<string> TipNames => field ??= Array.AsReadOnly([.. Tips.Select(tip => Names[tip] ?? "")]);

    /// <summary>Each node's parent, and -1 for the root.</summary>
    internal int[] Parents { get; }

    /// <summary>The length of the branch above each node, or NaN where it is unknown.</summary>
    internal double[] Lengths { get; }

    /// <summary>A tip's name, or an inner node's label if it has one.</summary>
    internal string?[] Names { get; }

    /// <summary>The file that it was read from, for messages.</summary>
    internal string? Source { get; init; }

    internal int NodeCount => Parents.Length;

    /// <summary>The tips, from top to bottom.</summary>
    internal IEnumerable<int> Tips => Enumerable.Range(0, NodeCount).Where(IsTip);

    internal bool IsTip(int node) => node + 1 == NodeCount || Parents[node + 1] != node;

    /// <summary>
    /// The tree of some tips alone, rooted at their last common ancestor, or null if none is kept. A node that is left
    /// with one child goes, and its branch is added to the child's, so distances between tips stay. O(nodes).
    /// </summary>
    /// <param name="keptAs">From a tip's place in <see cref="Tips"/>, its new name, or null to drop it.</param>
    internal Phylogeny? Pruned(Func<int, string?> keptAs)
    {
        string?[] keptNames = new string?[NodeCount];
        int place = 0;
        foreach (int tip in Tips)
            keptNames[tip] = keptAs(place++);

        int[] liveChildren = new int[NodeCount];
        for (int node = NodeCount - 1; node > 0; node--)
        {
            if (keptNames[node] is not null || liveChildren[node] > 0)
                liveChildren[Parents[node]]++;
        }

        List<int> parents = [];
        List<double> lengths = [];
        List<string?> names = [];

        // For each old node: the new node that its children hang from, and the length between the two.
        var hooks = new (int Node, double Length)[NodeCount];
        for (int node = 0; node < NodeCount; node++)
        {
            var above = node == 0 ? (Node: -1, Length: double.NaN) : hooks[Parents[node]];
            double length = above.Node < 0 ? double.NaN : SumOfKnown(above.Length, Lengths[node]);
            bool stays = keptNames[node] is not null || liveChildren[node] > 1;
            hooks[node] = stays ? (parents.Count, double.NaN) : (above.Node, length);
            if (!stays)
                continue;
            parents.Add(above.Node);
            lengths.Add(length);
            names.Add(keptNames[node] ?? Names[node]);
        }

        return parents.Count == 0 ? null : new([.. parents], [.. lengths], [.. names]) { Source = Source };
    }

    private static double SumOfKnown(double one, double other) =>
        double.IsNaN(one) ? other
        : double.IsNaN(other) ? one
        : one + other;
}
