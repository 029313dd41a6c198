using NestedIntervals.Genomes;
using NestedIntervals.Search;

namespace NestedIntervals.Rearrangements.Groups;

/// <summary>
/// One distinct order among the loci of a cluster or the hits of a search, and the loci that have it.
/// </summary>
/// <remarks>
/// A locus that lacks a gene is a variant of its own. It is one of <see cref="GeneOrderGroup.PartialGenomes"/> only if
/// its contig ends where the fuller variant goes on.
/// </remarks>
public sealed class LocusVariant : GeneOrderGroup
{
    private LocusVariant(GeneOrderGroup group, Result result, string label)
        : base(group.Number, group.Order, group.IsPartial)
    {
        (Genomes, PartialGenomes, Missing, Extra) = (group.Genomes, group.PartialGenomes, group.Missing, group.Extra);
        (Rank, Cluster, Label) = (result.Rank, result.Label, label);
    }

    /// <summary>The rank of the cluster, where there is one.</summary>
    public int? Rank { get; }

    /// <summary>The label of the cluster, or of what was sought.</summary>
    public string Cluster { get; }

    /// <summary>
    /// The order as readable text: the families' labels, with a minus sign where reversed and a bar between contigs.
    /// All the variants of a cluster are read in the same direction.
    /// </summary>
    public string Label { get; }

    /// <summary>The variants of each result in turn, commonest first.</summary>
    /// <param name="results">Clusters, loci, hits or intervals.</param>
    /// <param name="flank">How many genes on each side of a place count too.</param>
    /// <param name="options">How the places are prepared.</param>
    /// <param name="context">Cancellation, warnings and progress.</param>
    public static IEnumerable<LocusVariant> Among(
        ResultSet results,
        int flank = 0,
        OrderOptions? options = null,
        WorkContext? context = null
    )
    {
        Limits.CheckFlank(flank);
        return results.Groups.SelectMany(result =>
            Among(result, flank, options ?? new OrderOptions(), context ?? WorkContext.Silent)
        );
    }

    private protected override IEnumerable<object?> ComparedParts() =>
        new object?[] { Rank, Cluster }.Concat(base.ComparedParts());

    private static List<LocusVariant> Among(Result result, int flank, OrderOptions options, WorkContext context)
    {
        var loci = Excerpts.Of(result, flank);
        if (loci.Count == 0)
            return [];

        // A locus that fills a plasmid does not make circles of the others, as a whole genome would.
        if (!loci.TrueForAll(locus => locus.Parts is [{ IsCircular: true }]))
            loci = loci.ConvertAll(locus => locus.WithTopology(Topology.Linear));

        // The warning that one genome makes no analysis does not fit a search with one hit.
        var prepared = new PreparedGenomes(loci, options, loci.Count == 1 ? context.ForOneThread() : context);
        var labels = new VariantLabels(result, prepared.Shown);
        return new Grouping(prepared, areLoci: true, context)
            .Groups()
            .ConvertAll(group => new LocusVariant(group, result, labels.Of(group.Order)));
    }
}
