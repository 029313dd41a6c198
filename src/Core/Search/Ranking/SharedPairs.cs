using System.Runtime.CompilerServices;
using NestedIntervals.Search.Spans;

namespace NestedIntervals.Search.Ranking;

/// <summary>
/// The pairs of neighbouring families that genomes have in common. A pair that few genomes have is a list of them, and
/// one that many have is a bit in each genome's row, so that two genomes are compared 64 pairs at a time.
/// </summary>
internal sealed class SharedPairs
{
    /// <summary>A pair gets a bit when more than one genome in this many has it.</summary>
    private const int CommonShare = 6;

    /// <summary>Bits are counted in this many words at a time, so a row has a multiple of it.</summary>
    private const int WordsAtOnce = 3;
    private const int BitsAtOnce = 64 * WordsAtOnce;

    private readonly int words;
    private readonly ulong[] rows;
    private readonly int[][] rarePairs;
    private readonly InvertedIndex holders;

    public SharedPairs(PieceLayout layout, int genomes, WorkContext context)
    {
        var pairs = new PairLists(layout, genomes, genomes / CommonShare, context);
        words = (pairs.Common + BitsAtOnce - 1) / BitsAtOnce * WordsAtOnce;
        rows = new ulong[(long)words * genomes];
        (rarePairs, Counts) = (new int[genomes][], new int[genomes]);
        Workers.ForEach(genomes, layout.Shares.Length, context, (_, genome, _) =>
            Encode(genome, pairs.CodesOf(genome))
        );
        holders = new InvertedIndex(pairs.Rare, rarePairs);
    }

    /// <summary>How many different pairs each genome has.</summary>
    public int[] Counts { get; }

    /// <summary>Writes how many pairs a genome shares with each earlier one.</summary>
    [MethodImpl(Compile.Optimized)]
    public void CountShared(int genome, int[] shared)
    {
        for (int other = 0; other < genome; other++)
            shared[other] = CountCommon(genome * words, other * words);
        var (starts, items) = (holders.Starts, holders.Items);
        foreach (int pair in rarePairs[genome])
        {
            // The list is in order and has this genome, which ends the loop.
            for (int at = starts[pair]; items[at] < genome; at++)
                shared[items[at]]++;
        }
    }

    [MethodImpl(Compile.Optimized)]
    private void Encode(int genome, ArraySegment<long> codes)
    {
        List<int> rare = [];
        int again = 0;
        for (int at = codes.Offset; at < codes.Offset + codes.Count; at++)
        {
            int code = (int)codes.Array![at];
            if (code >= 0)
                rows[(genome * words) + (code / 64)] |= 1UL << (code % 64);
            else if (code > PairLists.Private)
                rare.Add(~code);
            else if (code == PairLists.Again)
                again++;
        }

        (rarePairs[genome], Counts[genome]) = ([.. rare], codes.Count - again);
    }

    /// <summary>Counts the bits that two rows share, by halves: netstandard2.0 has no instruction for it.</summary>
    [MethodImpl(Compile.Inline)]
    private int CountCommon(int one, int other)
    {
        var (all, count) = (rows, 0);
        for (int end = one + words; one < end; one += WordsAtOnce, other += WordsAtOnce)
        {
            // A nibble counts at most 4 bits of a word, so those of three words add up without a carry.
            ulong nibbles =
                CountInNibbles(all[one] & all[other])
                + CountInNibbles(all[one + 1] & all[other + 1])
                + CountInNibbles(all[one + 2] & all[other + 2]);
            count += SumOfNibbles(nibbles);
        }

        return count;
    }

    /// <summary>Replaces each nibble by the number of its bits that are set.</summary>
    [MethodImpl(Compile.Inline)]
    private static ulong CountInNibbles(ulong bits)
    {
        ulong inPairs = bits - ((bits >> 1) & 0x5555555555555555);
        return (inPairs & 0x3333333333333333) + ((inPairs >> 2) & 0x3333333333333333);
    }

    /// <summary>The product adds all bytes into the highest, so the sum must be below 256.</summary>
    [MethodImpl(Compile.Inline)]
    private static int SumOfNibbles(ulong nibbles)
    {
        ulong bytes = (nibbles & 0x0F0F0F0F0F0F0F0F) + ((nibbles >> 4) & 0x0F0F0F0F0F0F0F0F);
        return (int)((bytes * 0x0101010101010101) >> 56);
    }
}
