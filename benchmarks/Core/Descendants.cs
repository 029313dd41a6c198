namespace NestedIntervals.Benchmarks;

/// <summary>
/// Circular genomes that evolve along a random tree, to measure how often the tolerant search is right. Rearrangements
/// move whole units, which are single genes or planted clusters. Without planted clusters nothing holds genes together,
/// so every significant cluster is false.
/// </summary>
internal sealed record Descendants
{
    private const int LooseGenes = 1_500;
    private const int GenesInRegion = 10;
    private const int RepeatedFamilies = 30;

    public required int Count { get; init; }

    /// <summary>How many of the genomes are near copies of three of the others.</summary>
    public int NearCopies { get; init; }

    /// <summary>How often two neighbours are cut apart between the root and a tip, on average.</summary>
    public double Depth { get; init; } = 1;

    /// <summary>Whether regions differ in their rate of cuts, with a standard deviation of half the mean.</summary>
    public bool HasUnevenRates { get; init; }

    /// <summary>The share of events that copy a block to another place in the genome, and delete another.</summary>
    public double Duplications { get; init; }

    /// <summary>The share of events that replace genes by a block of them from another lineage.</summary>
    public double Transfers { get; init; }

    /// <summary>Clusters of 3 to 12 genes. They come and go whole, and lose, gain and swap single genes.</summary>
    public int PlantedClusters { get; init; }

    /// <summary>Whether each genome is cut into about 100 contigs, and lacks 4% of its genes.</summary>
    public bool AreDrafts { get; init; }

    /// <summary>The genomes as gene-order text, and the planted clusters with their true support.</summary>
    public (string Text, List<(string[] Families, int Support)> Planted) Evolve(int seed) =>
        new History(this, seed).Run();

    /// <summary>Strands are left out, since the search ignores them unless it is asked not to.</summary>
    /// <param name="Genes">The genes.</param>
    /// <param name="Rate">How readily it is cut from a neighbour. The mean is 1.</param>
    /// <param name="Cluster">The number of the planted cluster, or -1.</param>
    private sealed record Unit(string[] Genes, double Rate = 1, int Cluster = -1);

    private sealed class History(Descendants plan, int seed)
    {
        private const double GreatestRate = 4;
        private const double TimeOfCopies = 0.003;

        // Rates from the root to a tip: of whole clusters, and of each of their genes.
        private const double ClusterLoss = 0.3;
        private const double ClusterGain = 0.15;
        private const double GeneChange = 0.25;

        private readonly Random random = new(seed);
        private readonly List<List<Unit>> living = [];
        private Unit[] planted = [];

        public (string, List<(string[], int)>) Run()
        {
            planted = [.. Enumerable.Range(0, plan.PlantedClusters).Select(NewCluster)];
            living.Add(Ancestor());

            // With k lineages, the next split comes k times as soon.
            double[] waits = [.. Enumerable.Range(2, plan.Count - plan.NearCopies - 1).Select(count => Wait() / count)];
            foreach (double wait in waits)
            {
                living.Add([.. living[random.Next(living.Count)]]);
                living.ForEach(genome => Age(genome, wait / waits.Sum()));
            }

            for (int copy = 0; copy < plan.NearCopies; copy++)
            {
                living.Add([.. living[copy % 3]]);
                Age(living[^1], TimeOfCopies);
            }

            string text = string.Concat(living.Select((genome, index) => $">G{index}\n{TextOf(genome)}\n"));
            return (text, [.. planted.Select(cluster => (cluster.Genes, living.Count(own => Has(own, cluster))))]);
        }

        private static bool Has(List<Unit> genome, Unit cluster) =>
            genome.Exists(unit =>
                unit.Cluster == cluster.Cluster
                && 2 * unit.Genes.Intersect(cluster.Genes).Count() > cluster.Genes.Length
            );

        private double Wait() => -Math.Log(1 - random.NextDouble());

        private Unit NewCluster(int number) =>
            new([.. Enumerable.Range(0, random.Next(3, 13)).Select(gene => $"c{number}x{gene}")], Cluster: number);

        private string Stranger() =>
            random.Next(4) == 0 ? $"r{random.Next(RepeatedFamilies)}" : $"s{random.Next(5_000)}";

        private List<Unit> Ancestor()
        {
            List<Unit> genome = [];
            while (genome.Count < LooseGenes)
            {
                // The mean of four waits has a gamma distribution.
                double rate = plan.HasUnevenRates ? (Wait() + Wait() + Wait() + Wait()) / 4 : 1;
                for (int gene = 0; gene < GenesInRegion; gene++)
                    genome.Add(new([random.Next(10) == 0 ? Stranger() : $"g{genome.Count}"], rate));
            }

            foreach (var cluster in planted.Where(_ => random.Next(3) > 0))
                genome.Insert(random.Next(genome.Count), cluster);
            return genome;
        }

        private void Age(List<Unit> genome, double time)
        {
            for (double cuts = (plan.Depth * time * genome.Count) - (2 * random.NextDouble()); cuts > 0; )
                cuts -= Rearrange(genome);
            genome.RemoveAll(unit => unit.Cluster >= 0 && random.NextDouble() < ClusterLoss * time);
            foreach (var cluster in planted.Where(_ => random.NextDouble() < ClusterGain * time))
            {
                if (!genome.Exists(unit => unit.Cluster == cluster.Cluster))
                    genome.Insert(Cut(genome), cluster);
            }

            for (int index = 0; index < genome.Count; index++)
            {
                var unit = genome[index];
                if (unit.Cluster >= 0 && random.NextDouble() < GeneChange * time * unit.Genes.Length)
                    genome[index] = unit with { Genes = Changed(unit.Genes) };
            }
        }

        /// <summary>Loses a gene half of the time, and otherwise gains one or moves one.</summary>
        private string[] Changed(string[] before)
        {
            List<string> genes = [.. before];
            int kind = random.Next(4);
            int place = random.Next(genes.Count);
            string gene = kind == 0 ? Stranger() : genes[place];
            if (kind > 0)
                genes.RemoveAt(place);
            if (kind < 2 || genes.Count == 0)
                genes.Insert(random.Next(genes.Count + 1), gene);
            return [.. genes];
        }

        /// <summary>One event. Gives the number of its cuts.</summary>
        private int Rearrange(List<Unit> genome)
        {
            double draw = random.NextDouble();
            if (draw < plan.Duplications)
            {
                var copy = BlockOf(genome, isTaken: false);
                BlockOf(genome, isTaken: true);
                genome.InsertRange(Cut(genome), copy);
            }
            else if (draw < plan.Duplications + plan.Transfers)
            {
                var gift = BlockOf(living[random.Next(living.Count)], isTaken: false);
                genome.RemoveAll(unit => gift.Exists(given => given.Genes[0] == unit.Genes[0]));
                genome.InsertRange(Cut(genome), gift);
            }
            else if (random.Next(2) == 0)
            {
                var moved = BlockOf(genome, isTaken: true);
                genome.InsertRange(Cut(genome), moved);
            }
            else
            {
                Invert(genome, Cut(genome), Cut(genome));
                return 2;
            }

            return 3;
        }

        private static void Invert(List<Unit> genome, int one, int other)
        {
            var (first, end) = (Math.Min(one, other), Math.Max(one, other));
            genome.Reverse(first, end - first);
            for (int index = first; index < end; index++)
            {
                if (genome[index].Genes.Length > 1)
                    genome[index] = genome[index] with { Genes = [.. Enumerable.Reverse(genome[index].Genes)] };
            }
        }

        /// <summary>About five units in a row.</summary>
        private List<Unit> BlockOf(List<Unit> genome, bool isTaken)
        {
            int first = Cut(genome);
            var block = genome.GetRange(first, Math.Min(genome.Count - first, 1 + (int)(4.5 * Wait())));
            if (isTaken)
                genome.RemoveRange(first, block.Count);
            return block;
        }

        /// <summary>A place before a unit, in proportion to that unit's rate.</summary>
        private int Cut(List<Unit> genome)
        {
            int place;
            do place = random.Next(genome.Count);
            while (random.NextDouble() * GreatestRate > genome[place].Rate);
            return place;
        }

        private string TextOf(List<Unit> genome)
        {
            string[] genes = [.. genome.SelectMany(unit => unit.Genes)];
            if (!plan.AreDrafts)
                return string.Join(" ", genes) + " @";
            var kept = genes.Where(_ => random.Next(25) > 0);
            return string.Join(
                    " ",
                    kept.Select((gene, at) => at > 0 && random.Next(genes.Length) < 100 ? "$ " + gene : gene)
                ) + " $";
        }
    }
}
