using System.Runtime.CompilerServices;

namespace NestedIntervals.Search.Spans;

/// <summary>Spans that have jumped across a core, and wait until the search reaches their size.</summary>
internal sealed class Landings
{
    private readonly Dictionary<int, List<Span>> waiting = [];
    private readonly Stack<List<Span>> spare = [];
    private Span[] due = [];
    private int[] lefts = [];
    private int next;
    private int count;

    /// <summary>The least size that is waited for, if any.</summary>
    public int? NextSize => waiting.Count > 0 ? waiting.Keys.Min() : null;

    /// <summary>A slot of the first span that is due and has yet to land, or else a number past all slots.</summary>
    public int NextSlot => next < count ? due[next].Left : int.MaxValue;

    public void Add(int size, Span span)
    {
        if (!waiting.TryGetValue(size, out var spans))
            waiting.Add(size, spans = spare.Count > 0 ? spare.Pop() : []);
        spans.Add(span);
    }

    /// <summary>Makes the spans of a size due.</summary>
    public void Reach(int size)
    {
        (next, count) = (0, 0);
        if (!waiting.TryGetValue(size, out var spans))
            return;
        if (due.Length < spans.Count)
            (due, lefts) = (new Span[2 * spans.Count], new int[2 * spans.Count]);
        spans.CopyTo(due);
        Sort(0, count = spans.Count);
        waiting.Remove(size);
        spans.Clear();
        spare.Push(spans);
    }

    /// <summary>Merges the due spans of a piece into its others, which are in order, and counts them all.</summary>
    [MethodImpl(Compile.Optimized)]
    public int Land(LaidPiece piece, Span[] spans, int others)
    {
        int first = next,
            distinct = next,
            nextLap = others > 0 && piece.Lap > 0 ? spans[0].Left + piece.Lap : int.MaxValue;
        for (; NextSlot < piece.End; next++)
        {
            // On a ring, they move to the lap in which the others lie.
            int shift = piece.ShiftOf(due[next].Left, due[next].Right);
            shift -= due[next].Left + shift >= nextLap ? piece.Lap : 0;
            (due[next].Left, due[next].Right) = (due[next].Left + shift, due[next].Right + shift);
        }

        if (piece.Lap > 0)
            Sort(first, next);
        for (int at = first; at < next; at++)
        {
            if (at == first || due[at].Left != due[distinct - 1].Left)
                due[distinct++] = due[at];
        }

        int end = others + distinct - first,
            to = end;
        for (int from = others - 1; from >= 0 || distinct > first; )
        {
            if (distinct == first || (from >= 0 && spans[from].Left > due[distinct - 1].Left))
            {
                spans[--to] = spans[from--];
                continue;
            }

            from -= from >= 0 && spans[from].Left == due[distinct - 1].Left ? 1 : 0;
            spans[--to] = due[--distinct];
        }

        Array.Copy(spans, to, spans, 0, end - to);
        return end - to;
    }

    private void Sort(int first, int end)
    {
        for (int at = first; at < end; at++)
            lefts[at] = due[at].Left;
        Array.Sort(lefts, due, first, end - first);
    }
}
