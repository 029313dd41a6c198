using NestedIntervals.Nesting;
using NestedIntervals.Search;
using NestedIntervals.Search.Ranking;
using NestedIntervals.Search.Spans;
using NestedIntervals.Tests.Formats;
using static NestedIntervals.Tests.Search.ClusterDefinitions;

namespace NestedIntervals.Tests.Search;

public class ClusterSearchTests
{
    /// <summary>A longer search for a fault, on demand.</summary>
    private static readonly int Effort = int.TryParse(
        Environment.GetEnvironmentVariable("NESTEDINTERVALS_TEST_EFFORT"),
        out int times
    )
        ? times
        : 1;

    [Theory]
    [InlineData(2000, 10, 4, 6)]
    [InlineData(800, 26, 2, 3)]
    [InlineData(6, 14, 2, 150)]
    public void Clusters_loci_and_scores_are_those_of_the_definitions(
        int count,
        int mostGenes,
        int mostEvents,
        int mostGenomes
    ) => Verify.Each(MessyGenomes.Draw(count * Effort, mostGenes, mostEvents, mostGenomes), AssertDefinitions);

    [Theory, InlineData(127), InlineData(128), InlineData(140)]
    public void A_quorum_beyond_the_counts_of_the_sieve_is_exact_too(int quorum)
    {
        string[] orders = [.. Enumerable.Range(0, 140).Select(index => index < 127 ? "a b c d e" : "a b d c e")];
        var options = new ClusterOptions { Quorum = quorum, All = true };
        AssertDefinitions(new MessyGenomes(0, [.. Parse(string.Join('\n', orders))], options), Contexts.Lowered(3));
    }

    /// <summary>Common pairs are bits, compared 192 at a time, and rare ones are lists.</summary>
    [Fact]
    public void Long_genomes_are_as_far_apart_as_their_shared_pairs_say()
    {
        var random = new Random(1);
        List<int[]> orders = [Samples.Identity(500)];
        while (orders.Count < 20)
        {
            int[] order = [.. orders[random.Next(orders.Count)]];
            random.Shuffle(order.AsSpan(random.Next(450), 50));
            orders.Add(order);
        }

        var genomes = new NumberedGenomes(Sample.Of(false, [.. orders]).ToGeneOrders(), WorkContext.Silent);
        var scope = new SearchScope(genomes, new ClusterOptions(), WorkContext.Silent);
        var context = Contexts.Lowered(3);
        var pairs = new SharedPairs(new PieceLayout(genomes, scope.Cutter, context), orders.Count, context);
        var expected = orders.ConvertAll(order =>
            order.Zip(order.Skip(1), (one, other) => (Math.Min(one, other), Math.Max(one, other))).ToHashSet()
        );
        int[] shared = new int[orders.Count];
        for (int genome = 0; genome < orders.Count; genome++)
        {
            pairs.CountShared(genome, shared);
            Assert.Equal(
                expected.Take(genome).Select(other => other.Count(expected[genome].Contains)),
                shared[..genome]
            );
        }
    }

    [Fact]
    public void The_samples_with_long_runs_do_have_jumps()
    {
        bool HasJump(MessyGenomes sample)
        {
            var scope = new SearchScope(
                new NumberedGenomes(sample.Genomes, WorkContext.Silent),
                sample.Options,
                WorkContext.Silent
            );
            var layout = new PieceLayout(scope.Genomes, scope.Cutter, WorkContext.Silent);
            SharedRuns.MarkJumps(layout, scope.Census, scope.B, Contexts.Lowered(1));
            return layout.Slots.Any(slot => slot.Jump > 1);
        }

        Assert.InRange(MessyGenomes.Draw(400, 26, 2, 3).Count(HasJump), 150, 400);
    }

    [Fact]
    public void A_tight_limit_drops_covered_clusters_early_and_changes_nothing()
    {
        int answered = 0;
        Verify.Each(MessyGenomes.Draw(300, 26, 3), (sample, context) =>
        {
            var all = ClusterSearch.Run(sample.Genomes, sample.Options);
            sample.Options.ResultLimit = 1 + (2 * all.Sum(cluster => cluster.Size + cluster.Loci.Count));
            try
            {
                Verify.Same(
                    all.Select(KeyOf),
                    ClusterSearch.Run(sample.Genomes, sample.Options, context).Select(KeyOf)
                );
                answered++;
            }
            catch (GeneOrderException fault) when (fault.Code == ErrorCode.LimitExceeded)
            {
                // Clusters may pass the limit before the one that covers them is found.
            }
        });
        Assert.InRange(answered, 150, 300);
    }

    [Fact]
    public void Rotation_reflection_and_order_change_nothing() =>
        Verify.Each(MessyGenomes.Draw(300, 40, 3), (sample, context) =>
        {
            IEnumerable<string> Told(GeneOrder[] genomes) =>
                ClusterSearch
                    .Run(genomes, sample.Options, context)
                    .Select(cluster =>
                        $"{KeyOf(cluster)} {cluster.Score:R} {cluster.LeaderRank} "
                        + Key(cluster.Loci.Select(locus => $"{locus.Genome}={locus.Genes.Count}"))
                    );
            Verify.Same(Told(sample.Genomes), Told(sample.Redrawn()));
        });

    [Fact]
    public void Filters_act_before_leaders_are_picked() =>
        Verify.Each(MessyGenomes.Draw(400, 16, 4), (sample, context) =>
        {
            var (all, options, random) = (
                ClusterSearch.Run(sample.Genomes, sample.Options),
                sample.Options,
                new Random(sample.Seed)
            );
            options.Sizes = new SizeRange(random.Next(1, 4), random.Next(3, 16));
            options.Genes = random.Next(2) == 0 ? null : ["f2", "F7"];
            options.References = random.Next(2) == 0 ? null : [1];
            options.All = false;
            List<List<GeneCluster>> groups = [];
            foreach (
                var cluster in all.Where(one =>
                    options.Sizes.Contains(one.Size)
                    && (options.Genes is null || one.Genes.Intersect(["f2", "f7"]).Any())
                    && (options.References is null || one.Genomes.Contains("G1"))
                )
            )
            {
                if (
                    groups.Find(group =>
                        2 * group[0].Genes.Intersect(cluster.Genes).Count() > Math.Min(group[0].Size, cluster.Size)
                    ) is
                    { } led
                )
                    led.Add(cluster);
                else
                    groups.Add([cluster]);
            }

            var leaders = ClusterSearch.Run(sample.Genomes, options, context);
            Assert.Equal(
                groups.Select(group => group.Select(KeyOf)),
                leaders.Select(leader => leader.Variants.Prepend(leader).Select(KeyOf))
            );
            Assert.Equal(Enumerable.Range(1, leaders.Count), leaders.Select(leader => leader.Rank!.Value));
        });

    [Fact]
    public void A_chain_climbs_through_loci_by_at_most_b_families() =>
        Verify.Each(MessyGenomes.Draw(300, 12, 4), (sample, context) =>
        {
            var truth = new ClusterDefinitions(sample.Genomes, sample.Options);
            foreach (var locus in ClusterSearch.Run(sample.Genomes, sample.Options).SelectMany(cluster => cluster.Loci))
            {
                var chain = locus.GetNestingChain(context);
                Assert.Equal((1, locus.First, locus.Last), (chain[0].Size, chain[^1].First, chain[^1].Last));
                Assert.Equal(Key(locus.Genes.Distinct()), Key(chain.SelectMany(step => step.AddedGenes)));
                Assert.All(chain, step =>
                {
                    Assert.InRange(step.AddedCount, 1, sample.Options.B);
                    Assert.Contains($"{locus.Genome}:{step.First}..{step.Last}", truth.Loci(Key(step.Genes)));
                    Assert.Equal(
                        truth.Clusters[Key(step.Genes)].DistinctBy(span => span.Piece.Genome).Count(),
                        step.Support
                    );
                });
            }
        });

    [Theory, InlineData(6, 4_000), InlineData(2, 10_000)]
    public void A_chain_counts_the_genomes_of_all_threads(int count, int ownGenes)
    {
        string Order(int genome) =>
            "a b c d " + string.Join(' ', Enumerable.Range(0, ownGenes).Select(gene => $"own{genome}x{gene}"));
        var genomes = Parse(string.Join('\n', Enumerable.Range(0, count).Select(Order)));
        var chain = ClusterSearch.Run(genomes)[0].GetNestingChain(new WorkContext { MaximumThreads = 2 });
        Assert.Equal([(1, count), (2, count), (3, count), (4, count)], chain.Select(step => (step.Size, step.Support)));
    }

    [Fact]
    public void Hits_are_those_of_the_definition() => Verify.Each(MessyGenomes.Draw(500, 16, 4), (sample, context) =>
        {
            var random = new Random(sample.Seed);
            string[] families = [.. Enumerable.Range(0, 6).Select(_ => $"f{random.Next(1, 18)}").Distinct()];
            int least = random.Next(1, families.Length + 1),
                gap = random.Next(4);
            foreach (var genomes in new[] { sample.Genomes, sample.Redrawn() })
            {
                var hits = new KnownClusterSearch(genomes, context: context).Find(families, least, gap);
                Verify.SameItems(
                    Hits(genomes, families, least, gap),
                    hits.Select(hit => $"{hit} lacks {Key(hit.Missing)} with {Key(hit.Inserted)}")
                );
                Assert.All(hits, hit =>
                    Assert.Equal(
                        families
                            .Except(hit.Genes)
                            .Intersect(
                                genomes.Single(genome => genome.Name == hit.Genome).Genes.Select(gene => gene.Name)
                            ),
                        hit.Elsewhere
                    )
                );
            }
        });

    [Theory]
    [InlineData(Shape.Line)]
    [InlineData(Shape.Chromosomes)]
    [InlineData(Shape.Circle)]
    public void With_every_gene_once_in_every_genome_they_are_the_maximal_nested_intervals(Shape shape) =>
        Verify.Each(Samples.Random(shape, 200, mostGenes: 30), sample =>
        {
            foreach (int b in new[] { 1, 2, 4 })
            {
                var intervals = IntervalTree.Build(IntervalKind.Common, sample.ToGeneOrders()).FindMaximal(b);
                var clusters = ClusterSearch.Run(
                    sample.ToGeneOrders(),
                    new ClusterOptions
                    {
                        Quorum = sample.Genomes.Length,
                        B = b,
                        All = true,
                    }
                );
                Verify.SameItems(intervals.Select(interval => Key(interval.Genes)), clusters.Select(KeyOf));
            }
        });

    [Fact]
    public void Threads_change_nothing()
    {
        var genomes = MessyGenomes
            .Draw(8, 300, 12, 300)
            .MaxBy(sample => sample.Genomes.Sum(genome => genome.GeneCount))!
            .Genomes;
        IEnumerable<string> On(int threads) =>
            ClusterSearch
                .Run(
                    genomes,
                    new ClusterOptions
                    {
                        Quorum = 30,
                        B = 2,
                        All = true,
                    },
                    new WorkContext { MaximumThreads = threads }
                )
                .Select(cluster => $"{cluster.Score:R} {cluster.LeaderRank} {cluster.Loci}");
        var alone = On(1).ToList();
        Assert.True(alone.Count > 100 && genomes.Sum(genome => genome.GeneCount) > 20_000);
        Assert.Equal(alone, On(2));
        Assert.Equal(alone, On(7));
    }

    [Theory]
    [InlineData(Topology.Linear)]
    [InlineData(Topology.Circular)]
    public void Long_shared_runs_cost_few_spans(Topology topology)
    {
        // Every tenth gene is one of a thousand repeated families, and the second genome has an inversion.
        int[] genes =
        [
            .. Enumerable
                .Range(1, 100_000)
                .Select(gene => gene % 10 == 0 ? 200_000 + (int)((long)gene * gene % 1009) : gene),
        ];
        List<string> details = [];
        var found = ClusterSearch.Run(
            [
                GeneOrder.FromNumbers("a", genes, topology),
                GeneOrder.FromNumbers(
                    "b",
                    [.. genes[..30_000], .. Samples.Flipped(genes[30_000..60_000]), .. genes[60_000..]],
                    topology
                ),
            ],
            context: new WorkContext { OnDetail = details.Add }
        );
        Assert.Equal(genes.Distinct().Count(), found[0].Size);
        Assert.Matches(@"^\d{1,3}(,\d{3})? spans", details[^1]);
    }

    [Theory]
    [InlineData("a b c\nd e f", 2, "No family occurs in two genomes*GeneFamilies.Resolve")]
    [InlineData(
        "a b c\na b d\ne f g",
        3,
        "0 of 7 families reach the quorum of 3 genomes, and the commonest is in 2. Lower ClusterOptions.Quorum"
    )]
    [InlineData("a b c d\nb d a c", 2, "4 of 4 families*side by side*raise ClusterOptions.B")]
    public void An_empty_result_says_why(string orders, int quorum, string reason)
    {
        List<string> warnings = [];
        Assert.Empty(
            ClusterSearch.Run(
                Parse(orders),
                new ClusterOptions { Quorum = quorum },
                new WorkContext { OnWarning = warnings.Add }
            )
        );
        Assert.Matches(reason.Replace("*", ".*", StringComparison.Ordinal), Assert.Single(warnings));
    }

    /// <summary>Listed, the families of these clusters alone would pass the limit.</summary>
    [Fact]
    public void Near_copies_are_answered_without_listing_all_their_families()
    {
        var genomes = NearCopies(edit: (order, at) => order.RemoveAt(at));
        var context = new WorkContext { Thresholds = new() { FamiliesListedPerSlot = 1 } };
        var found = ClusterSearch.Run(genomes, new ClusterOptions { All = true, ResultLimit = 60_000 }, context);
        var listing = new WorkContext { Thresholds = new() { FamiliesListedPerSlot = 1_000 } };
        var listed = ClusterSearch.Run(genomes, new ClusterOptions { All = true }, listing);
        Assert.InRange(listed.Sum(cluster => cluster.Size), 60_001, int.MaxValue);
        Verify.Same(
            listed.Select(cluster => (cluster.Size, cluster.Loci[0].ToString(), cluster.LeaderRank)),
            found.Select(cluster => (cluster.Size, cluster.Loci[0].ToString(), cluster.LeaderRank))
        );
    }

    /// <summary>So large a b leaves nothing to jump across.</summary>
    [Theory, InlineData(300, 1), InlineData(105, 0)]
    public void A_slow_search_says_so_once_unless_it_is_nearly_done(int genes, int expected)
    {
        List<string> notices = [];
        var context = new WorkContext
        {
            OnInformation = notices.Add,
            Thresholds = new() { SpansBeforeNotice = 0 },
        };
        var twins = Sample.Of(false, Samples.Identity(genes), Samples.Identity(genes)).ToGeneOrders();
        Assert.Equal(genes, Assert.Single(ClusterSearch.Run(twins, new ClusterOptions { B = 1000 }, context)).Size);
        Assert.Equal(
            expected,
            notices.Count(notice => notice.Contains("ClusterOptions.Tolerant", StringComparison.Ordinal))
        );
    }

    /// <summary>Every stretch that ends at a swap is a candidate, until the whole genome covers it.</summary>
    [Fact]
    public void Covered_clusters_do_not_count_against_the_limit()
    {
        var genomes = NearCopies(edit: (order, at) => order.Reverse(at, 2));
        var found = ClusterSearch.Run(
            genomes,
            new ClusterOptions
            {
                All = true,
                B = 3,
                ResultLimit = 15_000,
            }
        );
        Assert.Equal([(400, 30)], found.Select(cluster => (cluster.Size, cluster.Support)));
    }

    [Fact]
    public void Too_large_a_result_is_refused() =>
        Assert.Contains(
            "ClusterOptions.Tolerant gives each cluster once",
            Verify
                .Refused(ErrorCode.LimitExceeded, () =>
                    ClusterSearch.Run(Parse("a b c\na b c"), new ClusterOptions { ResultLimit = 4 })
                )
                .Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void Genes_follow_the_commonest_arrangement_as_it_is_transcribed() =>
        Assert.Equal(
            "a b c d",
            ClusterSearch.Run(Parse("a c b d\n-d -c -b -a\n-d -c -b -a"), new ClusterOptions { Quorum = 3 })[0].Label
        );

    private static void AssertDefinitions(MessyGenomes sample, WorkContext context)
    {
        var truth = new ClusterDefinitions(sample.Genomes, sample.Options);
        var found = ClusterSearch.Run(sample.Genomes, sample.Options, context);
        Verify.SameItems(truth.Closed(), found.Select(KeyOf));
        foreach (var cluster in found)
        {
            Verify.SameItems(truth.Loci(KeyOf(cluster)), cluster.Loci.Select(locus => locus.ToString()));
            Assert.Equal(truth.Score(KeyOf(cluster)), cluster.Score, 1e-8);
            Assert.Equal(cluster.Genes.Count, cluster.Size);
            Assert.Equal(cluster.Loci.DistinctBy(locus => locus.Genome).Count(), cluster.Support);
        }

        Verify.Same(found.OrderByDescending(cluster => (cluster.Score, cluster.Size)), found);
    }

    /// <summary>30 copies of 400 genes, each edited in three places.</summary>
    private static GeneOrder[] NearCopies(Action<List<int>, int> edit)
    {
        var random = new Random(1);
        int[] Copy()
        {
            List<int> order = [.. Samples.Identity(400)];
            for (int edits = 0; edits < 3; edits++)
                edit(order, random.Next(order.Count - 2));
            return [.. order];
        }

        return Sample.Of(false, [.. Enumerable.Range(0, 30).Select(_ => Copy())]).ToGeneOrders();
    }

    private static string KeyOf(GeneCluster cluster) => Key(cluster.Genes);

    private static IReadOnlyList<GeneOrder> Parse(string orders) =>
        Input.Parse(string.Concat(orders.Split('\n').Select((order, index) => $">{index}\n{order} $\n")));
}
