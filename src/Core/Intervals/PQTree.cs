using NestedIntervals.Genomes;
using NestedIntervals.Intervals;
using NestedIntervals.Trees;

namespace NestedIntervals.Clusters;

/// <summary>
/// The tree of the strong common intervals. Every other common interval is a run of children of a Q-node.
/// </summary>
public sealed class PQTree : IntervalTree
{
    internal PQTree(ChainForest forest, SharedGenes? shared, Func<int, string> nameOf)
        : base(forest, shared, nameOf) { }

    /// <summary>The top nodes: one, unless chromosomes make the tree a forest.</summary>
    public LazyList<PQNode> Roots => ChildrenOf(Preorder.Top);

    /// <summary>All nodes in preorder, leaves included.</summary>
    public LazyList<PQNode> Nodes => new(Preorder.Count, node => new PQNode(this, node));

    /// <summary>Reads a tree from bracket notation: round for P, square for Q, and a final @ for a circle.</summary>
    /// <param name="notation">The tree, such as <c>[1 2 (3 4)]</c>.</param>
    /// <param name="context">Cancellation.</param>
    public static PQTree Parse(string notation, WorkContext? context = null) =>
        new NotationParser(notation).Parse(context ?? WorkContext.Silent);

    /// <summary>The tree in bracket notation, which <see cref="Parse"/> reads back.</summary>
    public override string ToString() => NotationWriter.Write(this);

    internal LazyList<PQNode> ChildrenOf(int node) => ChildrenOf(node, child => new PQNode(this, child));
}
