namespace NestedIntervals.Clusters;

/// <summary>
/// A strong interval in a tree. Nodes are made when read, and have no parent property, which would send a serialiser in
/// circles.
/// </summary>
public abstract class TreeNode : ComparableValue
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

    /// <inheritdoc cref="GeneInterval.MinimumB"/>
    public int MinimumB => ToInterval().MinimumB;

    /// <inheritdoc cref="GeneInterval.Chromosome"/>
    public string? Chromosome => ToInterval().Chromosome;

    /// <inheritdoc cref="GeneInterval.StartPosition"/>
    public long? StartPosition => ToInterval().StartPosition;

    /// <inheritdoc cref="GeneInterval.EndPosition"/>
    public long? EndPosition => ToInterval().EndPosition;

    /// <inheritdoc cref="GeneInterval.Interruptions"/>
    public int Interruptions => ToInterval().Interruptions;

    /// <inheritdoc cref="GeneInterval.Key"/>
    public string Key => ToInterval().Key;

    internal IntervalTree Tree { get; }

    private protected int Index { get; }

    /// <summary>The node as an interval, which also knows its occurrences and its nesting chain.</summary>
    public GeneInterval ToInterval() =>
        new(
            Tree,
            Tree.Preorder.IsLeaf(Index)
                ? Tree.Nested(null).SingleGene(Start - 1)
                : Tree.Nested(null).Node(Tree.Preorder.ChainOf(Index))
        );

    /// <summary>
    /// The names of all the genes. This is a method so that serialising a deep tree takes linear space. In PowerShell,
    /// a node also has the property Genes.
    /// </summary>
    public LazyList<string> GetGenes() => Tree.GenesFrom(Start - 1, Size);

    /// <summary>The ranks of the ends, as in 4..9.</summary>
    public override string ToString() => $"{Wording.Digits(Start)}..{Wording.Digits(End)}";

    /// <summary>Whether another node or interval has the same genes at the same ranks.</summary>
    /// <param name="obj">The other.</param>
    public override bool Equals(object? obj) => base.Equals(obj);

    /// <inheritdoc/>
    public override int GetHashCode() => base.GetHashCode();

    private protected sealed override IEnumerable<object?> ComparedParts() =>
        new object[] { Start, Size }.Concat(InOneCase(GetGenes()));
}
