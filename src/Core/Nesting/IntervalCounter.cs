using System.Runtime.CompilerServices;

namespace NestedIntervals.Nesting;

/// <summary>Figures about the b-nested intervals, in O(n) and without listing or allocating.</summary>
internal static class IntervalCounter
{
    [MethodImpl(Compile.Optimized)]
    public static long Count(NestedForest nested, int b, SizeRange sizes)
    {
        int genes = nested.Forest.GeneCount;
        long count = sizes.Contains(1) ? sizes.Wanted?.Count ?? genes : 0;
        if (nested.IsWholeCircleNested(b) && sizes.Admits(0, genes))
            count++;
        for (var runs = new RunFinder(nested, b, sizes); runs.MoveNext(); )
            count += runs.LastTo - runs.FirstTo + 1;
        return count;
    }

    [MethodImpl(Compile.Optimized)]
    public static int LargestSize(NestedForest nested, int b)
    {
        int largest = nested.IsWholeCircleNested(b) ? nested.Forest.GeneCount : 1;
        for (var runs = new RunFinder(nested, b, SizeRange.Default); runs.MoveNext(); )
            largest = Math.Max(largest, runs.Chain.Size(runs.From, runs.LastTo));
        return largest;
    }
}
