using NestedIntervals.Nesting;

namespace NestedIntervals.Reports.WholeGenomes.Model;

/// <summary>The maximal intervals for every b at once, each listed once with its range of b.</summary>
/// <remarks>
/// What is maximal at b stays so down to its MinimumB. So the maximal intervals first change just below the largest
/// MinimumB among them, and one O(n) sweep for each change finds them all, however many steps the spectrum has.
/// A link alters O(1) runs of its chain when it turns light or nested, so there are O(n) clusters in all.
/// </remarks>
internal static class MaximalClusters
{
    /// <summary>
    /// The clusters, with colours and lanes, that are maximal for some b from <paramref name="leastB"/> on, by start.
    /// </summary>
    public static List<Cluster> From(int leastB, ReportModel report)
    {
        var tree = report.Tree;
        var anySize = new SizeRange(minimum: 1);
        var latestAt = new Cluster?[tree.GeneCount];
        List<Cluster> all = [];
        List<Cluster> level = [];
        for (int b = int.MaxValue; b >= leastB; )
        {
            report.Context.Report("Finding maximal clusters", Math.Max(0, tree.GeneCount - b), tree.GeneCount);
            int unchangedFrom = 1;
            level.Clear();
            foreach (var hit in MaximalIntervals.List(tree.Nested(report.Context), b, anySize, report.Context))
            {
                unchangedFrom = Math.Max(unchangedFrom, hit.MinimumB);
                if (!report.Sizes.Admits(hit.Start, hit.Size))
                    continue;
                if (latestAt[hit.Start]?.Size != hit.Size)
                    all.Add(latestAt[hit.Start] = new Cluster(hit.Start, hit.Size, hit.MinimumB, b));
                level.Add(latestAt[hit.Start]!);
            }

            ClusterColouring.Complete(level, report);
            ClusterLanes.Complete(level, tree.GeneCount);
            b = unchangedFrom - 1;
        }

        return [.. all.OrderBy(cluster => cluster.Start)];
    }

    /// <summary>The clusters at one b, in the colours and lanes that they have among all the others.</summary>
    public static List<Cluster> At(int b, ReportModel report) =>
        From(b, report).FindAll(cluster => cluster.MinimumB <= b);
}
