namespace NestedIntervals.Reports.WholeGenomes.Model;

/// <summary>
/// Deals clusters into lanes so that those that overlap lie apart. Clusters that share genes do so in every genome, so
/// one deal serves all tracks, and a cluster keeps its lane for as long as it is maximal. O(n) for each b, since the
/// lanes are few.
/// </summary>
internal static class ClusterLanes
{
    /// <summary>Only conserved arcs that each cover most of a circle overlap more deeply.</summary>
    public const int MostLanes = 4;

    /// <summary>Deals those of one b's clusters, sorted by start, that have not been dealt yet.</summary>
    public static void Complete(List<Cluster> level, int geneCount)
    {
        for (int lane = 0; lane < MostLanes; lane++)
            Fill(lane, level, geneCount);
        level.ForEach(cluster => cluster.Lane ??= Cluster.NoLane);
    }

    /// <summary>
    /// No cluster contains another, so only its neighbours in the lane, and round a circle the lane's ends, can be in
    /// its way.
    /// </summary>
    private static void Fill(int lane, List<Cluster> level, int geneCount)
    {
        var ahead = new Queue<Cluster>(level.Where(cluster => cluster.Lane == lane));
        Cluster? first = null;
        Cluster? previous = null;
        var last = ahead.LastOrDefault();
        foreach (var cluster in level)
        {
            bool IsClearOf(Cluster? other) => other is null || !cluster.Overlaps(other, geneCount);

            var next = ahead.Count > 0 ? ahead.Peek() : null;
            if (cluster == next)
                ahead.Dequeue();
            else if (
                cluster.Lane is null
                && IsClearOf(previous)
                && IsClearOf(next)
                && IsClearOf(first)
                && IsClearOf(last)
            )
                cluster.Lane = lane;
            if (cluster.Lane == lane)
                (first, previous) = (first ?? cluster, cluster);
        }
    }
}
