namespace NestedIntervals.Rearrangements;

/// <summary>
/// Sorts a node whose children are in order or in reverse, and must stay so. A step can only turn over a child or the
/// whole node, or two of those that share a cut; two children can also swap. One pass over the children is exact.
/// O(children).
/// </summary>
/// <param name="children">
/// For each child in the target's order, the plans that leave it sorted, and sorted on the other strand.
/// </param>
/// <param name="isPinned">
/// For each child, whether a common interval ends inside it, so that it cannot turn by itself.
/// </param>
/// <param name="blocks">What the children stand for.</param>
/// <param name="repertoire">The allowed steps.</param>
internal sealed class LinearSolver(Choice[][] children, bool[] isPinned, Blocks blocks, Repertoire repertoire)
{
    /// <summary>Stands for the whole node where a child's number is expected, as does the number of children.</summary>
    private const int Whole = -1;

    private bool isWholePinned;

    /// <summary>The plans that leave the node sorted, and sorted on the other strand.</summary>
    /// <param name="strand">1 if the source has the children in reverse.</param>
    /// <param name="mayTurn">False if a common interval reaches into the node from outside.</param>
    public Choice[] Solve(int strand, bool mayTurn)
    {
        isWholePinned = !mayTurn;
        var goals = new Choice[2];
        AddWays(goals, Choice.Nothing, strand);
        if (children.Length == 2 && mayTurn && !isPinned[0] && !isPinned[1] && repertoire.Allows(MoveKind.Swap))
            AddWays(
                goals,
                new Choice(blocks.PlanOf(new Edit(true, Set(0), Set(1)), Move.WeightOf(MoveKind.Swap))),
                strand ^ 1
            );
        return goals;
    }

    /// <summary>
    /// Brings every child to the node's strand. Between children, all that matters is whether the two turn in one step.
    /// </summary>
    private void AddWays(Choice[] goals, Choice before, int strand)
    {
        for (int withFirst = 0; withFirst < 2; withFirst++)
        {
            Choice[] ways = withFirst == 0 ? [before, default] : [default, before.Then(TurnWithNext(Whole))];
            for (int child = 0; child < children.Length; child++)
            {
                var sorted = OrTurned(children[child], child);
                var alone = ways[0].Then(sorted[strand]).Or(ways[1].Then(sorted[strand ^ 1]));
                var withNext = ways[0].Then(sorted[strand ^ 1]).Or(ways[1].Then(sorted[strand]));
                ways = [alone, withNext.Best is null ? default : withNext.Then(TurnWithNext(child))];
            }

            ways = OrTurned(ways, Whole);
            for (int withLast = 0; withLast < 2; withLast++)
                goals[strand ^ withFirst ^ withLast] = goals[strand ^ withFirst ^ withLast].Or(ways[withLast]);
        }
    }

    /// <summary>Each strand can also be reached from the other by an inversion.</summary>
    private Choice[] OrTurned(Choice[] strands, int child)
    {
        if (!repertoire.Inverts || IsPinned(child))
            return strands;
        var inversion = blocks.PlanOf(new Edit(false, Set(child), []), Move.WeightOf(MoveKind.Invert));
        return [strands[0].Or(strands[1].Then(inversion)), strands[1].Or(strands[0].Then(inversion))];
    }

    private Choice TurnWithNext(int child)
    {
        var kind = IsWhole(child) || IsWhole(child + 1) ? MoveKind.SwapInvertingFirst : MoveKind.InvertBoth;
        return repertoire.Allows(kind) && !IsPinned(child) && !IsPinned(child + 1)
            ? new Choice(blocks.PlanOf(new Edit(false, Set(child), Set(child + 1)), Move.WeightOf(kind)))
            : default;
    }

    private bool IsWhole(int child) => child == Whole || child == children.Length;

    private bool IsPinned(int child) => IsWhole(child) ? isWholePinned : isPinned[child];

    private (int, int)[] Set(int child) =>
        IsWhole(child) ? blocks.Range(0, children.Length) : blocks.Range(child, child + 1);
}
