using System.Runtime.CompilerServices;

namespace NestedIntervals.Search.Spans;

/// <summary>
/// Gathers the clusters that no cluster of one more family covers, and then drops those that a larger one covers.
/// Covering is transitive, so it is enough to try the gathered ones against each other.
/// </summary>
/// <param name="layout">The pieces.</param>
/// <param name="wants">A filter. A cluster that covers a wanted one must be wanted too.</param>
internal sealed class ClosedClusters(PieceLayout layout, Func<FoundCluster, bool> wants)
{
    private readonly List<FoundCluster> open = [];
    private readonly int[] lastSeenIn = new int[layout.FamilyCount];
    private int seen;

    /// <summary>The loci and the families of all that is held, which is what takes the memory.</summary>
    public long Weight { get; private set; }

    public int Count => open.Count;

    /// <summary>
    /// Takes the clusters of one size, which is more than that of any before. Their loci share one array.
    /// </summary>
    public void Add(int size, List<(ArraySegment<Extent> Loci, int Genomes)> level)
    {
        var wanted = level.ConvertAll(one => Describe(size, one.Loci, one.Genomes)).FindAll(cluster => wants(cluster));

        // A part of the array would keep all of it alive.
        if (wanted.Count < level.Count)
            wanted = wanted.ConvertAll(cluster => new FoundCluster(
                cluster.Families,
                new ArraySegment<Extent>([.. cluster.Loci]),
                cluster.Support
            ));
        open.AddRange(wanted);
        Weight += wanted.Sum(cluster => (long)cluster.Loci.Count + size);
    }

    /// <summary>The closed clusters, smallest first.</summary>
    public List<FoundCluster> Close(WorkContext context)
    {
        const int Batch = 256;
        var holding = new InvertedIndex(layout.FamilyCount, open.ConvertAll(cluster => cluster.Families));
        var sketches = open.ConvertAll(Sketch.Of).ToArray();
        bool[] isCovered = new bool[open.Count];
        int batches = (open.Count + Batch - 1) / Batch;
        Workers.ForEach(batches, Workers.CountFor(batches, context), context, (_, batch, own) =>
        {
            own.Report("Closing clusters", batch, batches);
            for (int index = batch * Batch; index < Math.Min(open.Count, (batch + 1) * Batch); index++)
                isCovered[index] = IsCovered(index, holding, sketches);
        });
        return [.. open.Where((_, index) => !isCovered[index])];
    }

    /// <summary>Insertion sort: only a locus across a ring's origin is out of place.</summary>
    [MethodImpl(Compile.Inline)]
    private static void Sort(Extent[] loci, int first, int end)
    {
        for (int next = first + 1; next < end; next++)
        {
            for (int at = next; at > first && loci[at].First < loci[at - 1].First; at--)
                (loci[at], loci[at - 1]) = (loci[at - 1], loci[at]);
        }
    }

    [MethodImpl(Compile.Inline)]
    private static bool HasLocusRound(FoundCluster outer, int left, int right)
    {
        var loci = outer.Loci.Array!;
        int low = outer.Loci.Offset;
        for (int count = outer.Loci.Count; count > 1; count -= count / 2)
            low += (count / 2) & ((loci[low + (count / 2)].First - left - 1) >> 31);
        return loci[low].First <= left && right <= loci[low].Last;
    }

    [MethodImpl(Compile.Optimized)]
    private FoundCluster Describe(int size, ArraySegment<Extent> loci, int genomes)
    {
        Sort(loci.Array!, loci.Offset, loci.Offset + loci.Count);
        int[] families = new int[size];
        var (slots, locus) = (layout.Slots, loci.Array![loci.Offset]);
        seen++;
        for (int slot = locus.First, count = 0; count < size; slot++)
        {
            if (lastSeenIn[slots[slot].Family] != seen)
                lastSeenIn[families[count++] = slots[slot].Family] = seen;
        }

        return new FoundCluster(families, loci, genomes);
    }

    /// <summary>Tries the later clusters that hold this one's rarest family.</summary>
    [MethodImpl(Compile.Optimized)]
    private bool IsCovered(int index, InvertedIndex holding, Sketch[] sketches)
    {
        var (inner, sketch) = (open[index], sketches[index]);
        int rarest = inner.Families[0];
        foreach (int family in inner.Families)
            rarest = holding.CountOf(family) < holding.CountOf(rarest) ? family : rarest;
        for (int at = holding.Starts[rarest + 1] - 1; holding.Items[at] > index; at--)
        {
            if (sketches[holding.Items[at]].MayCover(sketch) && Covers(open[holding.Items[at]], inner))
                return true;
        }

        return false;
    }

    [MethodImpl(Compile.Optimized)]
    private bool Covers(FoundCluster outer, FoundCluster inner)
    {
        for (int index = 0; index < inner.Loci.Count; index++)
        {
            var (left, right) = inner.LocusAt(index);
            if (
                !HasLocusRound(outer, left, right)
                && !(
                    layout.HasRings
                    && layout.Pieces[layout.IndexAt(left)].Lap is > 0 and var lap
                    && HasLocusRound(outer, left + lap, right + lap)
                )
            )
                return false;
        }

        return true;
    }

    /// <summary>What rules out most rivals without a look at their loci.</summary>
    private readonly record struct Sketch(int Size, int Support, ulong FamilyBits)
    {
        public static Sketch Of(FoundCluster cluster)
        {
            ulong bits = 0;
            foreach (int family in cluster.Families)
                bits |= 1UL << family;
            return new Sketch(cluster.Size, cluster.Support, bits);
        }

        [MethodImpl(Compile.Inline)]
        public bool MayCover(Sketch inner) =>
            Support >= inner.Support && (inner.FamilyBits & ~FamilyBits) == 0 && Size > inner.Size;
    }
}
