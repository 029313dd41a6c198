namespace NestedIntervals.Tests.Definitions;

/// <summary>Inputs large enough for the range table, the threads and 64-bit counts.</summary>
public class ScaleTests
{
    private const int Million = 1_000_000;

    [Theory, InlineData(IntervalKind.Common), InlineData(IntervalKind.Conserved)]
    public void The_identity_is_counted_in_64_bits_and_listed_lazily(IntervalKind kind)
    {
        var tree = Sample.Of(false, Samples.Identity(Million), Samples.Identity(Million)).Tree(kind);
        Assert.Equal(499_999_500_000, tree.CountNested(1));
        Assert.Equal("1..2 1..3 1..4", string.Join(" ", tree.FindNested(1).Take(3)));
    }

    [Fact]
    public void A_spiral_overflows_no_stack()
    {
        // A call for each level would need several megabytes.
        const int Genes = 200_000;
        var tree = (PQTree)Sample.Of(false, Samples.Identity(Genes), Samples.Spiral(Genes)).Tree(IntervalKind.Common);
        Assert.Equal(Genes - 1, tree.Nodes.Max(node => node.Depth));
        Assert.Equal(Genes - 1, PQTree.Parse(tree.ToString()).CountNested(1));
        Assert.Equal(Genes, tree.FindMaximal(1).Single().GetNestingChain().Count);
        Assert.InRange(tree.ToOutline().Length, 1, 50_000);
    }

    [Theory, MemberData(nameof(Cases.KindsAndShapes), MemberType = typeof(Cases))]
    public void Hundreds_of_genes_match_a_quadratic_scan(IntervalKind kind, Shape shape) =>
        Verify.Each(Samples.Random(shape, 12, mostGenes: 500), (input, context) =>
            Assert.True(
                ScanEveryStretch(input, kind)
                    .SequenceEqual(
                        input
                            .Tree(kind, context)
                            .FindAll()
                            .Where(found => found.Size < input.GeneCount)
                            .Select(found => (found.Start, found.Size))
                    )
            )
        );

    [Theory, MemberData(nameof(Cases.KindsAndShapes), MemberType = typeof(Cases))]
    public void Threads_change_nothing(IntervalKind kind, Shape shape) =>
        Verify.Each(Samples.Random(shape, 5, mostGenes: 20_000).Select(input => input.ToGeneOrders()), genomes =>
        {
            string Spectrum(int threads) =>
                string.Join(
                    " ",
                    IntervalTree
                        .Build(
                            kind,
                            genomes,
                            context: new WorkContext
                            {
                                MaximumThreads = threads,
                                Thresholds = new() { GenesToShareTree = 0 },
                            }
                        )
                        .GetSpectrum()
                );
            Assert.Equal(Spectrum(1), Spectrum(4));
        });

    [Fact]
    public void Cancelled_work_stops() =>
        Assert.ThrowsAny<OperationCanceledException>(() =>
            IntervalTree.Build(
                IntervalKind.Common,
                Sample.Of(false, [1, 2], [2, 1]).ToGeneOrders(),
                context: new WorkContext { Cancellation = new CancellationToken(true) }
            )
        );

    /// <summary>
    /// Each stretch gets a random fingerprint, the sum of its genes' and, if conserved, of its outer gene ends'.
    /// </summary>
    private static IEnumerable<(int Start, int Size)> ScanEveryStretch(Sample input, IntervalKind kind)
    {
        int n = input.GeneCount;
        var random = new Random(1);
        long[] marks = [.. Enumerable.Range(0, (3 * n) + 2).Select(_ => random.NextInt64())];
        IEnumerable<(int Start, int Size, long Print)> Stretches(int[][] genome)
        {
            for (int index = 0, offset = 0; index < genome.Length; offset += genome[index++].Length)
            {
                int[] genes = genome[index];
                for (int start = 0; start < genes.Length; start++)
                {
                    long sum = marks[Math.Abs(genes[start])];
                    for (int size = 2; size < n && (input.IsCircular || start + size <= genes.Length); size++)
                    {
                        int last = genes[(start + size - 1) % genes.Length];
                        sum += marks[Math.Abs(last)];
                        yield return (
                            offset + start + 1,
                            size,
                            kind == IntervalKind.Common
                                ? sum
                                : sum + marks[(2 * n) + 1 - genes[start]] + marks[(2 * n) + 1 + last]
                        );
                    }
                }
            }
        }

        var shared = Stretches(input.Genomes[0]).Select(stretch => stretch.Print).ToHashSet();
        foreach (int[][] genome in input.Genomes.Skip(1))
            shared.IntersectWith(Stretches(genome).Select(stretch => stretch.Print));
        return Stretches(input.Genomes[0])
            .Where(stretch => shared.Contains(stretch.Print))
            .Select(stretch => (stretch.Start, stretch.Size));
    }
}
