namespace NestedIntervals.Tests.Support;

/// <summary>
/// Genomes of the genes 1..n as plain arrays, so that the brute force shares no code with the product.
/// </summary>
public sealed record Sample(int[][][] Genomes, bool IsCircular)
{
    public int GeneCount => Genomes[0].Sum(chromosome => chromosome.Length);

    public int[] Reference => [.. Genomes[0].SelectMany(chromosome => chromosome).Select(Math.Abs)];

    public static Sample Of(bool isCircular, params int[][] orders) =>
        new([.. orders.Select(order => new[] { order })], isCircular);

    public GeneOrder[] ToGeneOrders() =>
        [
            .. Genomes.Select(
                (genome, index) =>
                    new GeneOrder(
                        $"g{index}",
                        new GeneTable([.. genome.SelectMany(chromosome => chromosome)]),
                        [.. genome.Select(chromosome => new ChromosomeLayout(chromosome.Length, IsCircular))],
                        Provenance.Typed
                    )
            ),
        ];

    public IntervalTree Tree(IntervalKind kind, WorkContext? context = null) =>
        IntervalTree.Build(kind, ToGeneOrders(), context: context);

    public override string ToString() =>
        string.Join(
            " / ",
            Genomes.Select(genome =>
                string.Join(" ", genome.Select(chromosome => string.Join(" ", chromosome) + (IsCircular ? " @" : " $")))
            )
        );
}
