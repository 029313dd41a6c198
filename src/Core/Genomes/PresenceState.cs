namespace NestedIntervals.Genomes;

/// <summary>
/// Whether a genome has all of a cluster, part of it, or none. A genome gets the first state that applies.
/// </summary>
public enum PresenceState
{
    /// <summary>One locus has every core family.</summary>
    Complete,

    /// <summary>
    /// Parts at the ends of contigs have more than half of the core, and more than any one locus has. Short
    /// contigs alone would not explain that.
    /// </summary>
    Split,

    /// <summary>One locus has more than half of the core.</summary>
    Partial,

    /// <summary>The genome has more than half of the core, but not together.</summary>
    Scattered,

    /// <summary>The genome has at most half of the core.</summary>
    Absent,
}
