using System.Runtime.CompilerServices;

namespace NestedIntervals.Trees;

/// <summary>
/// The least and greatest value in a range of an array, in O(1) after O(n) preparation. Short ranges are scanned,
/// longer ones use blocks of 32 values, and the longest use pages of 32 blocks, whose table is small enough to stay
/// in the cache. The tables are built at the first range that needs them, and related genomes often have none.
/// </summary>
internal sealed class RangeExtrema
{
    // With a mask, "position | mask" is the last of its block or page, and "position & ~mask" the first.
    private const int BlockBits = 5;
    private const int BlockMask = (1 << BlockBits) - 1;
    private const int PageBits = 2 * BlockBits;
    private const int PageMask = (1 << PageBits) - 1;

    /// <summary>A longer range has a whole block strictly inside.</summary>
    private const int LongestScan = 2 << BlockBits;

    /// <summary>A longer range has a whole page strictly inside.</summary>
    private const int LongestInBlocks = 2 << PageBits;

    private readonly BlockExtrema blocks = new();
    private readonly BlockExtrema pages = new();
    private int[] values = [];
    private int length;
    private bool hasTables;

    public void Reset(int[] newValues, int newLength)
    {
        values = newValues;
        length = newLength;
        hasTables = false;
    }

    /// <summary>Widens known extrema to cover values[from..to], both included.</summary>
    [MethodImpl(Compile.Inline)]
    public Extrema Widen(Extrema known, int from, int to)
    {
        if (to - from < LongestScan)
            return Scan(known, from, to);
        if (!hasTables)
            Build();
        if (to - from < LongestInBlocks)
            return InBlocks(known, from, to);

        // The two ragged ends seldom matter, and reading them would miss the cache.
        int first = from >> PageBits,
            last = to >> PageBits;
        known = known.With(pages.Between(first, last));
        if (!known.Covers(pages[first]))
            known = InBlocks(known, from, from | PageMask);
        return known.Covers(pages[last]) ? known : InBlocks(known, to & ~PageMask, to);
    }

    [MethodImpl(Compile.Optimized)]
    private Extrema InBlocks(Extrema known, int from, int to)
    {
        if (to - from < LongestScan)
            return Scan(known, from, to);
        int first = from >> BlockBits,
            last = to >> BlockBits;
        known = known.With(blocks.Between(first, last));
        if (!known.Covers(blocks[first]))
            known = Scan(known, from, from | BlockMask);
        return known.Covers(blocks[last]) ? known : Scan(known, to & ~BlockMask, to);
    }

    [MethodImpl(Compile.Inline)]
    private Extrema Scan(Extrema known, int from, int to)
    {
        int[] scanned = values;
        int min = known.Min,
            max = known.Max;
        for (int position = from; position <= to; position++)
        {
            min = Branchless.Min(min, scanned[position]);
            max = Branchless.Max(max, scanned[position]);
        }

        return new Extrema(min, max);
    }

    [MethodImpl(Compile.Optimized)]
    private void Build()
    {
        int blockCount = (length + BlockMask) >> BlockBits,
            pageCount = (length + PageMask) >> PageBits;
        blocks.Reset(blockCount, Math.Min(blockCount, (LongestInBlocks >> BlockBits) - 1));
        pages.Reset(pageCount, pageCount);
        for (int block = 0; block < blockCount; block++)
        {
            int from = block << BlockBits;
            int to = Math.Min(from | BlockMask, length - 1);
            var found = blocks[block] = Scan(new Extrema(values[from], values[from]), from, to);
            ref var page = ref pages[from >> PageBits];
            bool startsPage = (from & PageMask) == 0;
            page = startsPage ? found : page.With(found);
        }

        blocks.Complete();
        pages.Complete();
        hasTables = true;
    }
}
