using System.Text;
using System.Xml.Linq;
using NestedIntervals.Formats.Metadata;
using NestedIntervals.Formats.Phylogenies;
using NestedIntervals.Reports.ClusterFigure;
using NestedIntervals.Reports.ClusterPage;
using NestedIntervals.Reports.Margins;

namespace NestedIntervals.Tests.ClusterPage;

/// <summary>The picture of genomes by clusters on the page.</summary>
[Collection(nameof(HeadlessBrowser))]
public class PresenceTests(HeadlessBrowser browser)
{
    private const string Picture = "#map > svg:first-child";
    private static readonly Phylogeny Tree = PhylogenyReader.ReadText("((Dog:1,Bee:1):1,(Cow:1,Ant:2):1);");

    [BrowserFact]
    public async Task Rows_follow_the_tree_and_a_click_on_any_column_opens_its_cluster()
    {
        await using var page = await Open(Judged.Clusters, Tree);
        Assert.Equal(["Dog", "Bee", "Cow", "Ant"], await page.Texts($"{Picture} .row-names text"));
        Assert.Equal(["Dog", "Bee", "Cow", "Ant"], await page.Texts("#figure .genome"));

        for (int index = 3; index >= 0; index--)
        {
            string column = $"#map .column[data-column='{index}']";
            await page.Tab.ClickAsync(column);
            await page.Settle();
            Assert.Equal($"Cluster {index + 1}", await page.Text("#chosen-name"));
            Assert.InRange((await page.Middles("#map .chosen"))[0].X - (await page.Middles(column))[0].X, -1, 1);
        }
    }

    [BrowserFact]
    public async Task The_pointer_and_the_keys_tell_a_cell_and_choose_its_cluster()
    {
        await using var page = await Open(Judged.Clusters, Tree);
        string[] columns = await page.Attributes("#map .column", "data-column");
        await page.Tab.FocusAsync("#map");
        var x = (await page.Middles("#map .column[data-column='0']"))[0].X;
        var y = (await page.Middles($"{Picture} .row-names text"))[1].Y;

        await page.Tab.Mouse.MoveAsync(x, y);
        Assert.Equal("Cluster 1: a b c [x]\nE-value 1e-400\nBee\nPartial, without c", await page.Text("#tooltip"));

        await page.Press([.. Enumerable.Repeat("ArrowRight", Array.IndexOf(columns, "1") + 1), "ArrowDown"]);
        Assert.Equal("Cluster 2: m n\nE-value 0.1\nBee\nAbsent", await page.Text("#tooltip"));
        await page.Press("Enter");
        Assert.Equal("Cluster 2", await page.Text("#chosen-name"));
    }

    [BrowserFact]
    public async Task A_wide_picture_scrolls_to_the_chosen_column_and_keeps_the_names_in_sight()
    {
        var last = Judged.Clusters[3];
        await using var page = await Open([.. Enumerable.Repeat(Judged.Clusters[0], 130), last], Tree, budget: 1);

        await page.Fill("#search", "\"makes u\"");

        Assert.True(await page.Tab.EvaluateExpressionAsync<bool>("map.scrollLeft > 0"));
        Assert.All(await page.Middles("#map .chosen, #map-side .row-names text"), at => Assert.InRange(at.X, 0, 1300));
    }

    [BrowserFact]
    public async Task The_columns_of_a_query_are_marked_and_fade_together()
    {
        var hits = Judged.Clusters[1];
        await using var page = await Open([hits with { Query = hits.Regions[0] }], Tree);
        var columns = await page.Middles("#map .column");

        Assert.Equal(2, columns.Length);
        Assert.InRange((await page.Middles("#map .chosen"))[0].X - columns.Average(middle => middle.X), -1, 1);
        await page.Fill("#search", "nothing");
        Assert.Equal(2, (await page.Texts("#map .column.faded")).Length);
    }

    [BrowserFact]
    public async Task Names_of_tips_and_metadata_stay_text_also_when_saved()
    {
        int[] indices = [.. Hostile.Indices.Cast<object[]>().Select(row => (int)row[0])];
        string[] names = [.. indices.Select(Hostile.Text)];
        var tree = new Phylogeny([-1, .. names.Select(_ => 0)], [0, .. names.Select(_ => 1.0)], [null, .. names]);
        var metadata = new GenomeMetadata(
            ["Genome", names[1]],
            names.Select((name, index) => new[] { name, names[index % 3] })
        );
        var cluster = Loci.Of("a", [.. names.Select(name => Loci.Genome(name, "a"))]);
        await using var page = await Open([cluster], tree, metadata);

        Assert.Equal(indices.Select(Hostile.InMarkup), await page.Texts($"{Picture} .row-names text"));
        Assert.Superset(names[1..3].ToHashSet(), (await page.Texts($"{Picture} .legend text")).ToHashSet());
        Assert.Empty(await page.Texts("img, main script, text :not(tspan, title)"));

        var saved = XElement.Parse(Encoding.UTF8.GetString((await page.Saved("#save-map")).Bytes));
        Assert.Contains(names[0], saved.Texts());
        Assert.Empty(saved.All("script"));
    }

    private Task<ReportPage> Open(
        Result[] clusters,
        Phylogeny tree,
        GenomeMetadata? metadata = null,
        long budget = PackedFigures.Budget
    )
    {
        var options = new FigureOptions { Margin = GenomeMargin.For(clusters, tree, metadata, WorkContext.Silent) };
        return browser.Open(Drawn.Page(clusters, options, budget), ".html");
    }
}
