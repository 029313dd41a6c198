using System.Runtime.CompilerServices;

namespace NestedIntervals.Search.Spans;

/// <summary>A cluster as numbers.</summary>
/// <remarks>
/// Near copies of a genome have many thousand clusters of a thousand families each. Such a cluster need not list them:
/// it can read them from the slots of its first locus.
/// </remarks>
internal sealed class FoundCluster
{
    private readonly Slot[] slots = [];
    private int[]? families;

    /// <summary>A cluster that lists its families.</summary>
    public FoundCluster(int[] families, ArraySegment<Extent> loci, int support) =>
        (this.families, Size, Loci, Support) = (families, families.Length, loci, support);

    /// <summary>A cluster that reads its families when asked, and so keeps the slots alive.</summary>
    public FoundCluster(Slot[] slots, int size, ArraySegment<Extent> loci, int support) =>
        (this.slots, Size, Loci, Support) = (slots, size, loci, support);

    /// <summary>Its families, in the order of its first locus. They are listed from now on.</summary>
    public int[] Families => families ??= ReadFamilies(slots, LocusAt(0), Size);

    /// <summary>Its loci, in order.</summary>
    public ArraySegment<Extent> Loci { get; private set; }

    public int Size { get; }

    /// <summary>The number of its genomes.</summary>
    public int Support { get; }

    public double Score { get; set; }

    public bool ListsFamilies => families is not null;

    /// <summary>The first copy of each of the families of a span.</summary>
    [MethodImpl(Compile.Optimized)]
    public static int[] ReadFamilies(Slot[] slots, Extent span, int size)
    {
        int[] found = new int[size];
        for (int slot = span.First, count = 0; count < size; slot++)
        {
            found[count] = slots[slot].Family;
            count += Branchless.OneIfLess(slots[slot].PreviousCopy, span.First);
        }

        return found;
    }

    /// <summary>As <see cref="Families"/>, for a pass over all clusters: a list that is read is not kept.</summary>
    public int[] PeekFamilies() => families ?? ReadFamilies(slots, LocusAt(0), Size);

    [MethodImpl(Compile.Inline)]
    public Extent LocusAt(int index) => Loci.Array![Loci.Offset + index];

    /// <summary>Copies the loci out of the array shared with other clusters, so that it can be freed.</summary>
    public void OwnLoci()
    {
        if (Loci.Count == Loci.Array!.Length)
            return;
        var own = new Extent[Loci.Count];
        Array.Copy(Loci.Array, Loci.Offset, own, 0, own.Length);
        Loci = new ArraySegment<Extent>(own);
    }
}
