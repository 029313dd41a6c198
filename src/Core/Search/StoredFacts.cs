using NestedIntervals.Genomes;

namespace NestedIntervals.Search;

/// <summary>A cluster that was stored, and has only its places and what its search said.</summary>
internal sealed class StoredFacts(Result stored, IReadOnlyList<string> products, IReadOnlyList<Region> similarPlaces)
    : IClusterFacts
{
    public const string WhyNoChain =
        "A copy from a file or a job keeps only its loci. Send the genomes instead, and run the search "
        + "in the session that receives them.";

    public ResultKind Kind => stored.Kind;

    public int Size => stored.Families.Count;

    public int Support { get; } = stored.Support;

    public double Score => stored.Score ?? double.NaN;

    public int LocusCount => stored.Regions.Count;

    public double Log10EValue => stored.Log10EValue?.Value ?? double.NaN;

    public IReadOnlyList<string> Products => products;

    private GenomeStates States => field ??= new(stored);

    public Result HeadingAt(int? rank) => stored with { Regions = [] };

    public int GenomeOf(int locus) => States.NumberOf(stored.Regions[locus].Genome);

    public Region RegionOf(int locus) => stored.Regions[locus];

    public IReadOnlyList<Region> FindSimilarPlaces() => similarPlaces;

    public IReadOnlyList<ClusterStep> ChainOf(int? locus, WorkContext context) =>
        throw new GeneOrderException(ErrorCode.InvalidInterval, $"A chain needs the cluster's search. {WhyNoChain}");
}
