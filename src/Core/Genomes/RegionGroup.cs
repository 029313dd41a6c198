namespace NestedIntervals.Genomes;

/// <summary>
/// The regions that one result has in its genomes: a cluster, the hits of one search, or an interval.
/// </summary>
/// <param name="Label">What people call it.</param>
/// <param name="Families">Its families, in a typical order.</param>
/// <param name="Regions">Its places, in the order of the genomes.</param>
/// <param name="Genomes">The names of all the genomes that were searched, also those without a region.</param>
internal sealed record RegionGroup(
    string Label,
    IReadOnlyList<string> Families,
    IReadOnlyList<Region> Regions,
    IReadOnlyList<string> Genomes
)
{
    /// <summary>
    /// A cluster's place in its search's output. Null for anything else, and for a variant that was not output.
    /// </summary>
    public int? Rank { get; init; }

    /// <summary>A short name, such as 'cluster 3' or an interval's '4..9'.</summary>
    public string Tag
    {
        get => field ?? (Rank is { } rank ? $"cluster {Wording.Digits(rank)}" : "cluster");
        init;
    }

    public double? Score { get; init; }

    /// <summary>What the tables call each of <see cref="Families"/>. Null if that is not known.</summary>
    public IReadOnlyList<string>? Labels { get; init; }

    /// <summary>The families that are not optional.</summary>
    public IReadOnlyList<string> Core
    {
        get => field ?? Families;
        init;
    }

    /// <summary>Whether regions may lack families, and a split genome's regions are the parts of one locus.</summary>
    public bool IsTolerant { get; init; }

    /// <summary>
    /// Null if the result has none. For an exact cluster, the first value read costs the genomes' tree.
    /// </summary>
    public Lazy<double>? Log10EValue { get; init; }

    /// <summary>How each of <see cref="Genomes"/> stands, in their order. Null if that is not known.</summary>
    public Lazy<IReadOnlyList<Standing>>? Standings { get; init; }

    /// <summary>
    /// The tree that the E-value uses, whose tips are <see cref="Genomes"/>. One object for a whole search.
    /// </summary>
    public Lazy<Phylogeny>? Descent { get; init; }

    /// <summary>
    /// For the hits of a search by example, the example. Its genes are named as <see cref="Families"/>.
    /// </summary>
    public Region? Query { get; init; }

    /// <summary>The file of each of <see cref="Genomes"/>, where it has one. Null if that is not known.</summary>
    public IReadOnlyList<string?>? Files { get; init; }

    public IReadOnlyList<RegionGroup> Variants { get; init; } = [];

    public int Support => Regions.Select(region => region.Genome).Distinct().Count();

    /// <summary>
    /// Whether the regions are whole genomes, in which every gene is a member, with or without a family.
    /// </summary>
    public bool IsWholeGenomes { get; private init; }

    public static RegionGroup OfWhole(IReadOnlyList<GeneOrder> genomes)
    {
        string[] names = DistinctNames.Of(genomes);
        var families = genomes
            .SelectMany(genome => Enumerable.Range(0, genome.GeneCount).Select(genome.Table.NameAt))
            .Where(name => name != Gene.NoFamily);
        return new(
            "",
            [.. families.Distinct(StringComparer.OrdinalIgnoreCase)],
            [.. genomes.Zip(names, Region.AllOf).SelectMany(regions => regions)],
            names
        )
        {
            IsWholeGenomes = true,
        };
    }
}
