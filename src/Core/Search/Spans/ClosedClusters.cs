using System.Runtime.CompilerServices;

namespace NestedIntervals.Search.Spans;

/// <summary>
/// Gathers the candidates, which no cluster of one more family covers, and drops those that a larger one covers.
/// Covering is transitive, so it is enough to try them against each other, and one may be dropped at any time.
/// </summary>
/// <param name="layout">The pieces.</param>
/// <param name="wants">A filter. A cluster that covers a wanted one must be wanted too.</param>
/// <param name="context">Cancellation and threads.</param>
internal sealed class ClosedClusters(PieceLayout layout, Func<FoundCluster, bool> wants, WorkContext context)
{
    /// <summary>A cluster without a list of its families takes as much room as this many loci.</summary>
    private const int WeightWithoutList = 8;

    private List<FoundCluster> held = [];
    private long roomForFamilies = (long)context.Thresholds.FamiliesListedPerSlot * layout.Slots.Length;
    private long weightWhenClosed;

    /// <summary>The loci and the listed families of all that is held, which is what takes the memory.</summary>
    private long weight;

    public int Count => held.Count;

    /// <summary>Takes the candidates of one size, which is more than that of any before.</summary>
    public void Add(int size, List<Candidate> candidates)
    {
        bool listsFamilies = roomForFamilies > 0;
        var wanted = candidates
            .ConvertAll(candidate => Describe(candidate, size, listsFamilies))
            .FindAll(cluster => wants(cluster));
        if (wanted.Count < candidates.Count)
            wanted.ForEach(cluster => cluster.OwnLoci());
        held.AddRange(wanted);
        weight += wanted.Sum(WeightOf);
        roomForFamilies -= (long)size * wanted.Count;
    }

    /// <summary>Whether more than a limit is held, even after the covered clusters are dropped.</summary>
    public bool Outweighs(long limit)
    {
        // Waiting for a quarter more keeps a weight just under the limit from causing a pass at every size.
        if (weight <= limit || weight < weightWhenClosed + (weightWhenClosed / 4))
            return false;
        int before = held.Count;
        if (Close().Count < before)
            held.ForEach(cluster => cluster.OwnLoci());
        return weight > limit;
    }

    /// <summary>The clusters that none so far covers, smallest first.</summary>
    public List<FoundCluster> Close()
    {
        bool[] isCovered = CoverSweep.FindCovered(held, layout, context);
        held = [.. held.Where((_, index) => !isCovered[index])];
        weightWhenClosed = weight = held.Sum(WeightOf);
        return held;
    }

    private static long WeightOf(FoundCluster cluster) =>
        cluster.Loci.Count + (cluster.ListsFamilies ? cluster.Size : Math.Min(cluster.Size, WeightWithoutList));

    /// <summary>Insertion sort: only a locus across a ring's origin is out of place.</summary>
    [MethodImpl(Compile.Optimized)]
    private static void Sort(Extent[] loci, int first, int end)
    {
        for (int next = first + 1; next < end; next++)
        {
            for (int at = next; at > first && loci[at].First < loci[at - 1].First; at--)
                (loci[at], loci[at - 1]) = (loci[at - 1], loci[at]);
        }
    }

    private FoundCluster Describe(Candidate candidate, int size, bool listsFamilies)
    {
        var (loci, support) = candidate;
        Sort(loci.Array!, loci.Offset, loci.Offset + loci.Count);
        return listsFamilies
            ? new FoundCluster(FoundCluster.ReadFamilies(layout.Slots, loci.Array![loci.Offset], size), loci, support)
            : new FoundCluster(layout.Slots, size, loci, support);
    }
}
