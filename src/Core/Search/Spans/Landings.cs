using System.Runtime.CompilerServices;

namespace NestedIntervals.Search.Spans;

/// <summary>Spans that have jumped across a shared run, and wait until the search reaches their size.</summary>
internal sealed class Landings
{
    private readonly Dictionary<int, List<Span>> waitingBySize = [];
    private readonly Stack<List<Span>> spareLists = [];

    /// <summary>The spans of the size that was reached, in order. Those before the next have landed.</summary>
    private Span[] due = [];
    private int[] sortKeys = [];
    private int next;
    private int count;

    /// <summary>The least size that is waited for, if any.</summary>
    public int? NextSize => waitingBySize.Count > 0 ? waitingBySize.Keys.Min() : null;

    public bool AreDue => next < count;

    /// <summary>A slot of the first span that is due and has yet to land, or else a number past all slots.</summary>
    public int NextSlot => AreDue ? due[next].Left : int.MaxValue;

    public void Add(int size, Span span)
    {
        if (!waitingBySize.TryGetValue(size, out var spans))
            waitingBySize.Add(size, spans = spareLists.Count > 0 ? spareLists.Pop() : []);
        spans.Add(span);
    }

    /// <summary>Makes the spans of a size due.</summary>
    public void Reach(int size)
    {
        (next, count) = (0, 0);
        if (!waitingBySize.TryGetValue(size, out var spans))
            return;
        count = spans.Count;
        if (due.Length < count)
            (due, sortKeys) = (new Span[2 * count], new int[2 * count]);
        spans.CopyTo(due);
        Sort(0, count);
        waitingBySize.Remove(size);
        spans.Clear();
        spareLists.Push(spans);
    }

    /// <summary>Merges the due spans of a piece into its others, which are in order, and counts them all.</summary>
    [MethodImpl(Compile.Optimized)]
    public int Land(LaidPiece piece, Span[] spans, int others)
    {
        int first = next;
        while (NextSlot < piece.End)
            next++;
        if (piece.Lap > 0)
            MoveToOneLap(first, next, piece, others > 0 ? spans[0].Left + piece.Lap : int.MaxValue);
        return MergeInto(spans, others, first, DropRepeats(first, next));
    }

    /// <summary>On a ring, due spans move to the lap in which the others lie, which ends before a slot.</summary>
    [MethodImpl(Compile.Optimized)]
    private void MoveToOneLap(int first, int end, LaidPiece ring, int nextLap)
    {
        for (int at = first; at < end; at++)
        {
            ref var span = ref due[at];
            int shift = ring.ShiftOf(span.Left, span.Right);
            if (span.Left + shift >= nextLap)
                shift -= ring.Lap;
            span.Left += shift;
            span.Right += shift;
        }

        Sort(first, end);
    }

    /// <summary>Spans of one size that start alike are the same. Returns the new end.</summary>
    [MethodImpl(Compile.Inline)]
    private int DropRepeats(int first, int end)
    {
        int kept = first;
        for (int at = first; at < end; at++)
        {
            if (at == first || due[at].Left != due[kept - 1].Left)
                due[kept++] = due[at];
        }

        return kept;
    }

    /// <summary>
    /// Merges from the back, in place. Of two equal spans the due one is kept, as it is only one step past a locus.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    private int MergeInto(Span[] spans, int others, int first, int end)
    {
        int room = others + end - first;
        int written = room;
        int other = others - 1;
        for (int at = end - 1; at >= first; at--)
        {
            while (other >= 0 && spans[other].Left > due[at].Left)
                spans[--written] = spans[other--];
            if (other >= 0 && spans[other].Left == due[at].Left)
                other--;
            spans[--written] = due[at];
        }

        // The others before the first due span have not moved. Each span that was dropped left a hole after them.
        Array.Copy(spans, written, spans, other + 1, room - written);
        return other + 1 + room - written;
    }

    private void Sort(int first, int end)
    {
        for (int at = first; at < end; at++)
            sortKeys[at] = due[at].Left;
        Array.Sort(sortKeys, due, first, end - first);
    }
}
