using NestedIntervals.Search;
using NestedIntervals.Search.Descent;
using NestedIntervals.Search.Neighbours;
using NestedIntervals.Search.Spans;
using NestedIntervals.Tests.Search;

namespace NestedIntervals.Tests.Tolerant;

public class DescentTests
{
    private static readonly WorkContext Silent = WorkContext.Silent;

    [Fact]
    public void The_likelihood_is_the_sum_over_every_history() => Verify.Each(Enumerable.Range(0, 200), seed =>
        {
            var random = new Random(seed);
            var tree = new Dendrogram(Triangle(random.Next(1, 7), random), Silent);
            double[] lengths = [.. tree.Parents.Select(_ => 3 * random.NextDouble())];
            Branch[][] rates = [Branch.AllAt(random.NextDouble(), lengths), Branch.AllAt(1, lengths)];
            var tips = Enumerable.Range(0, tree.TipCount).Where(_ => random.Next(4) > 0);
            List<Sighting> seen = [.. tips.Select(tip => new Sighting(tip, random.Next(3) * 40 * random.NextDouble()))];
            int holder = random.Next(tree.TipCount);
            var likelihood = new TreeLikelihood(tree, rates);

            // An earlier link must leave nothing behind.
            likelihood.LogOdds(seen, random.Next(tree.TipCount));
            Assert.Equal(
                rates.Select(branches => Math.Log(SumOfHistories(tree, branches, seen, holder))),
                likelihood.LogOdds(seen, holder),
                (one, other) => Math.Abs(one - other) < 1e-9
            );
        });

    [Fact]
    public void Odds_too_large_for_a_double_stay_right()
    {
        const int Tips = 400;
        var tree = new Dendrogram(Triangle(Tips, new Random(1)), Silent);
        var likelihood = new TreeLikelihood(tree, Branch.AllAt(1, [.. tree.Parents.Select(_ => 0.1)]));
        List<Sighting> seen = [.. Enumerable.Range(0, Tips).Select(tip => new Sighting(tip, 1e6))];

        // Next to the history without a break, the others weigh nothing.
        double expected = ((Tips - 1) * Math.Log(1e6)) - (tree.Root * (0.1 - Math.Log(1 - Branch.Slip)));
        Assert.Equal(expected, likelihood.LogOdds(seen, 0)[0], 1e-3);
    }

    [Fact]
    public void The_tree_joins_the_two_nearest_groups_each_time() => Verify.Each(Enumerable.Range(0, 50), seed =>
        {
            int count = 2 + (seed % 12);
            float[][] distances = Triangle(count, new Random(seed));
            double Mean(int[] one, int[] other) =>
                one.SelectMany(a => other.Select(b => (double)distances[Math.Max(a, b)][Math.Min(a, b)])).Average();
            List<int[]> groups = [.. Enumerable.Range(0, count).Select(tip => new[] { tip })];
            List<double> expected = [];
            while (groups.Count > 1)
            {
                var pairs = groups.SelectMany((one, index) => groups.Take(index).Select(other => (one, other)));
                var (one, other) = pairs.MinBy(pair => Mean(pair.one, pair.other));
                expected.Add(Mean(one, other));
                groups = [.. groups.Except([one, other]), [.. one, .. other]];
            }

            var heights = new Dendrogram(Triangle(count, new Random(seed)), Silent).Distances.Skip(count).Order();
            Assert.Equal(expected, heights, (one, other) => Math.Abs(one - other) < 1e-5);
        });

    [Fact]
    public void Links_are_the_adjacent_pairs_with_the_genomes_where_they_are_near() =>
        Verify.Each(MessyGenomes.Draw(100, 20, 6), input =>
        {
            var sites = SitesOf(input.Genomes);
            string Name(string one, string other) => string.Join(" ", new[] { one, other }.Order());
            IEnumerable<string> Near(GeneOrder genome, int gap) =>
                from chromosome in genome.Chromosomes
                from at in Enumerable.Range(0, chromosome.GeneCount)
                from step in Enumerable.Range(1, gap + 1)
                where chromosome.IsCircular || at + step < chromosome.GeneCount
                let one = chromosome.Genes[at].Name
                let other = chromosome.Genes[(at + step) % chromosome.GeneCount].Name
                where one != other && one != Gene.NoFamily && other != Gene.NoFamily
                select Name(one, other);
            string Where(string link, int gap) =>
                string.Concat(
                    input.Genomes.Index().Where(one => Near(one.Item, gap).Contains(link)).Select(one => one.Index)
                );
            Assert.Equal(
                input
                    .Genomes.SelectMany(genome => Near(genome, 0))
                    .Distinct()
                    .Select(link => $"{link} {Where(link, 0).Length} {Where(link, 2)}")
                    .Order(),
                LinkScan
                    .Run(sites, 2, (_, _) => true, Silent)
                    .Select(link =>
                        $"{Name(sites.NameOf(link.One), sites.NameOf(link.Other))} {link.Holders} "
                        + $"{KeepersOf(link, sites)}"
                    )
                    .Order()
            );
        });

    [Fact]
    public void A_link_that_is_looked_up_shows_the_same_as_one_that_is_looked_for() =>
        Verify.Each(MessyGenomes.Draw(40, 20, 6), input =>
        {
            var sites = SitesOf(input.Genomes);
            var links = LinkScan.Run(sites, 2, (_, _) => true, Silent);
            string Told(Link link) => $"{link with { Meetings = [] }} {KeepersOf(link, sites)}";
            Assert.All(links, link => Assert.Same(link, Link.Find(links, link.Other, link.One)));
            Assert.Equal(links.Select(Told), links.Select(link => Told(LinkScan.Of(sites, 2, link.Other, link.One))));
        });

    [Fact]
    public void Each_lineage_is_seen_once_by_its_first_tip_that_can_tell()
    {
        var orders = new Evolution(1) { HasDrafts = true }.Orders(70);
        var genomes = Evolution.Read([
            .. orders,
            .. orders[..20].Select(order => order.Replace("g1 ", "other ", StringComparison.Ordinal)),
        ]);
        var model = DescentModel.Of(SitesOf(genomes), 2, Silent);
        Assert.Equal(70, model.Lineages.Count);
        var (sites, witness) = (model.Sites, new LinkWitness(model));
        foreach (var link in LinkScan.Run(sites, 2, (key, _) => key % 20 == 0, Silent))
        {
            var (ones, others) = (GenesOf(link.One), GenesOf(link.Other));
            bool Keeps(int genome) => link.Meetings.Any(meeting => sites.Road.GenomeOf(meeting.Gene) == genome);
            bool Tells(int genome) =>
                Keeps(genome)
                || (
                    ones.Contains(genome)
                    && others.Contains(genome)
                    && !(ones[genome].Any(sites.Road.IsAtContigEnd) && others[genome].Any(sites.Road.IsAtContigEnd))
                );
            int holder = sites.Road.GenomeOf(link.Meetings[^1].Gene);
            var expected = model
                .GenomesOfTips.Where(Tells)
                .Prepend(holder)
                .DistinctBy(genome => model.Lineages.OfGenome[genome])
                .Select(genome => (model.Tips[genome], Keeps(genome)));
            var seen = witness.Look(link, model.Tips[holder]);
            Assert.Equal(expected.Order(), seen.Select(one => (one.Tip, one.Odds > 0)).Order());
        }

        ILookup<int, int> GenesOf(int family) =>
            sites.All[sites.First(family)..sites.End(family)].ToLookup(site => site.Genome, site => site.Gene);
    }

    [Fact]
    public void Copies_of_a_genome_take_no_weight_from_its_relatives()
    {
        var orders = new Evolution(1).Orders(10);
        long[] WeightsOf(IEnumerable<string> some) => DescentModel.Of(SitesOf(Evolution.Read(some)), 2, Silent).Weights;
        long[] withCopies = WeightsOf([.. orders, .. Enumerable.Repeat(orders[0], 49)]);
        withCopies[0] *= 50;
        Assert.Equal(WeightsOf(orders), withCopies[..10], (one, other) => Math.Abs(one - other) < one / 1_000);
    }

    [Fact]
    public void Sets_are_counted_beyond_a_word_and_a_byte()
    {
        var random = new Random(1);
        var counter = new SetCounter(150);
        ushort[] expected = new ushort[150];
        for (int set = 0; set < 700; set++)
        {
            ulong[] bits = new ulong[GenomeBits.Words(150)];
            foreach (int genome in Enumerable.Range(0, 150).Where(genome => random.Next(149) < genome))
            {
                GenomeBits.Add(bits, genome);
                expected[genome]++;
            }

            counter.Add(bits);
        }

        Assert.Equal(expected, counter.Take());
    }

    [Theory]
    [InlineData(0.001, 0.1, 0.01)]
    [InlineData(0.3, 0.03, 2)]
    [InlineData(0.6, 0.01, 400)]
    public void The_clock_undoes_retention(double share, double rate, double time)
    {
        double retention = ((1 - share) * Math.Exp(-time)) + (share * Math.Exp(-rate * time));
        Assert.Equal(time, new Clock(share, rate).TimeFor(-Math.Log(retention)), 1e-5);
    }

    [Fact]
    public void Twins_share_one_weight_and_strangers_are_no_twins()
    {
        string[] orders = [.. Enumerable.Repeat("a b c d e f @", 50), "p q r s t u @", "1 2 3 4 5 6 @"];
        var model = DescentModel.Of(SitesOf(Evolution.Read(orders)), 2, Silent);
        Assert.Equal(1, (double)model.Weights[..50].Sum() / DescentModel.WholeWeight, 1e-3);
        Assert.Equal(DescentModel.WholeWeight, model.Weights[50]);
        Assert.Equal(0, model.Lengths[model.Tips[0]]);
        Assert.InRange(model.Lengths[model.Tips[50]], 1, 1_000);
        Assert.Equal(52, model.ToPhylogeny().TipNames.Distinct().Count());
    }

    /// <summary>Where links break at one rate, a run may give one cluster at E = 1, and ten at E = 10.</summary>
    [Theory]
    [InlineData(60)]
    [InlineData(8)]
    public void Neutral_genomes_give_no_more_clusters_than_the_E_value_allows(int events)
    {
        const int Runs = 8;
        var clusters = Enumerable
            .Range(0, Runs)
            .SelectMany(seed =>
                ClusterSearch.Run(
                    Evolution.Read(new Evolution(seed) { Events = events }.Orders(24)),
                    new() { Tolerant = true }
                )
            )
            .ToList();
        Assert.InRange(clusters.Count, 10 * Runs, int.MaxValue);
        Assert.InRange(clusters.Count(cluster => cluster.EValue <= 1), 0, Runs / 2);
        Assert.InRange(clusters.Count(cluster => cluster.EValue <= 10), 0, 10 * Runs);
    }

    [Fact]
    public void Twins_of_a_genome_make_no_cluster_significant() => Verify.Each(Enumerable.Range(0, 4), seed =>
        {
            var orders = new Evolution(seed).Orders(12);
            double Least(IEnumerable<string> some) =>
                ClusterSearch.Run(Evolution.Read(some), new() { Tolerant = true })[0].Log10EValue;
            Assert.InRange(Least([.. orders, .. Enumerable.Repeat(orders[0], 70)]), Math.Min(0, Least(orders)), 10);
        });

    [Fact]
    public void Identical_genomes_are_no_evidence_however_many()
    {
        var genomes = Enumerable.Repeat(GeneOrder.FromNumbers("A", Enumerable.Range(1, 500)), 100);
        Assert.Equal(500, Assert.Single(ClusterSearch.Run(genomes, new() { Tolerant = true })).EValue, 0.1);
    }

    private static FamilySites SitesOf(GeneOrder[] genomes) =>
        new(new GeneRoad(new NumberedGenomes(genomes, Silent), sameStrand: false, Silent), Silent);

    private static string KeepersOf(Link link, FamilySites sites)
    {
        string genomes = "";
        foreach (int genome in link.Keepers(sites.Road))
            genomes += genome;
        return genomes;
    }

    private static float[][] Triangle(int tips, Random random) =>
        [
            .. Enumerable
                .Range(0, tips)
                .Select(row => Enumerable.Range(0, row).Select(_ => random.NextSingle()).ToArray()),
        ];

    /// <summary>
    /// A history says of each branch whether it would break the link. A tip has it if its whole path holds.
    /// </summary>
    private static double SumOfHistories(Dendrogram tree, Branch[] branches, List<Sighting> seen, int holder)
    {
        int Above(int node) => node == tree.Root ? 0 : (1 << node) | Above(tree.Parents[node]);
        return Enumerable
            .Range(0, 1 << tree.Root)
            .Sum(broken =>
            {
                var chances = Enumerable
                    .Range(0, tree.Root)
                    .Select(node => (broken >> node & 1) == 1 ? branches[node].Breaks : branches[node].Holds);
                var held = seen.Where(one => one.Tip != holder && ((Above(one.Tip) ^ Above(holder)) & broken) == 0);
                return chances
                    .Concat(held.Select(one => one.Odds))
                    .Aggregate(1.0, (product, factor) => product * factor);
            });
    }
}
