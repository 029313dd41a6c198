using NestedIntervals.Comparison;

namespace NestedIntervals.Tests.Definitions;

public class ComparisonTests
{
    [Theory, MemberData(nameof(Cases.KindsAndShapes), MemberType = typeof(Cases))]
    public void Pairs_are_scored_by_the_formulas(IntervalKind kind, Shape shape) =>
        Verify.Each(Samples.Random(shape, 200), input =>
        {
            foreach (int? b in new int?[] { null, 1, 2 })
            {
                int Count(int first, int second) =>
                    new BruteForce(input with { Genomes = [input.Genomes[first], input.Genomes[second]] }, kind)
                        .Nested(b ?? int.MaxValue)
                        .Count();
                var expected =
                    from first in Enumerable.Range(0, input.Genomes.Length)
                    from second in Enumerable.Range(first + 1, input.Genomes.Length - first - 1)
                    let shared = Count(first, second)
                    let possible = Count(first, first) + Count(second, second)
                    where possible > 0
                    select ($"g{first} / g{second}", (long)shared, possible - (2L * shared), 2.0 * shared / possible);
                var found = new GenomeComparer(
                    input.ToGeneOrders(),
                    new ComparisonOptions
                    {
                        Kind = kind,
                        B = b,
                        OnFault = _ => { },
                    }
                ).CompareAll();
                Assert.Equal(
                    expected,
                    found.Select(pair => (pair.ToString(), pair.Count, pair.Distance, pair.Similarity))
                );
            }
        });

    [Theory, InlineData(DistanceMetric.Interval), InlineData(DistanceMetric.Dcj)]
    public void Small_batches_on_several_threads_give_the_same_pairs_in_the_same_order(DistanceMetric metric)
    {
        var genomes = Sample.Of(false, [.. Samples.SignedPermutations(3)]).ToGeneOrders();
        List<string> Pairs(WorkContext context) =>
            [
                .. new GenomeComparer(genomes, new ComparisonOptions { Metric = metric }, context)
                    .Compare([7, 2, 47, 0])
                    .Select(pair => $"{pair} {pair.Count} {pair.Distance}"),
            ];
        var small = new Tuning.Thresholds { GenesInBatchOfPairs = 0, GenesInBundleOfPairs = 15 };
        var expected = Pairs(new() { MaximumThreads = 1 });
        Assert.Equal(47 + 46 + 45 + 44, expected.Count);
        Assert.Equal(expected, Pairs(new() { MaximumThreads = 3, Thresholds = small }));
    }

    [Fact]
    public void A_known_conserved_distance()
    {
        var genomes = Sample
            .Of(false, Samples.Identity(17), [1, 2, 3, 4, 5, 6, 8, 7, 9, -10, 11, 12, 13, 14, 15, 16, 17])
            .ToGeneOrders();
        Assert.Equal(
            90,
            new GenomeComparer(genomes, new ComparisonOptions { Kind = IntervalKind.Conserved })
                .CompareAll()
                .Single()
                .Distance
        );
    }

    [Fact]
    public void Each_pair_uses_its_own_shared_genes_and_a_fault_spares_the_others()
    {
        List<ErrorCode> faults = [];
        var genomes = Sample.Of(false, [1, 2, 3, 4], [7, 8], [4, 3, 1, 1, 7, 8]).ToGeneOrders();
        var pairs = new GenomeComparer(
            genomes,
            new ComparisonOptions { OnFault = fault => faults.Add(fault.Code) }
        ).CompareAll();
        Assert.Equal([("g0 / g2", 2), ("g1 / g2", 2)], pairs.Select(pair => (pair.ToString(), pair.GeneCount)));
        Assert.Equal([ErrorCode.NoSharedGenes], faults);
    }

    [Fact]
    public void References_meet_every_other_genome_once() =>
        Assert.Equal(
            "g2 / g0, g2 / g1, g2 / g3, g0 / g1, g0 / g3",
            string.Join(
                ", ",
                new GenomeComparer(Sample.Of(false, [1, 2], [1, 2], [1, 2], [1, 2]).ToGeneOrders()).Compare([2, 0])
            )
        );

    [Theory, MemberData(nameof(Cases.KindsAndShapes), MemberType = typeof(Cases))]
    public void P_values_approach_exact_enumeration(IntervalKind kind, Shape shape)
    {
        const int Trials = 40_000;
        int[][] Cut(int[] genes) => shape == Shape.Chromosomes ? [genes[..3], genes[3..]] : [genes];
        Sample With(int[] other) =>
            new(
                [
                    [Samples.Identity(5)],
                    Cut(other),
                ],
                shape == Shape.Circle
            );
        int[] largest =
        [
            .. Samples
                .SignedPermutations(5)
                .Select(order => new BruteForce(With(order), kind).Nested(1, 1).Max(BruteForce.Size)),
        ];

        var clusters = IntervalSignificance.Measure(With([1, 2, 3, -4, 5]).Tree(kind), b: 1, Trials, seed: 7);
        Assert.NotEmpty(clusters);
        Assert.All(clusters, cluster =>
            Assert.Equal(largest.Average(size => size >= cluster.Size ? 1.0 : 0), cluster.PValue, tolerance: 0.01)
        );
        Assert.All(clusters, cluster => Assert.Equal((1.0 + cluster.TrialsAsLarge) / (1 + Trials), cluster.PValue));
    }

    [Fact]
    public void A_seed_gives_one_result_on_any_number_of_threads()
    {
        var tree = Sample.Of(false, Samples.Identity(9), [2, 1, 5, 7, 3, 9, 4, 6, 8]).Tree(IntervalKind.Common);
        int AsLarge(int threads, int seed, int genesInBundle = 20_000) =>
            IntervalSignificance
                .Measure(
                    tree,
                    1,
                    20_000,
                    seed,
                    context: new WorkContext
                    {
                        MaximumThreads = threads,
                        Thresholds = new() { GenesInBundleOfTrials = genesInBundle },
                    }
                )[0]
                .TrialsAsLarge;
        Assert.Equal(AsLarge(1, seed: 3), AsLarge(5, seed: 3));
        Assert.Equal(AsLarge(1, seed: 3), AsLarge(3, seed: 3, genesInBundle: 0));
        Assert.NotEqual(AsLarge(1, seed: 3), AsLarge(1, seed: 4));
    }
}
