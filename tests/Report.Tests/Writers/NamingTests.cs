namespace NestedIntervals.Tests.Writers;

/// <summary>What the figure of whole genomes calls genes, and the names by which a user may ask for them.</summary>
public class NamingTests
{
    /// <summary>Only the second genome knows trpB, and OG0004 has just a product.</summary>
    private static IntervalTree Tree =>
        IntervalTree.Build(
            IntervalKind.Common,
            [Circle("one", "trpA", "KIAA0319", "zzz", null, null), Circle("two", "trpA", null, "aaa", null, "trpB")]
        );

    [Fact]
    public void Labels_are_symbols_then_short_products_whatever_the_order_of_the_genomes()
    {
        var reversed = IntervalTree.Build(IntervalKind.Common, Enumerable.Reverse(Tree.RequireGenomes().Genomes));

        Assert.All([Tree, reversed], tree => Assert.Equal("trpA KIAA0319 aaa sugar_kinase trpB", Genes(tree, new())));
    }

    [Theory]
    [InlineData("sugar_kinase")]
    [InlineData("SUGAR*")]
    [InlineData("OG0004")]
    [InlineData("two_4")]
    public void An_anchor_is_any_name_that_is_printed(string name) =>
        Assert.StartsWith("sugar_kinase ", Genes(Tree, new() { Anchor = name }), StringComparison.Ordinal);

    [Theory]
    [InlineData("trp*", "trpB trpA")]
    [InlineData("aaa trpB", "aaa sugar_kinase trpB")]
    public void A_region_spans_what_its_names_match(string names, string genes) =>
        Assert.Equal(genes, Genes(Tree, new() { Region = names.Split(' ') }));

    [Fact]
    public void A_miss_is_reported_with_the_nearest_names()
    {
        var fault = Assert.Throws<GeneOrderException>(() => Genes(Tree, new() { Anchor = "trpZ" }));

        Assert.Matches("No gene is called 'trpZ'. The nearest names are '?trpA", fault.Message);
    }

    private static GeneOrder Circle(string name, params string?[] symbols)
    {
        int[] numbers = [.. Enumerable.Range(1, symbols.Length)];
        var genome = Examples.Named(
            name,
            [.. numbers.Select(number => $"OG000{number}")],
            [.. numbers.Select(number => $"{name}_{number}")],
            [new(symbols.Length, IsCircular: true)]
        );
        string?[] products = [.. numbers.Select(number => number == 4 ? "putative sugar kinase" : null)];
        return genome.With(genes: genome.Table with { Symbols = symbols, Products = products });
    }

    private static string Genes(IntervalTree tree, ReportOptions options)
    {
        options.NoFold = true;
        var texts = Written.Figure(tree, options).Group("genome-1").Texts().Skip(1);
        return string.Join(" ", texts.Where(text => !text.Contains("..", StringComparison.Ordinal)));
    }
}
