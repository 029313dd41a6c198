using NestedIntervals.Formats.Phylogenies;
using NestedIntervals.Search;

namespace NestedIntervals.Tests.ClusterPage;

/// <summary>The page as a program writes it.</summary>
public class ReportWriterTests
{
    [Fact]
    public void The_options_reach_the_page_and_a_key_that_matches_nothing_is_reported()
    {
        using var output = new StringWriter();
        List<string> warnings = [];
        var options = new ClusterFigureOptions { Title = "Operons", Labels = { ["m"] = "renamed", ["zzz"] = "none" } };

        ClusterReportWriter.WriteHtml(new(Judged.Clusters), output, options, new() { OnWarning = warnings.Add });

        Assert.Contains("<h1>Operons</h1>", output.ToString(), StringComparison.Ordinal);
        Assert.Contains("""labels":["renamed","n"]""", output.ToString(), StringComparison.Ordinal);
        Assert.Contains("'zzz'", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Bad_options_are_refused_before_anything_is_written()
    {
        Assert.Equal(ErrorCode.InvalidArgument, Refusal(new() { Anchor = "a" }));
        Assert.Equal(ErrorCode.InvalidArgument, Refusal(new() { Genomes = ["Ant"] }));
        Assert.Equal(ErrorCode.NoGenomeMatch, Refusal(new() { Tree = PhylogenyReader.ReadText("(Elk,Fox);") }));
    }

    private static ErrorCode Refusal(ClusterFigureOptions options)
    {
        using var output = new StringWriter();
        var results = new ResultSet(Judged.Clusters);
        var fault = Assert.Throws<GeneOrderException>(() => ClusterReportWriter.WriteHtml(results, output, options));
        Assert.Empty(output.ToString());
        return fault.Code;
    }
}
