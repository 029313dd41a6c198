using static NestedIntervals.Genomes.SignedCode;

namespace NestedIntervals.Rearrangements.Planning;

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
        (int, int) RanksAt(int position) => (bounds[RankOf(order[position])], bounds[RankOf(order[position]) + 1]);
        var (kind, from, middle, to, isLate) = move;
        (int, int)[] Stretch(int first, int end) => [.. Enumerable.Range(first, end - first).Select(RanksAt)];
        (int, int)[] Pile(bool late) =>
            [.. Enumerable.Range(from, to - from).Where(at => isLate![at] == late).Select(RanksAt)];
        var edit = kind switch
        {
            MoveKind.Invert => Edit.Inverting(Stretch(from, to)),
            MoveKind.InvertBoth => Edit.Inverting(Stretch(from, middle), Stretch(middle, to)),

            // The whole is inverted, and then the stretch that keeps its strand is inverted back.
            MoveKind.SwapInvertingFirst => Edit.Inverting(Stretch(from, to), Stretch(middle, to)),
            MoveKind.SwapInvertingSecond => Edit.Inverting(Stretch(from, to), Stretch(from, middle)),
            MoveKind.Swap => Edit.Parting(Stretch(from, middle), Stretch(middle, to)),
            _ => Edit.Parting(Pile(late: true), Pile(late: false)),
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
        new(edit, weight, SplitMix64.Mix(HashOf(edit.First) + HashOf(edit.Second) + (edit.IsParting ? 1UL : 0)));

    /// <summary>
    /// The same however a set is cut into ranges, and for the rest of the chromosome: on a line, inverting either gives
    /// the same order.
    /// </summary>
    private ulong HashOf((int From, int To)[] set)
    {
        // Where two ranges meet, their terms cancel. The hash of the rest is that of the whole less this sum.
        ulong sum = 0;
        foreach (var (from, to) in set)
            sum += SplitMix64.Mix((ulong)to) - SplitMix64.Mix((ulong)from);
        return SplitMix64.Mix(Math.Min(sum, SplitMix64.Mix((ulong)geneCount) - sum));
    }
}
