using NestedIntervals.Reports.Drawing;
using NestedIntervals.Reports.WholeGenomes.Model;

namespace NestedIntervals.Tests.Writers;

/// <summary>What both forms draw, on more inputs than a browser could take.</summary>
public class ClusterTests
{
    [Theory]
    [MemberData(nameof(Cases.KindsAndShapes), MemberType = typeof(Cases))]
    public void One_list_holds_the_maximal_intervals_of_every_b(IntervalKind kind, Shape shape)
    {
        foreach (var report in Reports(kind, shape))
        {
            var clusters = MaximalClusters.From(1, report);
            for (int b = 1; b <= report.Tree.GeneCount; b++)
            {
                var level = clusters.FindAll(cluster => cluster.MinimumB <= b && b <= cluster.LastB);
                Assert.Equal(
                    Text(report.Tree.FindMaximal(b).Select(interval => (interval.Start - 1, interval.Size))),
                    Text(level.Select(cluster => (cluster.Start, cluster.Size)))
                );
                Assert.Equal(
                    Text(level.Select(cluster => (cluster.Start, cluster.Colour, cluster.Lane))),
                    Text(MaximalClusters.At(b, report).Select(cluster => (cluster.Start, cluster.Colour, cluster.Lane)))
                );
            }
        }
    }

    [Theory]
    [MemberData(nameof(Cases.KindsAndShapes), MemberType = typeof(Cases))]
    public void A_bar_spans_exactly_its_clusters_genes_in_every_genome(IntervalKind kind, Shape shape)
    {
        var bars =
            from report in Reports(kind, shape)
            from cluster in MaximalClusters.From(1, report)
            from track in report.Tracks
            select (report.Tree.GeneCount, cluster, track);

        Assert.NotEmpty(bars);
        foreach (var (geneCount, cluster, track) in bars)
        {
            var spanned = track
                .Pieces(cluster)
                .SelectMany(piece => track.Genes.Where(gene => gene.Cell >= piece.From && gene.Cell < piece.To))
                .Select(gene => track.Map.RankAt[gene.Position])
                .Where(rank => rank >= 0);
            Assert.Equal(
                Enumerable.Range(cluster.Start, cluster.Size).Select(rank => rank % geneCount).Order(),
                spanned.Order()
            );
        }
    }

    [Theory]
    [MemberData(nameof(Cases.KindsAndShapes), MemberType = typeof(Cases))]
    public void At_every_b_clusters_that_share_a_lane_share_no_gene(IntervalKind kind, Shape shape)
    {
        foreach (var report in Reports(kind, shape))
        {
            var clusters = MaximalClusters.From(1, report);
            Assert.True(shape == Shape.Circle || clusters.TrueForAll(cluster => cluster.Lane >= 0));
            for (int b = 1; b <= report.Tree.GeneCount; b++)
            {
                var places = clusters
                    .Where(cluster => cluster.MinimumB <= b && b <= cluster.LastB && cluster.Lane >= 0)
                    .SelectMany(cluster =>
                        Enumerable
                            .Range(cluster.Start, cluster.Size)
                            .Select(rank => (cluster.Lane, rank % report.Tree.GeneCount))
                    );
                Assert.Distinct(places);
            }
        }
    }

    [Fact]
    public void Neighbours_in_the_reference_differ_in_colour()
    {
        var tree = Examples.Relatives(IntervalKind.Common, Shape.Line, n: 2000, seed: 2);
        var clusters = MaximalClusters.At(
            1,
            new ReportModel(tree, new ReportOptions(), WorkContext.Silent, isCropped: false)
        );

        Assert.True(clusters.Count > 10 * Palette.Clearest);
        Assert.All(clusters.Zip(clusters.Skip(1)), pair => Assert.NotEqual(pair.First.Colour, pair.Second.Colour));
    }

    /// <summary>Assert.Equal compares two texts far faster than two lists of tuples.</summary>
    private static string Text<T>(IEnumerable<T> items) => string.Join(" ", items);

    private static IEnumerable<ReportModel> Reports(IntervalKind kind, Shape shape) =>
        Enumerable
            .Range(0, 200)
            .Select(seed => new ReportModel(
                Examples.Relatives(kind, shape, n: 1 + (seed / 8), seed, genomeCount: 2 + (seed % 3)),
                new ReportOptions { Anchor = seed % 5 < 2 ? "1" : null },
                WorkContext.Silent,
                isCropped: false
            ));
}
