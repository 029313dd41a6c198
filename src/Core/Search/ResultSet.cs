using NestedIntervals.Clusters;
using NestedIntervals.Genomes;
using NestedIntervals.Search.Strains;

namespace NestedIntervals.Search;

/// <summary>
/// Results with their places in genomes, as the writers of figures, pages, matrices and sequences take them.
/// </summary>
public sealed class ResultSet
{
    internal ResultSet(IReadOnlyList<Result> groups) => Groups = groups;

    /// <summary>The number of results. Places of one result count once, and so do whole genomes together.</summary>
    public int Count => Groups.Count;

    internal IReadOnlyList<Result> Groups { get; }

    /// <summary>Clusters, each with all its loci.</summary>
    /// <param name="clusters">The clusters, in the order in which to write them.</param>
    public static ResultSet Of(IEnumerable<GeneCluster> clusters) => Lazily(clusters, cluster => cluster.ToResult());

    /// <summary>Insertion sites, each with all its islands.</summary>
    /// <param name="sites">The sites, in the order in which to write them.</param>
    public static ResultSet Of(IEnumerable<InsertionSite> sites) => Lazily(sites, site => site.ToResult());

    /// <summary>Some loci, hits or islands. Those of one cluster, search or site make one result.</summary>
    /// <param name="loci">The loci, hits or islands.</param>
    public static ResultSet Of(IEnumerable<ClusterLocus> loci) => Gathered(loci.Select(locus => locus.Selection));

    /// <summary>Intervals, each with its place in every genome.</summary>
    /// <param name="intervals">The intervals, of trees that were built from genomes.</param>
    /// <param name="context">Cancellation.</param>
    public static ResultSet Of(IEnumerable<GeneInterval> intervals, WorkContext? context = null) =>
        new([.. intervals.Select(interval => interval.ToResult(context ?? WorkContext.Silent))]);

    /// <summary>Some places of intervals. Those of one interval make one result.</summary>
    /// <param name="occurrences">The places.</param>
    public static ResultSet Of(IEnumerable<IntervalOccurrence> occurrences) =>
        Gathered(occurrences.Select(occurrence => occurrence.Selection));

    /// <summary>Whole genomes as one result, in which each chromosome is a place.</summary>
    /// <param name="genomes">The genomes.</param>
    public static ResultSet Of(IEnumerable<GeneOrder> genomes) =>
        new(genomes.ToList() is [_, ..] all ? [Result.OfWhole(all)] : []);

    /// <summary>A row for each gene of each place. Places are numbered from 1.</summary>
    /// <param name="flank">How many genes on each side of a place are listed too.</param>
    public IEnumerable<GeneRow> GetGenes(int flank = 0)
    {
        Limits.CheckFlank(flank);
        return Groups
            .SelectMany(group => group.Regions, (group, region) => (group.Rank, Region: region))
            .SelectMany((place, index) => GeneRow.Of(place.Region, flank, place.Rank, index + 1));
    }

    /// <summary>Each result is made when it is first read, since a picture reads only those that it draws.</summary>
    private static ResultSet Lazily<T>(IEnumerable<T> items, Func<T, Result> resultOf)
    {
        T[] all = [.. items];
        var made = new Result?[all.Length];
        return new(new LazyList<Result>(all.Length, index => made[index] ??= resultOf(all[index])));
    }

    private static ResultSet Gathered(IEnumerable<Selection> selections)
    {
        var results = new ResultGatherer();
        foreach (var selection in selections)
            results.Add(selection);
        return results.Complete();
    }
}
