namespace NestedIntervals.Clusters;

/// <summary>
/// A strong interval in a tree. Nodes are made when read, and have no parent property, which would send a serialiser in
/// circles.
/// </summary>
public abstract class TreeNode
{
    private protected TreeNode(IntervalTree tree, int index)
    {
        Tree = tree;
        Index = index;
    }

    /// <summary>The rank of the first gene among the reference's analysed genes, from 1.</summary>
    public int Start => Tree.Preorder.Start(Index) + 1;

    /// <summary>The rank of the last gene.</summary>
    public int End => Start + Size - 1;

    /// <summary>The number of genes.</summary>
    public int Size => Tree.Preorder.Size(Index);

    /// <summary>The number of nodes above this one.</summary>
    public int Depth => Tree.Preorder.Depth(Index);

    /// <summary>The name of the first gene.</summary>
    public string FirstGene => Tree.NameOf(Start - 1);

    /// <summary>The name of the last gene.</summary>
    public string LastGene => Tree.NameOf(End - 1);

    private protected IntervalTree Tree { get; }

    private protected int Index { get; }

    /// <summary>The names of all the genes. A method, so that exporting a deep tree's nodes stays linear.</summary>
    public LazyList<string> GetGenes() => Tree.GenesFrom(Start - 1, Size);

    /// <summary>The ranks of the ends, as in 4..9.</summary>
    public override string ToString() => $"{Wording.Digits(Start)}..{Wording.Digits(End)}";

    /// <summary>Whether the other is the same node of the same tree.</summary>
    /// <param name="obj">The other.</param>
    public override bool Equals(object? obj) => obj is TreeNode other && other.Tree == Tree && other.Index == Index;

    /// <inheritdoc/>
    public override int GetHashCode() => Index;
}
