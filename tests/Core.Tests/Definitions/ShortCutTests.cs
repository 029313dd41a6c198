using NestedIntervals.Nesting;
using NestedIntervals.Trees;

namespace NestedIntervals.Tests.Definitions;

/// <summary>Inputs that take the tree's short cuts, or only just miss them.</summary>
public class ShortCutTests
{
    /// <summary>No interval is left after the first batch, and the last genome may then break even the whole.</summary>
    [Theory, MemberData(nameof(Cases.KindsAndShapes), MemberType = typeof(Cases))]
    public void Many_shuffled_genomes(IntervalKind kind, Shape shape)
    {
        var random = new Random(1);
        Sample Draw(int genes, int count, bool isFramed)
        {
            int[][] orders = [.. Enumerable.Range(0, count).Select(_ => Samples.Identity(genes))];
            foreach (int[] order in orders.Skip(1))
                random.Shuffle(isFramed && order != orders[^1] ? order.AsSpan(1..^1) : order);
            var input = Sample.Of(shape == Shape.Circle, orders);
            if (shape == Shape.Chromosomes)
                input.Genomes[^1] = [orders[^1][..1], orders[^1][1..]];
            return input;
        }

        Verify.Each(
            Enumerable
                .Range(0, 60)
                .Select(index =>
                    Draw(random.Next(2, 10), index < 4 ? 150 : random.Next(4, 22), isFramed: index % 2 == 0)
                ),
            (input, context) => Verify.AgainstBruteForce(input.Tree(kind, context), new BruteForce(input, kind))
        );
    }

    [Theory]
    [InlineData(new[] { 1, 2, 3, 4 }, new[] { 1, 2, 2, 4 }, "(1 4)")]
    [InlineData(new[] { 1, 2, 3, 4 }, new[] { 1, 2, 5, 4 }, "[1 2 4]")]
    [InlineData(new[] { 1, 2, 2, 4 }, new[] { 1, 2, 2, 4 }, "(1 4)")]
    [InlineData(new[] { 0, 1, 2, 3 }, new[] { 1, 0, 2, 3 }, "[(0 1) 2 3]")]
    [InlineData(new[] { 7, 8, 9, 10 }, new[] { 8, -7, 9, 10 }, "[(7 8) 9 10]")]
    [InlineData(new[] { -4, -3, -2, -1 }, new[] { 1, 2, 4, 3 }, "[(4 3) 2 1]")]
    public void Genomes_of_one_length_need_not_have_the_same_genes_or_count_from_1(
        int[] reference,
        int[] other,
        string expected
    ) => Assert.Equal(expected, Sample.Of(false, reference, other).Tree(IntervalKind.Common).ToString());

    [Fact]
    public void The_checklist_passes_equal_content_and_notices_a_stranger_at_any_position()
    {
        const int Genes = 19;
        static bool IsProven(int[] other)
        {
            GeneOrder[] genomes =
            [
                GeneOrder.Owning("a", Samples.Identity(Genes), Topology.Linear),
                GeneOrder.Owning("b", other, Topology.Linear),
            ];
            var context = new WorkContext();
            return EqualContent.IsProven(genomes, new GeneNumbering(genomes, keepAll: false, context), context);
        }

        int[] reversed = [.. Enumerable.Range(-Genes, Genes)];
        Assert.True(IsProven(reversed));
        for (int position = 0; position < Genes; position++)
            Assert.False(IsProven([.. reversed[..position], Genes + 1, .. reversed[(position + 1)..]]));
    }

    [Fact]
    public void Extrema_from_blocks_and_pages_equal_a_scan()
    {
        var random = new Random(1);
        var extrema = new RangeExtrema();
        foreach (int length in (int[])[70, 20_000, 2_049, 4_096])
        {
            int[] values = Samples.Identity(length);
            random.Shuffle(values);
            extrema.Reset(values, length);
            for (int query = 0; query < 1_000; query++)
            {
                int from = random.Next(length),
                    to = from + random.Next(Math.Min(length - from, 1 << random.Next(5, 16)));
                var found = extrema.Widen(new Extrema(values[from], values[from]), from, to);
                Assert.Equal((values[from..(to + 1)].Min(), values[from..(to + 1)].Max()), (found.Min, found.Max));
            }
        }
    }

    [Theory, MemberData(nameof(Cases.KindsAndShapes), MemberType = typeof(Cases))]
    public void A_listing_of_many_batches_is_whole_and_in_order(IntervalKind kind, Shape shape) =>
        Verify.Each(Samples.Random(shape, 6, mostGenes: 150), input =>
        {
            var (tree, sizes) = (input.Tree(kind), new SizeRange(1));
            var listed = tree.FindNested(2, sizes).Select(found => (found.Start, found.Size)).ToList();
            Assert.True(listed.SequenceEqual(listed.Distinct().Order()));
            Assert.Equal(tree.CountNested(2, sizes), listed.Count);
        });
}
