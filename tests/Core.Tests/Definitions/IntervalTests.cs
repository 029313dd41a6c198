using NestedIntervals.Nesting;

namespace NestedIntervals.Tests.Definitions;

public class IntervalTests
{
    public static TheoryData<IntervalKind, bool> KindsAndTopologies =>
        new()
        {
            { IntervalKind.Common, false },
            { IntervalKind.Common, true },
            { IntervalKind.Conserved, false },
            { IntervalKind.Conserved, true },
        };

    [Theory, MemberData(nameof(KindsAndTopologies))]
    public void All_permutations_up_to_seven_genes(IntervalKind kind, bool isCircular) =>
        Check(
            kind,
            Enumerable
                .Range(1, 7)
                .SelectMany(Samples.Permutations)
                .Select(order => Sample.Of(isCircular, Samples.Identity(order.Length), order))
        );

    [Theory, MemberData(nameof(KindsAndTopologies))]
    public void All_signed_permutations_up_to_five_genes(IntervalKind kind, bool isCircular) =>
        Check(
            kind,
            Enumerable
                .Range(1, 5)
                .SelectMany(Samples.SignedPermutations)
                .Select(order => Sample.Of(isCircular, Samples.Identity(order.Length), order))
        );

    [Theory, MemberData(nameof(Cases.KindsAndShapes), MemberType = typeof(Cases))]
    public void Random_relatives(IntervalKind kind, Shape shape) =>
        Check(kind, Samples.Random(shape, 1500).Concat(Samples.Random(shape, 40, mostGenes: 40)));

    [Theory, InlineData(IntervalKind.Common), InlineData(IntervalKind.Conserved)]
    public void Rotating_or_flipping_a_circle_changes_nothing(IntervalKind kind) =>
        Verify.Each(Samples.Random(Shape.Circle, 300), input =>
        {
            IEnumerable<(ulong, int)> Answer(Sample of) =>
                of.Tree(kind).FindAll().Select(found => (BruteForce.SetOf(found.Genes), found.MinimumB)).Order();
            int[] Moved(int[] circle, int by) =>
                Samples.Rotated(by % 2 == 0 ? circle : Samples.Flipped(circle), by % circle.Length);
            for (int by = 1; by <= 3; by++)
                Verify.Same(
                    Answer(input),
                    Answer(Sample.Of(true, [.. input.Genomes.Select((genome, index) => Moved(genome[0], by + index))]))
                );
        });

    [Theory, InlineData(Shape.Line), InlineData(Shape.Chromosomes), InlineData(Shape.Circle)]
    public void Strong_common_intervals_overlap_no_other(Shape shape) =>
        Verify.Each(Samples.Random(shape, 800), input =>
        {
            ulong all = BruteForce.SetOf(input.Reference);
            var intervals = new BruteForce(input, IntervalKind.Common).MinimumB.Keys;
            bool Overlap(ulong one, ulong other) =>
                (one & other) != 0
                && (one & ~other) != 0
                && (other & ~one) != 0
                && (!input.IsCircular || (one | other) != all);
            var strong = intervals.Where(set => !intervals.Any(other => Overlap(set, other))).Order();
            var tree = input.Tree(IntervalKind.Common);
            Verify.Same(
                strong,
                tree.FindStrong(new SizeRange(1)).Select(found => BruteForce.SetOf(found.Genes)).Order()
            );
            Verify.Same(
                strong,
                tree.FindAll(new SizeRange(1))
                    .Where(found => found.IsStrong)
                    .Select(found => BruteForce.SetOf(found.Genes))
                    .Order()
            );
        });

    [Theory, InlineData(Shape.Line), InlineData(Shape.Chromosomes)]
    public void Conserved_intervals_are_the_pairs_of_frontiers_of_a_node(Shape shape) =>
        Verify.Each(Samples.Random(shape, 800), input =>
        {
            var tree = (ConservedIntervalTree)input.Tree(IntervalKind.Conserved);
            var pairs =
                from node in tree.Nodes
                from first in node.Frontiers
                from last in node.Frontiers
                where first < last
                select input.Reference[(first - 1)..last];
            Verify.Same(
                new BruteForce(input, IntervalKind.Conserved).Nested(int.MaxValue).Order(),
                pairs.Select(BruteForce.SetOf).Order()
            );
            Verify.Same(
                tree.Nodes.Select(node => (node.Start, node.End)),
                tree.FindStrong().Select(found => (found.Start, found.End))
            );
        });

    [Theory, InlineData(Shape.Line), InlineData(Shape.Chromosomes), InlineData(Shape.Circle)]
    public void A_tree_read_back_from_its_notation_gives_the_same_answers(Shape shape) =>
        Verify.Each(Samples.Random(shape, 500), input =>
        {
            string notation = input.Tree(IntervalKind.Common).ToString()!;
            Assert.Equal(notation, PQTree.Parse(notation).ToString());
            Verify.AgainstBruteForce(PQTree.Parse(notation), new BruteForce(input, IntervalKind.Common));
        });

    [Theory, MemberData(nameof(Cases.KindsAndShapes), MemberType = typeof(Cases))]
    public void A_nesting_chain_grows_from_one_gene_by_at_most_MinimumB(IntervalKind kind, Shape shape) =>
        Verify.Each(Samples.Random(shape, 400), input =>
        {
            var truth = new BruteForce(input, kind);
            foreach (var interval in input.Tree(kind).FindAll(new SizeRange(1)))
            {
                ulong grown = 0;
                foreach (var step in interval.GetNestingChain())
                {
                    ulong set = BruteForce.SetOf(step.Genes);
                    Assert.True(BruteForce.Contains(set, grown));
                    Assert.True(truth.MinimumB[set] == step.MinimumB);
                    Assert.True((set & ~grown) == BruteForce.SetOf(step.AddedGenes));
                    Assert.True(step.AddedCount >= 1 && step.AddedCount <= (grown == 0 ? 1 : interval.MinimumB));
                    grown = set;
                }

                Assert.Equal(BruteForce.SetOf(interval.Genes), grown);
            }
        });

    [Theory, MemberData(nameof(Cases.KindsAndShapes), MemberType = typeof(Cases))]
    public void An_occurrence_is_the_stretch_that_holds_the_genes(IntervalKind kind, Shape shape) =>
        Verify.Each(Samples.Random(shape, 150), (input, context) =>
        {
            foreach (var interval in input.Tree(kind, context).FindAll())
            {
                var occurrences = interval.GetOccurrences();
                Assert.Equal(input.Genomes.Length, occurrences.Count);
                foreach (var (occurrence, genome) in occurrences.Zip(input.Genomes))
                {
                    string chromosome = string.Join(
                        " ",
                        genome.Where((_, index) => $"{index + 1}" == occurrence.Chromosome).Single()
                    );
                    Assert.Contains(
                        $" {occurrence.SignedNames} ",
                        input.IsCircular ? $" {chromosome} {chromosome} " : $" {chromosome} ",
                        StringComparison.Ordinal
                    );
                    Assert.Equal(BruteForce.SetOf(interval.Genes), BruteForce.SetOf(occurrence.Genes));
                    if (kind == IntervalKind.Conserved && !(input.IsCircular && interval.Size == input.GeneCount))
                        Assert.NotEqual(Orientation.Rearranged, occurrence.Orientation);
                }

                Assert.Equal(Orientation.Forward, occurrences[0].Orientation);
            }
        });

    private static void Check(IntervalKind kind, IEnumerable<Sample> inputs) =>
        Verify.Each(inputs, (input, context) =>
            Verify.AgainstBruteForce(input.Tree(kind, context), new BruteForce(input, kind), context)
        );
}
