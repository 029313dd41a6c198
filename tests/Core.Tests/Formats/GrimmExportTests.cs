using NestedIntervals.Formats;

namespace NestedIntervals.Tests.Formats;

public class GrimmExportTests
{
    private readonly List<string> warnings = [];

    [Theory]
    [InlineData(">a\n1 2 $ 3 $\n>b\n-3 1 2 $", GeneOrderDialect.Grimm, null)]
    [InlineData(">a\nx y @", GeneOrderDialect.UniMoG, null)]
    [InlineData(">a\n1 2 @", GeneOrderDialect.Grimm, "no mark for a circle")]
    [InlineData(">a\nx y", GeneOrderDialect.Grimm, "'a' are not the numbers 1 to 2")]
    [InlineData(">a\n0 1", GeneOrderDialect.Grimm, "'a' are not the numbers")]
    [InlineData(">a\n1 2\n>b\n1 1", GeneOrderDialect.Grimm, "'b' are not the numbers")]
    [InlineData(">a\n1 2\n>b\n1", GeneOrderDialect.Grimm, "'b' are not the numbers")]
    public void What_GRIMM_would_misread_draws_a_warning(string text, GeneOrderDialect dialect, string? warning)
    {
        GeneOrderWriter.Write(Input.Parse(text), TextWriter.Null, dialect, new() { OnWarning = warnings.Add });
        Assert.Equal(
            warning is null ? [] : [true],
            warnings.Select(said => said.Contains(warning ?? "", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void Renumbering_keeps_the_shared_genes_and_gives_their_names()
    {
        Assert.Equal(">a\n1 -2 $\n>b\n2 $\n1 $\n# 1 = x\n# 2 = y\n", Numbered(">a\nx z -y w $\n>b\ny z z $ X $"));
        Assert.Contains("4 others", Assert.Single(warnings));
    }

    [Fact]
    public void Renumbered_circles_are_left_to_an_option_of_GRIMM_and_still_read_back()
    {
        string text = Numbered(">a\nx -y @\n>b\ny x @");
        Assert.DoesNotContain('@', text);
        Assert.Equal("1 -2 @ / 2 1 @", Input.Parse(text).Orders());
        Assert.Contains("-C", Assert.Single(warnings));
        Verify.Refused(ErrorCode.NotRepresentable, () => Numbered(">a\nx y @\n>b\ny x $"));
    }

    private string Numbered(string genomes)
    {
        using var text = new StringWriter();
        GeneOrderWriter.WriteNumbered(Input.Parse(genomes), text, context: new() { OnWarning = warnings.Add });
        return text.ToString();
    }
}
