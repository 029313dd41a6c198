namespace NestedIntervals.Tests.Support;

/// <summary>Names that would do harm if read as markup, script, JSON or a field of the template.</summary>
public static class Hostile
{
    /// <summary>Each with how markup shows it, if XML cannot hold all its characters.</summary>
    private static readonly (string Text, string? InMarkup)[] Cases =
    [
        ("</script><script>alert(1)</script>", null),
        ("<img src=x onerror=alert(1)>", null),
        ("<!--<script>", null),
        ("</title></text>]]>&amp;", null),
        ("\"'`\\\\u0041${alert(1)}", null),
        ("a\u2028b\u2029c\u00e9\U0001F9EC", null),
        ("{{data}}{{script}}{{title}}", null),
        ("__proto__", null),
        ("a\0\u0008\u001b\r\n\u0085\uffffz", "a\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd\ufffdz"),
    ];

    /// <summary>Indices, since a test's name cannot hold such text either.</summary>
    public static TheoryData<int> Indices => [.. Enumerable.Range(0, Cases.Length)];

    public static string Text(int index) => Cases[index].Text;

    public static string InMarkup(int index) => Cases[index].InMarkup ?? Cases[index].Text;

    /// <summary>
    /// The text names a genome, its chromosome and its one gene, and is that gene's id, symbol and product.
    /// </summary>
    internal static Result Cluster(string text)
    {
        var genome = Examples.Named(text, [text], [text], [new(1, IsCircular: false, text)]);
        return Loci.Of([text], genome.With(genes: genome.Table with { Symbols = [text], Products = [text + " "] }));
    }

    /// <summary>
    /// The text names a genome, a chromosome and a shared gene, and ends the names of an id and a gene set aside.
    /// </summary>
    public static IntervalTree Tree(string text) =>
        IntervalTree.Build(
            IntervalKind.Common,
            [
                Examples.Named(
                    "plain",
                    [text, "b", "c", "aside" + text],
                    ["id" + text, "b", "c", "d"],
                    [new(2, IsCircular: false, text), new(2, IsCircular: false)]
                ),
                Examples.Named(text, ["b", text, "c"]),
            ]
        );
}
