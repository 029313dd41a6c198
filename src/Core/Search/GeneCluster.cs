using NestedIntervals.Genomes;

namespace NestedIntervals.Search;

/// <summary>
/// A set of gene families that lie together in a quorum of genomes. Names, loci and states cost nothing until read.
/// </summary>
public sealed class GeneCluster : ComparableValue
{
    private readonly IClusterFacts facts;
    private readonly int? leaderRank;
    private List<GeneCluster>? variants;
    private ClusterLocus?[]? loci;

    internal GeneCluster(IClusterFacts facts, int? rank, GeneCluster? leader)
    {
        (this.facts, leaderRank, Rank) = (facts, leader?.Rank, rank);
        if (leader is not null)
            (leader.variants ??= []).Add(this);
    }

    /// <summary>A stored cluster, which knows its leader only by rank.</summary>
    internal GeneCluster(StoredFacts facts, int? rank, int leaderRank) =>
        (this.facts, this.leaderRank, Rank) = (facts, leaderRank == rank ? null : leaderRank, rank);

    /// <summary>The place in the output, from 1. Null for a variant that was not listed.</summary>
    public int? Rank { get; }

    /// <summary>(<see cref="Size"/> - 1) times the diversity of the cluster's genomes. It is not a p-value.</summary>
    public double Score => facts.Score;

    /// <summary>The number of families.</summary>
    public int Size => facts.Size;

    /// <summary>
    /// The number of genomes with a locus. For a tolerant cluster: the complete, split and partial ones.
    /// </summary>
    public int Support => facts.Support;

    /// <summary>
    /// The families as readable text. Each is shown by its commonest symbol, or else by a short product or its name.
    /// Optional families are in square brackets.
    /// </summary>
    public string Label => Heading.Label;

    /// <summary>The families, in the order of a typical locus.</summary>
    public LazyList<string> Genes => new(Size, index => Heading.Families[index]);

    /// <summary>The commonest product of each family, or an empty text.</summary>
    public LazyList<string> Products => new(Size, index => facts.Products[index]);

    /// <summary>The names of the genomes with a locus.</summary>
    public LazyList<string> Genomes
    {
        get
        {
            int[] holders = [.. Enumerable.Range(0, facts.LocusCount).Select(facts.GenomeOf).Distinct()];
            return new(holders.Length, index => Heading.Genomes[holders[index]]);
        }
    }

    /// <summary>
    /// The places, in the order of the genomes. A genome may have several, as it always does if the cluster is split.
    /// </summary>
    public LazyList<ClusterLocus> Loci => new(facts.LocusCount, LocusAt);

    /// <summary>
    /// False if the cluster shares more than half of its families, or of a better leader's, with that leader. Every
    /// tolerant cluster is a leader.
    /// </summary>
    public bool IsLeader => leaderRank is null;

    /// <summary>The rank of the cluster's leader, which for a leader is its own.</summary>
    public int LeaderRank => leaderRank ?? Rank!.Value;

    /// <summary>For a leader, the similar clusters that it represents, with the best first.</summary>
    public LazyList<GeneCluster> Variants => new(variants?.Count ?? 0, index => variants![index]);

    /// <summary>
    /// How many clusters would be this well conserved by chance, if all neighbouring genes were separated at the same
    /// rate along the genomes' tree. It is 0 where it is too small for a double: see <see cref="Log10EValue"/>.
    /// </summary>
    public double EValue => Math.Pow(10, Log10EValue);

    /// <summary>
    /// The logarithm of <see cref="EValue"/>. After an exact search, reading the first value builds the genomes' tree.
    /// With more than 20,000 genomes it is NaN.
    /// </summary>
    public double Log10EValue => facts.Log10EValue;

    /// <summary>
    /// The families that at least half of the cluster's genomes have in it, by weight. The rest of
    /// <see cref="Genes"/> are optional.
    /// </summary>
    public LazyList<string> Core => new(Heading.Core.Count, index => Heading.Core[index]);

    /// <summary>A row for every genome that was searched.</summary>
    public LazyList<GenomePresence> Presence
    {
        get
        {
            var lociOf = new Lazy<Func<int, IEnumerable<ClusterLocus>>>(LociByGenome);
            return new(Heading.Genomes.Count, genome => new GenomePresence(Heading, genome, [.. lociOf.Value(genome)]));
        }
    }

    /// <summary>Whether the tolerant search found it, so that a locus may lack some families.</summary>
    public bool IsTolerant => facts.Kind != ResultKind.ExactCluster;

    internal IReadOnlyList<string> Labels => Heading.Labels!;

    internal IClusterFacts Facts => facts;

    /// <summary>The cluster as a result without regions.</summary>
    internal Result Heading => field ??= facts.HeadingAt(Rank);

    /// <summary>Why an exact cluster is nested, at a locus of its commonest arrangement.</summary>
    /// <param name="context">Cancellation.</param>
    public IReadOnlyList<ClusterStep> GetNestingChain(WorkContext? context = null) =>
        facts.ChainOf(null, context ?? WorkContext.Silent);

    /// <summary>The label in braces.</summary>
    public override string ToString() => TextWatch.Report(this, $"{{{Label}}}");

    internal IReadOnlyList<ClusterStep> GetNestingChain(int locus, WorkContext? context) =>
        locus < facts.LocusCount
            ? facts.ChainOf(locus, context ?? WorkContext.Silent)
            : throw new GeneOrderException(
                ErrorCode.InvalidInterval,
                "This place only resembles the cluster, so it has no nesting chain. Give the cluster, or "
                    + "one of its Loci."
            );

    internal Result ToResult() =>
        Heading with
        {
            Regions = [.. Enumerable.Range(0, facts.LocusCount).Select(facts.RegionOf)],
            Variants = new LazyList<Result>(Variants.Count, index => variants![index].ToResult()),
        };

    /// <summary>A locus is one object wherever it is listed, so that a serialiser stores it once.</summary>
    private ClusterLocus LocusAt(int index) =>
        (loci ??= new ClusterLocus?[facts.LocusCount])[index] ??= new ClusterLocus(facts.RegionOf(index), this, index);

    /// <summary>A genome's own loci. Where an exact cluster has none, the places that are like it.</summary>
    private Func<int, IEnumerable<ClusterLocus>> LociByGenome()
    {
        var own = Enumerable.Range(0, facts.LocusCount).ToLookup(facts.GenomeOf);
        var similar = facts.FindSimilarPlaces().ToLookup(place => place.Genome);
        return genome =>
            own.Contains(genome)
                ? own[genome].Select(LocusAt)
                : similar[Heading.Genomes[genome]].Select(place => new ClusterLocus(place, this, facts.LocusCount));
    }

    /// <summary>Clusters are equal if they have the same families at the same loci, whatever their ranks.</summary>
    private protected override IEnumerable<object?> ComparedParts() =>
        [Label, Heading.Id.Value.Subject, Heading.Id.Value.Search];
}
