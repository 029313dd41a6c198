using NestedIntervals.Nesting;
using NestedIntervals.Tuning;

namespace NestedIntervals.Tests.Definitions;

/// <summary>
/// The paths that only large inputs take, where the tests of the definitions do not reach them. Those run under
/// <see cref="Contexts.Varied"/> themselves.
/// </summary>
public class ThresholdTests
{
    [Fact]
    public void Tests_lower_every_threshold() =>
        Assert.DoesNotContain(typeof(Thresholds).GetProperties(), threshold =>
            Equals(threshold.GetValue(Contexts.Lowest), threshold.GetValue(Thresholds.Usual))
        );

    /// <summary>Numbers that are dense, sparse or too sparse to keep, and names, each take another way.</summary>
    [Theory, InlineData(1), InlineData(100), InlineData(1_000_000), InlineData(0)]
    public void Any_spelling_of_the_genes_gives_the_intervals_of_the_shared_ones(int spacing) =>
        Verify.Each(Samples.Random(Shape.Chromosomes, 120, mostGenomes: 9), (input, context) =>
        {
            var random = new Random(input.GeneCount);
            int strangers = random.Next(3);

            // The last genome lacks the strangers or has them twice, and so they are set aside.
            GeneOrder Spelled(int[][] genome, int index)
            {
                int copies = index < input.Genomes.Length - 1 ? 1 : 2 * random.Next(2);
                List<List<int>> parts = [.. genome.Select(chromosome => chromosome.ToList())];
                for (int added = 0; added < copies * strangers; added++)
                    parts[0].Insert(random.Next(parts[0].Count + 1), 50 + (added % strangers));
                int[] genes = [.. parts.SelectMany(part => part)];
                var table =
                    spacing > 0
                        ? new GeneTable([.. genes.Select(gene => gene * spacing)])
                        : new GeneTable(genes, [.. genes.Select(gene => $"g{Math.Abs(gene)}")]);
                var layouts = parts.ConvertAll(part => new ChromosomeLayout(part.Count, false));
                return new GeneOrder($"G{index}", table, layouts, Provenance.Typed);
            }

            var tree = IntervalTree.Build(IntervalKind.Conserved, input.Genomes.Select(Spelled), context: context);
            int NumberOf(string name) => int.Parse(name.TrimStart('g'), provider: null) / Math.Max(1, spacing);
            Assert.Equal(strangers, tree.SetAside.Missing.Count + tree.SetAside.Duplicated.Count);
            Verify.SameItems(
                new BruteForce(input, IntervalKind.Conserved).Nested(int.MaxValue),
                tree.FindAll().Select(found => BruteForce.SetOf(found.Genes.Select(NumberOf)))
            );
        });

    /// <summary>Each tree finds its buffers as the last one left them.</summary>
    [Theory, MemberData(nameof(Cases.KindsAndShapes), MemberType = typeof(Cases))]
    public void A_tree_in_reused_memory_is_counted_right_for_many_values_of_b(IntervalKind kind, Shape shape) =>
        Verify.Each(Samples.Random(shape, 150), (input, context) =>
            IntervalTree.Lend(kind, input.ToGeneOrders(), new TreeOptions(), context, tree =>
            {
                var truth = new BruteForce(input, kind);
                int[] values = [3, 1, 2, 7, int.MaxValue];
                Assert.Equal(
                    values.Select(b => truth.Nested(b).LongCount()),
                    tree.CountEach(values, SizeRange.Default, context).Select(row => row.Count)
                );
            })
        );
}
