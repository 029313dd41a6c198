using NestedIntervals.Genomes;

namespace NestedIntervals.Search.Strains;

/// <summary>How complete one genome is, and how much of it lies in islands.</summary>
public sealed class StrainSummary : ComparableValue
{
    internal StrainSummary(string name, GeneOrder genome) => (Genome, GeneOrder) = (name, genome);

    /// <summary>The genome's name.</summary>
    public string Genome { get; }

    /// <summary>Its share of the backbone's families, from 0 to 1.</summary>
    public double Completeness { get; internal init; }

    /// <summary>
    /// The share of the single-copy backbone families that it has more than once, from 0 to 1. A bin that mixes strains
    /// has many.
    /// </summary>
    public double Redundancy { get; internal init; }

    /// <summary>The number of its chromosomes or contigs that have genes.</summary>
    public int Contigs => GeneOrder.Parts.Length;

    /// <summary>The number of its genes.</summary>
    public int GeneCount => GeneOrder.GeneCount;

    /// <summary>The number of its islands.</summary>
    public int IslandCount { get; internal init; }

    /// <summary>The number of genes in its islands.</summary>
    public int IslandGeneCount { get; internal init; }

    /// <summary>The genome itself, for the next analysis.</summary>
    public GeneOrder GeneOrder { get; }

    /// <summary>The genome's name.</summary>
    public override string ToString() => Genome;

    private protected override IEnumerable<object?> ComparedParts() =>
        [Genome, Completeness, Redundancy, IslandCount, IslandGeneCount, GeneOrder];
}
