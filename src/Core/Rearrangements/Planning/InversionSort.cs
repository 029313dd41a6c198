using NestedIntervals.Rearrangements.Distances;
using static NestedIntervals.Rearrangements.Distances.BreakpointGraph;

namespace NestedIntervals.Rearrangements.Planning;

/// <summary>Sorts by the fewest inversions: each is the first that lowers the distance. About O(blocks^2).</summary>
internal static class InversionSort
{
    public static IEnumerable<Move> Moves(int[] order, WorkContext context)
    {
        BreakpointGraph graph = new(),
            trial = new();
        int[] moved = new int[order.Length];
        for (int distance = graph.Load(order, order.Length).InversionDistance(); distance > 0; distance--)
        {
            var move = Candidates(order, graph.Load(order, order.Length))
                .First(candidate =>
                {
                    context.Poll();
                    return trial.Load(candidate.Apply(order, moved), order.Length).InversionDistance() < distance;
                });
            yield return move;
            order = move.Apply(order);
        }
    }

    /// <summary>First the inversions that join two neighbours, of which one serves unless there is a hurdle.</summary>
    private static IEnumerable<Move> Candidates(int[] order, BreakpointGraph graph)
    {
        int[] gaps = [.. Enumerable.Range(0, order.Length + 1).Where(gap => SignedOrder.IsBreakpoint(order, gap))];
        var joining =
            from gap in gaps
            from point in new[] { LeftPoint(gap), RightPoint(gap) }
            where graph.GapWantedBy(point) > gap && graph.InversionJoins(point)
            select Move.Inversion(gap, graph.GapWantedBy(point));
        return joining.Concat(gaps.SelectMany(from => gaps.Where(to => to > from), Move.Inversion));
    }
}
