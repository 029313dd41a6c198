using NestedIntervals.Reports.ClusterFigure;

namespace NestedIntervals.Tests.Figures;

public class FigureRowTests
{
    [Fact]
    public void Bands_go_on_past_a_genome_without_a_locus_and_fade_there()
    {
        var margin = Loci.Margin(Loci.Operon, "(Alpha_one,Epsilon,Beta,Gamma,Delta);");

        var figure = Drawn.Figure(Loci.Operon, new() { Margin = margin });

        var veil = Assert.Single(figure.Group("bands").All("rect"));
        double absent = Drawn.Numbers(figure.Group("row-2"), "transform")[1];
        Assert.Equal(3 * 4, figure.Group("bands").All("path").Count());
        Assert.Equal(absent, (double)veil.Attribute("y")! + ((double)veil.Attribute("height")! / 2));
    }

    [Fact]
    public void Each_part_of_a_split_locus_has_its_coordinates()
    {
        var row = Drawn.Figure(Loci.Hits).Classed("row").Single(row => row.Genomes() is ["Draft"]);

        Assert.Equal(["c2: 801\u20132,100", "c1: 101\u2013700"], row.Classed("place").Select(place => place.Value));
    }

    [Fact]
    public void A_pseudogene_is_drawn_broken_and_does_not_fold_with_a_whole_gene()
    {
        var plain = Loci.Genome("B", "a b c");
        var decayed = plain.With(genes: plain.Table with { Pseudogenes = [false, true, false] });

        var figure = Drawn.Figure(Loci.Of("a b c", Loci.Genome("A", "a b c"), decayed), new() { Folds = true });

        var broken = Assert.Single(figure.Classed("gene"), gene => gene.Classed("broken").Length > 0);
        Assert.StartsWith("B_2\nmakes b\npseudogene", broken.Value, StringComparison.Ordinal);
        Assert.Equal(["A", "B"], figure.Genomes());
        Assert.Contains("pseudogene", figure.Group("key").Texts());
    }

    [Theory]
    [InlineData("", "", "A")]
    [InlineData("group_2", "toxin", "toxin")]
    [InlineData("A", "toxin", "toxin")]
    [InlineData("group_*", "toxin", "toxin")]
    public void A_row_lacks_a_family_by_the_name_on_its_arrows(string key, string label, string shown)
    {
        var whole = Loci.Genome("Ant", "a group_2 c").WithSymbols("abcA ? abcC");
        var cluster = Loci.Judged(Loci.Of("a group_2 c", whole, Loci.Genome("Bee", "a c").WithSymbols("abcA abcC")));
        var options = new FigureOptions { Genomes = ["Ant", "Bee"] };
        options.Labels.Add(key, label);

        var figure = Drawn.Figure(cluster with { Kind = ResultKind.TolerantCluster }, options);

        Assert.Equal(shown, figure.Labels()[0][1]);
        Assert.Equal("partial, lacks " + shown, figure.Classed("caption")[1].Texts()[^1]);
    }

    [Fact]
    public void Every_identity_is_written_however_many_proteins_the_query_has()
    {
        string[] names = [.. Enumerable.Range(1, 60).Select(number => "p" + Wording.Digits(number))];
        var plain = Loci.Genome("A", string.Join(" ", names));
        QueryMatch?[] matches =
        [
            .. names.Select((_, index) => new QueryMatch(41 + index, 100, GeneEvidence.Annotated)),
        ];
        var hits = Loci.Of(names, plain.With(genes: plain.Table with { Matches = matches }));

        var picture = Presence.Matrices.Picture([hits with { Query = hits.Regions[0] }]);

        Assert.Equal(
            Enumerable.Range(41, 60).Select(number => Wording.Digits(number)),
            picture.Classed("cells").Single().Texts()
        );
    }
}
