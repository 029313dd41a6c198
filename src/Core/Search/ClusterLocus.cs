using NestedIntervals.Genomes;

namespace NestedIntervals.Search;

/// <summary>One place of a cluster in one genome.</summary>
public class ClusterLocus : ComparableValue
{
    private readonly GeneCluster? cluster;

    internal ClusterLocus(Region region, GeneCluster? cluster, int index) =>
        (Region, this.cluster, Index) = (region, cluster, index);

    /// <summary>The rank of the cluster, where there is one.</summary>
    public virtual int? Rank => cluster?.Rank;

    /// <summary>The genome's name.</summary>
    public string Genome => Region.Genome;

    /// <summary>The chromosome's name.</summary>
    public string Chromosome => Region.Chromosome.Name;

    /// <summary>The first gene, counted from 1 among all those of the genome.</summary>
    public int First => Region.Number(0);

    /// <summary>The last gene. It is less than <see cref="First"/> across an origin.</summary>
    public int Last => Region.Number(Region.Length - 1);

    /// <summary>The first base, counted from 1, where known.</summary>
    public long? StartPosition => Region.BasePairs()?.Start;

    /// <summary>The last base, where known. It is less than <see cref="StartPosition"/> across an origin.</summary>
    public long? EndPosition => Region.BasePairs()?.End;

    /// <summary>The number of different families. A gene without a family counts as one.</summary>
    public int Size =>
        Genes
            .GroupBy(name => name, StringComparer.OrdinalIgnoreCase)
            .Sum(same => same.Key == Gene.NoFamily ? same.Count() : 1);

    /// <summary>The family of each gene that belongs, in this genome's order.</summary>
    public LazyList<string> Genes => Region.Texts(Region.Members, Region.Table.NameAt);

    /// <summary>The other genes inside: their families, or their ids if they have none.</summary>
    public LazyList<string> Inserted =>
        Region.Texts(Region.Others, position =>
            Region.Table.NameAt(position) is not Gene.NoFamily and var name ? name : Region.Table.IdAt(position)
        );

    /// <summary>
    /// All the genes as readable text, using this genome's own symbols, with the inserted ones in round brackets.
    /// </summary>
    public string Label =>
        string.Join(
            " ",
            Enumerable
                .Range(0, Region.Length)
                .Select(at => Region.IsMember(at) ? Region.LabelOf(at) : $"({Region.LabelOf(at)})")
        );

    internal Region Region { get; }

    /// <summary>The place among the loci of the cluster, or among the hits of the search.</summary>
    internal int Index { get; }

    /// <summary>What this is a place of, as a result without regions: one object for all its loci.</summary>
    internal virtual Result Heading => cluster!.Heading;

    internal Selection Selection => new(Heading, [Region]);

    /// <summary>
    /// Why the locus is nested: loci from one family up to this one, none adding more than b families.
    /// </summary>
    /// <param name="context">Cancellation.</param>
    public virtual IReadOnlyList<ClusterStep> GetNestingChain(WorkContext? context = null) =>
        cluster!.GetNestingChain(Index, context);

    /// <summary>The genome and the ends, as in Escherichia:4..9.</summary>
    public override string ToString() =>
        TextWatch.Report(this, $"{Genome}:{Wording.Digits(First)}..{Wording.Digits(Last)}");

    /// <summary>Loci are equal if they are the same genes, found for the same families or query.</summary>
    private protected override IEnumerable<object?> ComparedParts() =>
        new object?[]
        {
            Genome,
            First,
            Last,
            Chromosome,
            Heading.Query?.Genome,
            Heading.Id.Value.Subject,
            cluster is null,
        }.Concat(Genes);
}
