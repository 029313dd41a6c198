using NestedIntervals.Genomes;
using NestedIntervals.Nesting;
using NestedIntervals.Trees;

namespace NestedIntervals.Comparison;

/// <summary>Scores pairs by the intervals that they share.</summary>
internal sealed class IntervalScorer(
    GeneOrder[] genomes,
    GeneNumbering numbering,
    IntervalKind kind,
    int b,
    WorkContext context
) : IPairScorer
{
    private readonly GenomePair pair = new(genomes, numbering);
    private readonly TreeBuilder builder = new();
    private readonly NestedForest nested = new();

    public PairScore Score(int first, int second)
    {
        pair.Load(first, second, context);
        var tree = builder.Build(pair, kind, context);
        long count = IntervalCounter.Count(nested.Compute(tree, context), b, SizeRange.Default);
        long possible = pair.CountAgainstItself(0) + pair.CountAgainstItself(1);
        return new PairScore(pair.GeneCount, count, possible - (2 * count), possible, pair.HasOpenedCircles);
    }
}
