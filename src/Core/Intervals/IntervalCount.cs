namespace NestedIntervals.Clusters;

/// <summary>How many intervals are b-nested.</summary>
public sealed class IntervalCount : ComparableValue
{
    internal IntervalCount(IntervalTree tree, int b, long count)
    {
        Kind = tree.Kind;
        B = b;
        Count = count;
        GeneCount = tree.GeneCount;
        GenomeCount = tree.GenomeCount;
    }

    /// <summary>The kind of interval.</summary>
    public IntervalKind Kind { get; }

    /// <summary>The maximum number of genes that one step may add.</summary>
    public int B { get; }

    /// <summary>The number of intervals.</summary>
    public long Count { get; }

    /// <summary>The number of genes analysed.</summary>
    public int GeneCount { get; }

    /// <summary>The number of genomes.</summary>
    public int GenomeCount { get; }

    /// <summary>b and the count, as in 2:9.</summary>
    public override string ToString() => $"{Wording.Digits(B)}:{Wording.Digits(Count)}";

    private protected override IEnumerable<object?> ComparedParts() => [Kind, B, Count, GeneCount, GenomeCount];
}
