using NestedIntervals.Formats.Phylogenies;
using NestedIntervals.Reports.Margins;

namespace NestedIntervals.Tests.Presence;

/// <summary>Trees whose tips are sequences, or hold one genome twice.</summary>
public class TipTests
{
    private static readonly GenomeMatcher Genomes = new(
        ["F. alba", "F. alba 2", "isoC"],
        new Dictionary<string, string>()
    );

    [Theory]
    [InlineData("(isoC|C_1,(F_alba_2|B_1,F_alba|A_1));", null)]
    [InlineData("(_R_isoC|c_1-9_rc,('F_alba_2|B_1 [family=x]',F_alba|gnl|X|A_1));", null)]
    [InlineData("(isoC_C_1,(F_alba_2_B_1,F_alba_A_1));", null)]
    [InlineData("((isoC.fna.ref:0,isoC.fna:0):1,(F_alba_2.fna:1,F_alba.fna:1):1);", null)]
    [InlineData("(isoC.gbk.fna.ref,(F_alba_2.fna,F_alba.fna));", null)]
    [InlineData("(isoC.fna,((F_alba_2.fna,F_alba.fna),isoC.fna.ref));", null)]
    [InlineData(
        "((isoC|C_1,F_alba_2|B_1),(F_alba|A_1,isoC|C_2));",
        "several tips for 1 genome, such as 'isoC|C_1', 'isoC|C_2'"
    )]
    [InlineData("(isoC,(F_alba_2,F_alba_K12));", "Tips that match no genome: 'F_alba_K12'")]
    public void Each_genome_gets_one_tip(string tree, string? warning)
    {
        List<string> said = [];
        var margin = GenomeMargin.For(
            Genomes,
            PhylogenyReader.ReadText(tree),
            null,
            new WorkContext { OnWarning = said.Add }
        );
        Assert.Equal(["isoC", "F. alba 2", "F. alba"], margin.Order(Genomes.Genomes));
        Assert.Equal(warning is null ? 0 : 1, said.Count);
        Assert.All(said, message => Assert.Contains(warning!, message));
    }

    [Fact]
    public void A_prefix_that_two_genomes_share_is_neithers()
    {
        var matcher = new GenomeMatcher(["a b", "a_b", "c"], new Dictionary<string, string>());
        Assert.Equal(["c"], new TipMatcher(matcher, WorkContext.Silent).Match(["a_b|1", "c|1"]).Values);
    }
}
