using NestedIntervals.Trees;

namespace NestedIntervals.Nesting;

/// <summary>
/// Counts the runs of a wanted size whose start and end lie in given ranges: O(m) to prepare, O(log m) to ask.
/// </summary>
internal sealed class RunRectangles
{
    /// <summary>
    /// Prefix sums, over the starts of up to two laps, of the first valid end and of one past the last. Both ends only
    /// grow.
    /// </summary>
    private readonly long[] firstEnds;
    private readonly long[] pastEnds;

    public RunRectangles(NestedForest nested, Chain chain, SizeRange sizes)
    {
        int links = chain.Links,
            starts = chain.IsRing ? 2 * links : links;
        int largest = Math.Min(sizes.Maximum, nested.LargestRun);
        firstEnds = new long[starts + 1];
        pastEnds = new long[starts + 1];
        for (int from = 0, first = 0, past = 0; from < links; from++)
        {
            int horizon = chain.Horizon(from);
            first = Math.Max(first, from + nested.Forest.FewestLinks);
            while (first <= horizon && chain.Size(from, first) < sizes.Minimum)
                first++;
            past = Math.Max(past, first);
            while (past <= horizon && chain.Size(from, past) <= largest)
                past++;
            firstEnds[from + 1] = firstEnds[from] + first;
            pastEnds[from + 1] = pastEnds[from] + past;
        }

        for (int from = links; from < starts; from++)
        {
            firstEnds[from + 1] = firstEnds[from] + At(firstEnds, from - links) + links;
            pastEnds[from + 1] = pastEnds[from] + At(pastEnds, from - links) + links;
        }
    }

    /// <summary>The runs with afterFrom &lt; from &lt;= lastFrom and afterTo &lt; to &lt;= lastTo.</summary>
    public long Count(int afterFrom, int lastFrom, int afterTo, int lastTo) =>
        EndingBefore(afterFrom + 1, lastFrom + 1, lastTo + 1) - EndingBefore(afterFrom + 1, lastFrom + 1, afterTo + 1);

    private static long At(long[] sums, int index) => sums[index + 1] - sums[index];

    /// <summary>The wanted runs from the starts from..end, with end excluded, that end before a cap.</summary>
    private long EndingBefore(int from, int end, int cap) =>
        CappedSum(pastEnds, from, end, cap) - CappedSum(firstEnds, from, end, cap);

    /// <summary>The sum of min(value, cap). Values only grow, so a binary search finds the first capped.</summary>
    private static long CappedSum(long[] sums, int from, int end, int cap)
    {
        int low = from,
            high = end;
        if (At(sums, end - 1) < cap)
            low = end;
        else if (At(sums, from) >= cap)
            high = from;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (At(sums, middle) < cap)
                low = middle + 1;
            else
                high = middle;
        }

        return sums[low] - sums[from] + ((long)cap * (end - low));
    }
}
