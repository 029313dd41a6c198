using NestedIntervals.Genomes;
using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search;

/// <summary>A cluster with the search that found it, exact or tolerant.</summary>
internal abstract class ClusterFacts(SearchScope scope) : IClusterFacts
{
    public SearchScope Scope => scope;

    public abstract ResultKind Kind { get; }

    public abstract int Size { get; }

    public abstract int Support { get; }

    public abstract double Score { get; }

    public abstract int LocusCount { get; }

    public abstract double Log10EValue { get; }

    public ClusterWording Words => field ??= Describe();

    public IReadOnlyList<string> Products => Words.Products;

    public Result HeadingAt(int? rank) =>
        new(Words.Label, Words.Families, [], scope.Genomes.Names)
        {
            Kind = Kind,
            Id = new(Identify),
            Rank = rank,
            Score = Score,
            Labels = Words.Labels,
            Core = Words.Core,
            Log10EValue = scope.Background.Phylogeny is null ? null : new(() => Log10EValue),
            Standings = new(() => ClusterStandings.Of(this)),
            Descent = scope.Background.Phylogeny,
            Files = scope.Files,
        };

    public IReadOnlyList<Region> FindSimilarPlaces()
    {
        HashSet<int> holders = [.. Enumerable.Range(0, LocusCount).Select(GenomeOf)];
        var parts = FindParts();
        var others = parts.All.Where(part => !holders.Contains(part.Genome));
        return [.. others.Select(part => parts.RegionOf(part, scope.Background.Sites.Road, _ => false))];
    }

    public abstract int GenomeOf(int locus);

    public abstract Region RegionOf(int locus);

    /// <summary>The places by which genomes are judged, with partial and split ones.</summary>
    public abstract ClusterParts FindParts();

    public abstract IReadOnlyList<ClusterStep> ChainOf(int? locus, WorkContext context);

    protected abstract ClusterWording Describe();

    private ResultId Identify()
    {
        var loci = Enumerable.Range(0, LocusCount).Select(RegionOf);
        var places = loci.SelectMany(locus => new object[] { locus.Genome, locus.Number(0), locus.Length });
        return new(ResultId.Hash(Words.Families), ResultId.Hash([(int)Kind, .. places]));
    }
}
