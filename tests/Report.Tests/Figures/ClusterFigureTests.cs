using System.Xml.Linq;
using NestedIntervals.Reports.ClusterFigure;
using NestedIntervals.Reports.Drawing;

namespace NestedIntervals.Tests.Figures;

public class ClusterFigureTests
{
    private static readonly FigureOptions AllRows = new() { Folds = false };
    private static readonly FigureOptions Folding = new() { Folds = true };

    [Fact]
    public void A_locus_and_its_mirror_image_fold_into_a_row_with_a_count()
    {
        var figure = Drawn.Figure(Loci.Operon, Folding);

        Assert.Equal(
            ["atpB -atpF -atpE atpH", "atpB atpE atpF atpH", "atpB atpE tnpA atpF atpH"],
            figure.Orders().Order(StringComparer.Ordinal)
        );
        Assert.Equal(
            "Alpha one|c1: 801\u20133,890|Beta|\u00d72",
            string.Join("|", figure.Classed("count").Single().Parent!.Texts())
        );
        Assert.Contains("c1: 801\u20133,890, reversed", Drawn.Figure(Loci.Operon, AllRows).Texts());
    }

    [Fact]
    public void Rows_fold_exactly_when_one_is_the_other_or_its_mirror_image()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 200; trial++)
        {
            string[][] loci =
            [
                .. Enumerable
                    .Range(0, 6)
                    .Select(_ =>
                        Enumerable
                            .Range(0, random.Next(1, 4))
                            .Select(_ => $"{(random.Next(2) == 0 ? "-" : "")}{"abc"[random.Next(3)]}")
                            .ToArray()
                    ),
            ];
            static string Either(string[] genes) =>
                new[] { genes, genes.Reverse().Select(gene => gene[0] == '-' ? gene[1..] : "-" + gene) }
                    .Select(order => string.Join(" ", order))
                    .Min(StringComparer.Ordinal)!;
            var group = Loci.Of(
                "a b c",
                [.. loci.Select((genes, index) => Loci.Genome($"g{index}", $"x {string.Join(" ", genes)} y"))]
            );

            Assert.Equal(
                loci.Select(Either).Distinct().Order(),
                Drawn.Figure(group, Folding).Orders().Select(order => Either(order.Split(' '))).Order()
            );
        }
    }

    [Fact]
    public void Genes_and_the_bar_share_one_scale()
    {
        var figure = Drawn.Figure(Loci.Operon, new() { Genomes = ["Beta"] });
        var arrows = figure.Arrows()[0];
        double scale = Drawn.Numbers(figure.Classed("scale-bar")[0], "d")[5] / 500;

        Assert.Equal(["500 bp"], figure.Group("scale").Texts());
        Assert.Equal([600, 90, 600, 1500], arrows.Select(arrow => Math.Round(arrow.Width / scale)));
        Assert.Equal(100, Math.Round((arrows[1].From - arrows[0].To) / scale));
    }

    [Fact]
    public void One_genome_without_coordinates_gives_all_genes_one_width()
    {
        var figure = Drawn.Figure(
            Loci.Of("a b", Loci.Genome("one", "a:100 b:5000"), Loci.Genome("two", "x b a", hasCoordinates: false))
        );

        Assert.Single(figure.Arrows().SelectMany(row => row).DistinctBy(arrow => Math.Round(arrow.Width)));
        Assert.Empty(figure.Classed("scale-bar"));
        Assert.Contains("c1: genes 2\u20133", figure.Texts());
    }

    [Fact]
    public void Families_have_a_colour_each_and_other_genes_are_grey()
    {
        var figure = Drawn.Figure(Loci.Operon, AllRows with { Flank = 1 });
        var fills = figure
            .Orders()
            .SelectMany(order => order.Replace("-", "", StringComparison.Ordinal).Split(' '))
            .Zip(figure.Arrows().SelectMany(row => row), (name, arrow) => (name, arrow.Fill))
            .Distinct()
            .ToList();

        Assert.Equal(
            ["s", "t", "tnpA", "u", "v", "w", "x", "y"],
            fills.Where(gene => gene.Fill == Palette.Unclustered).Select(gene => gene.name).Order()
        );
        Assert.Equal(
            Palette.Fills[..4].Order(),
            fills.Select(gene => gene.Fill).Where(fill => fill != Palette.Unclustered).Order()
        );
        Assert.Equal(
            ["atpB", "atpE", "atpF", "atpH"],
            figure
                .Group("legend")
                .Texts()
                .Where(text => text.StartsWith("makes", StringComparison.Ordinal))
                .Select(text => text[6..])
                .Order()
        );
    }

    [Theory]
    [InlineData("atpF")]
    [InlineData("d_3")]
    public void An_anchor_points_right_at_one_place_in_every_row(string anchor)
    {
        var figure = Drawn.Figure(Loci.Operon, AllRows with { Anchor = anchor });
        var anchors = figure
            .Orders()
            .Zip(figure.Arrows(), (order, arrows) => arrows[Array.IndexOf(order.Split(' '), "atpF")])
            .ToList();

        Assert.All(anchors, arrow => Assert.Equal(anchors[0].Middle, arrow.Middle, tolerance: 0.05));
        Assert.Contains("-atpH atpE atpF -atpB", figure.Orders());
    }

    [Fact]
    public void Like_stands_by_like_unless_the_user_gives_an_order()
    {
        string[] steps = ["a b c d e f", "a b c d f e", "b a c d f e", "b a d c f e"];
        var group = Loci.Of(
            "a b c d e f",
            [.. new[] { 1, 3, 0, 2 }.Select(step => Loci.Genome($"g{step}", $"x {steps[step]} y"))]
        );

        Assert.Equal(steps, Drawn.Figure(group).Orders());
        Assert.Equal(["g3", "g0"], Drawn.Figure(group, new() { Genomes = ["g3", "g0"] }).Genomes());
    }

    [Fact]
    public void Bands_run_from_gene_to_gene_and_reach_every_copy()
    {
        var figure = Drawn.Figure(
            Loci.Of("a b", Loci.Genome("one", "a b:900"), Loci.Genome("two", "a a x -b:900")),
            new() { Genomes = ["one", "two"] }
        );
        var (upper, lower) = (figure.Arrows()[0], figure.Arrows()[1]);
        double[][] expected =
        [
            .. new[] { (0, 0), (0, 1), (1, 3) }.Select(link =>
                new[] { upper[link.Item1].From, upper[link.Item1].To, lower[link.Item2].From, lower[link.Item2].To }
            ),
        ];
        double[][] bands = [.. figure.Group("bands").Elements().Select(Drawn.EndsOfBand)];

        Assert.Equal(expected.SelectMany(ends => ends), bands.SelectMany(ends => ends), (one, other) =>
            Math.Abs(one - other) < 0.05
        );
    }

    [Fact]
    public void Identity_shades_the_bands_and_orders_the_rows()
    {
        int[] places = [0, 60, 5];
        var genomes = Loci.WithIdentities(
            (one, other) => 100 - Math.Abs(places[one] - places[other]),
            [.. "ABC".Select(name => Loci.Genome($"{name}", "a b"))]
        );
        var figure = Drawn.Figure(Result.OfWhole(genomes), AllRows);
        double[] opacities =
        [
            .. figure.Group("bands").Elements().Select(band => (double)band.Attribute("fill-opacity")!),
        ];

        Assert.Equal(["A", "C", "B"], figure.Genomes());
        Assert.True(opacities[0] == opacities[1] && opacities[1] > 3 * opacities[2]);
        Assert.Contains("Protein identity: 40%", figure.Texts());
    }

    [Theory]
    [InlineData("c d x y z a b")]
    [InlineData("-b -a x y z -d -c")]
    public void A_locus_across_the_origin_is_drawn_whole(string genes)
    {
        var figure = Drawn.Figure(Loci.Of("a b c d", Loci.Genome("ring", genes, isCircular: true)));
        var arrows = figure.Arrows()[0];

        Assert.Equal(["a b c d"], figure.Orders());
        Assert.Single(arrows.Zip(arrows.Skip(1), (one, next) => Math.Round(next.From - one.To)).Distinct());
        Assert.Single(figure.Group("row-1").Classed("origin"));
        Assert.Empty(figure.Classed("contig-end"));
    }

    [Theory]
    [InlineData(new long[] { 9801, 301, 9101 }, new long[] { 200, 700, 9700 }, 2)]
    [InlineData(new long[] { 301, 9101, 9801 }, new long[] { 700, 9700, 200 }, 1)]
    public void A_gene_across_the_origin_has_its_true_length(long[] starts, long[] ends, int first)
    {
        var ring = new GeneOrder(
            "ring",
            new GeneTable([1, 2, 3], null, null, starts, ends),
            [new(3, IsCircular: true, BasePairs: 10_000)],
            Provenance.Typed
        );
        var region = new Region("ring", ring, new Stretch(ring.Parts[0], first, 3));

        Assert.Equal(
            [(0, 600), (700, 1100), (1200, 1600)],
            Ruler.Spans(Segment.Of(region, 0, (_, _) => null), isToScale: true)
        );
    }

    [Fact]
    public void The_end_of_a_contig_is_marked_on_its_side_and_keeps_a_row_from_folding()
    {
        var figure = Drawn.Figure(
            Loci.Of("a b", Loci.Genome("whole", "x a b y"), Loci.Genome("cut", "-b -a x")),
            Folding with
            {
                Genomes = ["whole", "cut"],
            }
        );

        Assert.Empty(figure.Group("row-1").Classed("contig-end"));
        Assert.True(
            (double)figure.Group("row-2").Classed("contig-end").Single().Attribute("x")!
                > figure.Arrows()[1].Sum(arrow => arrow.Width)
        );
    }

    [Fact]
    public void Whole_genomes_have_a_row_each_with_their_contigs_put_in_order()
    {
        var figure = Drawn.Figure(
            Result.OfWhole([Loci.Genome("draft", "own $ -d -c $ a b"), Loci.Genome("done", "a b c d")])
        );

        Assert.Equal(["a b c d own", "a b c d"], figure.Orders());
        Assert.Equal(Palette.Unclustered, figure.Arrows()[0][4].Fill);
        Assert.Contains("c3, c2 (rev.), c1", figure.Texts());
    }

    [Fact]
    public void Whole_circles_open_at_one_gene()
    {
        var rings = Result.OfWhole([
            Loci.Genome("one", "a b c d", isCircular: true),
            Loci.Genome("two", "-b -a -d -c", isCircular: true),
        ]);

        Assert.Equal(["a b c d"], Drawn.Figure(rings, Folding).Orders());
        Assert.Equal(["c d a b", "c d a b"], Drawn.Figure(rings, AllRows with { Anchor = "c" }).Orders());
    }

    [Fact]
    public void Rows_fold_unasked_only_when_there_are_more_than_ten()
    {
        static int RowsOf(int count) =>
            Drawn
                .Figure(Loci.Of("a b", [.. Enumerable.Range(0, count).Select(n => Loci.Genome($"g{n}", "x a b y"))]))
                .Genomes()
                .Length;

        Assert.Equal((10, 1), (RowsOf(10), RowsOf(11)));
    }

    [Theory]
    [InlineData("x a b y", 1)]
    [InlineData("-y -b -a -x", 1)]
    [InlineData("x a:603 b y", 1)]
    [InlineData("z a b y", 2)]
    [InlineData("-x a b y", 2)]
    [InlineData("x a:300 b y", 2)]
    public void Rows_fold_only_if_flanks_and_lengths_look_the_same(string other, int rows)
    {
        var group = Loci.Of("a b", Loci.Genome("one", "x a b y"), Loci.Genome("two", other));

        Assert.Equal(rows, Drawn.Figure(group, Folding with { Flank = 1 }).Genomes().Length);
    }

    [Fact]
    public void Folding_hides_no_symbol_no_unlike_protein_and_no_colour_of_the_users()
    {
        var (one, two) = (Loci.Genome("one", "a b"), Loci.Genome("two", "a b"));
        var coloured = Folding with { Colours = new() };
        coloured.Colours.Add("t_1", "#000000");
        static int RowsOf(FigureOptions options, params GeneOrder[] genomes) =>
            Drawn.Figure(Loci.Of("a b", genomes), options).Genomes().Length;

        Assert.Equal(1, RowsOf(Folding, Loci.WithIdentities((_, _) => 100, one, two)));
        Assert.Equal(2, RowsOf(Folding, Loci.WithIdentities((_, _) => 80, one, two)));
        Assert.Equal(2, RowsOf(Folding, one.WithSymbols("psaA b"), two.WithSymbols("lgaA b")));
        Assert.Equal(2, RowsOf(coloured, one, two));
    }

    [Fact]
    public void The_limit_on_genes_counts_the_rows_that_are_left_after_folding()
    {
        const int Genes = 4000;
        var copies = Enumerable
            .Range(0, (RowPlan.MostGenes / Genes) + 1)
            .Select(copy => GeneOrder.FromNumbers($"g{copy}", Enumerable.Range(1, Genes)));
        var group = Result.OfWhole([.. copies]);

        Assert.Equal("\u00d7126", Drawn.Figure(group).Classed("count").Single().Value);
        Assert.Equal(ErrorCode.LimitExceeded, Assert.Throws<GeneOrderException>(() => Drawn.Svg(AllRows, group)).Code);
    }

    [Fact]
    public void Shared_neighbours_are_pale_and_banded_and_only_unshared_ones_are_grey()
    {
        var group = Loci.Of("a b", Loci.Genome("one", "p x a i b y"), Loci.Genome("two", "q x a i b z"));
        var figure = Drawn.Figure(group, new() { Flank = 2 });
        string[] fills =
        [
            Palette.Unclustered,
            Palette.Pastel(0),
            Palette.Fills[0],
            Palette.Pastel(1),
            Palette.Fills[1],
            Palette.Unclustered,
        ];

        Assert.All(figure.Arrows(), row => Assert.Equal(fills, row.Select(arrow => arrow.Fill)));
        Assert.Equal(fills[1..^1], figure.Group("bands").Elements().Select(band => (string?)band.Attribute("fill")));
    }

    [Fact]
    public void A_neighbour_that_only_folded_loci_share_is_grey()
    {
        var group = Loci.Of("a", Loci.Genome("one", "x a"), Loci.Genome("two", "x a"), Loci.Genome("three", "y a"));

        Assert.All(Drawn.Figure(group, Folding with { Flank = 1 }).Arrows(), row =>
            Assert.Equal(Palette.Unclustered, row[0].Fill)
        );
    }

    [Fact]
    public void Trimming_leaves_out_the_unshared_genes_at_the_ends_of_rows()
    {
        var genomes = Result.OfWhole([Loci.Genome("one", "p q a i b r $ s"), Loci.Genome("two", "a b")]);
        var figure = Drawn.Figure(genomes, new() { Trims = true });

        Assert.Equal(["a i b", "a b"], figure.Orders());
        Assert.Equal("c1: 1,501\u20133,500", figure.Classed("place")[0].Value);
        Assert.Empty(figure.Group("row-1").Classed("contig-end"));
    }

    [Fact]
    public void Arrows_leave_out_untranslated_ends()
    {
        var genome = Loci.Genome("one", "a b");
        genome = genome.With(genes: genome.Table with { CodingStarts = [201, 0], CodingEnds = [500, 0] });
        var arrows = Drawn.Figure(Loci.Of("a b", genome)).Arrows()[0];

        Assert.Equal(0.5, arrows[0].Width / arrows[1].Width, tolerance: 0.001);
        Assert.Equal(0.5, (arrows[1].From - arrows[0].To) / arrows[1].Width, tolerance: 0.001);
    }

    [Fact]
    public void The_public_writer_draws_with_its_options_and_reports_a_misspelt_key()
    {
        List<string> warnings = [];
        using var output = new StringWriter();
        var options = new ClusterFigureOptions { Fold = true, Colors = { ["atpB"] = "teal", ["atpX"] = "#f00" } };
        ClusterFigureWriter.WriteSvg(new([Loci.Operon]), output, options, new() { OnWarning = warnings.Add });
        var figure = XElement.Parse(output.ToString());

        Assert.Equal(["#008080", "#008080", "#008080"], figure.Arrows().Select(row => row[0].Fill));
        Assert.Equal(
            [
                "The key 'atpX' of ClusterFigureOptions.Colors matches nothing drawn. "
                    + "The nearest names are 'atpB', 'atpE', 'atpF', 'atpH'.",
            ],
            warnings
        );
    }

    [Fact]
    public void Several_clusters_are_panels_with_their_own_ids_and_shared_colours()
    {
        var figure = XElement.Parse(Drawn.Svg(null, Loci.Operon, Loci.Of("atpH q", Loci.Genome("one", "q atpH"))));
        string[] ids = [.. figure.Descendants().Attributes("id").Select(id => id.Value)];

        Assert.Equal(ids.Distinct(), ids);
        Assert.Equal(
            [Palette.Fills[4], Palette.Fills[3]],
            figure.Group("cluster-2").Arrows()[0].Select(arrow => arrow.Fill)
        );
    }

    [Theory]
    [MemberData(nameof(Hostile.Indices), MemberType = typeof(Hostile))]
    public void Names_stay_text_in_plain_svg(int index)
    {
        string svg = Drawn.Svg(new() { Title = Hostile.Text(index) }, Hostile.Cluster(Hostile.Text(index)));
        var figure = XElement.Parse(svg);

        Assert.Equal([Hostile.InMarkup(index)], figure.Genomes());
        Assert.DoesNotMatch("[^ -~\n]| (style|display|data-\\w+)=\"", svg);
        Assert.Subset(
            new HashSet<string> { "title", "g", "rect", "path", "text" },
            figure.Descendants().Select(element => element.Name.LocalName).ToHashSet()
        );
    }

    [Fact]
    public void What_cannot_be_drawn_is_refused_with_the_reason()
    {
        static void Refused(string reason, FigureOptions? options, params Result[] groups) =>
            Assert.Contains(
                reason,
                Assert.Throws<GeneOrderException>(() => Drawn.Svg(options, groups)).Message,
                StringComparison.Ordinal
            );

        Refused("no cluster was given", null);
        Refused("none of the chosen genomes", new() { Genomes = ["Epsilon"] }, Loci.Operon);
        Refused("'tnpA' is not among the cluster's genes", new() { Anchor = "tnpA" }, Loci.Operon);
        Refused("ClusterReportWriter", null, [.. Enumerable.Repeat(Loci.Operon, PanelSheet.MostPanels + 1)]);
        Refused(
            "IntervalReport",
            null,
            Result.OfWhole([GeneOrder.FromNumbers("long", Enumerable.Range(1, RowPlan.MostGenesInRow + 1))])
        );
    }
}
