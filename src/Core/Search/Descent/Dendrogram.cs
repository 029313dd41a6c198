using System.Runtime.CompilerServices;

namespace NestedIntervals.Search.Descent;

/// <summary>
/// A tree by average linkage. The tips are the nodes from 0, each later node joins two earlier ones, and the last is
/// the root. It follows a chain of nearest neighbours until two groups are each other's nearest (Murtagh 1983), which
/// takes O(tips²).
/// </summary>
internal sealed class Dendrogram
{
    private const int None = -1;

    /// <summary>Builds the tree.</summary>
    /// <param name="distances">A triangle, whose row r has r cells. It is used up.</param>
    /// <param name="context">Cancellation.</param>
    /// <param name="close">A group that is joined at up to this distance counts as one tip in later averages.</param>
    public Dendrogram(float[][] distances, WorkContext context, double close = -1)
    {
        TipCount = distances.Length;
        Parents = new int[(2 * TipCount) - 1];
        Distances = new double[Parents.Length];
        Parents[Root] = None;

        // A group lives in the row of one of its tips.
        List<int> rows = [.. Enumerable.Range(0, TipCount)];
        var groups = rows.Select(tip => (Node: tip, Size: 1)).ToArray();
        var chain = new Stack<int>();
        for (int node = TipCount; node <= Root; node++)
        {
            context.Poll();
            var (one, other) = NextPair(distances, rows, chain);
            Join(node, groups[one].Node, groups[other].Node, Cell(distances, one, other));
            rows.Remove(other);
            int size = groups[one].Size + groups[other].Size;
            Average(distances, rows, one, other, (float)groups[other].Size / size);
            groups[one] = (node, Distances[node] <= close ? 1 : size);
        }
    }

    public int TipCount { get; }

    public int Root => Parents.Length - 1;

    public int[] Parents { get; }

    /// <summary>For each node, the mean distance between the tips of its two children.</summary>
    public double[] Distances { get; }

    [MethodImpl(Compile.Inline)]
    private static ref float Cell(float[][] distances, int one, int other) =>
        ref one > other ? ref distances[one][other] : ref distances[other][one];

    [MethodImpl(Compile.Optimized)]
    private static (int, int) NextPair(float[][] distances, List<int> rows, Stack<int> chain)
    {
        int top = chain.Count > 0 ? chain.Pop() : rows[0];
        while (true)
        {
            // The link before wins a tie, so the chain cannot run in a circle.
            int before = chain.Count > 0 ? chain.Peek() : None;
            int nearest = before;
            float least = before == None ? float.PositiveInfinity : Cell(distances, top, before);
            foreach (int row in rows)
            {
                if (row != top && Cell(distances, top, row) < least)
                    (nearest, least) = (row, Cell(distances, top, row));
            }

            if (nearest == before)
                return (chain.Pop(), top);
            chain.Push(top);
            top = nearest;
        }
    }

    /// <summary>A mean in this form never falls below both its terms, which rounding could otherwise cause.</summary>
    [MethodImpl(Compile.Optimized)]
    private static void Average(float[][] distances, List<int> rows, int into, int from, float share)
    {
        foreach (int row in rows)
        {
            if (row == into)
                continue;
            ref float cell = ref Cell(distances, into, row);
            cell += share * (Cell(distances, from, row) - cell);
        }
    }

    private void Join(int node, int one, int other, double distance)
    {
        Parents[one] = Parents[other] = node;
        Distances[node] = distance;
    }
}
