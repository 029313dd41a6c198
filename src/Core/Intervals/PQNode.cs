namespace NestedIntervals.Clusters;

/// <summary>What the children of a PQ-tree's node may do.</summary>
public enum PQNodeType
{
    /// <summary>A single gene.</summary>
    Leaf,

    /// <summary>
    /// The children form an interval only when they are all taken together. A node with two children is a P-node.
    /// </summary>
    P,

    /// <summary>Every run of the children is an interval.</summary>
    Q,
}

/// <summary>A strong common interval.</summary>
public sealed class PQNode : TreeNode
{
    internal PQNode(PQTree tree, int index)
        : base(tree, index) { }

    /// <summary>Leaf, P or Q.</summary>
    public PQNodeType Type =>
        Tree.Preorder.IsLeaf(Index) ? PQNodeType.Leaf
        : Tree.Forest.IsPrime[Tree.Preorder.ChainOf(Index)] ? PQNodeType.P
        : PQNodeType.Q;

    /// <summary>The children in the order of the reference.</summary>
    public LazyList<PQNode> Children => ((PQTree)Tree).ChildrenOf(Index);

    /// <summary>The ranks. In a list, PowerShell shows the Key of a type that only inherits this method.</summary>
    public override string ToString() => base.ToString();
}
