using NestedIntervals.Search;

namespace NestedIntervals.Tests.Search;

/// <summary>
/// Seeded relatives of one ancestor, with genes lost, repeated and without a family, on any mix of lines and circles.
/// </summary>
internal sealed record MessyGenomes(int Seed, GeneOrder[] Genomes, ClusterOptions Options)
{
    /// <summary>Few events on many genes give the long shared runs that the search jumps across.</summary>
    public static IEnumerable<MessyGenomes> Draw(int count, int mostGenes, int mostEvents, int mostGenomes = 6) =>
        Enumerable
            .Range(0, count)
            .Select(seed =>
            {
                var random = new Random(seed);
                int genes = random.Next(mostGenes / 2, mostGenes + 1),
                    copies = random.Next(4),
                    shapes = random.Next(3);
                List<int> ancestor =
                [
                    .. Enumerable
                        .Range(1, genes)
                        .Select(gene =>
                            (random.Next(10) < copies ? random.Next(1, 5) : gene) * (random.Next(8) == 0 ? -1 : 1)
                        ),
                ];
                List<List<int>> orders = [ancestor];
                for (int more = random.Next(1, mostGenomes); more > 0; more--)
                    orders.Add(
                        Enumerable
                            .Range(0, random.Next(mostEvents + 1))
                            .Aggregate(orders[random.Next(orders.Count)], (order, _) => Changed(order, random))
                    );
                var options = new ClusterOptions
                {
                    Quorum = random.Next(10) == 0 ? 1 : random.Next(2, orders.Count + 1),
                    B = random.GetItems([1, 1, 1, 2, 2, 3, int.MaxValue], 1)[0],
                    MaximumGap = random.GetItems([0, 1, 2, int.MaxValue], 1)[0],
                    SameStrand = random.Next(5) == 0,
                    All = true,
                };
                return new MessyGenomes(
                    seed,
                    [
                        .. orders.Select(
                            (order, index) =>
                                Genome(
                                    $"G{index}",
                                    Chromosomes(order, random)
                                        .Select(part => (part, shapes == 2 ? random.Next(2) == 0 : shapes == 1))
                                )
                        ),
                    ],
                    options
                );
            });

    /// <summary>The same genomes in another order, with chromosomes reordered, reflected and rotated.</summary>
    public GeneOrder[] Redrawn()
    {
        var random = new Random(Seed);
        (int[], bool) Turned(Chromosome chromosome)
        {
            int[] genes =
            [
                .. chromosome.Genes.Select(gene =>
                    (gene.Name == Gene.NoFamily ? int.MaxValue : int.Parse(gene.Name[1..], provider: null))
                    * (gene.IsReversed ? -1 : 1)
                ),
            ];
            genes = Samples.Rotated(genes, chromosome.IsCircular ? random.Next(genes.Length) : 0);
            return (random.Next(2) == 0 ? genes : Samples.Flipped(genes), chromosome.IsCircular);
        }

        return
        [
            .. Genomes
                .OrderBy(_ => random.Next())
                .Select(genome => Genome(genome.Name, genome.Chromosomes.OrderBy(_ => random.Next()).Select(Turned))),
        ];
    }

    public override string ToString() =>
        $"seed {Seed}, q {Options.Quorum}, b {Options.B}, gap {Options.MaximumGap}, strand {Options.SameStrand}: "
        + Formats.Input.Orders(Genomes);

    private static GeneOrder Genome(string name, IEnumerable<(int[] Genes, bool IsCircular)> parts)
    {
        var chromosomes = parts.ToList();
        int[] genes = [.. chromosomes.SelectMany(part => part.Genes)];
        var table = new GeneTable(
            genes,
            Array.ConvertAll(genes, gene => Math.Abs(gene) == int.MaxValue ? Gene.NoFamily : $"f{Math.Abs(gene)}")
        );
        return new GeneOrder(
            name,
            table,
            chromosomes.ConvertAll(part => new ChromosomeLayout(part.Genes.Length, part.IsCircular)),
            Provenance.Typed
        );
    }

    private static int[][] Chromosomes(List<int> order, Random random)
    {
        int cut = random.Next(4) == 0 ? random.Next(order.Count) : 0;
        int[] genes = Samples.Rotated([.. order], random.Next(4) == 0 ? random.Next(order.Count) : 0);
        return cut == 0 ? [genes] : [genes[..cut], genes[cut..]];
    }

    private static List<int> Changed(List<int> order, Random random)
    {
        int from = random.Next(order.Count),
            to = random.Next(2) == 0 ? from + 1 : random.Next(from + 1, order.Count + 1);
        List<int> part = order[from..to],
            rest = [.. order[..from], .. order[to..]];
        int at = random.Next(rest.Count + 1);
        return random.Next(6) switch
        {
            0 or 1 => [.. order[..from], .. Samples.Flipped([.. part]), .. order[to..]],
            2 => [.. rest[..at], .. part, .. rest[at..]],
            3 when rest.Count > 2 => rest,
            4 => [.. order[..at], .. part.Take(3), .. order[at..]],
            _ => [.. order[..at], int.MaxValue, .. order[at..]],
        };
    }
}
