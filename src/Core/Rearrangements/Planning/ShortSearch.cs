using System.Runtime.CompilerServices;
using static NestedIntervals.Genomes.SignedCode;

namespace NestedIntervals.Rearrangements.Planning;

/// <summary>
/// Finds a scenario of one or two steps, or proves that there is none, for orders too long for
/// <see cref="TwoWaySearch"/>.
/// </summary>
internal static class ShortSearch
{
    /// <summary>The outcome for an order that is not sorted.</summary>
    public static Outcome Run(int[] order, Blocks blocks, Repertoire repertoire, WorkContext context)
    {
        if (LastStep(order, repertoire) is { } only)
            return new Outcome(new Choice(blocks.PlanOf(only, order)), 1);
        int[] inverse = SignedOrder.Inverse(order);
        if (StepsForRuns(inverse) is > 2 and int bound)
            return Outcome.AtLeast(bound);
        if (order.Length > context.Thresholds.BlocksForTwoSteps)
            return Outcome.AtLeast(2);

        // Either one of the steps cuts at most three gaps, and is tried from its own end, or both are deals.
        context.Poll();
        int[] sorted = SignedOrder.Sorted(order.Length);
        var dealt = repertoire.Duplicates ? PileSort.Sort(order, sorted, blocks, repertoire) : Choice.Unknown;
        var found = dealt.Steps == 2 ? dealt : Choice.Unknown;
        int[] moved = new int[order.Length];
        int[] rest = new int[order.Length];
        foreach (var move in Move.AllCuts(order.Length, repertoire))
        {
            if (LastStep(move.Apply(order, moved), repertoire) is { } last)
                found = found.Or(blocks.PlanOf([move, last], order));
            if (!repertoire.Duplicates)
                continue;

            // The same move as the last step, after a deal.
            int[] beforeMove = SignedOrder.Inverse(move.Apply(inverse, moved), rest);
            if (LastStep(beforeMove, repertoire) is { Kind: MoveKind.Deal } first)
                found = found.Or(blocks.PlanOf(first, order).Then(blocks.PlanOf(move, sorted)));
        }

        return new Outcome(found, found.IsKnown ? 2 : 3);
    }

    /// <summary>The allowed move that sorts an order, if there is one. O(blocks).</summary>
    [MethodImpl(Compile.Optimized)]
    public static Move? LastStep(int[] order, Repertoire repertoire)
    {
        int from = 0,
            to = order.Length;
        while (from < to && order[from] == ForwardCode(from))
            from++;
        while (from < to && order[to - 1] == ForwardCode(to - 1))
            to--;
        if (from == to)
            return null;

        // What is out of place is one strip after an inversion, two after three cuts, and more only after a deal.
        int middle = EndOfStrip(order, from, to);
        var move =
            middle == to ? Move.Inversion(from, to)
            : EndOfStrip(order, middle, to) < to ? Deal(order, from, to)
            : new Move(KindOf(order[from], order[middle]), from, middle, to);
        return move is { } found && repertoire.Allows(found.Kind) ? found : null;
    }

    /// <summary>
    /// Three cuts add at most three runs and a deal at most doubles them, so k steps leave at most 2^(k+1).
    /// </summary>
    private static int StepsForRuns(int[] places)
    {
        int runs = 1 + places.Skip(1).Where((place, before) => PilePattern.StartsRun(places[before], place)).Count(),
            steps = 1;
        while (2L << steps < runs)
            steps++;
        return steps;
    }

    private static MoveKind KindOf(int first, int second) =>
        (StrandOf(first), StrandOf(second)) switch
        {
            (0, 0) => MoveKind.Swap,
            (1, 0) => MoveKind.SwapInvertingFirst,
            (0, 1) => MoveKind.SwapInvertingSecond,
            _ => MoveKind.InvertBoth,
        };

    private static int EndOfStrip(int[] order, int from, int to)
    {
        int end = from + 1;
        while (end < to && SignedOrder.Follows(order[end - 1], order[end]))
            end++;
        return end;
    }

    /// <summary>One deal sorts two interleaved runs of consecutive forward blocks.</summary>
    private static Move? Deal(int[] order, int from, int to)
    {
        int early = from;
        int late = RankOf(order[from]);
        for (int position = from; position < to; position++)
        {
            if (order[position] == ForwardCode(late))
                late++;
            else if (order[position] == ForwardCode(early))
                early++;
            else
                return null;
        }

        return DealFrom(order, order[from]);
    }

    /// <summary>Apart, so that the orders that fail above allocate no closure.</summary>
    private static Move? DealFrom(int[] order, int firstLate) =>
        Move.Dealing(Array.ConvertAll(order, code => code >= firstLate));
}
