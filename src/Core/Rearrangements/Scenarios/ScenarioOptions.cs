namespace NestedIntervals.Rearrangements;

/// <summary>How scenarios are found.</summary>
public sealed class ScenarioOptions : OrderOptions
{
    /// <summary>The kinds of step that may be taken. Null allows all.</summary>
    public IReadOnlyCollection<RearrangementType>? Types { get; set; }

    /// <summary>Whether a pair that differs in gene content is a fault.</summary>
    public bool Strict { get; set; }

    /// <summary>
    /// Receives the fault of a pair that has no scenario, so that the others still get theirs. If null, the fault is
    /// thrown.
    /// </summary>
    public Action<GeneOrderException>? OnFault { get; set; }
}
