namespace NestedIntervals.Rearrangements;

/// <summary>
/// The last resort, which works with any kinds of step that can sort at all: it brings each block to its place in turn.
/// O(blocks^2).
/// </summary>
internal static class PlacementSort
{
    /// <summary>
    /// Inverse transpositions alone cannot turn the last block over by itself, but they can sort any three.
    /// </summary>
    private const int BlocksLeftToSearch = 3;

    public static Choice Sort(
        int[] order,
        Blocks blocks,
        Repertoire repertoire,
        ExactSearch search,
        WorkContext context
    )
    {
        var plan = Plan.Empty;
        int last = order.Length - BlocksLeftToSearch;
        for (int place = 0; place < last; place++)
        {
            while (order[place] != 2 * place)
            {
                context.Poll();
                if (
                    Candidates(order, place).Where(move => repertoire.Allows(move.Kind)).Take(1).ToList()
                    is not [var move]
                )
                    return default;
                (plan, order) = (plan.Then(blocks.PlanOf(move, order)), move.Apply(order));
            }
        }

        int[] rest = [.. order.Skip(last).Select(code => code - (2 * last))];
        return SignedOrder.IsSorted(rest)
            ? new Choice(plan)
            : search
                .Run([new Start(rest, new Choice(plan))], blocks.Joined(Enumerable.Range(last, BlocksLeftToSearch + 1)))
                .Choice;
    }

    private static IEnumerable<Move> Candidates(int[] order, int place)
    {
        int at = Array.FindIndex(order, place, code => code >> 1 == place),
            end = at + 1;
        if ((order[at] & 1) == 1)
        {
            yield return Move.Inversion(place, end);
            yield return at > place
                ? new Move(MoveKind.SwapInvertingSecond, place, at, end)
                : new Move(MoveKind.SwapInvertingSecond, place, end, end + 1);
            yield break;
        }

        while (end < order.Length && SignedOrder.Follows(order[end - 1], order[end]))
            end++;
        yield return new Move(MoveKind.Swap, place, at, end);
        yield return new Move(MoveKind.SwapInvertingFirst, place, at, end);
    }
}
