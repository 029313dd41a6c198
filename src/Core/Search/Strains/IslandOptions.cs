using NestedIntervals.Genomes;

namespace NestedIntervals.Search.Strains;

/// <summary>What counts as backbone, and as an island.</summary>
public sealed class IslandOptions
{
    /// <summary>
    /// The fewest genomes that a family of the backbone is in, or null for an estimate that allows for incomplete ones.
    /// </summary>
    public int? Backbone { get; set; }

    /// <summary>The least score of an island. An accessory gene scores 1, and a gene of the backbone -2.</summary>
    public int MinimumScore { get; set; } = 4;

    /// <summary>The fewest base pairs that an island spans, where they are known.</summary>
    public int MinimumLength { get; set; } = 3_000;

    /// <summary>The shape to give every chromosome, or null to keep each one's own.</summary>
    public Topology? Topology { get; set; }

    /// <summary>Whether it is an error if the genomes do not look like strains of one species.</summary>
    public bool Strict { get; set; }

    internal void Check()
    {
        ClusterOptions.Require(
            MinimumScore >= 1,
            $"The minimum score must be 1 or more, not {Wording.Digits(MinimumScore)}."
        );
        ClusterOptions.Require(
            MinimumLength >= 0,
            $"The minimum length must be 0 or more, not {Wording.Digits(MinimumLength)}."
        );
    }
}
