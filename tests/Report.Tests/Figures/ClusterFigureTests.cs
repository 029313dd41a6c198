using System.Xml.Linq;

namespace NestedIntervals.Tests.Figures;

public class ClusterFigureTests
{
    private static readonly FigureOptions AllRows = new() { Folds = false };

    [Fact]
    public void A_locus_and_its_mirror_image_fold_into_a_row_with_a_count()
    {
        var figure = Drawn.Figure(Loci.Operon);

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
                Drawn.Figure(group).Orders().Select(order => Either(order.Split(' '))).Order()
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
        double[][] bands =
        [
            .. figure
                .Group("bands")
                .Elements()
                .Select(band => Drawn.Numbers(band, "d"))
                .Select(outline => new[] { outline[0], outline[^2], outline[6], outline[8] }),
        ];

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
        var figure = Drawn.Figure(RegionGroup.OfWhole(genomes), AllRows);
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

        Assert.Equal([(0, 600), (700, 1100), (1200, 1600)], Ruler.Spans(Segment.Of(region, 0, []), isToScale: true));
    }

    [Fact]
    public void The_end_of_a_contig_is_marked_on_its_side_and_keeps_a_row_from_folding()
    {
        var figure = Drawn.Figure(
            Loci.Of("a b", Loci.Genome("whole", "x a b y"), Loci.Genome("cut", "-b -a x")),
            new() { Genomes = ["whole", "cut"] }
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
            RegionGroup.OfWhole([Loci.Genome("draft", "own $ -d -c $ a b"), Loci.Genome("done", "a b c d")])
        );

        Assert.Equal(["a b c d own", "a b c d"], figure.Orders());
        Assert.Equal(Palette.Unclustered, figure.Arrows()[0][4].Fill);
        Assert.Contains("c3, c2 (rev.), c1", figure.Texts());
    }

    [Fact]
    public void Whole_circles_open_at_one_gene()
    {
        var rings = RegionGroup.OfWhole([
            Loci.Genome("one", "a b c d", isCircular: true),
            Loci.Genome("two", "-b -a -d -c", isCircular: true),
        ]);

        Assert.Equal(["a b c d"], Drawn.Figure(rings).Orders());
        Assert.Equal(["c d a b", "c d a b"], Drawn.Figure(rings, AllRows with { Anchor = "c" }).Orders());
    }

    [Fact]
    public void A_family_is_labelled_by_its_commonest_true_symbol()
    {
        static GeneOrder With(string name, params string?[] symbols) =>
            Loci.Genome(name, "OG1 OG2 OG3") is var genome
                ? genome.With(genes: genome.Table with { Symbols = symbols })
                : null!;
        var group = Loci.Of(
            "OG1 OG2 OG3",
            With("one", "uncB", "HI0484", null),
            With("two", "atpB", "HI0484", null),
            With("three", "atpB", "atpE", null)
        );

        Assert.Equal(["atpB", "atpE", "OG3"], Drawn.Figure(group).Classed("locus")[0].Texts());
    }

    [Fact]
    public void A_family_named_for_one_genes_id_gets_a_letter()
    {
        var figure = Drawn.Figure(Loci.Of("o_1 b", Loci.Genome("one", "o_1 b"), Loci.Genome("two", "o_1 b")));

        Assert.Equal(["A", "b"], figure.Classed("locus")[0].Texts());
        Assert.Equal(["A", "b", "makes o_1 (o_1)", "makes b"], figure.Group("legend").Texts());
    }

    [Fact]
    public void The_users_tables_colour_and_label_by_family_id_or_genome()
    {
        var options = new FigureOptions { Genomes = ["Gamma"] };
        options.Colours.Add("ATPH", Palette.Fills[0]);
        options.Colours.Add("G_4", "#000000");
        options.Colours.Add("misspelt", "#000000");
        options.Labels.Add("atpB", "first");
        options.Labels.Add("Gamma", "Third");
        var figure = Drawn.Figure(Loci.Operon, options);

        Assert.Equal(
            [Palette.Fills[1], Palette.Fills[2], "#000000", Palette.Fills[3], Palette.Fills[0]],
            figure.Arrows()[0].Select(arrow => arrow.Fill)
        );
        Assert.Equal(
            ("Third", "first", "first"),
            (figure.Genomes()[0], figure.Classed("locus")[0].Texts()[0], figure.Group("legend").Texts()[0])
        );
        Assert.Equal(["misspelt"], options.Colours.UnusedKeys);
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
        static void Refused(string reason, FigureOptions? options, params RegionGroup[] groups) =>
            Assert.Contains(
                reason,
                Assert.Throws<GeneOrderException>(() => Drawn.Svg(options, groups)).Message,
                StringComparison.Ordinal
            );

        Refused("no cluster was given", null);
        Refused("none of the chosen genomes", new() { Genomes = ["Epsilon"] }, Loci.Operon);
        Refused("'tnpA' is not among the coloured genes", new() { Anchor = "tnpA" }, Loci.Operon);
        Refused("Export-ClusterReport", null, [.. Enumerable.Repeat(Loci.Operon, ClusterFigure.MostPanels + 1)]);
        Refused(
            "Export-IntervalReport",
            null,
            RegionGroup.OfWhole([GeneOrder.FromNumbers("long", Enumerable.Range(1, RowPlan.MostGenesInRow + 1))])
        );
    }
}
