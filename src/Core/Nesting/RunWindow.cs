using System.Runtime.CompilerServices;
using NestedIntervals.Trees;

namespace NestedIntervals.Nesting;

/// <summary>
/// The summaries of runs whose ends only move forward along a chain, in amortised O(1) each. The window keeps
/// suffix summaries up to a pivot and one summary beyond it, and moves the pivot when its start passes it.
/// </summary>
internal sealed class RunWindow(NestedForest nested)
{
    /// <summary>
    /// A stack of the summaries up to the pivot, each with the last link that it holds from. They seldom change, so
    /// there are few.
    /// </summary>
    private (int Link, RunSummary Summary)[] beforePivot = new (int, RunSummary)[2];
    private int top;
    private RunSummary afterPivot;
    private int chainIndex = -1;
    private int pivot;
    private int end;

    /// <summary>Lets the next run start anywhere.</summary>
    public void Reset() => chainIndex = -1;

    [MethodImpl(Compile.Inline)]
    public RunSummary Summarise(in Chain chain, int from, int to)
    {
        // Most runs that are asked for are the shortest that there are.
        if (to - from == 2)
            return nested.Link(chain, from).With(nested.Link(chain, from + 1));
        return Slide(chain, from, to);
    }

    [MethodImpl(Compile.Optimized)]
    private RunSummary Slide(in Chain chain, int from, int to)
    {
        if (chain.Index != chainIndex || from >= pivot)
            MovePivot(chain, from, to);
        for (; end < to; end++)
            afterPivot = afterPivot.With(nested.Link(chain, end));
        while (beforePivot[top].Link < from)
            top--;
        return beforePivot[top].Summary.With(afterPivot);
    }

    [MethodImpl(Compile.Optimized)]
    private void MovePivot(in Chain chain, int from, int to)
    {
        (chainIndex, pivot, end, afterPivot, top) = (chain.Index, to, to, default, -1);
        RunSummary suffix = default;
        for (int link = to - 1; link >= from; link--)
        {
            var longer = suffix.With(nested.Link(chain, link));
            if (longer.Heaviest == suffix.Heaviest && longer.MinimumB == suffix.MinimumB)
                continue;
            if (++top == beforePivot.Length)
                Array.Resize(ref beforePivot, 2 * top);
            beforePivot[top] = (link, suffix = longer);
        }
    }
}
