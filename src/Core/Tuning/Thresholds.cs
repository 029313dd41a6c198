namespace NestedIntervals.Tuning;

/// <summary>
/// The sizes at which the code takes another path to the same result. They ride on the <see cref="WorkContext"/>, so
/// that tests can lower them, and hold both paths to brute force on small genomes.
/// </summary>
internal sealed record Thresholds
{
    public static readonly Thresholds Usual = new();

    /// <summary>Up to this many orders are tried one by one as hosts of a partial order, and not looked up.</summary>
    public int FewHosts { get; init; } = 4;

    /// <summary>The genes of the pairs in a batch: some tens of milliseconds of work, so that results stream.</summary>
    public int GenesInBatchOfPairs { get; init; } = 4_000_000;

    /// <summary>The genes of the pairs that a thread takes at a time, so that threads seldom contend.</summary>
    public int GenesInBundleOfPairs { get; init; } = 8_000;

    /// <summary>The same for the shuffled genomes of a test of significance.</summary>
    public int GenesInBundleOfTrials { get; init; } = 20_000;

    /// <summary>The genes in all genomes from which a tree is built on several threads.</summary>
    public int GenesToShareTree { get; init; } = 200_000;

    /// <summary>The genes in all genomes from which a search runs on several threads.</summary>
    public int GenesToShareSearch { get; init; } = 20_000;
}
