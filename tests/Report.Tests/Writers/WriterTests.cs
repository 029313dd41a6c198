using System.Globalization;
using System.Text;
using NestedIntervals.Nesting;

namespace NestedIntervals.Tests.Writers;

/// <summary>What holds for the page and the figure alike.</summary>
public class WriterTests
{
    public static TheoryData<Form> Forms => [Form.Html, Form.Svg];

    [Theory]
    [InlineData(Form.Html, IntervalKind.Common)]
    [InlineData(Form.Html, IntervalKind.Conserved)]
    [InlineData(Form.Svg, IntervalKind.Common)]
    [InlineData(Form.Svg, IntervalKind.Conserved)]
    public async Task A_deep_tree_needs_no_deep_stack(Form form, IntervalKind kind)
    {
        var tree = Examples.Spiral(kind, 50_001);
        using var output = new StringWriter();
        var writing = new Task(() => Written.To(output, form, tree));

        new Thread(writing.RunSynchronously, maxStackSize: 256 << 10).Start();
        await writing;

        Assert.Matches(@"The tree is deep: \d\d,\d{3} nodes", output.ToString());
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void The_genes_of_all_genomes_count_toward_the_limit(Form form)
    {
        const int Genes = 10_000;
        var genome = GeneOrder.FromNumbers("g", Enumerable.Range(1, Genes));
        var oneMore = GeneOrder.FromNumbers("longer", Enumerable.Range(1, Genes + 1));
        var tree = IntervalTree.Build(
            IntervalKind.Common,
            Enumerable.Repeat(genome, (Limits.ReportGenes / Genes) - 1).Append(oneMore)
        );

        AssertRefused(ErrorCode.LimitExceeded, form, tree);
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void Bad_input_is_refused_before_anything_is_written(Form form)
    {
        AssertRefused(ErrorCode.InvalidB, form, Examples.Paper, new ReportOptions { B = 0 });
        AssertRefused(ErrorCode.InvalidArgument, form, Examples.Paper, new ReportOptions { Anchor = "10" });
        AssertRefused(
            ErrorCode.InvalidArgument,
            form,
            Examples.Common("a b c", "b a"),
            new ReportOptions { Anchor = "c" }
        );
        foreach (string region in new[] { "0..3", "5..4", "3..10", "nothing" })
            AssertRefused(ErrorCode.InvalidArgument, form, Examples.Paper, new ReportOptions { Region = [region] });
        AssertRefused(ErrorCode.TooFewGenomes, form, PQTree.Parse("[1 2 3]"));
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void Cancelling_first_leaves_the_output_empty(Form form)
    {
        using var output = new StringWriter();
        var context = new WorkContext { Cancellation = new CancellationToken(canceled: true) };

        Assert.ThrowsAny<OperationCanceledException>(() => Written.To(output, form, Examples.Paper, null, context));
        Assert.Empty(output.ToString());
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void Cancelling_while_it_writes_stops_it(Form form)
    {
        var tree = Examples.Relatives(IntervalKind.Common, Shape.Line, n: 20_000, seed: 2, genomeCount: 12);
        using var source = new CancellationTokenSource();
        using var output = new CancellingWriter(source, after: 1000);

        Assert.ThrowsAny<OperationCanceledException>(() =>
            Written.To(output, form, tree, null, new WorkContext { Cancellation = source.Token })
        );
        Assert.InRange(output.Length, 1000, Written.As(form, tree).Length / 2);
    }

    /// <summary>Turkish has its own capital i, German a decimal comma, and Swedish its own minus sign.</summary>
    [Theory]
    [InlineData("tr-TR")]
    [InlineData("de-DE")]
    [InlineData("sv-SE")]
    public void Output_is_the_same_in_every_culture(string name)
    {
        var options = new ReportOptions { B = 1234, Sizes = new SizeRange(2, 5000) };
        string[] AllIn(CultureInfo culture)
        {
            var before = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = culture;
            try
            {
                IntervalTree[] trees =
                [
                    Examples.Common("trnI ITS b c iTS", "TRNi c its b"),
                    .. new[] { 37, 1500 }.Select(n =>
                        Examples.Relatives(IntervalKind.Conserved, Shape.Chromosomes, n, seed: 1)
                    ),
                ];
                return
                [
                    .. trees.SelectMany(tree => Enum.GetValues<Form>().Select(form => Written.As(form, tree, options))),
                    Drawn.Svg(null, Loci.Untidy(1, 9)),
                    Drawn.Page([Loci.Operon]),
                ];
            }
            finally
            {
                CultureInfo.CurrentCulture = before;
            }
        }

        Assert.Equal(",", new CultureInfo(name).NumberFormat.NumberDecimalSeparator);
        Assert.Equal(AllIn(CultureInfo.InvariantCulture), AllIn(new CultureInfo(name)));
    }

    private static void AssertRefused(ErrorCode code, Form form, IntervalTree tree, ReportOptions? options = null)
    {
        using var output = new StringWriter();
        Assert.Equal(code, Assert.Throws<GeneOrderException>(() => Written.To(output, form, tree, options)).Code);
        Assert.Empty(output.ToString());
    }

    private sealed class CancellingWriter(CancellationTokenSource source, int after) : TextWriter
    {
        public int Length { get; private set; }

        public override Encoding Encoding => Encoding.ASCII;

        public override void Write(char value)
        {
            if (++Length == after)
                source.Cancel();
        }
    }
}
