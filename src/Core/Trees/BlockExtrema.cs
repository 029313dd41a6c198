using System.Runtime.CompilerServices;

namespace NestedIntervals.Trees;

/// <summary>A sparse table: the extrema of any run of blocks, from two entries.</summary>
internal sealed class BlockExtrema
{
    /// <summary>Entry level * count + b covers the 2^level blocks from block b on.</summary>
    private Extrema[] table = [];
    private byte[] floorLog = [];
    private int count;
    private int levels;

    public ref Extrema this[int block] => ref table[block];

    /// <summary>
    /// Makes room for runs of up to <paramref name="longestRun"/> blocks. Set every block, then call
    /// <see cref="Complete"/>.
    /// </summary>
    public void Reset(int blocks, int longestRun)
    {
        count = blocks;
        if (floorLog.Length <= longestRun)
        {
            floorLog = new byte[longestRun + 1];
            for (int run = 2; run <= longestRun; run++)
                floorLog[run] = (byte)(floorLog[run >> 1] + 1);
        }

        levels = floorLog[longestRun] + 1;
        Buffers.Reserve(ref table, count * levels);
    }

    [MethodImpl(Compile.Optimized)]
    public void Complete()
    {
        var entries = table;
        for (int half = 1, row = 0; half < 1 << (levels - 1); half *= 2, row += count)
        {
            for (int block = row; block <= row + count - (2 * half); block++)
                entries[block + count] = entries[block].With(entries[block + half]);
        }
    }

    /// <summary>The extrema of the blocks strictly between two, of which there must be some.</summary>
    [MethodImpl(Compile.Inline)]
    public Extrema Between(int first, int last)
    {
        int level = floorLog[last - first - 1],
            row = level * count;
        return table[row + first + 1].With(table[row + last - (1 << level)]);
    }
}
