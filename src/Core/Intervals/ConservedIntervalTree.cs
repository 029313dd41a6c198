using NestedIntervals.Genomes;
using NestedIntervals.Trees;

namespace NestedIntervals.Clusters;

/// <summary>
/// The tree of the strong conserved intervals. Every conserved interval runs between two frontiers of one node.
/// </summary>
public sealed class ConservedIntervalTree : IntervalTree
{
    internal ConservedIntervalTree(ChainForest forest, SharedGenes shared)
        : base(forest, shared, shared.NameOf) { }

    /// <summary>The strong intervals that no other contains. There may be none.</summary>
    public LazyList<ConservedNode> Roots => ChildrenOf(Preorder.Top);

    /// <summary>All nodes in preorder. Single genes are not nodes.</summary>
    public LazyList<ConservedNode> Nodes => new(Preorder.Count, node => new ConservedNode(this, node));

    /// <summary>The frontier genes of each node in preorder, as in {1 4 5 9} {2 3} {6 7 8}.</summary>
    public override string ToString() => string.Join(" ", Nodes.Select(node => $"{{{node.FrontierGenes}}}"));

    internal LazyList<ConservedNode> ChildrenOf(int node) => ChildrenOf(node, child => new ConservedNode(this, child));
}
