using System.Runtime.CompilerServices;
using NestedIntervals.Search.Spans;

namespace NestedIntervals.Search.Ranking;

/// <summary>Scores clusters, orders them, and picks the leaders.</summary>
internal static class ClusterRanking
{
    private const int Batch = 256;

    public static void Score(List<FoundCluster> clusters, PieceLayout layout, WorkContext context)
    {
        var linkage = new SingleLinkage(new SharedPairs(layout, layout.Map.Ends.Length, context), context);
        int batches = (clusters.Count + Batch - 1) / Batch;
        Workers.ForEach(batches, Workers.CountFor(batches, context), context, (_, batch, own) =>
        {
            own.Report("Scoring clusters", batch, batches);
            var some = clusters.GetRange(batch * Batch, Math.Min(Batch, clusters.Count - (batch * Batch)));
            int[] holders = new int[some.Max(cluster => cluster.Support) + 1];
            byte[] marks = new byte[layout.Map.Ends.Length];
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
        var ordered = clusters.ToArray();
        Array.Sort(ordered, Compare);
        string[] Names(FoundCluster cluster)
        {
            context.Poll();
            string[] names = [.. cluster.Families.Select(nameOf)];
            Array.Sort(names, NameOrder.Instance);
            return names;
        }

        for (int first = 0, end = 1; end <= ordered.Length; end++)
        {
            if (end < ordered.Length && Compare(ordered[first], ordered[end]) == 0)
                continue;
            if (end - first > 1)
                new ArraySegment<FoundCluster>(ordered, first, end - first)
                    .OrderBy(Names, NameOrder.Instance)
                    .ToArray()
                    .CopyTo(ordered, first);
            first = end;
        }

        return ordered;
    }

    /// <summary>
    /// For each cluster, the index of the first leader with which it shares more than half of the smaller, or else its
    /// own.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    public static int[] PickLeaders(FoundCluster[] ordered, int families, WorkContext context)
    {
        int[] leaders = new int[ordered.Length],
            shared = new int[ordered.Length],
            countedFor = new int[ordered.Length];
        var leadersWith = new List<int>?[families];
        for (int index = 0; index < ordered.Length; index++)
        {
            context.PollAt(index << 6);
            int leader = index,
                size = ordered[index].Size;
            foreach (int family in ordered[index].Families)
            {
                for (int at = 0; leadersWith[family] is { } rivals && at < rivals.Count && rivals[at] < leader; at++)
                {
                    int rival = rivals[at];
                    shared[rival] = countedFor[rival] == index ? shared[rival] + 1 : 1;
                    countedFor[rival] = index;
                    if (2 * shared[rival] > Math.Min(size, ordered[rival].Size))
                        leader = rival;
                }
            }

            leaders[index] = leader;
            for (int at = 0; leader == index && at < size; at++)
                (leadersWith[ordered[index].Families[at]] ??= []).Add(index);
        }

        return leaders;
    }

    private static int Compare(FoundCluster one, FoundCluster other) =>
        one.Score != other.Score ? other.Score.CompareTo(one.Score)
        : one.Size != other.Size ? other.Size - one.Size
        : other.Support - one.Support;

    [MethodImpl(Compile.Optimized)]
    private static void ListHolders(FoundCluster cluster, SlotMap map, int[] holders)
    {
        const int Near = 32;
        var (loci, ends) = (cluster.Loci.Array!, map.Ends);
        for (int at = cluster.Loci.Offset, last = at + cluster.Loci.Count, count = 0, genome = 0; at < last; at++)
        {
            // Loci are in order, so a common cluster's next genome is near.
            int slot = loci[at].First;
            if (genome + Near < ends.Length && slot >= ends[genome + Near])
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
