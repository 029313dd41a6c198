using NestedIntervals.Search;
using NestedIntervals.Search.Descent;
using NestedIntervals.Search.Neighbours;
using NestedIntervals.Search.Spans;
using NestedIntervals.Tests.Search;

namespace NestedIntervals.Tests.Tolerant;

public class TolerantSearchTests
{
    private static readonly WorkContext ThreeThreads = new()
    {
        MaximumThreads = 3,
        Thresholds = new() { GenesToShareSearch = 0 },
    };

    /// <summary>Small ones, long ones whose clusters grow in leaps, and drafts with operons.</summary>
    private static IEnumerable<MessyGenomes> Inputs =>
        MessyGenomes
            .Draw(150, 24, 6)
            .Concat(MessyGenomes.Draw(8, 300, 6))
            .Select(input => input with { Options = Tolerant(input.Options) })
            .Append(new MessyGenomes(0, Planted(0), new() { Tolerant = true, Quorum = 6 }));

    [Fact]
    public void Loci_and_states_follow_the_definitions_and_no_gene_is_in_two_clusters()
    {
        HashSet<PresenceState> met = [];
        Verify.Each(Inputs, input =>
        {
            var clusters = ClusterSearch.Run(input.Genomes, input.Options, Contexts.Varied(input.Seed));
            var users = clusters.SelectMany(cluster => cluster.Genes).CountBy(family => family).ToDictionary();
            var presence = clusters.Select(cluster => cluster.Presence.ToList()).ToList();
            foreach (var (genome, index) in input.Genomes.Select((genome, index) => (genome, index)))
            {
                var truth = new TolerantDefinitions(genome, input.Options.MaximumGap, input.Options.SameStrand);
                var rows = presence.ConvertAll(all => all[index]);
                var listed = rows.SelectMany(row => row.Loci).SelectMany(TolerantDefinitions.GenesOf).ToList();
                Assert.Equal(listed.Count, listed.Distinct().Count());
                foreach (var (cluster, row) in clusters.Zip(rows))
                {
                    // A family of one cluster alone is never taken by another, so all its genes count.
                    bool isAlone = cluster.Genes.All(family => users[family] == 1);
                    HashSet<int> own = [.. row.Loci.SelectMany(TolerantDefinitions.GenesOf)];
                    var (state, loci) = truth.Judge(
                        truth.Parts([.. cluster.Genes], gene => isAlone || own.Contains(gene)),
                        [.. cluster.Core]
                    );
                    Assert.Equal(state, row.State);
                    Assert.Equal(
                        loci.Select(Text).Order(),
                        row.Loci.Select(TolerantDefinitions.GenesOf).Select(Text).Order()
                    );
                    met.Add(state);
                }
            }

            Assert.All(clusters, cluster =>
            {
                Assert.Equal(
                    cluster.Genomes,
                    cluster.Presence.Where(row => row.State <= PresenceState.Partial).Select(row => row.Genome)
                );
                Assert.InRange(cluster.Support, input.Options.Quorum, cluster.Genomes.Count);
                Assert.Equal(cluster.Genes.Order(), cluster.Loci.SelectMany(locus => locus.Genes).Distinct().Order());
            });
            Assert.Equal(
                clusters.Select(cluster => cluster.Log10EValue).Order(),
                clusters.Select(cluster => cluster.Log10EValue)
            );
        });
        Assert.Equal(5, met.Count);
    }

    [Fact]
    public void The_core_is_what_half_of_the_genomes_have_by_weight() => Verify.Each(Inputs, input =>
        {
            var genomes = new NumberedGenomes(input.Genomes, WorkContext.Silent);
            var sites = new FamilySites(
                new GeneRoad(genomes, input.Options.SameStrand, WorkContext.Silent),
                WorkContext.Silent
            );
            long[] weights = DescentModel.Of(sites, input.Options.MaximumGap, WorkContext.Silent).Weights;
            long Weigh(IEnumerable<ClusterLocus> loci) =>
                loci.Select(locus => Array.IndexOf(genomes.Names, locus.Genome))
                    .Distinct()
                    .Sum(genome => weights[genome]);
            foreach (var cluster in ClusterSearch.Run(input.Genomes, input.Options))
            {
                var families = cluster
                    .Loci.SelectMany(locus => locus.Genes.Select(family => (family, locus)))
                    .ToLookup(gene => gene.family, gene => gene.locus);
                long all = Weigh(cluster.Loci);
                Assert.Equal(cluster.Genes.Where(family => 2 * Weigh(families[family]) >= all), cluster.Core);
            }
        });

    [Fact]
    public void The_result_is_the_same_in_any_order_on_any_threads_from_any_origin_and_strand() =>
        Verify.Each(Inputs.Where(input => input.Genomes.Length < 20), input =>
            Assert.Equal(
                Told(ClusterSearch.Run(input.Genomes, input.Options)),
                Told(ClusterSearch.Run(input.Redrawn(), input.Options, ThreeThreads))
            )
        );

    [Fact]
    public void Genomes_too_long_to_compare_by_every_link_give_the_same_result_in_any_order()
    {
        var genomes = Evolution.Read(
            new Evolution(1)
            {
                LooseGenes = 6_000,
                Events = 1_500,
                Operons = 5,
            }.Orders(6)
        );
        var options = new ClusterOptions { Tolerant = true, Quorum = 5 };
        Assert.Equal(
            Told(ClusterSearch.Run(genomes, options)),
            Told(ClusterSearch.Run(genomes.Reverse(), options, ThreeThreads))
        );
    }

    [Fact]
    public void Planted_operons_are_found_once_and_whole_in_every_genome() =>
        Verify.Each(Enumerable.Range(0, 3), seed =>
        {
            var clusters = ClusterSearch.Run(Planted(seed), new() { Tolerant = true, MaximumEValue = 1 });
            foreach (string[] operon in Enumerable.Range(0, 8).Select(Evolution.Operon))
            {
                var cluster = Assert.Single(clusters, cluster => cluster.Genes.Intersect(operon).Any());
                Assert.Equal(operon, cluster.Genes.Intersect(operon));
                Assert.Equal(24, cluster.Support);
            }
        });

    /// <summary>The pair is in every genome, and so is grown first. The rest is beside it in too few to join.</summary>
    [Fact]
    public void An_operon_that_encloses_an_earlier_cluster_is_one_with_it()
    {
        const string Whole = "secE nusG rplK rplA rplJ rplL";
        const string Broken = "secE ? ? ? nusG ? ? ? rplK rplA ? ? ? rplJ ? ? ? rplL";
        var orders = new Evolution(1) { Events = 40 }
            .Orders(12)
            .Take(10);
        var genomes = Evolution.Read(
            orders.Select((order, index) => $"? ? ? {(index % 5 < 3 ? Whole : Broken)} ? ? ? {order}")
        );
        var clusters = ClusterSearch.Run(genomes, new() { Tolerant = true });
        var operon = Assert.Single(clusters, cluster => cluster.Genes.Intersect(Whole.Split(' ')).Any());
        Assert.Equal((Whole, 6), (operon.Label, operon.Support));
    }

    /// <summary>Merged, the second copy of the pair would be no locus, and be lost.</summary>
    [Fact]
    public void A_piece_that_genomes_have_twice_stays_a_cluster_of_its_own()
    {
        const string Apart = "? ? ? ? ?";
        string[] orders =
        [
            .. Enumerable.Repeat($"a b x y c d {Apart} x y {Apart} x y $", 3),
            .. Enumerable
                .Range(0, 3)
                .Select(genome => $"p{genome} q{genome} x y {Apart} a {Apart} b {Apart} c {Apart} d $"),
        ];
        var clusters = ClusterSearch.Run(Evolution.Read(orders), new() { Tolerant = true });
        Assert.Equal(12, clusters.Sum(cluster => cluster.Loci.Count(locus => locus.Genes.Contains("x"))));
    }

    [Fact]
    public void Exact_clusters_have_states_by_the_same_definitions() =>
        Verify.Each(MessyGenomes.Draw(120, 20, 6), input =>
        {
            int gap = Math.Clamp(input.Options.MaximumGap, 2, 100);
            foreach (var cluster in ClusterSearch.Run(input.Genomes, input.Options).Take(5))
            {
                Assert.Equal(cluster.Genes, cluster.Core);
                Assert.True(double.IsFinite(cluster.Log10EValue));
                foreach (var (genome, row) in input.Genomes.Zip(cluster.Presence))
                {
                    var truth = new TolerantDefinitions(genome, gap, sameStrand: false);
                    Assert.Equal(
                        truth.Judge(truth.Parts([.. cluster.Genes], _ => true), [.. cluster.Genes]).State,
                        row.State
                    );
                    Assert.True(row.State == PresenceState.Complete || !cluster.Genomes.Contains(row.Genome));
                }
            }
        });

    [Fact]
    public void Each_state_says_what_is_missing()
    {
        string[] orders =
        [
            .. Enumerable.Repeat("a b c d e $", 4),
            "p q r a b $\nc d s t u $",
            "p q a b ? d e r s $",
            "p q a 1 2 3 b 4 5 6 c r s $",
            "p q a r s $",
        ];
        var cluster = ClusterSearch.Run(
            Evolution.Read(orders),
            new()
            {
                Tolerant = true,
                Quorum = 4,
                ExcludeGene = name => name[0] > 'e',
            }
        )[0];
        Assert.Equal(
            ["Complete ", "Split e", "Partial c", "Scattered d e", "Absent b c d e"],
            cluster.Presence.Skip(3).Select(row => $"{row.State} {row.Missing}")
        );
    }

    [Fact]
    public void Accessory_leaves_the_islands_largest_first()
    {
        var orders = Enumerable
            .Range(0, 6)
            .Select(strain => $"1 2 3 {(strain < 4 ? "a b" : "")} 4 5 6 7 {(strain % 2 == 0 ? "x y z" : "")} 8 9 @");
        var islands = ClusterSearch.Run(Evolution.Read(orders), new() { Accessory = true });
        Assert.Equal(["x y z 3", "a b 4"], islands.Select(island => $"{island.Label} {island.Support}"));
    }

    [Fact]
    public void Two_long_identical_circles_are_one_cluster()
    {
        var genome = GeneOrder.FromNumbers("A", Enumerable.Range(1, 5_000), Topology.Circular);
        var cluster = Assert.Single(ClusterSearch.Run([genome, genome], new() { Tolerant = true }));
        Assert.Equal((5_000, 2), (cluster.Core.Count, cluster.Loci.Count));
        Assert.True(cluster.EValue > 1);
    }

    [Fact]
    public void Few_genomes_and_no_shared_gene_get_an_answer_or_a_reason()
    {
        List<string> told = [];
        var context = new WorkContext { OnWarning = told.Add, OnInformation = told.Add };
        Verify.Refused(ErrorCode.TooFewGenomes, () =>
            ClusterSearch.Run(Evolution.Read(["a b $"]), new() { Tolerant = true })
        );
        Assert.Equal(
            "a b",
            Assert.Single(ClusterSearch.Run(Evolution.Read(["a b $"]), new() { Tolerant = true, Quorum = 1 })).Label
        );
        Assert.Equal(
            "a b c",
            Assert
                .Single(ClusterSearch.Run(Evolution.Read(["a b c $", "a b c $"]), new() { Tolerant = true }, context))
                .Label
        );
        Assert.Contains("too few or too close", told[^1]);
        Assert.Empty(ClusterSearch.Run(Evolution.Read(["a b $", "c d $", "? $"]), new() { Tolerant = true }, context));
        Assert.Contains("No two families are adjacent in 2 genomes", told[^1]);
    }

    [Fact]
    public void Settings_that_do_not_fit_are_refused()
    {
        ClusterOptions[] wrong =
        [
            new() { Tolerant = true, B = 2 },
            new() { Accessory = true, All = true },
            new() { Tolerant = true, MaximumGap = 51 },
            new() { MaximumEValue = 0 },
            new() { MaximumEValue = double.NaN },
        ];
        Assert.All(wrong, options =>
            Verify.Refused(ErrorCode.InvalidArgument, () =>
                ClusterSearch.Run(Evolution.Read(["a b $", "a b $"]), options)
            )
        );
    }

    private static GeneOrder[] Planted(int seed) =>
        Evolution.Read(new Evolution(seed) { Operons = 8, HasDrafts = true }.Orders(24));

    private static ClusterOptions Tolerant(ClusterOptions exact) =>
        new()
        {
            Tolerant = true,
            Quorum = exact.Quorum,
            MaximumGap = Math.Min(3, exact.MaximumGap),
            SameStrand = exact.SameStrand,
        };

    private static string Sorted(IEnumerable<string> families) => string.Join(" ", families.Order());

    private static string Text(HashSet<int> genes) => string.Join(" ", genes.Order());

    private static IEnumerable<string> Told(IEnumerable<GeneCluster> clusters) =>
        clusters.Select(cluster =>
            $"{Sorted(cluster.Genes)} / {Sorted(cluster.Core)} {cluster.Log10EValue} "
            + string.Join(
                ", ",
                cluster
                    .Presence.Select(row => $"{row} {row.Missing.Count} {row.Loci.Sum(locus => locus.Genes.Count)}")
                    .Order()
            )
        );
}
