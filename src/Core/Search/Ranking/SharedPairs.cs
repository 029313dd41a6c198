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

    private readonly int words;
    private readonly ulong[] rows;
    private readonly int[][] rarePairs;
    private readonly InvertedIndex holders;

    public SharedPairs(PieceLayout layout, int genomes, WorkContext context)
    {
        var pairs = new PairLists(layout, genomes, genomes / CommonShare, context);
        words = (pairs.Common + 191) / 192 * 3;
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
            for (int at = starts[pair], other; (other = items[at]) < genome; at++)
                shared[other]++;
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
                rows[(genome * words) + (code >> 6)] |= 1UL << code;
            else if (code > PairLists.Private)
                rare.Add(~code);
            else if (code == PairLists.Again)
                again++;
        }

        (rarePairs[genome], Counts[genome]) = ([.. rare], codes.Count - again);
    }

    /// <summary>
    /// Counts bits by halves, as netstandard2.0 has no instruction for it. The counts of three words fit in a nibble.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    private int CountCommon(int one, int other)
    {
        static ulong Nibbles(ulong bits)
        {
            bits -= (bits >> 1) & 0x5555555555555555;
            return (bits & 0x3333333333333333) + ((bits >> 2) & 0x3333333333333333);
        }

        var (all, count) = (rows, 0);
        for (int end = one + words; one < end; one += 3, other += 3)
        {
            ulong sum =
                Nibbles(all[one] & all[other])
                + Nibbles(all[one + 1] & all[other + 1])
                + Nibbles(all[one + 2] & all[other + 2]);
            count += (int)(
                (((sum & 0x0F0F0F0F0F0F0F0F) + ((sum >> 4) & 0x0F0F0F0F0F0F0F0F)) * 0x0101010101010101) >> 56
            );
        }

        return count;
    }
}
