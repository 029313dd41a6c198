using PuppeteerSharp;

namespace NestedIntervals.Tests.GenomePage;

[Collection(nameof(HeadlessBrowser))]
public class TrackTests(HeadlessBrowser browser)
{
    [BrowserTheory]
    [InlineData(1300)]
    [InlineData(600)]
    public async Task The_pointer_describes_a_gene_and_selects_its_cluster(int width)
    {
        await using var page = await browser.Open(Examples.Paper);
        await page.Tab.SetViewportAsync(new ViewPortOptions { Width = width, Height = 900 });
        await page.Settle();
        var (x, y) = await page.PlaceOf(track: 1, "6");

        await page.Tab.Mouse.MoveAsync(x, y);
        Assert.Equal("6\ng2, plus strand\nin 5..6", await page.Text("#tooltip"));

        await page.Tab.Mouse.ClickAsync(x, y);
        Assert.Equal("5..6, 2 genes: 5 6", await page.Text("#status"));
    }

    [BrowserTheory]
    [InlineData(Shape.Chromosomes)]
    [InlineData(Shape.Circle)]
    public async Task Long_genomes_get_an_overview_and_zoom_to_a_gene(Shape shape)
    {
        await using var page = await browser.Open(
            Examples.Relatives(IntervalKind.Common, shape, n: 10_000, seed: 1, genomeCount: 6)
        );
        Assert.True(await page.IsShown("#overview"));
        Assert.InRange((await page.Texts("svg *")).Length, 1, 3500);

        await page.Tab.ClickAsync("#zoom-whole");
        Assert.Empty(await page.Texts("text.gene"));

        await page.Tab.ClickAsync("#overview");
        Assert.NotEmpty(await page.Texts("text.gene"));

        await page.Search("4321");
        await page.Tab.Keyboard.PressAsync("Enter");
        Assert.Equal(Enumerable.Repeat("4321", 6), await page.Texts("text.gene[font-weight=bold]"));
    }

    [BrowserFact]
    public async Task A_circle_moves_on_past_its_origin()
    {
        var circle = GeneOrder.FromNumbers("circle", Enumerable.Range(1, 40), Topology.Circular);
        await using var page = await browser.Open(IntervalTree.Build(IntervalKind.Common, [circle, circle]));

        await page.Tab.FocusAsync("#tracks");
        foreach (string key in Enumerable.Repeat("ArrowRight", 5).Prepend("+"))
            await page.Tab.Keyboard.PressAsync(key);

        Assert.Contains("39 40 1 2", string.Join(" ", await page.GeneNames(track: 0)), StringComparison.Ordinal);
    }

    [BrowserFact]
    public async Task Equal_circles_share_a_row_in_which_each_is_still_found_by_its_ids()
    {
        GeneOrder[] genomes =
        [
            Loci.Genome("Ant", "a b c d e", isCircular: true),
            Loci.Genome("Bee", "-c -b -a -e -d", isCircular: true),
            Loci.Genome("Cow", "d -c -b e a", isCircular: true),
        ];
        await using var page = await browser.Open(IntervalTree.Build(IntervalKind.Conserved, genomes));

        Assert.Equal(["Ant \u00d72", "Cow"], await page.Texts("#tracks text.genome"));
        Assert.Equal(["a", "d", "c", "b", "e"], await page.GeneNames(track: 1));
        Assert.Equal(["B_1 (c)"], await page.Search("B_1"));
        await page.Tab.HoverAsync("#tracks text.genome");
        Assert.Equal("2 genomes in this order\nAnt, Bee", await page.Text("#tooltip"));
    }

    [BrowserFact]
    public async Task Ribbons_join_every_cluster_and_genes_show_their_symbols()
    {
        var tree = IntervalTree.Build(
            IntervalKind.Common,
            Examples
                .Paper.RequireGenomes()
                .Genomes.Select(genome =>
                    genome.With(
                        genes: genome.Table with
                        {
                            Symbols = [.. genome.Genes.Select(gene => "sym" + gene.Name)],
                        }
                    )
                )
        );
        await using var page = await browser.Open(tree);

        Assert.Equal(3, (await page.Attributes("#tracks .ribbons path", "fill")).Distinct().Count());
        Assert.Equal("sym4", (await page.GeneNames(track: 1))[0]);
        Assert.Equal(["sym7"], await page.Search("SYM7"));
        Assert.Empty(await page.TextFaults("#tracks"));
    }

    [BrowserFact]
    public async Task Many_genomes_come_in_pages_under_the_reference()
    {
        await using var page = await browser.Open(
            Examples.Relatives(IntervalKind.Common, Shape.Line, n: 8, seed: 2, genomeCount: 32),
            new ReportOptions { NoFold = true }
        );

        await page.Tab.ClickAsync("#genome-pager button:last-child");

        Assert.Equal(["g1", "g31", "g32"], (await page.Texts("#tracks text.genome")).Select(name => name.TrimEnd('*')));
    }

    [BrowserFact]
    public async Task A_deep_tree_is_drawn_in_part_and_says_so()
    {
        await using var page = await browser.Open(Examples.Spiral(IntervalKind.Common, 20_000));

        Assert.Contains("The tree is deep", await page.Text("#legend"), StringComparison.Ordinal);
        Assert.Equal(["20000"], (await page.Read()).Column("Size"));
    }

    [BrowserTheory]
    [InlineData(IntervalKind.Common, Shape.Line)]
    [InlineData(IntervalKind.Conserved, Shape.Circle)]
    public async Task One_gene_is_enough(IntervalKind kind, Shape shape)
    {
        await using var page = await browser.Open(
            Examples.Relatives(kind, shape, n: 1, seed: 2),
            new ReportOptions { NoFold = true }
        );

        Assert.Equal(["1", "1", "1"], await page.Texts("text.gene"));
        Assert.Equal("There is no cluster at b = 1 or above.", await page.Text("#no-clusters"));
    }
}
