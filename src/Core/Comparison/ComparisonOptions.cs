using NestedIntervals.Rearrangements;

namespace NestedIntervals.Comparison;

/// <summary>What is counted when genomes are compared in pairs.</summary>
public sealed class ComparisonOptions : OrderOptions
{
    /// <summary>How distance is measured. Intervals, the default, close no line into a circle.</summary>
    public DistanceMetric Metric { get; set; }

    /// <summary>The kind of interval.</summary>
    public IntervalKind Kind { get; set; }

    /// <summary>Counts only b-nested intervals. Null counts all.</summary>
    public int? B { get; set; }

    /// <summary>Whether a pair that differs in gene content is a fault.</summary>
    public bool Strict { get; set; }

    /// <summary>
    /// Receives the fault of a pair that cannot be compared, so that the others still are. If null, the fault is
    /// thrown.
    /// </summary>
    public Action<GeneOrderException>? OnFault { get; set; }
}
