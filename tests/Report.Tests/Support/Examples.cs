namespace NestedIntervals.Tests.Support;

/// <summary>Trees to draw. Their genomes pass through no reader, so any name is possible.</summary>
public static class Examples
{
    /// <summary>The paper's example, with the tree ([1 (2 3) 4] (5 6) [7 8 9]).</summary>
    public static IntervalTree Paper => Common("1 2 3 4 5 6 7 8 9", "4 2 3 1 7 8 9 6 5", "5 6 1 3 2 4 9 8 7");

    /// <summary>Linear genomes g1, g2 and so on, from names with spaces between.</summary>
    public static IntervalTree Common(params string[] orders) =>
        IntervalTree.Build(
            IntervalKind.Common,
            orders.Select((order, index) => Named($"g{index + 1}", order.Split(' ')))
        );

    public static IntervalTree Circles(params string[] orders) =>
        IntervalTree.Build(
            IntervalKind.Common,
            orders.Select((order, index) => Loci.Genome($"g{index + 1}", order, isCircular: true))
        );

    internal static GeneOrder Named(
        string name,
        string[] genes,
        string[]? ids = null,
        ChromosomeLayout[]? chromosomes = null
    ) =>
        new(
            name,
            new GeneTable(new int[genes.Length], genes, ids),
            chromosomes ?? [new(genes.Length, IsCircular: false)],
            Provenance.Typed
        );

    /// <summary>Each gene goes to the other end, so that the tree is as deep as it can be.</summary>
    public static IntervalTree Spiral(IntervalKind kind, int n)
    {
        // Conserved intervals nest when every other frame round the middle is turned over.
        int Framed(int gene) => Math.Min(gene, n + 1 - gene) % 2 == 1 ? gene : gene - n - 1;
        int Alternating(int gene) => gene % 2 == 1 ? ((n + 1) / 2) - (gene / 2) : ((n + 1) / 2) + (gene / 2);
        var genes = Enumerable.Range(1, n);
        return IntervalTree.Build(
            kind,
            [
                GeneOrder.FromNumbers("g1", genes),
                GeneOrder.FromNumbers("g2", genes.Select<int, int>(kind == IntervalKind.Common ? Alternating : Framed)),
            ]
        );
    }

    /// <summary>
    /// Relatives of one ancestor, a few short inversions apart. With an odd seed, each has genes of its own to set
    /// aside.
    /// </summary>
    public static IntervalTree Relatives(IntervalKind kind, Shape shape, int n, int seed, int genomeCount = 3)
    {
        var random = new Random(seed);
        int[] ancestor = [.. Enumerable.Range(1, n)];
        random.Shuffle(ancestor);
        return IntervalTree.Build(
            kind,
            Enumerable
                .Range(1, genomeCount)
                .Select(number =>
                {
                    List<int> genes = [.. ancestor];
                    for (int inversions = random.Next(2 + (n / 8)); inversions > 0; inversions--)
                        Invert(genes, random.Next(n), random.Next(1, 12));
                    for (int extra = 0; extra < 2 * (seed % 2); extra++)
                        genes.Insert(random.Next(genes.Count + 1), n + (2 * number) + extra);

                    int origin = shape == Shape.Circle ? random.Next(genes.Count) : 0;
                    int[] cuts = shape == Shape.Chromosomes ? [random.Next(genes.Count), random.Next(genes.Count)] : [];
                    int[] bounds = [.. cuts.Append(0).Append(genes.Count).Distinct().Order()];
                    ChromosomeLayout[] layouts =
                    [
                        .. bounds.Zip(bounds.Skip(1), (from, to) =>
                            new ChromosomeLayout(to - from, shape == Shape.Circle)
                        ),
                    ];
                    return new GeneOrder(
                        $"g{number}",
                        new GeneTable([.. genes[origin..], .. genes[..origin]]),
                        layouts,
                        Provenance.Typed
                    );
                })
        );
    }

    private static void Invert(List<int> genes, int from, int length)
    {
        length = Math.Min(length, genes.Count - from);
        genes.Reverse(from, length);
        for (int at = from; at < from + length; at++)
            genes[at] = -genes[at];
    }
}
