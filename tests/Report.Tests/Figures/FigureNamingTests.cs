using System.Xml.Linq;
using NestedIntervals.Reports.ClusterFigure;
using NestedIntervals.Reports.Drawing;

namespace NestedIntervals.Tests.Figures;

/// <summary>What the arrows and the legend of a cluster's figure say, with and without the user's tables.</summary>
public class FigureNamingTests
{
    /// <summary>One family has two symbols and a gene without one; gtr1 and gtr2 are families of their own.</summary>
    private static Result Capsules =>
        Loci.Of(
            "wzc lgaA gtr1 gtr2",
            Loci.Genome("KL2 strain", "wzc lgaA gtr1 gtr2").Undescribed().WithSymbols("wzc psaA gtr1 gtr2"),
            Loci.Genome("Five", "wzc lgaA gtr1 gtr2").WithSymbols("wzc lgaA gtr1 gtr2"),
            Loci.Genome("Seven", "wzc lgaA gtr1 gtr2").Undescribed().WithSymbols("wzc ? gtr1 gtr2")
        );

    [Fact]
    public void Every_name_on_an_arrow_is_that_genes_own()
    {
        var random = new Random(1);
        string[] pool = ["A", "B", "C", "1", "2", "cI", "psaA", "lgaA", "?", "?", "?", "?", "?", "?"];
        for (int trial = 0; trial < 200; trial++)
        {
            // As after an alignment, each family is named for the symbol or else the id of its gene in one genome.
            string[][] symbols = [.. "xyz".Select(_ => random.GetItems(pool, 4))];
            string[] families =
            [
                .. symbols[0].Select((one, at) => one == "?" || symbols[0][..at].Contains(one) ? $"x_{at + 1}" : one),
            ];
            var genomes = "xyz".Select(
                (name, at) =>
                    Loci.Genome($"{name}", string.Join(" ", families))
                        .Undescribed()
                        .WithSymbols(string.Join(" ", symbols[at]))
            );
            var figure = Drawn.Figure(Loci.Of(families, [.. genomes]), new() { Genomes = ["x", "y", "z"] });

            string[] keys = [.. figure.Classed("key").Select(key => key.Value)];
            var expected = symbols.SelectMany(row => row).Select(symbol => symbol == "?" ? "" : symbol);
            Assert.Equal(
                expected,
                figure.Labels().SelectMany(row => row).Select(label => keys.Contains(label) ? "" : label)
            );
            Assert.Equal(
                Enumerable.Range(0, 4).Count(at => symbols.All(row => row[at] == "?")),
                keys.Distinct().Count()
            );
        }
    }

    [Fact]
    public void The_legend_lists_a_familys_names_after_the_label_that_the_table_has()
    {
        var figure = Drawn.Figure(Capsules with { Labels = ["wzc", "psaA", "gtr1", "gtr2"] }, InOrder());

        Assert.Equal(["psaA", "lgaA", ""], figure.Labels().Select(row => row[1]));
        Assert.Equal("psaA, lgaA|makes lgaA", figure.Legend()[1]);
    }

    [Theory]
    [InlineData("nu1 cI", "A")]
    [InlineData("W cI", "1")]
    [InlineData("W 7", "#1")]
    public void A_family_without_a_name_gets_a_key_of_a_kind_that_no_name_has(string symbols, string key)
    {
        var genomes = "op".Select(name => Loci.Genome($"{name}", "o_1 a b").WithSymbols("? " + symbols));
        var figure = Drawn.Figure(Loci.Of("o_1 a b", [.. genomes]));

        Assert.Equal([key, key], figure.Labels().Select(row => row[0]));
        Assert.Equal($"{key}|makes o_1", figure.Legend()[0]);
    }

    [Fact]
    public void A_label_by_name_renames_what_has_that_name_and_replaces_the_product()
    {
        var figure = Labelled(("LGAA", "dehydratase"), ("F_3", "this one"), ("Five", "KL5"), ("KL2*", "KL2"));

        Assert.Equal(["psaA", "dehydratase", "dehydratase"], figure.Labels().Select(row => row[1]));
        Assert.Equal(["gtr1", "this one", "gtr1"], figure.Labels().Select(row => row[2]));
        Assert.Equal("dehydratase", figure.Legend()[0]);
        Assert.Equal(["KL2", "KL5", "Seven"], figure.Genomes());
    }

    [Fact]
    public void Wildcards_give_one_colour_and_one_entry_to_each_function_and_arrows_keep_their_symbols()
    {
        var figure = Labelled(("gtr*", "transferase"), ("psa?", "pse"), ("lga?", "leg"), ("*", "other"));

        Assert.Equal(["other", "pse", "transferase", "leg"], figure.Legend());
        Assert.Equal(
            ["wzc psaA gtr1 gtr2", "wzc lgaA gtr1 gtr2", "wzc leg gtr1 gtr2"],
            figure.Labels().Select(row => string.Join(" ", row))
        );
        Assert.Equal(4, figure.Arrows().SelectMany(row => row).DistinctBy(arrow => arrow.Fill).Count());
        Assert.Equal(["KL2 strain", "Five", "Seven"], figure.Genomes());
    }

    [Fact]
    public void Colours_go_by_id_before_symbol_before_label_and_no_other_family_gets_them()
    {
        var options = InOrder();
        options.Labels.Add("gtr*", "transferase");
        options.Colours.Add("transferase", Palette.Fills[0]);
        options.Colours.Add("S_4", "#000001");
        options.Colours.Add("lgaA", "#000002");
        options.Colours.Add("psa*", "#000003");
        options.Colours.Add("misspelt", "#000004");
        var rows = Drawn.Figure(Capsules, options).Arrows();

        Assert.Equal([Palette.Fills[1], "#000002", Palette.Fills[0], "#000001"], rows[2].Select(arrow => arrow.Fill));
        Assert.Equal("#000003", rows[0][1].Fill);
        Assert.Equal(["misspelt"], options.Colours.UnusedKeys);
    }

    [Fact]
    public void A_wildcard_reaches_products_only_if_it_fits_no_name()
    {
        var group = Loci.Of("malE b", Loci.Genome("one", "malE b"));

        Assert.Equal(["x", "b|makes b"], Labelled(group, ("ma*", "x")).Legend());
        Assert.Equal(["x"], Labelled(group, ("mak*", "x")).Legend());
    }

    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(5)]
    public void Crowded_labels_stay_at_their_genes_and_off_the_bands(int seed)
    {
        var figure = Drawn.Figure(Loci.Untidy(seed, 60), new() { Folds = true });
        var rows = figure.Classed("row");
        double[][] bands = [.. figure.Group("bands").Elements().Select(band => Drawn.Numbers(band, "d"))];

        Assert.NotEmpty(figure.Classed("leader"));
        foreach (var row in rows)
        {
            double y = Drawn.Numbers(row, "transform")[1];
            double left = Drawn.Numbers(row.Classed("locus").Single(), "transform")[0];
            foreach (double[] leader in row.Classed("leader").Select(path => Drawn.Numbers(path, "d")))
            {
                var foot = (X: left + leader[2], Y: y + leader[3]);
                Assert.InRange(Math.Abs(leader[2] - leader[0]), 0, OuterLabels.MostShift + 0.02);
                Assert.DoesNotContain(bands, band => Covers(band, foot));
            }
        }
    }

    /// <summary>A band is a curve, taken here as of any width, and then boxes of five numbers each.</summary>
    private static bool Covers(double[] band, (double X, double Y) point) =>
        (band[1] < point.Y && point.Y < band[7])
        || band[15..].Chunk(5).Any(box => box[0] < point.X && point.X < box[2] && box[1] < point.Y && point.Y < box[3]);

    private static FigureOptions InOrder() => new() { Genomes = Capsules.Genomes };

    private static XElement Labelled(params (string Key, string Label)[] labels) => Labelled(Capsules, labels);

    private static XElement Labelled(Result group, params (string Key, string Label)[] labels)
    {
        var options = new FigureOptions { Genomes = group.Genomes };
        foreach (var (key, label) in labels)
            options.Labels.Add(key, label);
        return Drawn.Figure(group, options);
    }
}
