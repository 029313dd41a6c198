namespace NestedIntervals.Benchmarks;

/// <summary>
/// Simulated genomes of about 4,300 genes in 1,500 operons. Each descends from an earlier one by moves, inversions,
/// gains and losses.
/// </summary>
internal static class Bacteria
{
    public const int StrainEvents = 8;
    public const int SpeciesEvents = 700;

    private const int Families = 12_000;
    private const int Operons = 1_500;
    private const int NoFamily = Families + 1;

    /// <summary>The exact search's worst case: in each copy, a few genes are lost, moved or swapped.</summary>
    public static IEnumerable<string> NearCopies(int count, int genes, int edits)
    {
        var random = new Random(1);
        for (int copy = 1; copy <= count; copy++)
        {
            List<int> order = [.. Enumerable.Range(1, genes)];
            for (int edit = 0; edit < edits; edit++)
            {
                int at = random.Next(order.Count - 1);
                int gene = order[at];
                order.RemoveAt(at);
                if (random.Next(3) > 0)
                    order.Insert(random.Next(2) == 0 ? at + 1 : random.Next(order.Count), gene);
            }

            yield return $">copy {copy}\n{Shapes.Text([.. order], "f")} $";
        }
    }

    /// <summary>The genomes as lines of gene-order text.</summary>
    public static IEnumerable<string> Lines(int count, int events)
    {
        var random = new Random(1);

        // Low numbers are drawn most often, and so become the repeated families.
        int NewGene() => random.Next(8) == 0 ? NoFamily : 1 + (int)(Families * Math.Pow(random.NextDouble(), 2));
        int Length(double mean) => 1 + (int)(-mean * Math.Log(1 - random.NextDouble()));
        int[][] pool =
        [
            .. Enumerable
                .Range(0, 4 * Operons)
                .Select(_ => Enumerable.Range(0, Length(2.2)).Select(_ => NewGene()).ToArray()),
        ];
        List<List<int[]>> genomes =
        [
            [.. pool[..Operons]],
        ];
        while (genomes.Count < count)
        {
            List<int[]> genome = [.. genomes[random.Next(genomes.Count)]];
            for (int done = 0; done < events; done++)
            {
                int at = random.Next(Operons),
                    kind = random.Next(20);
                var taken = genome.GetRange(at, kind < 2 ? Math.Min(Length(40), Operons - at) : 1);
                genome.RemoveRange(at, taken.Count);
                genome.InsertRange(
                    kind is < 2 or >= 17 ? at : random.Next(Operons),
                    kind switch
                    {
                        < 2 => Enumerable
                            .Reverse(taken)
                            .Select(operon => Enumerable.Reverse(operon).Select(gene => -gene).ToArray()),
                        < 10 => taken,
                        < 17 => random.GetItems(pool, 1),
                        _ =>
                        [
                            random.Next(taken[0].Length) is var place && kind == 17
                                ? [.. taken[0][..place], NewGene(), .. taken[0][place..]]
                                : [.. taken[0][..place], .. taken[0][(place + 1)..], taken[0][place]],
                        ],
                    }
                );
            }

            genomes.Add(genome);
        }

        static string Token(int gene) =>
            (gene < 0 ? "-" : "") + (Math.Abs(gene) == NoFamily ? "?" : $"f{Math.Abs(gene)}");
        return genomes.Select(
            (genome, index) =>
                $">genome {index + 1}\n{string.Join(" ", genome.SelectMany(operon => operon).Select(Token))} @"
        );
    }
}
