using System.Runtime.CompilerServices;

namespace NestedIntervals.Rearrangements;

/// <summary>
/// Finds a scenario of one or two steps, or proves that there is none, for orders too long for
/// <see cref="ExactSearch"/>.
/// </summary>
internal static class ShortSearch
{
    /// <summary>Trying every first step costs O(blocks^4).</summary>
    private const int MostBlocksForTwoSteps = 48;

    /// <summary>The outcome for an order that is not sorted.</summary>
    public static Outcome Run(int[] order, Blocks blocks, Repertoire repertoire, WorkContext context)
    {
        if (LastStep(order, repertoire) is { } only)
            return new Outcome(new Choice(blocks.PlanOf(only, order)), 1);
        int[] inverse = SignedOrder.Inverse(order);
        if (StepsForRuns(inverse) is > 2 and int bound)
            return new Outcome(default, bound);
        if (order.Length > MostBlocksForTwoSteps)
            return new Outcome(default, 2);

        // Either one of the steps cuts at most three gaps, and is tried from its own end, or both are deals.
        context.Poll();
        var found =
            repertoire.Duplicates
            && PileSort.Sort(order, SignedOrder.Sorted(order.Length), blocks, repertoire) is { Steps: 2 } dealt
                ? dealt
                : default;
        int[] sorted = SignedOrder.Sorted(order.Length),
            moved = new int[order.Length],
            rest = new int[order.Length];
        foreach (var move in Move.AllCuts(order.Length, repertoire))
        {
            if (LastStep(move.Apply(order, moved), repertoire) is { } last)
                found = found.Or(blocks.PlanOf([move, last], order));
            if (
                repertoire.Duplicates
                && LastStep(SignedOrder.Inverse(move.Apply(inverse, moved), rest), repertoire)
                    is { Kind: MoveKind.Deal } first
            )
                found = found.Or(blocks.PlanOf(first, order).Then(blocks.PlanOf(move, sorted)));
        }

        return new Outcome(found, found.Best is null ? 3 : 2);
    }

    /// <summary>The allowed move that sorts an order, if there is one. O(blocks).</summary>
    [MethodImpl(Compile.Optimized)]
    public static Move? LastStep(int[] order, Repertoire repertoire)
    {
        int from = 0,
            to = order.Length;
        while (from < to && order[from] == 2 * from)
            from++;
        while (from < to && order[to - 1] == 2 * (to - 1))
            to--;
        if (from == to)
            return null;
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
        (first & 1, second & 1) switch
        {
            (0, 0) => MoveKind.Swap,
            (1, 0) => MoveKind.SwapInvertingFirst,
            (0, 1) => MoveKind.SwapInvertingSecond,
            _ => MoveKind.InvertBoth,
        };

    private static int EndOfStrip(int[] order, int from, int to)
    {
        while (++from < to && SignedOrder.Follows(order[from - 1], order[from])) { }

        return from;
    }

    /// <summary>One deal sorts two interleaved runs of consecutive forward blocks.</summary>
    private static Move? Deal(int[] order, int from, int to)
    {
        for (int position = from, early = 2 * from, late = order[from] & ~1; position < to; position++)
        {
            if (order[position] == late)
                late += 2;
            else if (order[position] == early)
                early += 2;
            else
                return null;
        }

        return DealFrom(order, order[from]);
    }

    private static Move? DealFrom(int[] order, int firstLate) =>
        Move.Dealing(Array.ConvertAll(order, code => code >= firstLate));
}
