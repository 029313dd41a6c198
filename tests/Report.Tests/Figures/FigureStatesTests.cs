using System.Xml.Linq;
using NestedIntervals.Formats;
using NestedIntervals.Reports.ClusterFigure;
using NestedIntervals.Search;

namespace NestedIntervals.Tests.Figures;

/// <summary>Figures of tolerant clusters and of a query's hits, and figures beside a tree and metadata.</summary>
public class FigureStatesTests
{
    private static Result Tolerant
    {
        get
        {
            GeneOrder[] genomes =
            [
                Loci.Genome("Whole", "a b c d extra"),
                Loci.Genome("Draft", "-d -c $ a b"),
                Loci.Genome("Short", "a b d"),
            ];
            var regions = genomes.SelectMany(genome => Region.AllOf(genome, genome.Name));
            string[] core = ["a", "b", "c", "d"];
            return Loci.Judged(
                new("", [.. core, "extra"], [.. regions], ["Whole", "Draft", "Short", "None"])
                {
                    Core = core,
                    Kind = ResultKind.TolerantCluster,
                    Log10EValue = new(() => Math.Log10(3) - 412),
                }
            );
        }
    }

    [Fact]
    public void A_tolerant_cluster_shows_split_and_partial_genomes_its_e_value_and_what_is_optional()
    {
        var figure = Drawn.Figure(Tolerant, new() { Genomes = Tolerant.Genomes });
        double[] heights =
        [
            .. figure
                .Group("row-1")
                .Classed("gene")
                .Select(gene => -2 * Drawn.Numbers(gene.All("path").First(), "d")[1]),
        ];

        Assert.Equal(["a b c d extra", "a b c d", "a b d"], figure.Orders());
        Assert.Equal(
            ["Draft", "c2: 1,501\u20132,800", "c1: 101\u20131,400, reversed", "split"],
            figure.Classed("caption")[1].Texts()
        );
        Assert.Equal("partial, lacks c", figure.Classed("caption")[2].Texts()[^1]);
        Assert.Equal(
            "5 families (1 optional), 3 loci in 3 of 4 genomes. E-value 3e-412",
            figure.Group("heading").Texts()[1]
        );
        Assert.Equal("extra|makes extra (optional)", figure.Legend()[^1]);
        Assert.Equal([false, false, false, false, true], heights.Select(height => height < RowLayout.ArrowHeight));
    }

    [Fact]
    public void The_query_is_the_first_row_and_hits_are_shaded_by_their_identity_to_it()
    {
        var figure = Drawn.Figure(Loci.Hits);
        double[] opacities =
        [
            .. figure.Group("bands").Elements().Select(band => (double)band.Attribute("fill-opacity")!),
        ];

        Assert.Equal(["mine", "Near", "Draft", "Far"], figure.Genomes());
        Assert.Equal(
            ["p q r", "99% 99% 99%", "80% 80% 80%", "45% 45% 45%"],
            figure.Labels().Select(row => string.Join(" ", row))
        );
        Assert.Equal([0.55, 0.39, 0.11], opacities.Chunk(3).Select(row => row.Distinct().Single()));
    }

    [Fact]
    public void A_hit_that_no_band_reaches_shows_its_identity_after_its_name()
    {
        static Region Hit(string name, string genes, string symbols)
        {
            var genome = Loci.Genome(name, genes).WithSymbols(symbols);
            QueryMatch?[] matches = [.. genome.Genes.Select(_ => new QueryMatch(50, 100, GeneEvidence.Annotated))];
            return Region.AllOf(genome.With(genes: genome.Table with { Matches = matches }), name).Single();
        }

        Region[] regions = [Hit("one", "p:9000 q:90", "abc def"), Hit("two", "p:9000 q:90 r:90", "abc def ghi")];
        var group = Loci.Hits with { Regions = regions, Genomes = ["one", "two"], Standings = null };

        Assert.Equal(["abc 50%", "def", "ghi 50%"], Drawn.Figure(group, new() { Genomes = group.Genomes }).Labels()[2]);
    }

    [Fact]
    public void Genes_left_out_between_the_parts_of_a_split_locus_are_marked()
    {
        var genome = Loci.Genome("one", "a b w x y z c d");
        Region[] parts = [.. new[] { 0, 6 }.Select(first => new Region("one", genome, new(genome.Parts[0], first, 2)))];
        var figure = Drawn.Figure(
            Loci.Judged(new("", ["a", "b", "c", "d"], parts, ["one"]) { Kind = ResultKind.TolerantCluster })
        );

        Assert.Single(figure.Group("row-1").Classed("break"));
        Assert.Empty(Drawn.Figure(Tolerant).Classed("break"));
    }

    [Fact]
    public void A_hit_with_too_little_to_be_partial_only_says_what_it_lacks()
    {
        var genomes = new GeneOrderReader().ReadText(">most\nx y a b c x y\n>half\nx y a b y x");
        var hits = new KnownClusterSearch(genomes).Find(["a", "b", "c", "d"]);
        var svg = new StringWriter();
        ClusterFigureWriter.WriteSvg(ResultSet.Of(hits), svg);
        Assert.Equal([PresenceState.Partial, PresenceState.Absent], hits.Select(hit => hit.State));
        Assert.Equal(
            ["partial, lacks d", "lacks c, d"],
            XElement.Parse(svg.ToString()).Classed("caption").Select(caption => caption.Texts()[^1])
        );
    }

    [Fact]
    public void Unannotated_and_broken_genes_are_told_apart()
    {
        var figure = Drawn.Figure(Loci.Hits);
        static (bool, bool) MarksOf(XElement gene) =>
            (gene.All("path").First().Attribute("stroke-dasharray") is not null, gene.Classed("broken").Length > 0);

        Assert.Equal(
            [(false, false), (true, false), (true, true)],
            figure.Group("row-4").Classed("gene").Select(MarksOf)
        );
        Assert.Equal("partial, lacks r", figure.Classed("caption")[3].Texts()[^1]);
        Assert.Contains("not annotated, found in the DNA", figure.Group("key").Texts());
    }

    [Fact]
    public void Rows_follow_the_tree_and_a_genome_without_the_cluster_keeps_its_row()
    {
        var margin = Loci.Margin(Tolerant, "((Short:1,None:1):1,(Other:1,Whole:1):1);");
        var figure = Drawn.Figure(Tolerant, new() { Margin = margin });
        double[] tips = [.. figure.Classed("row").Take(3).Select(row => Drawn.Numbers(row, "transform")[1])];

        Assert.Equal(["Short", "None", "Whole", "Draft"], figure.Genomes());
        Assert.Equal(["None", "absent"], figure.Group("row-2").Texts());
        Assert.Subset(Drawn.Numbers(figure.Classed("branches").Single(), "d").ToHashSet(), tips.ToHashSet());
    }

    [Fact]
    public void Where_rows_are_limited_a_tree_drops_the_empty_ones_and_says_so()
    {
        var figure = Drawn.Figure(
            Tolerant,
            new() { Margin = Loci.Margin(Tolerant, "(None,Short,Whole,Draft);"), MostRows = 3 }
        );

        Assert.Equal(["Short", "Whole", "Draft"], figure.Genomes());
        Assert.Contains("The tree leaves out 1 genome without a locus.", figure.Group("key").Texts());
    }

    [Theory]
    [InlineData(null, null, 1)]
    [InlineData(null, "Genome,Host\none,cow\ntwo,pig\nthree,cow", 2)]
    [InlineData("(one,two,three);", null, 3)]
    public void Rows_do_not_fold_across_a_tree_or_across_metadata(string? tree, string? table, int rows)
    {
        var group = Loci.Of("a b", Loci.Genome("one", "a b"), Loci.Genome("two", "a b"), Loci.Genome("three", "a b"));

        Assert.Equal(
            rows,
            Drawn.Figure(group, new() { Folds = true, Margin = Loci.Margin(group, tree, table) }).Genomes().Length
        );
    }

    [Fact]
    public void The_names_of_tips_and_metadata_stay_text()
    {
        const string Markup = "</text><script>x</script>";
        var group = Loci.Of("a b", Loci.Genome(Markup, "a b"), Loci.Genome("two", "a b"));
        var margin = Loci.Margin(group, $"('{Markup}',two);", $"Genome,<b>\n{Markup},<i>&amp;\ntwo,<i>&amp;");
        var figure = Drawn.Figure(group, new() { Margin = margin });

        Assert.Equal([Markup, "two"], figure.Genomes());
        Assert.Equal(["<b>", "<i>&amp;"], figure.Group("metadata").Texts());
    }
}
