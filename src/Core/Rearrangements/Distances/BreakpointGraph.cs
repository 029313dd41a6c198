using System.Runtime.CompilerServices;
using static NestedIntervals.Genomes.SignedCode;

namespace NestedIntervals.Rearrangements.Distances;

/// <summary>
/// The cycles and components of a <see cref="SignedOrder"/> between two fixed genes, and from them the inversion
/// distance gaps - cycles + hurdles + fortress of Hannenhalli and Pevzner (1999). Components come from one pass with a
/// stack, as in Bader, Moret and Yan (2001). O(n), on reused buffers.
/// </summary>
/// <remarks>
/// Each gap between two genes has a point on its left side and one on its right. Each point wants the point that the
/// sorted order has next to it. Crossing a gap and following a want, in turn, leads round a cycle, and the order is
/// sorted when every gap is a cycle of its own. A cycle or component is named by its first gap.
/// </remarks>
internal sealed class BreakpointGraph
{
    private const int None = -1;

    /// <summary>For each end of a gene, in sorted order, its point. The fixed genes have the first and last.</summary>
    private int[] pointOfEnd = [];
    private int[] wantedBy = [];
    private int[] cycleOf = [];
    private int[] componentOf = [];

    // These two are known for each cycle, and then for each component.
    private int[] lastGap = [];
    private bool[] isOriented = [];

    private int[] stack = [];
    private int[] runComponents = [];
    private int[] runCounts = [];
    private int gaps,
        cycles,
        oddCycles;

    /// <summary>
    /// No scenario of steps that cut three gaps or fewer is shorter, since each makes at most two cycles of odd length.
    /// </summary>
    public int ThreeCutBound => (gaps - oddCycles) / 2;

    [MethodImpl(Compile.Inline)]
    public static int LeftPoint(int gap) => 2 * gap;

    [MethodImpl(Compile.Inline)]
    public static int RightPoint(int gap) => (2 * gap) + 1;

    [MethodImpl(Compile.Inline)]
    public static int GapOf(int point) => point >> 1;

    public int GapWantedBy(int point) => GapOf(wantedBy[point]);

    /// <summary>An inversion between two gaps brings their left points together, and their right points.</summary>
    public bool InversionJoins(int point) => IsOnRight(point) == IsOnRight(wantedBy[point]);

    public BreakpointGraph Load(int[] order, int length)
    {
        gaps = length + 1;
        FindWants(order, length);
        FindCycles();
        return this;
    }

    public int InversionDistance()
    {
        JoinCycles();
        return gaps - cycles + CostOfHurdles(ListUnorientedRuns());
    }

    [MethodImpl(Compile.Inline)]
    private static bool IsOnRight(int point) => (point & 1) == 1;

    [MethodImpl(Compile.Inline)]
    private static int Across(int point) => point ^ 1;

    [MethodImpl(Compile.Optimized)]
    private void FindWants(int[] order, int length)
    {
        int[] pointOf = Buffers.Reserve(ref pointOfEnd, 2 * gaps);
        pointOf[LeftPoint(0)] = LeftPoint(0);
        pointOf[RightPoint(length)] = RightPoint(length);
        for (int position = 0; position < length; position++)
        {
            pointOf[1 + order[position]] = RightPoint(position);
            pointOf[1 + Flipped(order[position])] = LeftPoint(position + 1);
        }

        int[] wanted = Buffers.Reserve(ref wantedBy, 2 * gaps);
        int[] cycle = Buffers.Reserve(ref cycleOf, gaps);
        for (int gap = 0; gap < gaps; gap++)
        {
            var (one, other) = (pointOf[LeftPoint(gap)], pointOf[RightPoint(gap)]);
            (wanted[one], wanted[other]) = (other, one);
            cycle[gap] = None;
        }
    }

    /// <summary>A cycle crosses its first gap from the left, and is oriented if it crosses one the other way.</summary>
    [MethodImpl(Compile.Optimized)]
    private void FindCycles()
    {
        var (cycle, wanted) = (cycleOf, wantedBy);
        Buffers.Reserve(ref lastGap, gaps);
        Buffers.Reserve(ref isOriented, gaps);
        cycles = oddCycles = 0;
        for (int first = 0; first < gaps; first++)
        {
            if (cycle[first] != None)
                continue;
            var (size, last, hasTurned) = (0, first, false);
            for (int point = LeftPoint(first); cycle[GapOf(point)] == None; point = wanted[Across(point)])
            {
                cycle[GapOf(point)] = first;
                last = Math.Max(last, GapOf(point));
                hasTurned |= IsOnRight(point);
                size++;
            }

            (lastGap[first], isOriented[first]) = (last, hasTurned);
            cycles++;
            oddCycles += size & 1;
        }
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

        // Each gap points to an earlier one, which by then points to its component.
        for (int gap = 0; gap < gaps; gap++)
            component[gap] = component[component[gap]];
    }

    /// <summary>
    /// Lists the unoriented components as they are met round the circle, once for each run of their gaps.
    /// </summary>
    private int ListUnorientedRuns()
    {
        int[] listed = Buffers.Reserve(ref runComponents, gaps);
        int runs = 0;
        for (int gap = 0; gap < gaps; gap++)
        {
            int component = componentOf[gap];
            bool isAdjacency = lastGap[component] == component;
            if (!isOriented[component] && !isAdjacency && (runs == 0 || listed[runs - 1] != component))
                listed[runs++] = component;
        }

        return runs > 1 && listed[0] == listed[runs - 1] ? runs - 1 : runs;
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
            counts[runComponents[run]]++;
        int hurdles = 0,
            superhurdles = 0;
        for (int run = 0; run < runs; run++)
        {
            if (counts[runComponents[run]] > 1)
                continue;
            int before = runComponents[(run + runs - 1) % runs];
            hurdles++;
            superhurdles += before == runComponents[(run + 1) % runs] && counts[before] == 2 ? 1 : 0;
        }

        bool isFortress = hurdles == superhurdles && hurdles % 2 == 1;
        return hurdles + (isFortress ? 1 : 0);
    }
}
