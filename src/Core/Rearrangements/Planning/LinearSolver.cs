namespace NestedIntervals.Rearrangements.Planning;

/// <summary>Sorts a node whose children are in order or in reverse, and must stay so.</summary>
/// <remarks>
/// Idea: a step can only turn over a child or the whole node, or two of those that share a cut; two children can also
/// swap. So child and node form a ring of things that turn, alone or with the next, and one pass round it is exact.
/// Invariant: after each child, the two ways are the best plans that sort all so far, without and with a step that
/// turns this child and the next together. Cost: O(children).
/// </remarks>
/// <param name="children">
/// For each child in the target's order, the plans that leave it sorted, and sorted on the other strand.
/// </param>
/// <param name="isPinned">
/// For each child, whether a common interval ends inside it, so that it cannot turn by itself.
/// </param>
/// <param name="isWholePinned">Whether a common interval reaches into the node from outside.</param>
/// <param name="blocks">What the children stand for.</param>
/// <param name="repertoire">The allowed steps.</param>
internal sealed class LinearSolver(
    Choice[][] children,
    bool[] isPinned,
    bool isWholePinned,
    Blocks blocks,
    Repertoire repertoire
)
{
    /// <summary>Stands for the whole node where a child's number is expected, as does the number of children.</summary>
    private const int Whole = -1;

    /// <summary>The plans that leave the node sorted, and sorted on the other strand.</summary>
    /// <param name="strand">1 if the source has the children in reverse.</param>
    public Choice[] Solve(int strand)
    {
        Choice[] goals = [Choice.Unknown, Choice.Unknown];
        AddWays(goals, Choice.NoSteps, strand);
        bool maySwap = children.Length == 2 && !isWholePinned && !isPinned[0] && !isPinned[1];
        if (maySwap && repertoire.Allows(MoveKind.Swap))
        {
            var swap = blocks.PlanOf(Edit.Parting(Set(0), Set(1)), Move.WeightOf(MoveKind.Swap));
            AddWays(goals, new Choice(swap), strand ^ 1);
        }

        return goals;
    }

    /// <summary>
    /// Brings every child to the node's strand. Between children, all that matters is whether the two turn in one step.
    /// </summary>
    private void AddWays(Choice[] goals, Choice before, int strand)
    {
        // The whole may turn with its first child, and with its last. Each time, it changes strand.
        for (int withFirst = 0; withFirst < 2; withFirst++)
        {
            Choice[] ways =
                withFirst == 0 ? [before, Choice.Unknown] : [Choice.Unknown, before.Then(TurnWithNext(Whole))];
            for (int child = 0; child < children.Length; child++)
            {
                var sorted = OrTurned(children[child], child);
                var alone = ways[0].Then(sorted[strand]).Or(ways[1].Then(sorted[strand ^ 1]));
                var withNext = ways[0].Then(sorted[strand ^ 1]).Or(ways[1].Then(sorted[strand]));
                ways = [alone, withNext.IsKnown ? withNext.Then(TurnWithNext(child)) : Choice.Unknown];
            }

            ways = OrTurned(ways, Whole);
            for (int withLast = 0; withLast < 2; withLast++)
            {
                int reached = strand ^ withFirst ^ withLast;
                goals[reached] = goals[reached].Or(ways[withLast]);
            }
        }
    }

    /// <summary>Each strand can also be reached from the other by an inversion.</summary>
    private Choice[] OrTurned(Choice[] strands, int child)
    {
        if (!repertoire.Inverts || IsPinned(child))
            return strands;
        var inversion = blocks.PlanOf(Edit.Inverting(Set(child)), Move.WeightOf(MoveKind.Invert));
        return [strands[0].Or(strands[1].Then(inversion)), strands[1].Or(strands[0].Then(inversion))];
    }

    private Choice TurnWithNext(int child)
    {
        var kind = IsWhole(child) || IsWhole(child + 1) ? MoveKind.SwapInvertingFirst : MoveKind.InvertBoth;
        return repertoire.Allows(kind) && !IsPinned(child) && !IsPinned(child + 1)
            ? new Choice(blocks.PlanOf(Edit.Inverting(Set(child), Set(child + 1)), Move.WeightOf(kind)))
            : Choice.Unknown;
    }

    private bool IsWhole(int child) => child == Whole || child == children.Length;

    private bool IsPinned(int child) => IsWhole(child) ? isWholePinned : isPinned[child];

    private (int, int)[] Set(int child) =>
        IsWhole(child) ? blocks.Range(0, children.Length) : blocks.Range(child, child + 1);
}
