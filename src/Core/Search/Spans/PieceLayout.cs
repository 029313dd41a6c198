using System.Runtime.CompilerServices;
using NestedIntervals.Genomes;

namespace NestedIntervals.Search.Spans;

/// <summary>
/// Where a piece lies among the slots. A ring is laid out three times, so that no arc round a gene of its middle lap
/// meets a border.
/// </summary>
/// <param name="Genome">The genome's index.</param>
/// <param name="First">The first slot, or for a ring the first of the middle lap.</param>
/// <param name="Length">The kept genes.</param>
/// <param name="Lap">For a ring its length, else 0.</param>
/// <param name="Rank">The kept genes of the pieces before it.</param>
internal readonly record struct LaidPiece(int Genome, int First, int Length, int Lap, int Rank)
{
    public int End => First + Length;

    /// <summary>
    /// How far to move a span so that it starts in the middle lap. The whole ring fills all three, and stays.
    /// </summary>
    public int ShiftOf(int left, int right) => left < First && right - left < Lap ? Lap : 0;
}

/// <summary>The pieces of all genomes in one array, in order. 20 bytes a kept gene, or 60 on a ring.</summary>
internal sealed class PieceLayout
{
    private readonly int[] firstSlots;

    public PieceLayout(NumberedGenomes genomes, PieceCutter cutter, WorkContext context)
    {
        var byGenome = new List<Piece>[genomes.Count];
        int workers = genomes.CountWorkers(context);
        Workers.ForEach(genomes.Count, workers, context, (_, genome, _) =>
            byGenome[genome] = cutter.Cut(genomes, genome)
        );

        // A piece of one gene holds no cluster of two.
        Piece[] pieces = [.. byGenome.SelectMany(own => own).Where(piece => piece.Kept > 1)];
        Pieces = new LaidPiece[pieces.Length];
        firstSlots = new int[pieces.Length];
        long slots = 1;
        for (int index = 0; index < pieces.Length; index++)
        {
            int kept = pieces[index].Kept,
                lap = pieces[index].IsRing ? kept : 0;
            firstSlots[index] = (int)slots;
            Pieces[index] = new LaidPiece(pieces[index].Genome, (int)slots + lap, kept, lap, KeptGenes);
            KeptGenes += kept;
            slots += kept + (2L * lap) + 1;
            Limits.Check(slots, 4L * Limits.SearchGenes, "genes in one search");
        }

        Slots = new Slot[slots];
        Map = new SlotMap(genomes, Pieces, (int)slots);
        Slots[0] = Slot.Border;
        FamilyCount = genomes.FamilyCount;
        HasRings = Array.Exists(pieces, piece => piece.IsRing);
        Shares = ShareOut(workers);
        Workers.ForEach(Shares.Length, Shares.Length, context, (_, share, own) =>
        {
            int[] lastCopies = new int[FamilyCount];
            for (int index = Shares[share].First; index < Shares[share].End; index++)
            {
                own.Report("Laying out the genomes", index, Shares[share].End);
                Fill(pieces[index], firstSlots[index], genomes, cutter.Roles, lastCopies);
            }
        });
    }

    public Slot[] Slots { get; }

    public SlotMap Map { get; }

    public LaidPiece[] Pieces { get; }

    public int FamilyCount { get; }

    public int KeptGenes { get; }

    public bool HasRings { get; }

    /// <summary>A range of pieces for each worker, of about equal weight. No genome is split.</summary>
    public (int First, int End)[] Shares { get; }

    public int FirstSlotOf(int piece) => firstSlots[piece];

    /// <summary>The index of the piece that has a slot.</summary>
    public int IndexAt(int slot) =>
        Array.BinarySearch(firstSlots, slot) is var index && index >= 0 ? index : ~index - 1;

    private (int, int)[] ShareOut(int workers)
    {
        List<(int, int)> shares = [];
        for (int first = 0, end = 1; end <= Pieces.Length; end++)
        {
            // A share may end a little early, so that two genomes of one length get a worker each.
            double dueEnd = (shares.Count + 0.98) * Slots.Length / workers;
            bool isLastShare = shares.Count == workers - 1;
            if (end < Pieces.Length && (isLastShare || firstSlots[end] < dueEnd || !StartsGenome(end)))
                continue;
            shares.Add((first, end));
            first = end;
        }

        return [.. shares];
    }

    private bool StartsGenome(int piece) => Pieces[piece].Genome != Pieces[piece - 1].Genome;

    /// <summary>Writes the slots of a piece, and links each to the last slot that had its family.</summary>
    [MethodImpl(Compile.Optimized)]
    private void Fill(Piece piece, int first, NumberedGenomes genomes, Role[] roles, int[] lastCopies)
    {
        var (slots, positions, chromosome) = (Slots, Map.Positions, piece.Stretch.Chromosome);
        int[] signed = genomes.Signed[piece.Genome];
        int slot = first;
        int end = chromosome.First + chromosome.GeneCount;
        for (int lap = 0; lap < (piece.IsRing ? 3 : 1); lap++)
        {
            int position = piece.Stretch.Position(0);
            for (int left = piece.Stretch.Length; left > 0; left--, position++)
            {
                if (position == end)
                    position = chromosome.First;
                int family = SignedNumber.Magnitude(signed[position]);
                if (roles[family] != Role.Kept)
                    continue;
                int copy = lastCopies[family];
                if (copy >= first)
                    slots[copy].NextCopy = slot;

                slots[slot] = new Slot
                {
                    Family = family,
                    PreviousCopy = copy,
                    NextCopy = int.MaxValue,
                };
                positions[slot] = position;
                lastCopies[family] = slot++;
            }
        }

        slots[slot] = Slot.Border;
    }
}
