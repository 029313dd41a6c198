namespace NestedIntervals.Nesting;

/// <summary>An interval as numbers: its first rank, its size, and the run of links from..to that it is.</summary>
internal readonly record struct FoundInterval(
    int Start,
    int Size,
    int MinimumB,
    bool IsStrong,
    int Chain,
    int From,
    int To
)
{
    // The two intervals that are no run have these in place of a chain.
    public const int SingleGene = -1;
    public const int WholeCircle = -2;
}
