namespace NestedIntervals.Comparison;

/// <summary>One thread's buffers for scoring pairs. O(n) for each pair.</summary>
internal interface IPairScorer
{
    PairScore Score(int first, int second);
}

/// <summary>The figures for one pair.</summary>
/// <param name="GeneCount">The genes that occur once in both.</param>
/// <param name="Count">The intervals or adjacencies that the two share.</param>
/// <param name="Distance">The distance.</param>
/// <param name="Possible">
/// The distance at which the similarity is 0. It is 0 itself if there is no order to compare.
/// </param>
/// <param name="HasOpenedCircles">Whether a circle was read as a line.</param>
/// <param name="IsSplit">
/// Whether the metric needs one chromosome in each genome, and the shared genes lie on more.
/// </param>
internal readonly record struct PairScore(
    int GeneCount,
    long Count,
    long Distance,
    long Possible,
    bool HasOpenedCircles = false,
    bool IsSplit = false
)
{
    public double Similarity => (double)Math.Max(0, Possible - Distance) / Possible;
}
