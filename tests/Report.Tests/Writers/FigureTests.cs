using System.Xml.Linq;

namespace NestedIntervals.Tests.Writers;

public class FigureTests
{
    [Fact]
    public void The_first_shape_is_a_white_background()
    {
        var figure = Written.Figure(Examples.Paper);
        var background = figure.Elements().ElementAt(1);

        Assert.Equal("#ffffff", (string?)background.Attribute("fill"));
        Assert.Equal(
            (0, 0, Number(figure, "width"), Number(figure, "height")),
            (
                Number(background, "x"),
                Number(background, "y"),
                Number(background, "width"),
                Number(background, "height")
            )
        );
    }

    [Fact]
    public void Genes_have_their_clusters_colour_in_every_genome()
    {
        var figure = Written.Figure(Examples.Paper);
        string[] Fills(string id) =>
            [.. figure.Group(id).Classed("gene").Select(arrow => (string)arrow.Attribute("fill")!)];
        string[] byGene = Fills("genome-1");

        Assert.Equal([4, 2, 3], byGene.CountBy(fill => fill).Select(colour => colour.Value));
        Assert.Equal(new[] { 4, 2, 3, 1, 7, 8, 9, 6, 5 }.Select(gene => byGene[gene - 1]), Fills("genome-2"));
        Assert.Equal("g2 4 2 3 1 7 8 9 6 5 1..4 5..6 7..9", string.Join(" ", figure.Group("genome-2").Texts()));
    }

    [Fact]
    public void Nodes_are_round_for_P_and_square_for_Q()
    {
        var tree = Written.Figure(Examples.Paper).Group("tree");
        bool[] AreRound(string name) =>
            [
                .. tree.Classed(name)
                    .Select(node => ((string)node.Attribute("d")!).Contains('C', StringComparison.Ordinal)),
            ];

        Assert.Equal([true, true, true], AreRound("p-node"));
        Assert.Equal([false, false], AreRound("q-node"));
    }

    [Theory]
    [MemberData(nameof(Cases.KindsAndShapes), MemberType = typeof(Cases))]
    public void At_every_scale_it_counts_the_clusters_and_stays_on_the_paper(IntervalKind kind, Shape shape)
    {
        foreach (int n in new[] { 1, 2, 3, 9, 37, 120, 200, 340, 3000 })
        {
            var tree = Examples.Relatives(kind, shape, n, seed: n);
            var figure = Written.Figure(tree, new ReportOptions { B = 2, Region = n % 3 == 0 ? ["2..3"] : null });

            Assert.StartsWith(
                $"{Wording.Number(tree.FindMaximal(2).Count())} maximal b-nested",
                figure.Texts()[1],
                StringComparison.Ordinal
            );
            Assert.All(figure.All("path").SelectMany(path => Drawn.Numbers(path, "d")), number =>
                Assert.InRange(number, 0, Math.Max(Number(figure, "width"), Number(figure, "height")))
            );
        }
    }

    [Fact]
    public void Over_strips_the_largest_clusters_are_labelled_as_their_objects_are()
    {
        var tree = Examples.Relatives(IntervalKind.Conserved, Shape.Chromosomes, n: 2000, seed: 2);

        Assert.Equal(
            tree.FindMaximal(1)
                .OrderByDescending(cluster => cluster.Size)
                .Take(12)
                .Select(cluster => cluster.ToString())
                .Order(),
            Written.Figure(tree).Group("labels").Texts().Order()
        );
    }

    [Fact]
    public void Circles_start_at_one_gene_and_equal_ones_fold()
    {
        var tree = Examples.Circles("a b c d e", "c d e a b", "-b -a -e -d -c", "-d -e -b -a -c");

        Assert.Equal(["g1 g2 and 1 more \u00d73 a b c d e", "g4* a b e d c"], RowsOf(tree, new()));
        Assert.Equal(
            ["g1 d e a b c", "g2 d e a b c", "g3* d e a b c", "g4* d c a b e"],
            RowsOf(tree, new() { Anchor = "D", NoFold = true })
        );
    }

    [Fact]
    public void A_circle_is_turned_even_among_lines()
    {
        var tree = IntervalTree.Build(
            IntervalKind.Common,
            [Loci.Genome("line", "a b c d"), Loci.Genome("circle", "d c a b", isCircular: true)]
        );

        Assert.Equal(["line a b c d", "circle a b d c"], RowsOf(tree, new()));
    }

    [Fact]
    public void Chromosomes_are_sorted_and_flipped_to_follow_the_row_above()
    {
        var tree = IntervalTree.Build(
            IntervalKind.Common,
            [Loci.Genome("one", "a b $ c d e"), Loci.Genome("two", "c e d $ -b -a")]
        );

        Assert.Equal("two a b c e d c2* c1", RowsOf(tree, new())[1]);
    }

    [Fact]
    public void A_ribbon_twists_where_a_cluster_is_inverted()
    {
        var ribbons = Written
            .Figure(Examples.Common("a b c d e f g h", "c d g h b a e f"))
            .Classed("ribbon")
            .Select(ribbon => Drawn.Numbers(ribbon, "d"));

        // The lower edge is drawn from under the upper edge's left end.
        Assert.Equal([true, false, false, false], ribbons.Select(outline => outline[6] > outline[8]));
    }

    [Theory]
    [InlineData("c f", "g1 c d aside e f", "g2 f c d e")]
    [InlineData("f c", "g1 c d aside e f", "g2 f c d e")]
    [InlineData("2..3", "g1 b c", "g2 b c")]
    public void A_region_keeps_only_its_genes(string region, string reference, string other) =>
        Assert.Equal(
            [reference, other],
            RowsOf(Examples.Common("a b c d aside e f g", "f g b a c d e"), new() { Region = region.Split(' ') })
        );

    [Fact]
    public void A_region_may_pass_the_origin() =>
        Assert.Equal(
            "g1 e f a b",
            RowsOf(Examples.Circles("a b c d e f", "a c b d f e"), new() { Region = ["e", "b"] })[0]
        );

    [Fact]
    public void Clusters_among_thousands_of_genes_set_aside_all_have_a_colour()
    {
        string Order(string own, IEnumerable<int> pairs) =>
            string.Join(
                " ",
                pairs.Select(pair =>
                    $"a{pair} b{pair} "
                    + string.Join(" ", Enumerable.Range(0, 100).Select(gene => $"{own}{pair}.{gene}"))
                )
            );
        var figure = Written.Figure(
            Examples.Common(
                Order("x", Enumerable.Range(0, 40)),
                Order("y", Enumerable.Range(0, 40).Select(pair => pair * 7 % 40))
            )
        );

        Assert.Equal(40, figure.Classed("ribbon").Length);
        Assert.Contains("Genes that were set aside are not drawn.", figure.Texts());
    }

    /// <summary>The texts of each row, but for the labels of clusters.</summary>
    private static string[] RowsOf(IntervalTree tree, ReportOptions options) =>
        [
            .. Written
                .Figure(tree, options)
                .All("g")
                .Where(group =>
                    ((string?)group.Attribute("id"))?.StartsWith("genome-", StringComparison.Ordinal) == true
                )
                .Select(row =>
                    string.Join(" ", row.Texts().Where(text => !text.Contains("..", StringComparison.Ordinal)))
                ),
        ];

    private static double Number(XElement element, string attribute) => (double)element.Attribute(attribute)!;
}
