using System.Runtime.CompilerServices;
using NestedIntervals.Search.Spans;

namespace NestedIntervals.Search.Ranking;

/// <summary>Each genome's pairs of different neighbouring families, coded by how widespread they are.</summary>
/// <remarks>
/// One table of all pairs would miss the cache at every look-up. So each genome's pairs are first dealt into ranges by
/// their hash, and each range is then coded by itself, in a small table. O(genes).
/// </remarks>
internal sealed class PairLists
{
    /// <summary>The code of a pair that its genome has had before.</summary>
    public const int Again = int.MinValue;

    /// <summary>The code of a pair that one genome alone has.</summary>
    public const int Private = Again + 1;

    private const int MostRanges = 256;

    private readonly PieceLayout layout;
    private readonly int ranges;
    private readonly int mostRareHolders;
    private readonly object gate = new();

    /// <summary>
    /// The pairs of all genomes. To save memory an entry changes in place: from the pair's hash, to its index in the
    /// table of its range, to its code.
    /// </summary>
    private readonly long[] pairs;

    /// <summary>For each genome, where each range starts among the pairs, and then where the genome ends.</summary>
    private readonly int[][] starts;

    public PairLists(PieceLayout layout, int genomes, int mostRareHolders, WorkContext context)
    {
        (this.layout, this.mostRareHolders) = (layout, mostRareHolders);
        pairs = new long[layout.KeptGenes];
        ranges = Math.Min(MostRanges, 1 + (pairs.Length / context.Thresholds.PairsInTable));
        starts = [.. Enumerable.Range(0, genomes).Select(_ => new int[ranges + 1])];
        int workers = layout.Shares.Length;
        Workers.ForEach(workers, workers, context, (_, share, own) => DealShare(layout.Shares[share], own));
        var tables = new SetTable[workers];
        Workers.ForEach(ranges, workers, context, (worker, range, own) =>
        {
            own.Report("Comparing the genomes", range, 2 * ranges);
            var table = tables[worker] ??= new SetTable();
            CountHolders(range, table);
            WriteCodes(range, CodesOf(table));
        });
    }

    /// <summary>How many pairs many genomes have. Their codes count from 0.</summary>
    public int Common { get; private set; }

    /// <summary>How many pairs a few genomes have. Their codes count down from -1.</summary>
    public int Rare { get; private set; }

    public ArraySegment<long> CodesOf(int genome) =>
        new(pairs, starts[genome][0], starts[genome][ranges] - starts[genome][0]);

    private void DealShare((int First, int End) share, WorkContext context)
    {
        var pieces = layout.Pieces;
        ulong[] hashes = [];
        for (int first = share.First, end = first; first < share.End; first = end)
        {
            context.Poll();
            int genes = 0;
            while (end < share.End && pieces[end].Genome == pieces[first].Genome)
                genes += pieces[end++].Length;
            int count = HashPairs(first, end, Buffers.Reserve(ref hashes, genes));
            Deal(hashes, count, starts[pieces[first].Genome], pieces[first].Rank);
        }
    }

    /// <summary>Writes the hash of each pair in some pieces, and counts them.</summary>
    [MethodImpl(Compile.Optimized)]
    private int HashPairs(int firstPiece, int endPiece, ulong[] hashes)
    {
        var (slots, pieces, count) = (layout.Slots, layout.Pieces, 0);
        for (int piece = firstPiece; piece < endPiece; piece++)
        {
            for (int slot = pieces[piece].First, end = pieces[piece].End; slot < end; slot++)
            {
                int one = slots[slot].Family;
                int other = slots[slot + 1].Family;
                if (other >= 0 && other != one)
                    hashes[count++] = SplitMix64.At(one) + SplitMix64.At(other);
            }
        }

        return count;
    }

    /// <summary>A counting sort of one genome's hashes by range, into the pairs from an offset on.</summary>
    [MethodImpl(Compile.Optimized)]
    private void Deal(ulong[] hashes, int count, int[] rangeStarts, int offset)
    {
        for (int at = 0; at < count; at++)
            rangeStarts[SetTable.RangeOf(hashes[at], ranges)]++;
        for (int range = 0; range <= ranges; range++)
            rangeStarts[range] = offset += rangeStarts[range];
        for (int at = 0; at < count; at++)
            pairs[--rangeStarts[SetTable.RangeOf(hashes[at], ranges)]] = (long)hashes[at];
    }

    /// <summary>Turns the hashes of a range into indexes in a table, whose tallies count their genomes.</summary>
    [MethodImpl(Compile.Optimized)]
    private void CountHolders(int range, SetTable table)
    {
        table.Clear(table.Count);
        for (int genome = 0; genome < starts.Length; genome++)
        {
            for (int at = starts[genome][range], end = starts[genome][range + 1]; at < end; at++)
            {
                int pair = table.Find((ulong)pairs[at]);
                ref var tally = ref table.Tallies[pair];
                pairs[at] = tally.LastGenome == genome ? Again : pair;
                tally.CountGenome(genome);
            }
        }
    }

    [MethodImpl(Compile.Optimized)]
    private int[] CodesOf(SetTable table)
    {
        int[] codes = new int[table.Count];
        lock (gate)
        {
            for (int pair = 0; pair < codes.Length; pair++)
            {
                int holders = table.Tallies[pair].Genomes;
                codes[pair] =
                    holders < 2 ? Private
                    : holders > mostRareHolders ? Common++
                    : ~Rare++;
            }
        }

        return codes;
    }

    [MethodImpl(Compile.Optimized)]
    private void WriteCodes(int range, int[] codes)
    {
        foreach (int[] rangeStarts in starts)
        {
            for (int at = rangeStarts[range], end = rangeStarts[range + 1]; at < end; at++)
                pairs[at] = pairs[at] == Again ? Again : codes[pairs[at]];
        }
    }
}
