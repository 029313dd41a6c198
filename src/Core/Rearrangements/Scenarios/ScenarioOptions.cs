namespace NestedIntervals.Rearrangements;

/// <summary>How scenarios are found.</summary>
public sealed class ScenarioOptions : OrderOptions
{
    /// <summary>The kinds of step that may be taken. Null allows all.</summary>
    public IReadOnlyCollection<RearrangementType>? Types { get; set; }

    /// <summary>Whether it is an error for the genomes of a pair to differ in gene content.</summary>
    public bool Strict { get; set; }

    /// <summary>
    /// Receives the error for a pair that has no scenario, so that the other pairs still get theirs. If this is null,
    /// the error is thrown.
    /// </summary>
    public Action<GeneOrderException>? OnFault { get; set; }
}
