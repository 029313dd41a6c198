using System.Text;
using NestedIntervals.Reports.ClusterFigure;

namespace NestedIntervals.Tests.ClusterPage;

/// <summary>A family or a genome has one name in every part of the page.</summary>
[Collection(nameof(HeadlessBrowser))]
public class NamingTests(HeadlessBrowser browser)
{
    private const string Picture = "#map > svg:first-child";
    private const string LongName = "Escherichia coli O157:H7 strain Sakai";

    [BrowserFact]
    public async Task Labels_reach_the_table_the_lists_the_picture_and_the_files()
    {
        var options = WithTree();
        options.Labels.Add("makes c", "capsule polymerase");
        options.Labels.Add("Be*", LongName);
        await using var page = await browser.Open(Drawn.Page(Judged.Clusters, options), ".html");

        await AssertNamesEverywhere(page);
    }

    [BrowserFact]
    public async Task So_do_names_that_the_reader_types_until_reset_takes_them_back()
    {
        await using var page = await browser.Open(Drawn.Page(Judged.Clusters, WithTree()), ".html");
        string before = await ShownText(page);

        await page.Fill("[aria-label='Rename c']", "capsule polymerase");
        await page.Fill("[aria-label='Rename Bee']", LongName);
        await AssertNamesEverywhere(page);

        await page.Fill("#search", " ");
        await page.Settle();
        await page.Tab.ClickAsync("#reset");
        await page.Settle();
        Assert.Equal(before, await ShownText(page));
    }

    [BrowserFact]
    public async Task The_lists_call_a_family_by_the_key_that_the_figure_has_for_it()
    {
        var whole = Loci.Genome("Ant", "a group_2 c").WithSymbols("abcA ? abcC");
        var cluster = Loci.Judged(Loci.Of("a group_2 c", whole, Loci.Genome("Bee", "a c").WithSymbols("abcA abcC")));
        await using var page = await browser.Open(Drawn.Page([cluster]), ".html");

        Assert.Contains("Ant: abcA A abcC", await page.FigureRows());
        Assert.Equal("Bee (without A)", await page.Text("#partial li"));
    }

    private static FigureOptions WithTree() =>
        new() { Margin = Loci.Margin(Judged.Clusters[0], "((Dog:1,Bee:1):1,(Cow:1,Ant:2):1);") };

    private static async Task<string> ShownText(ReportPage page) =>
        string.Join("|", await page.Texts("td, #relatives li, text:not([display])"));

    private static async Task AssertNamesEverywhere(ReportPage page)
    {
        const string Genes = "a b capsule polymerase [x]";
        Assert.Equal(Genes, await page.Text(".selected .genes"));
        Assert.Equal($"{LongName} (without capsule polymerase)", await page.Text("#partial li"));
        Assert.Equal("Cluster 1: a b capsule polymerase", (await page.Texts("#heading text"))[0]);
        Assert.Contains("partial, lacks capsule polymerase", await page.Texts("#figure .caption text"));
        Assert.Contains($",\"{Genes}\",", Encoding.UTF8.GetString((await page.Saved("#save-csv")).Bytes));
        Assert.Superset(
            new HashSet<string> { Genes, LongName },
            (await page.SavedPicture("#save-map")).Texts().ToHashSet()
        );
        Assert.Empty(await page.TextFaults($"#figure > svg, {Picture}"));
        Assert.InRange(await page.GapBetween($"{Picture} .branches", $"{Picture} .row-names"), 0, 12);

        await page.Fill("#search", "polymerase");
        Assert.Equal(["1"], await page.Texts("#clusters td:first-child"));
        await page.Fill("#search", "sakai \"makes p\"");
        await page.Settle();
        Assert.Contains(LongName, await page.Texts("#figure .genome"));
        Assert.Equal("Cluster 3", await page.Text("#chosen-name"));
    }
}
