using NestedIntervals.Genomes;

namespace NestedIntervals.Search;

/// <summary>A place where enough families of a known cluster lie together.</summary>
public sealed class ClusterHit : ClusterLocus
{
    private readonly RegionGroup sought;

    internal ClusterHit(
        Region region,
        RegionGroup sought,
        int number,
        int[] missing,
        int[] elsewhere,
        IReadOnlyList<string> labels
    )
        : base(region, null, number)
    {
        this.sought = sought;
        Missing = new(missing.Length, index => sought.Families[missing[index]]);
        Elsewhere = new(elsewhere.Length, index => sought.Families[elsewhere[index]]);
        MissingLabel = string.Join(" ", missing.Select(family => labels[family]));
    }

    /// <summary>The rank of the cluster that was sought, where there is one.</summary>
    public override int? Rank => sought.Rank;

    /// <summary>The families that were sought and are not here.</summary>
    public LazyList<string> Missing { get; }

    /// <summary>Those of <see cref="Missing"/> that the genome has at another place.</summary>
    public LazyList<string> Elsewhere { get; }

    /// <summary><see cref="Missing"/> for people, by symbol.</summary>
    public string MissingLabel { get; }

    /// <summary>
    /// Whether no gene lies beyond the hit on one side, so that what is missing may be on another contig.
    /// </summary>
    public bool IsAtContigEnd => Region.StartsContig(0) || Region.EndsContig(Region.Length - 1);

    internal override RegionGroup Heading => sought;

    /// <summary>Fails, since a hit need not be nested.</summary>
    /// <param name="context">Not used.</param>
    public override IReadOnlyList<ClusterStep> GetNestingChain(WorkContext? context = null) =>
        throw new GeneOrderException(
            ErrorCode.InvalidInterval,
            "A hit need not be nested, so it has no chain. Give a cluster, or one of its Loci."
        );
}
