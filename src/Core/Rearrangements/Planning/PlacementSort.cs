using static NestedIntervals.Genomes.SignedCode;

namespace NestedIntervals.Rearrangements.Planning;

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
        TwoWaySearch search,
        WorkContext context
    )
    {
        var plan = Plan.Empty;
        int last = order.Length - BlocksLeftToSearch;
        for (int place = 0; place < last; place++)
        {
            while (order[place] != ForwardCode(place))
            {
                context.Poll();
                var allowed = Candidates(order, place).Where(move => repertoire.Allows(move.Kind));
                if (allowed.Take(1).ToList() is not [var move])
                    return Choice.Unknown;
                (plan, order) = (plan.Then(blocks.PlanOf(move, order)), move.Apply(order));
            }
        }

        int[] rest = [.. order.Skip(last).Select(code => CodeOf(RankOf(code) - last, StrandOf(code)))];
        if (SignedOrder.IsSorted(rest))
            return new Choice(plan);
        var lastBlocks = blocks.Joined(Enumerable.Range(last, BlocksLeftToSearch + 1));
        return search.Run([new Start(rest, new Choice(plan))], lastBlocks).Choice;
    }

    /// <summary>The moves that bring a block to its place, or turn it so that the next move can.</summary>
    private static IEnumerable<Move> Candidates(int[] order, int place)
    {
        int at = Array.FindIndex(order, place, code => RankOf(code) == place),
            end = at + 1;
        if (IsReversed(order[at]))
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
