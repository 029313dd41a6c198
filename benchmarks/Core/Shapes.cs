using NestedIntervals.Genomes;

namespace NestedIntervals.Benchmarks;

public enum Shape
{
    Identity,
    Random,
    Inversions,
    Spiral,
}

/// <summary>The inputs: the identity, then genomes of one shape, each drawn with a seed of its own.</summary>
public static class Shapes
{
    public const int Million = 1_000_000;

    public static int[][] Orders(Shape shape, int genomes, int genes) =>
        [
            .. Enumerable
                .Range(0, genomes)
                .Select(genome => Order(genome == 0 ? Shape.Identity : shape, genes, seed: genome)),
        ];

    public static GeneOrder[] Genomes(int[][] orders, Topology topology = Topology.Linear) =>
        [.. orders.Select((order, index) => GeneOrder.Owning($"genome {index + 1}", order, topology))];

    /// <summary>An order as gene-order text, with every third gene reversed.</summary>
    public static string Text(int[] order, string prefix) =>
        string.Join(" ", order.Select(gene => $"{(gene % 3 == 0 ? "-" : "")}{prefix}{gene}"));

    public static int[] Order(Shape shape, int genes, int seed)
    {
        var random = new Random(seed);
        int[] order = [.. Enumerable.Range(1, genes)];
        switch (shape)
        {
            case Shape.Random:
                random.Shuffle(order);
                break;
            case Shape.Inversions:
                for (int inversion = 0; inversion < Math.Max(1, genes / 100); inversion++)
                    Invert(order.AsSpan(random.Next(genes - 10), random.Next(2, 11)));
                break;
            case Shape.Spiral:
                // From the middle outward, to alternate sides: a tree of depth n - 1.
                for (int position = 0, middle = (genes + 1) / 2; position < genes; position++)
                    order[position] = position % 2 == 0 ? middle - (position / 2) : middle + 1 + (position / 2);
                break;
        }

        return order;
    }

    private static void Invert(Span<int> genes)
    {
        genes.Reverse();
        foreach (ref int gene in genes)
            gene = -gene;
    }
}
