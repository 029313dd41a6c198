using System.Buffers.Binary;
using System.Text;
using System.Xml.Linq;
using NestedIntervals.Reports.ClusterFigure;

namespace NestedIntervals.Tests.ClusterPage;

[Collection(nameof(HeadlessBrowser))]
public class EditingTests(HeadlessBrowser browser)
{
    private const string Alpha = "Alpha one: atpB atpE atpF atpH";
    private const string Gamma = "Gamma: atpB atpE tnpA atpF atpH";
    private const string Delta = "Delta: atpB -atpF -atpE atpH";
    private const string Ladder = "(Gamma:3,(Epsilon:1,(Beta:2,(Delta:1,Alpha_one:1):1):1):1);";
    private const string AtpF = "#figure .gene[data-family='2'] > path";

    [BrowserFact]
    public async Task The_pointer_describes_a_gene_and_a_click_aligns_the_rows_on_it()
    {
        await using var page = await Open();
        Assert.Equal([Gamma, Alpha, Delta], await page.FigureRows());

        await page.Tab.HoverAsync("#row-2 .genome");
        Assert.Equal("2 loci\nAlpha one, Beta", await page.Text("#tooltip"));
        await page.Tab.HoverAsync(AtpF);
        Assert.Equal("G_5\nmakes atpF\nfamily atpF\n2,691\u20133,290, plus strand\nGamma", await page.Text("#tooltip"));

        await page.Tab.ClickAsync(AtpF);
        Assert.Equal([Gamma, Alpha, "Delta: -atpH atpE atpF -atpB"], await page.FigureRows());
        Assert.Single((await page.Middles(AtpF)).DistinctBy(middle => Math.Round(middle.X)));
        Assert.EndsWith(", reversed", await page.Text("#row-3 .place"), StringComparison.Ordinal);
        Assert.Empty(await page.TextFaults("#figure > svg"));
    }

    [BrowserFact]
    public async Task The_keys_walk_the_genes_align_and_work_the_controls()
    {
        await using var page = await Open();

        await page.Tab.FocusAsync("#figure");
        await page.Press("ArrowRight", "ArrowDown", "ArrowRight", "ArrowRight");
        Assert.StartsWith("A_4\nmakes atpF", await page.Text("#tooltip"), StringComparison.Ordinal);
        await page.Press("Enter");
        Assert.Single((await page.Middles(AtpF)).DistinctBy(middle => Math.Round(middle.X)));

        await page.Tab.FocusAsync("[aria-label='Move Gamma down']");
        await page.Press("Enter", "Enter", "Enter");
        Assert.Equal(["Alpha one", "Delta", "Gamma"], await page.Attributes("#row-controls [type=text]", "value"));
        await page.Tab.FocusAsync("[aria-label='Align on atpB']");
        await page.Press(" ");
        Assert.Equal([Alpha, Delta, Gamma], await page.FigureRows());
    }

    [BrowserFact]
    public async Task Rows_are_flipped_hidden_and_reordered_and_reset_undoes_it()
    {
        await using var page = await Open();

        foreach (string control in new[] { "Flip Gamma", "Move Delta up", "Show Alpha one" })
            await page.Tab.ClickAsync($"[aria-label='{control}']");
        Assert.Equal(["Gamma: -atpH -atpF -tnpA -atpE -atpB", Delta], await page.FigureRows());
        Assert.Equal(4, (await page.Texts("#bands path")).Length);

        foreach (string control in new[] { "Show Gamma", "Show Delta" })
            await page.Tab.ClickAsync($"[aria-label='{control}']");
        Assert.Equal([Delta], await page.FigureRows());
        Assert.Single(await page.Texts("#row-controls :checked"));

        await page.Tab.ClickAsync("#reset");
        await page.Settle();
        Assert.Equal([Gamma, Alpha, Delta], await page.FigureRows());
    }

    [BrowserFact]
    public async Task Names_and_colours_change_everywhere_and_are_saved_as_shown()
    {
        const string Long = "<b>a name much too long for its arrow</b>";
        await using var page = await Open();

        await page.Fill("[aria-label='Rename atpB']", Long);
        await page.Fill("[aria-label='Rename Gamma']", Long + Long);
        await page.Tab.EvaluateExpressionAsync(
            """
            Object.assign(document.querySelector("[aria-label='Recolour atpH']"), { value: "#102030" })
              .dispatchEvent(new Event("input"))
            """
        );
        await page.Tab.ClickAsync("[aria-label='Show Delta']");
        Assert.Empty(await page.TextFaults("#figure > svg"));

        var (name, bytes) = await page.Saved("#save-svg");
        string text = Encoding.UTF8.GetString(bytes);
        var saved = XElement.Parse(text);
        Assert.Equal("cluster-1.svg", name);
        Assert.Equal([Long + Long, "Alpha one"], saved.Genomes());
        Assert.Equal([Long], saved.Classed("outside").Select(label => label.Value).Where(label => label != "atpE"));
        Assert.Contains(Long, saved.Group("legend").Texts());
        Assert.Equal(
            ["path", "path", "path", "rect"],
            saved
                .Descendants()
                .Where(shape => (string?)shape.Attribute("fill") == "#102030")
                .Select(shape => shape.Name.LocalName)
        );
        Assert.DoesNotMatch("data-|display=", text);

        (name, bytes) = await page.Saved("#save-png");
        Assert.Equal(("cluster-1.png", "PNG"), (name, Encoding.ASCII.GetString(bytes, 1, 3)));
        Assert.Equal(3 * (int)saved.Attribute("width")!, BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(16)));
    }

    /// <summary>This holds the script's rules to those of the figure.</summary>
    [BrowserFact]
    public async Task Reordering_gives_the_figure_that_is_drawn_in_that_order()
    {
        const string Crowd = "longname:60 other:60 third:60 fourth:60 fifth:60 sixth:60";
        var group = Loci.Of(
            "aaa bbb longname other third fourth fifth sixth",
            Loci.WithIdentities(
                (one, other) => one == 0 && other == 1 ? 50 : 60 + (10 * (one + other)),
                Loci.Genome("A", $"left aaa:9000 {Crowd} bbb aaa right"),
                Loci.Genome("B", "left aaa -bbb longname:90 right"),
                Loci.Genome("C", "left aaa aaa:200 aaa other:90 bbb right")
            )
        );
        var options = new FigureOptions
        {
            Anchor = "bbb",
            Flank = 1,
            Genomes = ["A", "B", "C"],
        };
        await using var page = await browser.Open(Drawn.Page([group], options), ".html");

        await page.Tab.ClickAsync("[aria-label='Move A down']");
        var saved = await SavedFigure(page);
        var drawn = Drawn.Figure(group, options with { Genomes = ["B", "A", "C"] });

        AssertSameRows(drawn, saved);
    }

    [BrowserFact]
    public async Task The_tree_and_the_strips_follow_the_rows_and_the_tree_goes_when_its_branches_would_cross()
    {
        var margin = Loci.Margin(
            Loci.Operon,
            "((Beta,Epsilon),(Gamma,(Delta,Alpha_one)));",
            "Genome,Host\nGamma,cow\nBeta,pig\nDelta,pig"
        );
        await using var page = await browser.Open(Drawn.Page([Loci.Operon], new() { Margin = margin }), ".html");
        static double[] RowsIn(XElement figure) =>
            [.. figure.Classed("row").Select(row => Drawn.Numbers(row, "transform")[1])];

        await page.Fill("[aria-label='Rename atpE']", "a label that makes the rows move apart");
        var moved = await SavedFigure(page);
        Assert.Subset(Drawn.Numbers(moved.Classed("branches").Single(), "d").ToHashSet(), RowsIn(moved).ToHashSet());

        await page.Tab.ClickAsync("[aria-label='Move Gamma up']");
        var reordered = await SavedFigure(page);
        var cells = reordered
            .Classed("strip")
            .Single()
            .All("path")
            .SelectMany(path => Drawn.Numbers(path, "d").Chunk(5));
        double[] rows = RowsIn(reordered);
        Assert.Empty(reordered.Classed("tree"));
        Assert.Equal([rows[0], rows[1], rows[3]], cells.Select(cell => cell[1] + (cell[3] / 2)).Order());
        Assert.Empty(await page.TextFaults("#figure > svg"));
    }

    [BrowserFact]
    public async Task Hiding_a_row_prunes_the_tree_and_gives_the_figure_that_is_drawn_without_it()
    {
        var options = new FigureOptions { Margin = Loci.Margin(Loci.Operon, Ladder), Anchor = "atpB" };
        await using var page = await browser.Open(Drawn.Page([Loci.Operon], options), ".html");

        await page.Tab.ClickAsync("[aria-label='Show Beta']");
        var saved = await SavedFigure(page);
        var drawn = Drawn.Figure(Loci.Operon, options with { Genomes = ["Gamma", "Epsilon", "Delta", "Alpha one"] });
        static double[] Tips(XElement figure) =>
            [.. Drawn.Numbers(figure.Classed("leaders").Single(), "d").Chunk(3).Select(line => line[1])];

        Assert.Equal(4, Tips(saved).Length);
        Assert.Equal(Tips(drawn), Tips(saved));
        Assert.Equal(Measures(drawn.Group("bands")), Measures(saved.Group("bands")), AreClose);
    }

    [BrowserFact]
    public async Task The_tree_turns_with_two_sisters_and_moves_clear_of_a_long_name()
    {
        var options = new FigureOptions { Margin = Loci.Margin(Loci.Operon, Ladder) };
        await using var page = await browser.Open(Drawn.Page([Loci.Operon], options), ".html");

        await page.Tab.ClickAsync("[aria-label='Move Delta down']");
        await page.Fill("[aria-label='Rename Gamma']", "Escherichia coli O157:H7 strain Sakai, substrain RIMD 0509952");

        Assert.Single((await SavedFigure(page)).Classed("tree"));
        Assert.InRange(await page.GapBetween("#figure .branches", "#row-1 .genome"), 0, 12);
        Assert.Empty(await page.TextFaults("#figure > svg"));
    }

    private static void AssertSameRows(XElement drawn, XElement saved)
    {
        Assert.Equal(drawn.Group("rows").Texts(), saved.Group("rows").Texts());
        Assert.Equal(Measures(drawn.Group("rows")), Measures(saved.Group("rows")), AreClose);
    }

    private static bool AreClose(double one, double other) => Math.Abs(one - other) < 0.05;

    private static IEnumerable<double> Measures(XElement part) =>
        from element in part.Descendants()
        from name in new[] { "d", "fill-opacity", "x", "y", "height", "transform" }
        where element.Attribute(name) is not null
        from number in Drawn.Numbers(element, name)
        select number;

    private static Task<XElement> SavedFigure(ReportPage page) => page.SavedPicture("#save-svg");

    private Task<ReportPage> Open() => browser.Open(Drawn.Page([Loci.Operon], new() { Folds = true }), ".html");
}
