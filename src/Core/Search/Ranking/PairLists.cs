using System.Runtime.CompilerServices;
using NestedIntervals.Search.Spans;

namespace NestedIntervals.Search.Ranking;

/// <summary>
/// Each genome's pairs of different neighbouring families, numbered. The pairs are dealt into parts by their hash, and
/// each part is numbered by itself, in a table that stays in the processor's cache. O(genes).
/// </summary>
internal sealed class PairLists
{
    /// <summary>The code of a pair that its genome has had before.</summary>
    public const int Again = int.MinValue;

    /// <summary>The code of a pair that one genome alone has.</summary>
    public const int Private = Again + 1;

    private const int PairsInPart = 60_000;
    private const int MostParts = 256;

    private readonly PieceLayout layout;
    private readonly int parts;
    private readonly int genomes;

    /// <summary>For each pair its hash, and in the end its code.</summary>
    private readonly long[] pairs;

    /// <summary>Where each part of each genome starts, and then where the genome ends.</summary>
    private readonly int[] starts;
    private int common;
    private int rare;

    public PairLists(PieceLayout layout, int genomes, int mostRareHolders, WorkContext context)
    {
        (this.layout, this.genomes) = (layout, genomes);
        pairs = new long[layout.KeptGenes];
        parts = Math.Min(MostParts, 1 + (pairs.Length / PairsInPart));
        starts = new int[genomes * (parts + 1)];
        int workers = layout.Shares.Length;
        Workers.ForEach(workers, workers, context, (_, share, own) =>
            Deal(layout.Shares[share].First, layout.Shares[share].End, own)
        );
        var tables = new SetTable[workers];
        Workers.ForEach(parts, workers, context, (worker, part, own) =>
        {
            own.Report("Comparing the genomes", part, 2 * parts);
            Number(part, tables[worker] ??= new SetTable(), mostRareHolders);
        });
    }

    /// <summary>How many pairs many genomes have. Their codes count from 0.</summary>
    public int Common => common;

    /// <summary>How many pairs a few genomes have. Their codes count down from -1.</summary>
    public int Rare => rare;

    public ArraySegment<long> CodesOf(int genome) =>
        new(pairs, starts[genome * (parts + 1)], starts[(genome * (parts + 1)) + parts] - starts[genome * (parts + 1)]);

    [MethodImpl(Compile.Inline)]
    private int PartOf(ulong hash) => (int)(((hash >> 32) * (ulong)parts) >> 32);

    /// <summary>A counting sort of each genome's pairs by part.</summary>
    [MethodImpl(Compile.Optimized)]
    private void Deal(int first, int end, WorkContext context)
    {
        var (slots, pieces) = (layout.Slots, layout.Pieces);
        ulong[] hashes = [];
        for (int next = first; first < end; first = next)
        {
            context.Poll();
            while (next < end && pieces[next].Genome == pieces[first].Genome)
                next++;
            int row = pieces[first].Genome * (parts + 1),
                count = 0;
            Buffers.Reserve(ref hashes, pieces[next - 1].Rank + pieces[next - 1].Length - pieces[first].Rank);
            for (int piece = first; piece < next; piece++)
            {
                for (int slot = pieces[piece].First, last = pieces[piece].End; slot < last; slot++)
                {
                    int one = slots[slot].Family,
                        other = slots[slot + 1].Family;
                    if (other >= 0 && other != one)
                        starts[row + PartOf(hashes[count++] = SetTable.HashOf(one) + SetTable.HashOf(other))]++;
                }
            }

            for (int part = 0, sum = pieces[first].Rank; part <= parts; part++)
                starts[row + part] = sum += starts[row + part];
            for (int at = 0; at < count; at++)
                pairs[--starts[row + PartOf(hashes[at])]] = (long)hashes[at];
        }
    }

    [MethodImpl(Compile.Optimized)]
    private void Number(int part, SetTable table, int mostRareHolders)
    {
        table.Clear(table.Count);
        for (int genome = 1, row = part; genome <= genomes; genome++, row += parts + 1)
        {
            for (int at = starts[row], end = starts[row + 1]; at < end; at++)
            {
                int pair = table.Find((ulong)pairs[at]);
                ref var tally = ref table.Tallies[pair];
                pairs[at] = tally.Mark == genome ? Again : pair;
                tally.Genomes += (tally.Mark - genome) >>> 31;
                tally.Mark = genome;
            }
        }

        var tallies = table.Tallies;
        lock (starts)
        {
            for (int pair = 0; pair < table.Count; pair++)
                tallies[pair].Mark =
                    tallies[pair].Genomes < 2 ? Private
                    : tallies[pair].Genomes > mostRareHolders ? common++
                    : ~rare++;
        }

        for (int row = part; row < starts.Length; row += parts + 1)
        {
            for (int at = starts[row], end = starts[row + 1]; at < end; at++)
                pairs[at] = pairs[at] == Again ? Again : tallies[pairs[at]].Mark;
        }
    }
}
