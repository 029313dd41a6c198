using NestedIntervals.Rearrangements;

namespace NestedIntervals.Tests.Rearrangements;

/// <summary>Every order of a few genes, with the events between them, for breadth-first search.</summary>
public sealed class OrderSpace
{
    private readonly Dictionary<long, int> indexes = [];
    private readonly int[]?[] neighbours;
    private readonly HashSet<ulong>?[] intervals;
    private readonly bool isCircular;
    private readonly RearrangementType[] types;

    public OrderSpace(int genes, bool isCircular, params RearrangementType[] types)
    {
        (this.isCircular, this.types) = (isCircular, types);
        Orders =
        [
            .. Samples
                .SignedPermutations(genes)
                .Where(order => indexes.TryAdd(Events.Key(order, isCircular), indexes.Count)),
        ];
        (neighbours, intervals) = (new int[Orders.Length][], new HashSet<ulong>[Orders.Length]);
    }

    /// <summary>One reading of each order.</summary>
    public int[][] Orders { get; }

    /// <summary>
    /// The fewest events from an order to each one, or -1. Only orders with all the given intervals are passed through.
    /// </summary>
    public int[] Distances(int[] source, HashSet<ulong> kept, int[]? until = null)
    {
        int[] steps = [.. Orders.Select(_ => -1)];
        bool[] isSeen = new bool[Orders.Length];
        Queue<int> waiting = new([IndexOf(source)]);
        (steps[waiting.Peek()], isSeen[waiting.Peek()]) = (0, true);
        for (
            int goal = until is null ? -1 : IndexOf(until);
            (goal < 0 || steps[goal] < 0) && waiting.TryDequeue(out int order);

        )
        {
            foreach (
                int next in neighbours[order] ??= [
                    .. types
                        .SelectMany(type => Events.From(Orders[order], isCircular, type))
                        .Select(IndexOf)
                        .Distinct(),
                ]
            )
            {
                if (!isSeen[next] && (isSeen[next] = true) && (kept.Count == 0 || kept.All(IntervalsOf(next).Contains)))
                {
                    steps[next] = steps[order] + 1;
                    waiting.Enqueue(next);
                }
            }
        }

        return steps;
    }

    /// <summary>The fewest events that keep the common intervals of two orders, or -1.</summary>
    public int PreservingDistance(int[] source, int[] target) =>
        Distances(
            source,
            [.. IntervalsOf(IndexOf(source)).Intersect(IntervalsOf(IndexOf(target))).Where(set => !ulong.IsPow2(set))],
            target
        )[IndexOf(target)];

    private int IndexOf(int[] order) => indexes[Events.Key(order, isCircular)];

    private HashSet<ulong> IntervalsOf(int order) => intervals[order] ??= Events.Intervals(Orders[order], isCircular);
}
