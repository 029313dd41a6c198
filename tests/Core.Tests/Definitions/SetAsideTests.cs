using NestedIntervals.Formats;

namespace NestedIntervals.Tests.Definitions;

/// <summary>What users are told of the genes that an analysis leaves out.</summary>
public class SetAsideTests
{
    [Fact]
    public void Families_and_genes_are_counted_apart() =>
        Assert.Equal(
            "Analysing the 6 genes found exactly once in every genome. Set aside: "
                + "2 gene families missing from some genome ('x', 'y'); "
                + "1 gene family duplicated in some genome ('z'); 3 genes without a family, over all genomes. "
                + "'g2' causes the most losses: it lacks or repeats 3 gene families.",
            Warning("a b c d e f x y z ?", "a b c d e f z z ? ?")
        );

    [Fact]
    public void Losing_most_genes_points_to_the_search_that_keeps_them() =>
        Assert.EndsWith(
            "That leaves out 5 of the 9 genes in these genomes. "
                + "ClusterSearch.Run finds clusters even where genes are missing or repeated.",
            Warning("a b x y z", "a b z z"),
            StringComparison.Ordinal
        );

    [Theory, InlineData("a b x y", "a b z z"), InlineData("a b ? ? ?", "a b ? ? ?")]
    public void Losing_half_or_only_genes_without_a_family_does_not(string first, string second) =>
        Assert.DoesNotContain("ClusterSearch.Run", Warning(first, second), StringComparison.Ordinal);

    [
        Theory,
        InlineData("a a b", "a c", ErrorCode.NoSharedGenes),
        InlineData("a x y", "a z", ErrorCode.UnequalGeneContent)
    ]
    public void Errors_point_there_too(string first, string second, ErrorCode code)
    {
        var fault = Assert.Throws<GeneOrderException>(() =>
            IntervalTree.Build(IntervalKind.Common, Read(first, second), new TreeOptions { Strict = true })
        );
        Assert.Equal(code, fault.Code);
        Assert.Contains("ClusterSearch.Run", fault.Message, StringComparison.Ordinal);
    }

    private static List<GeneOrder> Read(string first, string second) =>
        [.. new GeneOrderReader().ReadText($">g1\n{first}\n>g2\n{second}\n")];

    private static string Warning(string first, string second)
    {
        List<string> warnings = [];
        IntervalTree.Build(
            IntervalKind.Common,
            Read(first, second),
            context: new WorkContext { OnWarning = warnings.Add }
        );
        return Assert.Single(warnings);
    }
}
