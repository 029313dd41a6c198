namespace NestedIntervals.Genomes;

/// <summary>
/// A cluster, the hits of one search or an interval, as every writer takes it. <see cref="GenomeStates"/> says what
/// each genome has of it, and a <see cref="Selection"/> is some of its places.
/// </summary>
/// <param name="Label">What people call it.</param>
/// <param name="Families">Its families, in a typical order.</param>
/// <param name="Regions">Its places, in the order of the genomes. A heading is a result without them.</param>
/// <param name="Genomes">The names of all the genomes that were searched, also those without a region.</param>
internal sealed record Result(
    string Label,
    IReadOnlyList<string> Families,
    IReadOnlyList<Region> Regions,
    IReadOnlyList<string> Genomes
)
{
    public ResultKind Kind { get; init; }

    /// <summary>A result that was given none, as those of earlier versions were, is known by its words.</summary>
    public Lazy<ResultId> Id
    {
        get => field ?? new(() => new(ResultId.Hash(Label), ResultId.Hash(Tag, Score)));
        init;
    }

    /// <summary>
    /// A cluster's place in its search's output. Null for anything else, and for a variant that was not output.
    /// </summary>
    public int? Rank { get; init; }

    /// <summary>A short name, such as 'cluster 3', a query's name or an interval's '4..9'.</summary>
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

    /// <summary>
    /// Null if the result has none. For an exact cluster, the first value read costs the genomes' tree.
    /// </summary>
    public Lazy<double>? Log10EValue { get; init; }

    /// <summary>
    /// What the search said of each of <see cref="Genomes"/>, if anything. Writers ask <see cref="GenomeStates"/>.
    /// </summary>
    public Lazy<IReadOnlyList<Standing>>? Standings { get; init; }

    /// <summary>
    /// The tree that the E-value uses, whose tips are <see cref="Genomes"/>. One object for a whole search.
    /// </summary>
    public Lazy<Phylogeny>? Descent { get; init; }

    /// <summary>For <see cref="ResultKind.QueryHits"/>, the query. Its genes are named as the families.</summary>
    public Region? Query { get; init; }

    /// <summary>For <see cref="ResultKind.Site"/>, its borders and what each genome has between them.</summary>
    public Lazy<SiteLayout>? Site { get; init; }

    /// <summary>The file of each of <see cref="Genomes"/>, where it has one. Null if that is not known.</summary>
    public IReadOnlyList<string?>? Files { get; init; }

    public IReadOnlyList<Result> Variants { get; init; } = [];

    public int Support => Regions.Select(region => region.Genome).Distinct().Count();

    /// <summary>Whether a place may lack families, or be one part of a split locus.</summary>
    public bool HasPartialLoci =>
        Kind is ResultKind.TolerantCluster or ResultKind.Module or ResultKind.FamilyHits or ResultKind.QueryHits;

    public bool IsWholeGenomes => Kind == ResultKind.WholeGenomes;

    public static Result OfWhole(IReadOnlyList<GeneOrder> genomes)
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
            Kind = ResultKind.WholeGenomes,
        };
    }
}
