using NestedIntervals.Search;

namespace NestedIntervals.Tests.Tolerant;

/// <summary>Genomes in which the right answer is that nothing more is there.</summary>
public class NegativeControlTests
{
    private const int Operons = 12;

    [Fact]
    public void Few_distant_genomes_give_no_more_significant_clusters_than_expected()
    {
        var runs = Enumerable.Range(0, 40).Select(seed => Significant(new Evolution(seed) { Events = 150 }.Orders(8)));
        Assert.All(runs, clusters => Assert.InRange(clusters.Count, 0, 1));
    }

    [Fact]
    public void Two_large_families_meet_by_luck_in_shuffled_genomes()
    {
        var random = new Random(1);
        string[] genes =
        [
            .. Enumerable.Range(0, 1_000).Select(gene => gene < 60 ? "AB"[gene % 2].ToString() : $"g{gene}"),
        ];
        var genomes = Evolution.Read(Enumerable.Range(0, 60).Select(_ => Circle(genes.OrderBy(_ => random.Next()))));
        Assert.Empty(ClusterSearch.Run(genomes, new() { Tolerant = true, MaximumEValue = 1 }));
        var exact = ClusterSearch.Run(genomes, new() { Quorum = 30, MaximumGap = 0 });
        Assert.InRange(Assert.Single(exact, cluster => cluster.Size == 2).EValue, 1, double.MaxValue);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    public void Copies_and_near_copies_of_a_genome_change_no_significant_cluster(int moves) =>
        Verify.Each(Enumerable.Range(0, 3), seed =>
        {
            var orders = new Evolution(seed) { Operons = Operons, Events = 120 }.Orders(11);
            var random = new Random(seed);
            var copies = Enumerable.Range(0, 60).Select(_ => WithMoves(orders[0], moves, random));
            var alone = Significant(orders);
            var withCopies = Significant([.. orders, .. copies]);
            Assert.InRange(alone.Count, Operons - 2, Operons);
            Assert.Equal(alone.Select(CoreOf).Order(), withCopies.Select(CoreOf).Order());
        });

    [Fact]
    public void An_exact_cluster_of_copies_is_not_significant_by_an_operon_within_it()
    {
        var orders = new Evolution(1) { Operons = Operons }.Orders(11);
        var genomes = Evolution.Read([.. orders, string.Join(" ", GenesOf(orders[0])[..80]) + " $"]);
        var whole = ClusterSearch.Run(genomes, new() { All = true }).MaxBy(cluster => cluster.Size)!;
        Assert.Equal(["G0", "G11"], whole.Genomes);
        Assert.InRange(whole.EValue, 300, double.MaxValue);
    }

    [Fact]
    public void A_transposase_in_random_places_joins_no_significant_cluster()
    {
        var random = new Random(1);
        string Invaded(string order) =>
            Circle(GenesOf(order).SelectMany(gene => random.Next(12) == 0 ? [gene, "tnp"] : new[] { gene }));
        var clusters = Significant(
            new Evolution(1) { Operons = Operons }
                .Orders(40)
                .Select(Invaded)
        );
        Assert.Equal(Operons, clusters.Count);
        Assert.DoesNotContain(clusters, cluster => cluster.Genes.Contains("tnp"));
    }

    [Fact]
    public void A_large_family_joins_the_operon_that_always_has_it()
    {
        var random = new Random(1);
        string[] WithParalogs(string gene) =>
            gene.TrimStart('-') == "o0x1" ? ["abc"]
            : gene.Contains('g') && random.Next(25) == 0 ? [gene, "abc"]
            : [gene];
        var orders = new Evolution(1) { Operons = Operons }.Orders(24);
        var clusters = Significant(orders.Select(order => Circle(GenesOf(order).SelectMany(WithParalogs))));
        Assert.Contains("o0x0", Assert.Single(clusters, cluster => cluster.Core.Contains("abc")).Genes);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    [InlineData(10)]
    public void A_shuffled_genome_in_short_contigs_has_no_cluster_and_no_split_hit(int genesInContig)
    {
        var orders = new Evolution(1)
        {
            Operons = Operons,
            LooseGenes = 1_000,
            Events = 200,
        }.Orders(16);
        var random = new Random(1);
        var contigs = GenesOf(orders[0]).OrderBy(_ => random.Next()).Chunk(genesInContig);
        string bin = string.Join("\n", contigs.Select(contig => string.Join(" ", contig) + " $"));
        var clusters = Significant([.. orders, bin]).Where(cluster => cluster.Core.Count >= 4).ToList();
        Assert.Equal(Operons, clusters.Count);
        var search = new KnownClusterSearch(Evolution.Read([bin]));
        Assert.All(clusters, cluster =>
        {
            Assert.Equal(PresenceState.Scattered, cluster.Presence[16].State);
            Assert.DoesNotContain(search.Find(cluster.Core), hit => hit.State == PresenceState.Split);
        });
    }

    /// <summary>Each part ends a contig of the given length. Other genes fill the rest of a genome of 4,000.</summary>
    [Theory]
    [InlineData(4, PresenceState.Split, "a b", "c d")]
    [InlineData(4, PresenceState.Scattered, "a b", "c", "d")]
    [InlineData(40, PresenceState.Split, "a b", "c", "d")]
    [InlineData(20, PresenceState.Scattered, "a", "b", "c", "d")]
    [InlineData(40, PresenceState.Split, "a", "b", "c", "d")]
    public void Lone_genes_are_parts_only_where_contig_ends_are_rare(
        int length,
        PresenceState state,
        params string[] parts
    )
    {
        var contigs = Enumerable
            .Range(0, 4_000 / length)
            .Select(index => index < parts.Length ? parts[index].Split(' ') : []);
        string draft = string.Join(
            "\n",
            contigs.Select(own => string.Join(" ", own.Concat(Enumerable.Repeat("?", length - own.Length))) + " $")
        );
        var genomes = Evolution.Read(["p q r a b c d s t u $", "1 2 3 a b c d 4 5 6 $", draft]);
        Assert.Equal(state, ClusterSearch.Run(genomes, new() { Tolerant = true })[0].Presence[2].State);
        Assert.Equal(
            state,
            ClusterSearch.Run(genomes, new() { All = true }).Single(cluster => cluster.Size == 4).Presence[2].State
        );
        Assert.Equal(state, new KnownClusterSearch(genomes).Find(["a", "b", "c", "d"], minimumSize: 1)[^1].State);
    }

    private static IReadOnlyList<GeneCluster> Significant(IEnumerable<string> orders) =>
        ClusterSearch.Run(Evolution.Read(orders), new() { Tolerant = true, MaximumEValue = 1 });

    private static string CoreOf(GeneCluster cluster) => string.Join(" ", cluster.Core.Order());

    private static string[] GenesOf(string circle) => circle.Split(' ')[..^1];

    private static string Circle(IEnumerable<string> genes) => string.Join(" ", genes) + " @";

    private static string WithMoves(string circle, int moves, Random random)
    {
        List<string> genes = [.. GenesOf(circle)];
        for (int move = 0; move < moves; move++)
        {
            int from = random.Next(genes.Count);
            string gene = genes[from];
            genes.RemoveAt(from);
            genes.Insert(random.Next(genes.Count), gene);
        }

        return Circle(genes);
    }
}
