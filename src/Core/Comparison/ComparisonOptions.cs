using NestedIntervals.Rearrangements;

namespace NestedIntervals.Comparison;

/// <summary>What is counted when genomes are compared in pairs.</summary>
public sealed class ComparisonOptions : OrderOptions
{
    /// <summary>
    /// How distance is measured. The default is Interval, which never reads a linear record as a circle.
    /// </summary>
    public DistanceMetric Metric { get; set; }

    /// <summary>The kind of interval.</summary>
    public IntervalKind Kind { get; set; }

    /// <summary>Counts only b-nested intervals. Null counts all.</summary>
    public int? B { get; set; }

    /// <summary>Whether it is an error for the genomes of a pair to differ in gene content.</summary>
    public bool Strict { get; set; }

    /// <summary>
    /// Receives the error for a pair that cannot be compared, so that the other pairs are still compared. If this is
    /// null, the error is thrown.
    /// </summary>
    public Action<GeneOrderException>? OnFault { get; set; }
}
