using System.Xml.Linq;
using NestedIntervals.Reports.ClusterFigure;
using NestedIntervals.Reports.ClusterFigure.Sites;
using NestedIntervals.Reports.Drawing;

namespace NestedIntervals.Tests.Figures;

public class SiteFigureTests
{
    private static readonly Result Site = Strains.Site;

    [Fact]
    public void Each_occupant_is_drawn_once_and_every_genome_says_what_it_has()
    {
        var figure = BesideTree(new());

        Assert.Equal(["Ant", "Bee", "Cow", "Dog", "Eel", "Fox", "Gnu"], figure.Genomes());
        Assert.Equal(
            [
                "lft int cap por tal lys rgt",
                "lft rgt",
                "lft int cap por tal lys stxA stxB rgt",
                "",
                "lft hlyA hlyB hlyC hlyD hlyE papA papB papC papD papE rgt",
                "",
                "lft rgt",
            ],
            figure.Orders()
        );
        Assert.Equal(
            [
                "occupant 1: 5 genes, 3 kb",
                "empty: no island",
                "occupant 2: 7 genes, 5 kb",
                "occupant 1, as in Ant",
                "occupant 3, cut: at least 10 genes, 7 kb",
                "unknown: a contig ends at the site",
                "empty: no island",
            ],
            figure
                .Classed("row")
                .Select(row =>
                    (row.Classed("state").SingleOrDefault() ?? row.Classed("caption")[0].All("text").Last()).Value
                )
        );
        Assert.Equal(
            [
                "Site 1: between lft and rgt",
                "3 different occupants. Of 7 genomes: 3 occupied, 1 cut, 2 empty, 1 unknown.",
            ],
            figure.Group("heading").Texts()
        );
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public void Both_borders_line_up_and_no_island_is_torn(int flank)
    {
        var figure = BesideTree(new() { Flank = flank });
        var rows = figure.Arrows().Where(row => row.Length > 0).ToList();

        Assert.Single(rows.Select(row => Math.Round(row[flank].To)).Distinct());
        Assert.Single(rows.Select(row => Math.Round(row[^(flank + 1)].From)).Distinct());
        Assert.Equal(rows[0][flank + 5].To, rows[2][flank + 5].To, tolerance: 0.05);
        Assert.Equal(
            rows[0][flank + 5].To - rows[0][flank + 1].From,
            (double)figure.Classed("repeat").Single().Attribute("width")!,
            tolerance: 0.05
        );
        Assert.Equal(4, figure.Group("rows").Classed("padding").Length);
        Assert.Equal(2, figure.Group("row-5").Classed("contig-end").Length);
    }

    [Fact]
    public void Bands_join_two_occupants_across_an_empty_genome()
    {
        var figure = BesideTree(new() { Genomes = ["Ant", "Bee", "Cow"] });

        Assert.Equal(2 + 5, figure.Group("bands").All("path").Count());
    }

    [Theory]
    [InlineData(SitePlan.MostUnfolded, null, SitePlan.MostUnfolded, 1)]
    [InlineData(SitePlan.MostUnfolded + 1, null, 2, 1)]
    [InlineData(6, true, 2, 1)]
    [InlineData(6, false, 6, 2)]
    public void Many_genomes_share_a_row_for_each_occupant(int genomes, bool? folds, int rows, int drawn)
    {
        var site = Strains.SiteOf([
            .. Enumerable
                .Range(0, genomes)
                .Select(number => Strains.With($"g{Wording.Digits(number)}", number % 3 == 0 ? Strains.Phage : "")),
        ]);

        var figure = Drawn.Figure(site, new() { Folds = folds });

        Assert.Equal((rows, drawn), (figure.Genomes().Length, figure.Arrows().Count(row => row.Length > 2)));
        Assert.Single(figure.Classed("tree"));
        Assert.Contains("The tree is inferred", figure.Group("key").Value);
    }

    [Fact]
    public void In_a_large_site_families_that_come_and_go_together_share_a_colour()
    {
        static string Run(string stem) =>
            string.Join(" ", Enumerable.Range(1, 9).Select(number => stem + Wording.Digits(number)));
        var site = Strains.SiteOf(
            Strains.With("A", $"tnp {Run("p")} {Run("q")}"),
            Strains.With("B", $"{Run("p")} {Run("u")} tnp"),
            Strains.With("C", $"{Run("q")} {Run("v")}")
        );

        var figure = Drawn.Figure(site, new() { Genomes = ["A", "B", "C"] });
        var genes = figure.Orders().SelectMany(row => row.Split(' ')).Zip(figure.Arrows().SelectMany(row => row));
        var fills = genes
            .GroupBy(gene => gene.First[0], gene => gene.Second.Fill)
            .ToDictionary(stem => stem.Key, stem => Assert.Single(stem.Distinct()));

        Assert.Equal((Palette.Unclustered, Palette.Unclustered, Palette.Line), (fills['u'], fills['v'], fills['t']));
        Assert.Equal(5, "pqtul".Select(stem => fills[stem]).Distinct().Count());
        Assert.Equal(2 + 9 + 2, figure.Group("bands").All("path").Count());
    }

    [Theory]
    [InlineData(null)]
    [InlineData("lys")]
    public void Islands_are_drawn_without_the_other_genomes_and_may_have_an_anchor(string? anchor)
    {
        var islands = Site with { Kind = ResultKind.Island, Site = null, Regions = [.. Site.Regions.Take(2)] };

        var figure = Drawn.Figure(islands, new() { Anchor = anchor, Genomes = ["Ant", "Cow"] });

        Assert.Equal([Strains.Phage, Strains.Phage + " stxA stxB"], figure.Orders());
        Assert.DoesNotContain("optional", figure.Value);
    }

    [Fact]
    public void A_site_refuses_an_anchor() =>
        Assert.Contains(
            "aligned on its borders",
            Assert.Throws<GeneOrderException>(() => BesideTree(new() { Anchor = "int" })).Message
        );

    [Fact]
    public void A_module_prints_no_e_value_in_its_figure_or_on_its_page()
    {
        var module = Judged.Clusters[0] with { Kind = ResultKind.Module };

        Assert.DoesNotContain("E-value", Drawn.Svg(null, module));
        Assert.DoesNotContain("1e-400", Drawn.Page([module]));
        Assert.Contains("1e-400", Drawn.Page([Judged.Clusters[0]]));
    }

    private static XElement BesideTree(FigureOptions options) =>
        Drawn.Figure(Site, options with { Margin = Loci.Margin(Site, Strains.Tree) });
}
