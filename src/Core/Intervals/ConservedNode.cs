namespace NestedIntervals.Clusters;

/// <summary>A strong conserved interval.</summary>
public sealed class ConservedNode : TreeNode
{
    internal ConservedNode(ConservedIntervalTree tree, int index)
        : base(tree, index) { }

    /// <summary>
    /// The ranks of the frontiers, counted from 1. The stretch between any two of them is a conserved interval.
    /// </summary>
    public LazyList<int> Frontiers => EachFrontier(rank => rank + 1);

    /// <summary>The names of the frontiers.</summary>
    public LazyList<string> FrontierGenes => EachFrontier(Tree.NameOf);

    /// <summary>The strong intervals directly inside, in the order of the reference.</summary>
    public LazyList<ConservedNode> Children => ((ConservedIntervalTree)Tree).ChildrenOf(Index);

    /// <summary>The ranks. In a list, PowerShell shows the Key of a type that only inherits this method.</summary>
    public override string ToString() => base.ToString();

    /// <summary>A ring has as many frontiers as links, and a line one more.</summary>
    private LazyList<T> EachFrontier<T>(Func<int, T> describe)
    {
        var chain = Tree.Forest[Tree.Preorder.ChainOf(Index)];
        return new LazyList<T>(chain.MostLinks + 1, link => describe(chain.Bound(link)));
    }
}
