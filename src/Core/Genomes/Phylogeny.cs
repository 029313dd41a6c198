namespace NestedIntervals.Genomes;

/// <summary>
/// A rooted tree of genomes, as arrays in preorder: node 0 is the root, and a parent precedes its children.
/// </summary>
/// <param name="Parents">Each node's parent, and -1 for the root.</param>
/// <param name="Lengths">The length of the branch above each node, or NaN where it is unknown.</param>
/// <param name="Names">A tip's name, or an inner node's label if it has one.</param>
internal sealed record Phylogeny(int[] Parents, double[] Lengths, string?[] Names)
{
    public int NodeCount => Parents.Length;

    /// <summary>The tips, from top to bottom.</summary>
    public IEnumerable<int> Tips => Enumerable.Range(0, NodeCount).Where(IsTip);

    public bool IsTip(int node) => node + 1 == NodeCount || Parents[node + 1] != node;
}
