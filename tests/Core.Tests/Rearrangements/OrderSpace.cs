using System.Collections.Concurrent;
using NestedIntervals.Rearrangements;

namespace NestedIntervals.Tests.Rearrangements;

/// <summary>Every order of up to six genes, with the events between them, for breadth-first search.</summary>
public sealed class OrderSpace
{
    private static readonly ConcurrentDictionary<(int, bool), OrderSpace> Known = [];

    private readonly Dictionary<long, int> indexes = [];
    private readonly bool isCircular;

    /// <summary>For each type and order, the orders that one event leads to, once they are asked for.</summary>
    private readonly int[]?[][] neighbours;

    /// <summary>For each order, a bit for each set of genes that is an interval of it.</summary>
    private readonly ulong[] intervals;

    private OrderSpace(int genes, bool isCircular)
    {
        this.isCircular = isCircular;
        bool IsNew(int[] order) => indexes.TryAdd(Events.Key(order, isCircular), indexes.Count);
        Orders = [.. Samples.SignedPermutations(genes).Where(IsNew)];
        neighbours = Array.ConvertAll(Events.AllTypes, _ => new int[]?[Orders.Length]);
        intervals = Array.ConvertAll(Orders, order =>
            Events.Intervals(order, isCircular).Aggregate(0UL, (bits, set) => bits | (1UL << (int)(set >> 1)))
        );
    }

    /// <summary>One reading of each order.</summary>
    public int[][] Orders { get; }

    public static OrderSpace Of(int genes, bool isCircular) =>
        Known.GetOrAdd((genes, isCircular), _ => new OrderSpace(genes, isCircular));

    /// <summary>The fewest events from an order to each one, or -1.</summary>
    public int[] Distances(int[] source, params RearrangementType[] types) => Search(IndexOf(source), null, 0, types);

    /// <summary>The fewest events that keep the common intervals of two orders, or -1.</summary>
    public int PreservingDistance(int[] source, int[] target, RearrangementType[] types)
    {
        var (from, to) = (IndexOf(source), IndexOf(target));
        return Search(from, to, intervals[from] & intervals[to], types)[to];
    }

    /// <summary>Passes only through orders that have all the kept intervals, and stops at the goal.</summary>
    private int[] Search(int source, int? goal, ulong kept, RearrangementType[] types)
    {
        int[] steps = new int[Orders.Length];
        Array.Fill(steps, -1);
        steps[source] = 0;
        Queue<int> waiting = new([source]);
        while ((goal is null || steps[goal.Value] < 0) && waiting.TryDequeue(out int order))
        {
            foreach (var type in types)
            {
                foreach (int next in neighbours[(int)type][order] ??= NeighboursOf(order, type))
                {
                    if (steps[next] >= 0 || (intervals[next] & kept) != kept)
                        continue;
                    steps[next] = steps[order] + 1;
                    waiting.Enqueue(next);
                }
            }
        }

        return steps;
    }

    private int[] NeighboursOf(int order, RearrangementType type) =>
        [.. Events.From(Orders[order], isCircular, type).Select(IndexOf)];

    private int IndexOf(int[] order) => indexes[Events.Key(order, isCircular)];
}
