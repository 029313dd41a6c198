namespace NestedIntervals.Comparison;

/// <summary>How alike two genomes are, on their shared genes.</summary>
public sealed class GenomeComparison : ComparableValue
{
    private readonly PairScore score;

    internal GenomeComparison(
        string reference,
        string genome,
        IntervalKind kind,
        int? b,
        DistanceMetric metric,
        PairScore score
    )
    {
        Reference = reference;
        Genome = genome;
        Kind = kind;
        B = b;
        Metric = metric;
        this.score = score;
    }

    /// <summary>The name of the first genome.</summary>
    public string Reference { get; }

    /// <summary>The name of the second genome.</summary>
    public string Genome { get; }

    /// <summary>The kind of interval. It means nothing with another metric.</summary>
    public IntervalKind Kind { get; }

    /// <summary>The b at which intervals were counted, or null if all were.</summary>
    public int? B { get; }

    /// <summary>The number of genes that occur exactly once in both.</summary>
    public int GeneCount => score.GeneCount;

    /// <summary>
    /// N, the number of intervals that the two share. With another metric, the number of adjacencies.
    /// </summary>
    public long Count => score.Count;

    /// <summary>
    /// The distance. For intervals it is N1 + N2 - 2N, where N1 and N2 count each genome against itself.
    /// </summary>
    public long Distance => score.Distance;

    /// <summary>
    /// From 0 to 1: 2N / (N1 + N2) for intervals, the share of adjacencies kept for breakpoints, and otherwise 1 -
    /// distance / genes.
    /// </summary>
    public double Similarity => score.Similarity;

    /// <summary>How the distance was measured.</summary>
    public DistanceMetric Metric { get; }

    /// <summary>The metric as text, for JSON.</summary>
    public string MetricName => Metric.ToString();

    /// <summary>The two names.</summary>
    public override string ToString() => $"{Reference} / {Genome}";

    private protected override IEnumerable<object?> ComparedParts() =>
        [Reference, Genome, Metric, Kind, B, GeneCount, Count, Distance, Similarity];
}
