using NestedIntervals.Genomes;
using NestedIntervals.Rearrangements;
using NestedIntervals.Rearrangements.Distances;

namespace NestedIntervals.Comparison;

/// <summary>Scores pairs by breakpoints, double cuts and joins, or inversions.</summary>
internal sealed class RearrangementScorer(
    PreparedGenomes genomes,
    GeneNumbering numbering,
    DistanceMetric metric,
    WorkContext context
) : IPairScorer
{
    private static readonly bool[] OneCircle = [true];

    private readonly GenomePair pair = new(genomes.Matched, numbering);
    private readonly AdjacencyGraph graph = new();
    private readonly InversionDistance inversions = new();
    private int[] order = [];

    public PairScore Score(int first, int second)
    {
        pair.Load(first, second, context);
        int genes = pair.GeneCount;
        if (genes < 2 || (metric == DistanceMetric.Inversion && pair.IsSplit))
            return new PairScore(genes, 0, 0, 0, IsSplit: genes >= 2);

        // On the genes of a record cut from a circle, its last gene is next to its first.
        bool isCircular = !pair.IsSplit && (genomes.HasCircle || pair.HasCircle);
        for (int side = 0; side < 2; side++)
        {
            int length = pair.Read(side, Buffers.Reserve(ref order, pair.BufferLength), context);
            graph.Load(side, genes, order, length, isCircular ? OneCircle : pair.CirclesOf(side));
        }

        int shared = genomes.IgnoresStrands ? graph.CountSharedUnsigned() : graph.CountShared();
        return metric switch
        {
            DistanceMetric.Breakpoint => new PairScore(
                genes,
                shared,
                graph.MostAdjacencies - shared,
                graph.MostAdjacencies
            ),
            DistanceMetric.Dcj => new PairScore(genes, shared, graph.DcjDistance(), genes),
            _ => new PairScore(genes, shared, inversions.Of(order, genes, isCircular), genes),
        };
    }
}
