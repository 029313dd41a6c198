namespace NestedIntervals.Genomes;

/// <summary>What one genome has at an insertion site.</summary>
public enum SiteState
{
    /// <summary>An island, between both borders.</summary>
    Occupied,

    /// <summary>An island that runs from one border into the end of its contig.</summary>
    Cut,

    /// <summary>Both borders, and no island between them.</summary>
    Empty,

    /// <summary>The assembly does not tell: a border is missing or lies elsewhere, or the contig ends at it.</summary>
    Unknown,
}
