namespace NestedIntervals.Tuning;

/// <summary>
/// The sizes at which the code takes another path to the same result. They ride on the <see cref="WorkContext"/>, so
/// that tests can lower them, and hold both paths to brute force on small genomes.
/// </summary>
internal sealed record Thresholds
{
    public static readonly Thresholds Usual = new();

    /// <summary>The genes in all genomes from which a tree is built on several threads.</summary>
    public int GenesToShareTree { get; init; } = 200_000;

    /// <summary>The genes in all genomes from which a search runs on several threads.</summary>
    public int GenesToShareSearch { get; init; } = 20_000;
}
