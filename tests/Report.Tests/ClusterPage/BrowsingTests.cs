using System.Text;
using NestedIntervals.Reports.ClusterFigure;
using NestedIntervals.Reports.ClusterPage;

namespace NestedIntervals.Tests.ClusterPage;

[Collection(nameof(HeadlessBrowser))]
public class BrowsingTests(HeadlessBrowser browser)
{
    /// <summary>
    /// Ranks 1, 4 and 7, as if the others had been filtered out. The first and the last are in the same genomes.
    /// </summary>
    private static Result[] Clusters
    {
        get
        {
            GeneOrder[] genomes =
            [
                Loci.Genome("Ant", "a b c x p q"),
                Loci.Genome("Bee", "m n"),
                Loci.Genome("Cow", "a b y q p"),
                Loci.Genome("Dog", "n m"),
            ];
            var twice = Loci.Of("m n", genomes);
            return
            [
                Loci.Of("a b", genomes) with
                {
                    Rank = 1,
                    Score = 9.25,
                    Variants = [Loci.Of("a b c", genomes[0]) with { Genomes = twice.Genomes }],
                },
                twice with
                {
                    Rank = 4,
                    Score = 3,
                    Regions = [.. twice.Regions, twice.Regions[1]],
                },
                Loci.Of("p q", genomes) with
                {
                    Rank = 7,
                    Score = 1,
                },
            ];
        }
    }

    [BrowserFact]
    public async Task The_table_has_the_objects_ranks_and_is_searched_by_symbol_product_id_and_genome()
    {
        await using var page = await Open();
        async Task<string> Found(string query)
        {
            await page.Fill("#search", query);
            return string.Join(" ", await page.Texts("#clusters td:first-child"));
        }

        Assert.Equal(
            ["1", "9.3", "2", "2", "2", "1", "a b", "makes a; makes b"],
            await page.Texts("#clusters tbody tr:first-child td")
        );
        Assert.Equal("7", await Found("Q"));
        Assert.Equal("Cluster 7", await page.Text("#chosen-name"));
        Assert.Equal("4", await Found("\"makes n\""));
        Assert.Equal("7", await Found("c_5"));
        Assert.Equal("1 7", await Found("cow"));
        Assert.Equal("1", await Found("cow a_1"));
        Assert.Equal("", await Found(".*"));
        Assert.Equal("0 of 3 clusters", await page.Text("#found"));
        Assert.False(await page.IsShown("#chosen"));
    }

    [BrowserFact]
    public async Task Choosing_a_cluster_shows_its_figure_its_variants_and_the_genomes_that_lack_it()
    {
        await using var page = await Open();
        Assert.Equal(["Bee", "Dog"], await page.Texts("#lacking li"));
        Assert.Equal(
            ["2 families in 2 genomes: the cluster itself", "3 families in 1 genome: with c"],
            await page.Texts("#variants button")
        );

        await page.Tab.ClickAsync("#variants li:last-child button");
        await page.Settle();
        Assert.Equal(["Ant: a b c"], await page.FigureRows());
        Assert.Equal(["Bee", "Cow", "Dog"], await page.Texts("#lacking li"));

        await page.Tab.FocusAsync("#clusters td button");
        await page.Press("ArrowDown");
        await page.Settle();
        Assert.Equal(["Bee: m n", "Dog: n m", "Dog: n m"], await page.FigureRows());
        Assert.Equal(["Bee", "Dog (2 loci)"], await page.Texts("#having li"));
        Assert.Equal("4", await page.Text("tr.selected button:focus"));
    }

    [BrowserFact]
    public async Task Results_without_evidence_get_no_columns_or_filter_for_it()
    {
        await using var page = await Open();

        Assert.Equal(
            ["Rank", "Score", "Size", "Support", "Loci", "Variants", "Genes", "Products"],
            await page.Texts("#clusters th")
        );
        Assert.False(await page.IsShown("#most-e-value"));
        await page.Tab.FocusAsync("#map");
        await page.Press("ArrowRight");
        Assert.Matches(@"^Cluster \d: \w \w\n\w+\n[01] loc", await page.Text("#tooltip"));
    }

    [BrowserFact]
    public async Task A_figure_keeps_its_commonest_rows_and_says_so()
    {
        GeneOrder[] genomes = [.. Enumerable.Range(0, 70).Select(index => Loci.Genome($"g{index}", "a"))];
        await using var page = await browser.Open(
            Drawn.Page([Loci.Of("a", genomes)], new() { Folds = false }),
            ".html"
        );

        Assert.Contains(
            "Only the 60 commonest rows are drawn, which leaves out 10 of the loci.",
            await page.Texts("#figure text")
        );
    }

    [BrowserFact]
    public async Task The_csv_is_the_table_as_it_is_searched_and_sorted()
    {
        var formula = Loci.Of("=1+\"1", Loci.Genome("Ant", "=1+\"1"));
        await using var page = await browser.Open(
            Drawn.Page([.. Clusters, formula with { Rank = 9, Score = 0 }]),
            ".html"
        );
        await page.Fill("#search", "ant");
        await page.SortBy("Rank");
        var (name, bytes) = await page.Saved("#save-csv");

        Assert.Equal("clusters.csv", name);
        Assert.Equal(
            [
                "\ufeff\"Rank\",\"Score\",\"Size\",\"Support\",\"Loci\",\"Variants\","
                    + "\"Genes\",\"Products\",\"Families\",\"Genomes\"",
                "9,0,1,1,1,0,\"'=1+\"\"1\",\"makes =1+\"\"1\",\"'=1+\"\"1\",\"Ant\"",
                "7,1,2,2,2,0,\"p q\",\"makes p; makes q\",\"p q\",\"Ant; Cow\"",
                "1,9.25,2,2,2,1,\"a b\",\"makes a; makes b\",\"a b\",\"Ant; Cow\"",
                "",
            ],
            Encoding.UTF8.GetString(bytes).Split("\r\n")
        );
    }

    [BrowserFact]
    public async Task Figures_left_out_for_size_are_owned_up_to()
    {
        await using var page = await browser.Open(Drawn.Page(Clusters, budget: 1), ".html");
        Assert.StartsWith(
            "To keep the page small, it has no figure for 2 clusters and 1 variant.",
            await page.Text("#note"),
            StringComparison.Ordinal
        );

        await page.Tab.ClickAsync("#clusters tbody tr:last-child");
        Assert.StartsWith("This figure was left out", await page.Text("#figure"), StringComparison.Ordinal);
        Assert.False(await page.IsShown("#save-svg"));
        Assert.Equal(["Bee", "Dog"], await page.Texts("#lacking li"));
    }

    [BrowserFact]
    public async Task No_cmdlet_is_advised_for_a_figure_that_it_would_refuse()
    {
        string genes = string.Join(" ", Enumerable.Repeat("a", RowPlan.MostGenesInRow + 1));
        await using var page = await browser.Open(Drawn.Page([Loci.Of("a", Loci.Genome("Ant", genes))]), ".html");

        Assert.Equal("The genes of 1 cluster are too many for a figure.", await page.Text("#note"));
        Assert.StartsWith("This has too many genes", await page.Text("#figure"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_small_page_draws_every_variant()
    {
        var cluster = Loci.Operon with
        {
            Variants = [.. Enumerable.Repeat(Loci.Operon with { Rank = null }, 2 * PageEntries.MostDrawnVariants)],
        };

        Assert.Equal("", new ClusterBrowser([cluster], new(), WorkContext.Silent).Note);
    }

    [BrowserFact]
    public async Task A_page_without_clusters_says_so()
    {
        await using var page = await browser.Open(Drawn.Page([]), ".html");

        Assert.StartsWith("No clusters", await page.Text("header > p"), StringComparison.Ordinal);
    }

    [BrowserFact]
    public async Task Hostile_names_stay_text()
    {
        int[] indices = [.. Hostile.Indices.Cast<object[]>().Select(row => (int)row[0])];
        await using var page = await browser.Open(
            Drawn.Page(
                [.. indices.Select(index => Hostile.Cluster(Hostile.Text(index)))],
                new() { Title = Hostile.Text(0) }
            ),
            ".html"
        );

        Assert.Equal(Hostile.Text(0), await page.Text("h1"));
        await page.Tab.FocusAsync("#clusters td button");
        foreach (int index in indices)
        {
            Assert.Equal(Hostile.Text(index), await page.Text("#having li"));
            Assert.Equal(Hostile.Text(index) + " ", await page.Text(".selected .products"));
            Assert.Equal(Hostile.InMarkup(index), await page.Text("#figure .genome"));
            Assert.Empty(await page.Texts("img, main script, text :not(tspan)"));
            await page.Press("ArrowDown");
            await page.Settle();
        }
    }

    private Task<ReportPage> Open() => browser.Open(Drawn.Page(Clusters), ".html");
}
