using System.Runtime.CompilerServices;

namespace NestedIntervals.Rearrangements;

/// <summary>
/// The cycles and components of a <see cref="SignedOrder"/> between two fixed genes, and from them the inversion
/// distance gaps - cycles + hurdles + fortress of Hannenhalli and Pevzner (1999). Components come from one pass with a
/// stack, as in Bader, Moret and Yan (2001). O(n), on reused buffers.
/// </summary>
/// <remarks>Gap g has the points 2g and 2g + 1. A cycle or component is named by its first gap.</remarks>
internal sealed class BreakpointGraph
{
    private const int None = -1;

    private int[] pointOfEnd = [],
        across = [],
        cycleOf = [],
        lastGap = [],
        componentOf = [],
        stack = [],
        runCounts = [];
    private bool[] isOriented = [];
    private int gaps,
        cycles,
        oddCycles;

    /// <summary>
    /// No scenario of steps that cut three gaps or fewer is shorter, since each makes at most two cycles of odd length.
    /// </summary>
    public int ThreeCutBound => (gaps - oddCycles) / 2;

    /// <summary>The point that the sorted order has next to this one.</summary>
    public int PointWantedBy(int point) => across[point];

    [MethodImpl(Compile.Optimized)]
    public BreakpointGraph Load(int[] order, int length)
    {
        gaps = length + 1;
        int[] pointOf = Buffers.Reserve(ref pointOfEnd, 2 * gaps),
            wanted = Buffers.Reserve(ref across, 2 * gaps);
        (pointOf[0], pointOf[(2 * gaps) - 1]) = (0, (2 * gaps) - 1);
        for (int position = 0; position < length; position++)
            (pointOf[order[position] + 1], pointOf[(order[position] ^ 1) + 1]) = (
                (2 * position) + 1,
                (2 * position) + 2
            );
        int[] cycle = Buffers.Reserve(ref cycleOf, gaps);
        for (int gap = 0; gap < gaps; gap++)
            (wanted[pointOf[2 * gap]], wanted[pointOf[(2 * gap) + 1]], cycle[gap]) = (
                pointOf[(2 * gap) + 1],
                pointOf[2 * gap],
                None
            );

        Buffers.Reserve(ref lastGap, gaps);
        Buffers.Reserve(ref isOriented, gaps);
        cycles = oddCycles = 0;
        for (int first = 0; first < gaps; first++)
        {
            if (cycle[first] != None)
                continue;
            int size = 0,
                last = first,
                sides = 0;
            for (int point = 2 * first; cycle[point >> 1] == None; point = wanted[point ^ 1], size++)
                (cycle[point >> 1], last, sides) = (first, Math.Max(last, point >> 1), sides | point);
            (lastGap[first], isOriented[first]) = (last, (sides & 1) == 1);
            cycles++;
            oddCycles += size & 1;
        }

        return this;
    }

    public int InversionDistance()
    {
        JoinCycles();
        return gaps - cycles + CostOfHurdles(ListUnorientedRuns());
    }

    /// <summary>Cycles that interleave form a component, which is oriented if one of them is.</summary>
    [MethodImpl(Compile.Optimized)]
    private void JoinCycles()
    {
        int[] open = Buffers.Reserve(ref stack, gaps),
            component = Buffers.Reserve(ref componentOf, gaps);
        for (int gap = 0, top = None; gap < gaps; gap++)
        {
            component[gap] = cycleOf[gap];
            if (cycleOf[gap] == gap)
                open[++top] = gap;
            for (; open[top] > cycleOf[gap]; top--)
            {
                int inner = open[top],
                    outer = open[top - 1];
                component[inner] = outer;
                lastGap[outer] = Math.Max(lastGap[outer], lastGap[inner]);
                isOriented[outer] |= isOriented[inner];
            }

            if (lastGap[open[top]] == gap)
                top--;
        }

        for (int gap = 0; gap < gaps; gap++)
            component[gap] = component[component[gap]];
    }

    /// <summary>
    /// Lists the unoriented components as they are met round the circle, once for each run of their gaps.
    /// </summary>
    private int ListUnorientedRuns()
    {
        int runs = 0;
        for (int gap = 0; gap < gaps; gap++)
        {
            int component = componentOf[gap];
            if (
                !isOriented[component]
                && lastGap[component] != component
                && (runs == 0 || stack[runs - 1] != component)
            )
                stack[runs++] = component;
        }

        return runs > 1 && stack[0] == stack[runs - 1] ? runs - 1 : runs;
    }

    /// <summary>
    /// A hurdle has one run. It is a superhurdle if without it another component would be a hurdle; an odd number of
    /// those alone is a fortress.
    /// </summary>
    private int CostOfHurdles(int runs)
    {
        if (runs == 0)
            return 0;
        int[] counts = Buffers.ReserveZeros(ref runCounts, gaps);
        for (int run = 0; run < runs; run++)
            counts[stack[run]]++;
        int hurdles = 0,
            superhurdles = 0;
        for (int run = 0; run < runs; run++)
        {
            if (counts[stack[run]] > 1)
                continue;
            int before = stack[(run + runs - 1) % runs];
            hurdles++;
            superhurdles += before == stack[(run + 1) % runs] && counts[before] == 2 ? 1 : 0;
        }

        return hurdles + (hurdles == superhurdles ? hurdles & 1 : 0);
    }
}
