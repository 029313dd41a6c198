using NestedIntervals.Genomes;
using NestedIntervals.Search.Strains.Islands;

namespace NestedIntervals.Search.Strains;

/// <summary>A stretch of one genome that is mostly not backbone.</summary>
public sealed class GenomicIsland : ClusterLocus
{
    private readonly InsertionSite? site;

    internal GenomicIsland(Region region, InsertionSite? site)
        : base(region, null, 0) => this.site = site;

    /// <summary>The rank of the site where it sits, or null if it has no border.</summary>
    public int? Site => site?.Rank;

    /// <summary>The same as <see cref="Site"/>.</summary>
    public override int? Rank => Site;

    /// <summary>
    /// The nearest single-copy backbone family before it in its genome. Null where the contig ends first, and on a
    /// plasmid without any.
    /// </summary>
    public string? Left { get; internal init; }

    /// <summary>The nearest such family after it.</summary>
    public string? Right { get; internal init; }

    /// <summary>The number of genes, with copies and those of the backbone.</summary>
    public int GeneCount => Region.Length;

    /// <summary>The number of bases that it spans, where known.</summary>
    public long? BasePairs => Region.CountBasePairs();

    /// <summary>The sum of its genes' scores: 1 for an accessory gene, and -2 for one of the backbone.</summary>
    public int Score { get; internal init; }

    internal override Result Heading => field ??= site?.Heading ?? IslandHeading.Of(Region, Label, ToString());

    /// <summary>An island is not nested, so this is an error.</summary>
    /// <param name="context">Cancellation.</param>
    public override IReadOnlyList<ClusterStep> GetNestingChain(WorkContext? context = null) =>
        throw new GeneOrderException(
            ErrorCode.InvalidInterval,
            "An island does not have to be nested, so it has no nesting chain. Give a cluster of the exact search."
        );
}
