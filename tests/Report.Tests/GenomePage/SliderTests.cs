using NestedIntervals.Nesting;
using NestedIntervals.Reports.WholeGenomes.Model;

namespace NestedIntervals.Tests.GenomePage;

[Collection(nameof(HeadlessBrowser))]
public class SliderTests(HeadlessBrowser browser)
{
    [BrowserTheory]
    [MemberData(nameof(Cases.KindsAndShapes), MemberType = typeof(Cases))]
    public async Task Every_b_shows_the_maximal_intervals(IntervalKind kind, Shape shape)
    {
        for (int seed = 1; seed <= 2; seed++)
        {
            var tree = Examples.Relatives(kind, shape, n: 20, seed);
            await using var page = await browser.Open(tree);
            Level[] stops = await page.Sweep("#b-slider"),
                typed = await page.Sweep("#b-number", tree.GeneCount + 1);

            Assert.Equal(Enumerable.Range(1, tree.GeneCount + 1), typed.Select(level => level.B));
            Assert.All(stops.Concat(typed), level => AssertShows(tree, level));
            Assert.Equal(
                typed.Select(level => Listed(tree, level.B)).Distinct(),
                stops.Select(level => Listed(tree, level.B)).Distinct()
            );
        }
    }

    [BrowserFact]
    public async Task Keys_move_the_slider_from_the_b_that_was_asked_for()
    {
        await using var page = await browser.Open(Examples.Paper, new ReportOptions { B = 4 });
        Assert.Equal(["1 2 3 4", "5 6", "7 8 9"], (await page.Read()).Column("Genes"));

        await page.Tab.FocusAsync("#b-slider");
        await page.Tab.Keyboard.PressAsync("ArrowRight");
        var level = await page.Read();

        Assert.Equal(5, level.B);
        Assert.Equal(["1 2 3 4 5 6 7 8 9"], level.Column("Genes"));
        Assert.All(level.Labels, labels => Assert.Equal(["1..9"], labels));
    }

    [BrowserTheory]
    [InlineData(1, int.MaxValue)]
    [InlineData(3, 6)]
    public async Task Sizes_are_filtered_after_the_maximal_intervals_are_found(int minimum, int maximum)
    {
        var (tree, sizes) = (
            Examples.Common("1 2 3 4 5 6 7 8 9 10", "5 6 10 1 2 3 4 7 8 9"),
            new SizeRange(minimum, maximum)
        );
        await using var page = await browser.Open(tree, new ReportOptions { Sizes = sizes });

        Assert.NotEqual(Listed(tree, 1), Listed(tree, 1, sizes));
        Assert.All(await page.Sweep("#b-slider"), level => AssertShows(tree, level, sizes));
    }

    [BrowserFact]
    public async Task An_empty_table_names_the_next_b_that_has_a_cluster()
    {
        await using var page = await browser.Open(Examples.Common("1 2 3 4", "2 4 1 3"));

        Assert.True(await page.IsShown("#no-clusters"));
        Assert.Equal("There is no cluster at b = 1. The next is at b = 3.", await page.Text("#no-clusters"));
    }

    [BrowserFact]
    public async Task A_b_that_makes_no_sense_changes_nothing()
    {
        await using var page = await browser.Open(Examples.Paper, new ReportOptions { B = 5 });

        await page.Tab.FocusAsync("#b-number");
        await page.Tab.Keyboard.PressAsync("Home");
        await page.Tab.Keyboard.TypeAsync("-");
        await page.Tab.Keyboard.PressAsync("Tab");
        var level = await page.Read();

        Assert.Equal((5, "1 cluster"), (level.B, level.Count));
    }

    private static string Listed(IntervalTree tree, int b, SizeRange? sizes = null) =>
        string.Join(" ", tree.FindMaximal(b, sizes));

    private static void AssertShows(IntervalTree tree, Level level, SizeRange? sizes = null)
    {
        Assert.Equal(
            tree.FindMaximal(level.B, sizes)
                .Select(interval =>
                    $"{interval} {interval.Size} {interval.MinimumB}: {string.Join(" ", interval.Genes)}"
                ),
            level.Rows.Select(row => $"{row["Cluster"]} {row["Size"]} {row["MinimumB"]}: {row["Genes"]}")
        );
        Assert.Equal(Wording.Count(level.Rows.Length, "cluster"), level.Count);
        Assert.Equal($"{Wording.Count(tree.CountNested(level.B, sizes), "interval")} at b = {level.B}", level.Spectrum);

        // Any more may overlap too deeply to be drawn.
        if (level.Rows.Length <= ClusterLanes.MostLanes || !tree.IsCircular)
            Assert.All(level.Labels, labels => Assert.Equal(level.Column("Cluster"), labels.Distinct()));
    }
}
