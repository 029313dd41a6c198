using System.Runtime.CompilerServices;
using NestedIntervals.Genomes;

namespace NestedIntervals.Search.Spans;

/// <summary>Which gene each slot is: all of a layout that its results need.</summary>
internal sealed class SlotMap
{
    private readonly NumberedGenomes genomes;

    public SlotMap(NumberedGenomes genomes, LaidPiece[] pieces, int slots)
    {
        this.genomes = genomes;
        Positions = new int[slots];
        Ends = new int[genomes.Count];
        foreach (var piece in pieces)
            Ends[piece.Genome] = piece.End + piece.Lap;
        for (int genome = 1; genome < Ends.Length; genome++)
            Ends[genome] = Math.Max(Ends[genome], Ends[genome - 1]);
    }

    /// <summary>Each slot's position in its genome.</summary>
    public int[] Positions { get; }

    /// <summary>The slot after each genome's last.</summary>
    public int[] Ends { get; }

    /// <summary>A binary search for the first genome that ends after the slot.</summary>
    [MethodImpl(Compile.Optimized)]
    public int GenomeOf(int slot)
    {
        int[] ends = Ends;
        int low = 0;
        for (int count = ends.Length; count > 1; count -= count / 2)
            low += (count / 2) & Branchless.MaskIfLess(ends[low + (count / 2) - 1], slot + 1);
        return low;
    }

    public string NameOf(int slot) => genomes.Orders[GenomeOf(slot)].Table.NameAt(Positions[slot]);

    /// <summary>
    /// The genes of a span, over the origin if need be. A whole ring runs from its first kept gene to its last.
    /// </summary>
    public (int Genome, Stretch Stretch) Locate(Extent span)
    {
        int genome = GenomeOf(span.First),
            first = Positions[span.First],
            last = Positions[span.Last];
        var chromosomes = genomes.Orders[genome].Parts;
        var chromosome = chromosomes[LastWhere(chromosomes.Length, index => chromosomes[index].First <= first)];
        int length = last - first + 1 + (last < first ? chromosome.GeneCount : 0);
        return (genome, new Stretch(chromosome, first - chromosome.First, length));
    }

    public Region RegionOf(Extent span, PieceCutter cutter)
    {
        var (genome, stretch) = Locate(span);
        return genomes.RegionOf(genome, stretch, cutter);
    }

    /// <summary>Binary search, for a test that holds from index 0 up to some index.</summary>
    private static int LastWhere(int count, Func<int, bool> holds)
    {
        int low = 0;
        for (int high = count; high - low > 1; )
        {
            int middle = (low + high) / 2;
            (low, high) = holds(middle) ? (middle, high) : (low, middle);
        }

        return low;
    }
}
