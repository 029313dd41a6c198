using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using NestedIntervals.Formats.Metadata;
using NestedIntervals.Formats.Phylogenies;
using NestedIntervals.Reports.Drawing;
using NestedIntervals.Reports.Margins;
using NestedIntervals.Reports.Matrix;
using static NestedIntervals.Tests.Presence.Matrices;

namespace NestedIntervals.Tests.Presence;

public partial class PresenceFigureTests
{
    [Fact]
    public void The_states_grow_lighter_by_steps_that_survive_grey_print()
    {
        static double Grey(string fill) =>
            Convert.FromHexString(fill[1..]).Zip(Palette.Lightness, (level, weight) => level * weight).Sum();
        double[] greys = [.. StateStyle.All.Select(StateStyle.FillOf).Select(Grey)];
        Assert.All(greys.Zip(greys.Skip(1)), pair => Assert.InRange(pair.Second - pair.First, 35, 80));
        Assert.Equal(
            ["Cluster", "complete", "split", "partial", "scattered", "absent"],
            Part(Picture([EveryState]), "legend").Texts()
        );
    }

    [Theory]
    [InlineData(12, 7)]
    [InlineData(150, 3)]
    [InlineData(151, 3)]
    public void Every_cell_shows_the_state_of_its_row_and_column(int genomes, int clusters)
    {
        var (names, groups) = Random(genomes, clusters);
        var figure = new PresenceFigure(
            PresenceMatrix.Of(groups, WorkContext.Silent),
            GenomeMargin.None,
            new() { IsForPage = true },
            WorkContext.Silent
        );
        using var output = new StringWriter();
        figure.Write(output);
        var picture = XElement.Parse(output.ToString());
        var boxes = Boxes(Part(picture, "cells"));

        Assert.Equal(names.Order(), figure.Rows.Order());
        Assert.Equal(figure.Columns, picture.Classed("column").Select(target => (int)target.Attribute("data-column")!));
        foreach (var (column, result) in figure.Columns.Index())
        {
            Assert.Equal(Wording.Digits(result + 1), Part(picture, "headings").Texts()[2 * column]);
            foreach (var (row, genome) in figure.Rows.Index())
            {
                var state = groups[result].Standings!.Value[Array.IndexOf(names, genome)].State;
                Assert.Equal(
                    StateStyle.FillOf(state),
                    FillAt(boxes, figure.Cells.X(column) + 1, figure.Cells.MiddleOf(row))
                );
            }
        }
    }

    [Fact]
    public void The_tree_is_to_scale_and_each_tip_is_level_with_its_name()
    {
        var picture = Picture([EveryState], Beside("((D:1,(x:5,B:0.5):1.5):2,A:3,C:0);"));
        double[] bar = Numbers(Part(picture, "scale-bar"));
        double unit =
            (bar[2] - bar[0]) / double.Parse(Part(picture, "tree").Texts().Single(), CultureInfo.InvariantCulture);
        var branches = Branch()
            .Matches((string)Part(picture, "branches").Attribute("d")!)
            .Select(match => Numbers(match.Value))
            .ToList();
        var names = Part(picture, "row-names").All("text").ToList();
        double? Depth(XElement name) =>
            branches
                .Where(branch => Math.Abs(branch[1] + (0.35 * 11) - (double)name.Attribute("y")!) < 0.1)
                .Max(branch => (double?)Math.Round((branch[2] - bar[0]) / unit, 2));

        Assert.Equal(["D", "B", "A", "C", "E"], names.Select(name => name.Value));
        Assert.Equal([3, 4, 3, 0, null], names.Select(Depth));
    }

    [Theory]
    [InlineData("((A,B),C,D,E);")]
    [InlineData("((A:0,B:0):0,C:0,D:-1,E:0);")]
    [InlineData("(A:1,x:1);")]
    public void A_tree_without_depth_has_no_scale_bar(string tree)
    {
        var picture = Picture([EveryState], Beside(tree));
        Assert.Empty(picture.Classed("scale-bar"));
        Assert.All(Numbers(Part(picture, "branches")), number => Assert.InRange(number, 0, 300));
    }

    [Fact]
    public void Without_a_tree_it_draws_that_of_the_search_and_says_so()
    {
        var cluster = EveryState with
        {
            Descent = new(() => PhylogenyReader.ReadText("((E:1,C:1):1,(A:1,D:1,B:1):1);")),
        };
        List<string> said = [];
        var inferred = Picture([cluster], said: said);
        var given = Picture([cluster], Beside("(B,A,C,D,E);"), said);

        Assert.Equal(["E", "C", "A", "D", "B"], Part(inferred, "row-names").Texts());
        Assert.Contains("The tree is inferred", inferred.Value);
        Assert.Contains("The tree is inferred", Assert.Single(said));
        Assert.Equal(["B", "A", "C", "D", "E"], Part(given, "row-names").Texts());
        Assert.DoesNotContain("The tree is inferred", given.Value);
    }

    [Fact]
    public void Strips_have_the_colours_of_their_legend()
    {
        var picture = Picture(
            [EveryState],
            Beside("(E,D,C,B,A);", "id,host,year\nA,pig,2000\nB,cow,2010\nC,pig,2020\nD,,2000")
        );
        string[] FillsOf(XElement strip) =>
            [
                .. Part(picture, "row-names")
                    .All("text")
                    .Select(name =>
                        FillAt(Boxes(strip), Boxes(strip)[0].Sides[0] + 1, (double)name.Attribute("y")!) ?? "none"
                    ),
            ];
        string Swatch(string text) =>
            (string)
                Part(picture, "legend")
                    .All("text")
                    .Single(label => label.Value == text)
                    .ElementsBeforeSelf()
                    .Last()
                    .Attribute("fill")!;
        var ramp = ColourRamp.ForStrips[0];

        Assert.Equal(
            ["none", "none", Swatch("pig"), Swatch("cow"), Swatch("pig")],
            FillsOf(picture.Classed("strip")[0])
        );
        Assert.Equal(["none", ramp.At(0), ramp.At(1), ramp.At(0.5), ramp.At(0)], FillsOf(picture.Classed("strip")[1]));
        Assert.Equal(
            ["host", "cow", "pig", "no data", "year", "2000", "2020", "no data"],
            Part(picture, "legend").Texts()[6..]
        );
    }

    [Fact]
    public void Rare_categories_share_a_grey_and_ids_get_no_strip()
    {
        var (names, groups) = Random(40, 1);
        var rows = names.Select((name, index) => new[] { name, $"K{Wording.Digits(index % 20)}", "SAM" + name });
        List<string> said = [];
        var picture = Picture(groups, new() { Metadata = new(["id", "capsule", "sample"], rows) }, said);

        Assert.Equal(Strip.MostColours, Assert.Single(picture.Classed("strip")).All("path").Count());
        Assert.Contains("5 others", Part(picture, "legend").Texts());
        Assert.Contains("gets no strip: 'sample'", Assert.Single(said));
    }

    [Theory]
    [MemberData(nameof(Hostile.Indices), MemberType = typeof(Hostile))]
    public void Tips_and_metadata_stay_text(int index)
    {
        string text = Hostile.Text(index);
        ClusterMatrixOptions options = new()
        {
            Tree = new([-1, 0, 0], [0, 1, 1], [text, text, "B"]),
            Metadata = new GenomeMetadata(
                ["id", text],
                [
                    [text, text],
                ]
            ),
            Title = text,
        };
        var picture = Picture([Cluster(1, ["B", text], _ => PresenceState.Complete) with { Label = text }], options);

        Assert.Equal([Hostile.InMarkup(index), "B"], Part(picture, "row-names").Texts());
        Assert.Contains(Hostile.InMarkup(index), Part(picture, "legend").Texts());
        Assert.Subset(
            new HashSet<string> { "title", "g", "rect", "path", "text" },
            picture.Descendants().Select(element => element.Name.LocalName).ToHashSet()
        );
    }

    [Fact]
    public void At_500_genomes_by_100_clusters_it_fits_a_page_and_can_name_them_all()
    {
        var (names, groups) = Random(500, 100);
        List<string> said = [];
        var compact = Picture(groups, said: said);
        var named = Picture(groups, new() { RowHeight = 9, KeepOrder = true }, said);

        Assert.InRange((double)compact.Attribute("height")! / (double)compact.Attribute("width")!, 0.7, 1.5);
        Assert.Equal(200, Part(compact, "headings").Texts().Length);
        Assert.Equal(names.Order(), Part(compact, "row-names").All("title").Select(title => title.Value).Order());
        Assert.Contains("ClusterMatrixOptions.RowHeight = 9 names them", Assert.Single(said));
        Assert.Equal(names, Part(named, "row-names").Texts());
        Assert.All(compact.All("text").Concat(named.All("text")), text =>
            Assert.True((double)text.Attribute("font-size")! >= 8)
        );
    }

    [Fact]
    public void A_ladder_is_drawn_at_any_depth()
    {
        var (names, groups) = Random(20_000, 1);
        string ladder =
            string.Concat(names.Skip(1).Select(name => $"({name},")) + names[0] + new string(')', names.Length - 1);
        Assert.Equal(
            (2 * names.Length) - 1,
            Branch().Count((string)Part(Picture(groups, Beside(ladder)), "branches").Attribute("d")!)
        );
    }

    [Theory]
    [InlineData(0, "There are no clusters")]
    [InlineData(PresenceFigure.MostColumns + 1, "The first 500 of 501 clusters")]
    public void Too_few_or_too_many_clusters_are_noted(int clusters, string note)
    {
        List<string> said = [];
        Assert.Contains(note, Picture(Random(3, clusters).Groups, Beside("(g0,g1,g2);"), said).Value);
        Assert.Contains(note, Assert.Single(said));
    }

    [Fact]
    public void Clusters_beyond_the_last_column_are_counted_but_never_made()
    {
        int made = 0;
        var clusters = new LazyList<Result>(68_000, _ => Cluster(++made, Five, _ => PresenceState.Complete));

        var matrix = PresenceMatrix.Of(clusters, WorkContext.Silent);

        Assert.Equal((68_000, PresenceFigure.MostColumns), (matrix.ResultCount, made));
    }

    [Theory]
    [InlineData(14)]
    [InlineData(2)]
    public void An_uncertain_cell_looks_unlike_a_certain_one_at_any_height(double rowHeight)
    {
        string Cells(PresenceState state, bool isUncertain, out XElement picture)
        {
            Standing[] standings = [new(state, []) { IsUncertain = isUncertain }];
            var cluster = Cluster(1, ["A"], _ => state) with { Standings = new(() => standings) };
            picture = Picture([cluster], new() { RowHeight = rowHeight });
            return Part(picture, "cells").ToString();
        }

        foreach (var state in StateStyle.All.Skip(1))
        {
            Assert.NotEqual(Cells(state, false, out _), Cells(state, true, out var uncertain));
            Assert.Equal($"{state}, uncertain", Part(uncertain, "legend").Texts()[1], ignoreCase: true);
        }
    }

    [Fact]
    public void The_hits_of_a_query_show_identities_and_broken_genes()
    {
        var picture = Picture([Hits], new() { KeepOrder = true });
        Assert.Equal(["p", "q", "r"], Part(picture, "headings").Texts());
        Assert.Equal(["100", "79", "99", "55", "31"], Part(picture, "cells").Texts());
        Assert.Contains("broken gene", Part(picture, "legend").Texts());
    }

    private static (string[] Names, Result[] Groups) Random(int genomes, int clusters)
    {
        var random = new Random(genomes);
        string[] names = [.. Enumerable.Range(0, genomes).Select(genome => $"g{Wording.Digits(genome)}")];
        return (
            names,
            [.. Enumerable.Range(1, clusters).Select(rank => Cluster(rank, names, _ => (PresenceState)random.Next(5)))]
        );
    }

    private static XElement Part(XElement picture, string name) => picture.Classed(name).Single();

    /// <summary>The rectangles of a part's filled paths, each as x, y, width and height.</summary>
    private static List<(string Fill, double[] Sides)> Boxes(XElement part) =>
        [
            .. from path in part.All("path")
            let fill = (string)path.Attribute("fill")!
            where fill != "none"
            from box in Numbers(path).Chunk(5)
            select (fill, box),
        ];

    private static string? FillAt(List<(string Fill, double[] Sides)> boxes, double x, double y) =>
        boxes
            .SingleOrDefault(box =>
                box.Sides is [var left, var top, var width, var height, _]
                && x > left
                && x < left + width
                && y > top
                && y < top + height
            )
            .Fill;

    private static double[] Numbers(XElement path) => Numbers((string)path.Attribute("d")!);

    private static double[] Numbers(string outline) =>
        [.. Number().Matches(outline).Select(number => double.Parse(number.Value, CultureInfo.InvariantCulture))];

    [GeneratedRegex(@"-?[\d.]+")]
    private static partial Regex Number();

    [GeneratedRegex(@"M[\d. ]+H[\d.]+")]
    private static partial Regex Branch();
}
