using NestedIntervals.Formats.Metadata;
using NestedIntervals.Reports.Margins;

namespace NestedIntervals.Tests.Presence;

public class StripTests
{
    [Fact]
    public void A_value_has_one_colour_whichever_genomes_are_drawn()
    {
        const string Table = """
            id,note,host,year,resistant
            A,,pig,2000,no
            B,,cow,2010,yes
            C,,cow,2020,yes
            D,x,hen,1990,no
            E,y,pig,2000,no
            F,y,pig,2005,no
            """;
        static string?[] FillsOfB(params string[] genomes) =>
            [.. StripsOf(Table, genomes).Where(strip => strip.Heading != "note").Select(strip => strip.FillOf("B"))];

        Assert.Equal(3, FillsOfB("B").Distinct().Count());
        Assert.Equal(FillsOfB("B"), FillsOfB("A", "B", "C"));
        Assert.Equal(FillsOfB("B"), FillsOfB("B", "D", "E", "F"));
    }

    [Fact]
    public void Values_that_are_rare_in_a_long_table_still_differ_in_a_figure()
    {
        var rows = Enumerable
            .Range(100, 200)
            .Select(number => $"g{Wording.Digits(number)},land {Wording.Digits(number)}");
        string[] genomes = ["g100", "g140", "g180", "g299"];

        var strip = StripsOf(string.Join("\n", rows.Prepend("id,country")), genomes).Single();

        Assert.Equal(4, genomes.Select(strip.FillOf).Distinct().Count());
    }

    [Theory]
    [InlineData("depth", "17.2635445362718|250.55555|30", "17.3|251")]
    [InlineData("depth", "0,000123456|12345,6789|1", "0,000123|12346")]
    [InlineData("identity", "99.98123%|99.99456%|99.99%", "99.98%|99.99%")]
    [InlineData("size", "1,200.5|4.25|2000", "4.25|2000")]
    [InlineData("depth", "17.2635445362718|17.2635445362718|17.2635445362718", "17.3")]
    [InlineData("lineage", "4.1234|2.2.1|4.1234", "2.2.1|4.1234")]
    public void The_legend_rounds_long_fractions_but_not_names(string heading, string cells, string shown)
    {
        var rows = Matrices.Five.Zip(cells.Split('|'), (genome, cell) => new[] { genome, cell });
        var cluster = Matrices.Cluster(1, Matrices.Five[..3], _ => PresenceState.Complete);

        var picture = Matrices.Picture([cluster], new() { Metadata = new(["id", heading], rows) });

        Assert.Equal(shown.Split('|'), picture.Classed("legend").Single().Texts()[3..]);
    }

    private static IReadOnlyList<Strip> StripsOf(string table, string[] genomes)
    {
        var matcher = new GenomeMatcher(genomes, new Dictionary<string, string>());
        return GenomeMargin.For(matcher, null, MetadataReader.ReadText(table), WorkContext.Silent).Strips;
    }
}
