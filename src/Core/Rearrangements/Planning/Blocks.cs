namespace NestedIntervals.Rearrangements;

/// <summary>
/// What the labels of a small order stand for: consecutive stretches of the target that move as wholes. It turns moves
/// of blocks into plans for genes.
/// </summary>
/// <param name="bounds">The first rank of each block, and the end of the last.</param>
/// <param name="geneCount">The genes of the whole chromosome.</param>
internal sealed class Blocks(int[] bounds, int geneCount)
{
    public int Count => bounds.Length - 1;

    /// <summary>Coarser blocks, which start at some of these.</summary>
    public Blocks Joined(IEnumerable<int> labels) => new([.. labels.Select(label => bounds[label])], geneCount);

    /// <summary>The ranks of the blocks from..to, with to excluded.</summary>
    public (int From, int To)[] Range(int from, int to) => [(bounds[from], bounds[to])];

    public Plan PlanOf(Move move, int[] order)
    {
        (int, int)[] Set(int from, int to, bool? isLate = null) =>
            [
                .. Enumerable
                    .Range(from, to - from)
                    .Where(at => isLate is null || move.IsLate![at] == isLate)
                    .Select(at => (bounds[order[at] >> 1], bounds[(order[at] >> 1) + 1])),
            ];
        var (kind, from, middle, to, _) = move;
        var edit = kind switch
        {
            MoveKind.Invert => new Edit(false, Set(from, to), []),
            MoveKind.SwapInvertingFirst => new Edit(false, Set(from, to), Set(middle, to)),
            MoveKind.SwapInvertingSecond => new Edit(false, Set(from, to), Set(from, middle)),
            MoveKind.Deal => new Edit(true, Set(from, to, true), Set(from, to, false)),
            _ => new Edit(kind == MoveKind.Swap, Set(from, middle), Set(middle, to)),
        };
        return PlanOf(edit, move.Weight);
    }

    /// <summary>The plan of some moves, made one after another.</summary>
    public Plan PlanOf(IEnumerable<Move> moves, int[] order)
    {
        var plan = Plan.Empty;
        foreach (var move in moves)
            (plan, order) = (plan.Then(PlanOf(move, order)), move.Apply(order));
        return plan;
    }

    public Plan PlanOf(Edit edit, int weight) =>
        new(edit, weight, Hashing.Mix(HashOf(edit.First) + HashOf(edit.Second) + (edit.IsParting ? 1UL : 0)));

    /// <summary>
    /// The same however a set is cut into ranges, and for the rest of the chromosome: on a line, inverting either gives
    /// the same order.
    /// </summary>
    private ulong HashOf((int From, int To)[] set)
    {
        ulong sum = 0;
        foreach (var (from, to) in set)
            sum += Hashing.Mix((ulong)to) - Hashing.Mix((ulong)from);
        return Hashing.Mix(Math.Min(sum, Hashing.Mix((ulong)geneCount) - sum));
    }
}
