using NestedIntervals.Genomes;

namespace NestedIntervals.Clusters;

/// <summary>How genomes are prepared for an analysis.</summary>
public sealed class TreeOptions
{
    /// <summary>Whether a missing or duplicated gene is an error instead of being set aside.</summary>
    public bool Strict { get; set; }

    /// <summary>The shape to give every chromosome, or null to keep each one's own.</summary>
    public Topology? Topology { get; set; }

    internal GeneOrder[] Shape(IEnumerable<GeneOrder> genomes) =>
        Topology is { } topology ? [.. genomes.Select(genome => genome.WithTopology(topology))] : [.. genomes];
}
