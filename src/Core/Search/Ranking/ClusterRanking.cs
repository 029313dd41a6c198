using System.Runtime.CompilerServices;
using NestedIntervals.Search.Spans;

namespace NestedIntervals.Search.Ranking;

/// <summary>Scores clusters, orders them, and picks the leaders.</summary>
internal static class ClusterRanking
{
    /// <summary>Gives each cluster (size - 1) times the diversity of its genomes. O(K² + loci).</summary>
    public static void Score(List<FoundCluster> clusters, PieceLayout layout, WorkContext context)
    {
        int genomes = layout.Map.Ends.Length;
        var linkage = new SingleLinkage(new SharedPairs(layout, genomes, context), context);
        int batchSize = context.Thresholds.ClustersInBatch;
        int batches = (clusters.Count + batchSize - 1) / batchSize;
        Workers.ForEach(batches, Workers.CountFor(batches, context), context, (_, batch, own) =>
        {
            own.Report("Scoring clusters", batch, batches);
            int first = batch * batchSize;
            var some = clusters.GetRange(first, Math.Min(batchSize, clusters.Count - first));
            int[] holders = new int[some.Max(cluster => cluster.Support) + 1];
            byte[] marks = new byte[genomes];
            foreach (var cluster in some)
            {
                ListHolders(cluster, layout.Map, holders);
                cluster.Score = (cluster.Size - 1) * linkage.Diversity(holders, cluster.Support, marks);
            }
        });
    }

    /// <summary>
    /// By score, size and support, all falling, and then by the families' names, so that the order of the genomes does
    /// not matter.
    /// </summary>
    public static FoundCluster[] Order(List<FoundCluster> clusters, Func<int, string> nameOf, WorkContext context)
    {
        string[] SortedNames(FoundCluster cluster)
        {
            context.Poll();
            string[] names = [.. cluster.PeekFamilies().Select(nameOf)];
            Array.Sort(names, NameOrder.Instance);
            return names;
        }

        var ordered = clusters.ToArray();
        Array.Sort(ordered, CompareNumbers);

        // Names are read only for the clusters that tie.
        for (int first = 0, end = 1; end <= ordered.Length; end++)
        {
            if (end < ordered.Length && CompareNumbers(ordered[first], ordered[end]) == 0)
                continue;
            if (end - first > 1)
            {
                var tied = new ArraySegment<FoundCluster>(ordered, first, end - first);
                tied.OrderBy(SortedNames, NameOrder.Instance).ToArray().CopyTo(ordered, first);
            }

            first = end;
        }

        return ordered;
    }

    /// <summary>
    /// For each cluster, the index of the first leader with which it shares more than half of the smaller, or else its
    /// own. A family of a cluster costs a step for each leader that has it.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    public static int[] PickLeaders(FoundCluster[] ordered, int families, WorkContext context)
    {
        int[] leaders = new int[ordered.Length];
        var leadersWith = new List<int>?[families];

        // For each leader, the families that it shares with the cluster that met it last.
        var overlaps = new (int Cluster, int Families)[ordered.Length];
        for (int index = 0; index < ordered.Length; index++)
        {
            context.Poll();
            int[] own = ordered[index].PeekFamilies();
            int leader = index;
            foreach (int family in own)
            {
                var rivals = leadersWith[family];
                for (int at = 0; rivals is not null && at < rivals.Count && rivals[at] < leader; at++)
                {
                    ref var overlap = ref overlaps[rivals[at]];
                    overlap = (index, overlap.Cluster == index ? overlap.Families + 1 : 1);
                    if (2 * overlap.Families > Math.Min(own.Length, ordered[rivals[at]].Size))
                        leader = rivals[at];
                }
            }

            leaders[index] = leader;
            if (leader != index)
                continue;
            foreach (int family in own)
                (leadersWith[family] ??= []).Add(index);
        }

        return leaders;
    }

    private static int CompareNumbers(FoundCluster one, FoundCluster other) =>
        one.Score != other.Score ? other.Score.CompareTo(one.Score)
        : one.Size != other.Size ? other.Size - one.Size
        : other.Support - one.Support;

    /// <summary>Writes the genomes of a cluster, each once.</summary>
    [MethodImpl(Compile.Optimized)]
    private static void ListHolders(FoundCluster cluster, SlotMap map, int[] holders)
    {
        // Loci are in order, so a common cluster's next genome is near, and a walk beats a binary search.
        const int LongestWalk = 32;
        var (loci, ends) = (cluster.Loci.Array!, map.Ends);
        int count = 0;
        int genome = 0;
        for (int at = cluster.Loci.Offset, end = at + cluster.Loci.Count; at < end; at++)
        {
            int slot = loci[at].First;
            if (genome + LongestWalk < ends.Length && slot >= ends[genome + LongestWalk])
                genome = map.GenomeOf(slot);
            while (slot >= ends[genome])
                genome++;
            if (count == 0 || holders[count - 1] != genome)
                holders[count++] = genome;
        }
    }

    /// <summary>Shorter names first, so that 9 comes before 10.</summary>
    private sealed class NameOrder : IComparer<string>, IComparer<string[]>
    {
        public static readonly NameOrder Instance = new();

        public int Compare(string one, string other) =>
            one.Length != other.Length
                ? one.Length - other.Length
                : StringComparer.OrdinalIgnoreCase.Compare(one, other);

        public int Compare(string[] one, string[] other)
        {
            int order = 0;
            for (int index = 0; order == 0 && index < one.Length; index++)
                order = Compare(one[index], other[index]);
            return order;
        }
    }
}
