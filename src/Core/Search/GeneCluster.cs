using NestedIntervals.Genomes;
using NestedIntervals.Search.Spans;

namespace NestedIntervals.Search;

/// <summary>
/// A set of gene families that lie together in a quorum of genomes. Names and loci cost nothing until read.
/// </summary>
public sealed class GeneCluster
{
    private readonly SearchScope scope;
    private readonly SlotMap map;
    private readonly FoundCluster found;
    private readonly GeneCluster? leader;
    private List<GeneCluster>? variants;

    internal GeneCluster(SearchScope scope, SlotMap map, FoundCluster found, int? rank, GeneCluster? leader)
    {
        (this.scope, this.map, this.found, this.leader, Rank) = (scope, map, found, leader, rank);
        if (leader is not null)
            (leader.variants ??= []).Add(this);
    }

    /// <summary>The place in the output, from 1. Null for a variant that was not listed.</summary>
    public int? Rank { get; }

    /// <summary>
    /// (<see cref="Size"/> - 1) times the diversity of the cluster's genomes. It ranks, and is no p-value.
    /// </summary>
    public double Score => found.Score;

    /// <summary>The number of families.</summary>
    public int Size => found.Size;

    /// <summary>The number of genomes with a locus.</summary>
    public int Support => found.Support;

    /// <summary>The families for people: the commonest symbol of each, or its name if it has none.</summary>
    public string Label => string.Join(" ", Labels);

    /// <summary>The families, in the order of the commonest arrangement.</summary>
    public LazyList<string> Genes => new(Size, index => Words.Families[index]);

    /// <summary>The commonest product of each family, or an empty text.</summary>
    public LazyList<string> Products => new(Size, index => Words.Products[index]);

    /// <summary>The names of the genomes with a locus.</summary>
    public LazyList<string> Genomes
    {
        get
        {
            int[] holders = [.. found.Loci.Select(locus => map.GenomeOf(locus.First)).Distinct()];
            return new(holders.Length, index => scope.Genomes.Names[holders[index]]);
        }
    }

    /// <summary>The places, in the order of the genomes. A genome may have several.</summary>
    public LazyList<ClusterLocus> Loci =>
        new(found.Loci.Count, index => new ClusterLocus(RegionAt(index), this, index));

    /// <summary>
    /// False if the cluster shares more than half of its families, or of a better leader's, with that leader.
    /// </summary>
    public bool IsLeader => leader is null;

    /// <summary>The rank of the cluster's leader, which for a leader is its own.</summary>
    public int LeaderRank => (leader ?? this).Rank!.Value;

    /// <summary>For a leader, the clusters that it stands for, best first.</summary>
    public LazyList<GeneCluster> Variants => new(variants?.Count ?? 0, index => variants![index]);

    internal IReadOnlyList<string> Labels => Words.Labels;

    /// <summary>The cluster as a group without regions.</summary>
    internal RegionGroup Heading =>
        field ??= new(Label, Words.Families, [], scope.Genomes.Names) { Rank = Rank, Score = Score };

    private ClusterWording Words => field ??= new ClusterWording(scope, map, found);

    /// <summary>Why the cluster is nested, at a locus of its commonest arrangement.</summary>
    /// <param name="context">Cancellation.</param>
    public IReadOnlyList<ClusterStep> GetNestingChain(WorkContext? context = null) =>
        GetNestingChain(Words.TypicalLocus, context);

    /// <summary>The label in braces.</summary>
    public override string ToString() => $"{{{Label}}}";

    internal IReadOnlyList<ClusterStep> GetNestingChain(int locus, WorkContext? context) =>
        ClusterChain.To(scope, found, map.Locate(found.LocusAt(locus)), context ?? WorkContext.Silent);

    internal RegionGroup ToGroup() =>
        Heading with
        {
            Regions = [.. Enumerable.Range(0, found.Loci.Count).Select(RegionAt)],
            Variants = new LazyList<RegionGroup>(Variants.Count, index => variants![index].ToGroup()),
        };

    private Region RegionAt(int index) => map.RegionOf(found.LocusAt(index), scope.Cutter);
}
