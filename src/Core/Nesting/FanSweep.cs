using System.Runtime.CompilerServices;

namespace NestedIntervals.Nesting;

/// <summary>The wanted runs that start at one link: the shortest, its summary, and the end of the longest.</summary>
internal struct Fan
{
    public FoundInterval Shortest;
    public RunSummary Links;
    public int LastTo;
}

/// <summary>Finds the fans by their first gene, and then smallest first. O(n) in all.</summary>
/// <remarks>
/// From one gene, runs grow through the chains that open there, from inner to outer; then in the one chain that has
/// a later link there; then, on a circle, from the outside links of the chains that close there, from outer to inner.
/// Chains nest, so those with links still to come form a stack, whose top is the next to be met.
/// </remarks>
internal sealed class FanSweep(NestedForest nested, int b, SizeRange sizes, bool strongOnly, WorkContext context)
{
    /// <summary>A batch has more only to finish a rank.</summary>
    private readonly int batchSize = context.Thresholds.IntervalsInBatch / 2;

    private readonly ChainQueue opening = ChainQueue.Opening(nested.Forest);
    private readonly ChainQueue closing = ChainQueue.Closing(nested.Forest);

    /// <summary>The stack, and above it cursors to use again.</summary>
    private readonly List<Cursor> cursors = [];
    private int depth;
    private Fan[] fans = new Fan[context.Thresholds.IntervalsInBatch / 2];
    private int count;

    /// <summary>The rank of the next link of the innermost open chain.</summary>
    private int TopRank => depth > 0 ? cursors[depth - 1].NextRank : int.MaxValue;

    /// <summary>A fan of the latest batch.</summary>
    public ref Fan this[int index] => ref fans[index];

    /// <summary>Finds the next batch, and returns its size, or 0 at the end.</summary>
    [MethodImpl(Compile.Optimized)]
    public int Fill()
    {
        for (count = 0; count < batchSize; )
        {
            context.Poll();
            int rank = Math.Min(opening.NextRank, closing.NextRank);
            if (TopRank < rank)
                AdvanceTop(rank);
            else if (rank < nested.Forest.GeneCount)
                Meet(rank);
            else
                break;
        }

        return count;
    }

    /// <summary>Finds the fans of a rank at which chains open or close.</summary>
    [MethodImpl(Compile.Optimized)]
    private void Meet(int rank)
    {
        int before = count;
        if (TopRank == rank)
            AdvanceTop(rank);

        // That cursor had to move first, to leave the stack, but its fan comes after those of the chains that open.
        bool hasLater = count > before;
        var later = fans[before];
        count = before;
        PushOpening(rank);
        if (hasLater)
            Add() = later;
        while (closing.NextRank == rank)
            Unused().Open(closing.Take(), atOutside: true).Advance(this, rank);
    }

    [MethodImpl(Compile.Inline)]
    private void AdvanceTop(int rank)
    {
        if (!cursors[depth - 1].Advance(this, rank))
            depth--;
    }

    /// <summary>Chains that open give their fans from inner to outer, and are stacked the other way.</summary>
    [MethodImpl(Compile.Inline)]
    private void PushOpening(int rank)
    {
        int bottom = depth;
        while (opening.NextRank == rank)
        {
            if (Unused().Open(opening.Take(), atOutside: false).Advance(this, rank))
                depth++;
        }

        cursors.Reverse(bottom, depth - bottom);
    }

    [MethodImpl(Compile.Inline)]
    private ref Fan Add()
    {
        if (count == fans.Length)
            Array.Resize(ref fans, 2 * count);
        return ref fans[count++];
    }

    private Cursor Unused()
    {
        if (cursors.Count == depth)
            cursors.Add(new Cursor(nested, new ChainRuns(nested, b, sizes, strongOnly)));
        return cursors[depth];
    }

    /// <summary>A place in one chain.</summary>
    private sealed class Cursor(NestedForest nested, ChainRuns runs)
    {
        private readonly RunWindow window = new(nested);
        private int from;
        private int end;

        public int NextRank { get; private set; }

        /// <summary>
        /// An outside link gets a cursor of its own, because it may start at rank 0, before the rest of its chain.
        /// </summary>
        [MethodImpl(Compile.Optimized)]
        public Cursor Open(int chain, bool atOutside)
        {
            runs.Open(chain);
            window.Reset();
            int innerLinks = nested.Forest.LastSlot(chain) - runs.Chain.Slot(0);
            from = atOutside ? innerLinks : 0;
            end = atOutside ? runs.Starts : Math.Min(runs.Starts, innerLinks);
            return this;
        }

        /// <summary>
        /// Adds the fan of the next link, then of those before a rank while the batch has room. Tells whether links
        /// remain.
        /// </summary>
        [MethodImpl(Compile.Optimized)]
        public bool Advance(FanSweep sweep, int rank)
        {
            do
            {
                if (from < end && runs.Find(from))
                {
                    ref var fan = ref sweep.Add();
                    var links = fan.Links = window.Summarise(runs.Chain, from, runs.FirstTo);
                    fan.Shortest = nested.Run(runs.Chain, from, runs.FirstTo, links);
                    fan.LastTo = runs.LastTo;
                }

                // On a line, once the rest of a chain is too small, it is for every later start.
                if (++from >= end || (!runs.Chain.IsRing && runs.FirstTo > runs.Chain.Links))
                    return false;
                NextRank = runs.Chain.Bound(from);
            } while (NextRank < rank && sweep.count < sweep.batchSize);
            return true;
        }
    }
}
