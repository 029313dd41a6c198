using NestedIntervals.Rearrangements.Distances;
using static NestedIntervals.Genomes.SignedCode;

namespace NestedIntervals.Rearrangements.Planning;

/// <summary>
/// Sorts the children of a prime node, which may pass through any order: exactly where that is affordable, and else as
/// well as it can.
/// </summary>
/// <remarks>
/// It tries, in turn: the <see cref="TwoWaySearch"/>; a single step; a direct sort, which a <see cref="BeamSearch"/>
/// shortens; and the <see cref="ShortSearch"/> for two steps. A plan counts as shortest only when it meets a bound.
/// </remarks>
internal sealed class PrimeSolver(Repertoire repertoire, TwoWaySearch search, WorkContext context)
{
    /// <summary>
    /// Without deals, a node takes about as many steps as it has children, and each costs a pass over them.
    /// </summary>
    private const int MostChildrenWithoutDeals = 2_000;

    /// <summary>The children whose two strands are both tried. Each doubles the starts.</summary>
    private const int MostOpenChildren = 5;

    private readonly BreakpointGraph graph = new();

    /// <summary>The plans that sort the node, and whether they are the shortest.</summary>
    /// <param name="labels">The children in the source's order.</param>
    /// <param name="children">For each child, the plans that leave it sorted, and sorted on the other strand.</param>
    /// <param name="blocks">What the children stand for.</param>
    /// <param name="isMirrored">Whether the node is to end up on the other strand.</param>
    public (Choice Choice, bool IsProven) Solve(int[] labels, Choice[][] children, Blocks blocks, bool isMirrored)
    {
        var starts = Starts(labels, children, out bool isProven);
        if (isMirrored)
            starts = starts.ConvertAll(start => start with { Order = SignedOrder.Mirror(start.Order) });
        var best = Choice.Unknown;
        foreach (var equals in starts.GroupBy(start => start.Before.Steps))
        {
            var outcome = Solve([.. equals], blocks);
            best = best.Or(outcome.Choice);
            isProven &= outcome.Choice.Steps <= equals.Key + outcome.Bound;
        }

        return (best, isProven);
    }

    /// <summary>
    /// The signed orders that the children can be brought to. Where inversions are allowed, a child that costs more on
    /// one strand may as well be sorted on the other and then inverted, so only ties are open.
    /// </summary>
    private List<Start> Starts(int[] labels, Choice[][] children, out bool isComplete)
    {
        int[] order = new int[labels.Length];
        var settled = Choice.NoSteps;
        List<int> open = [];
        isComplete = true;
        for (int position = 0; position < labels.Length; position++)
        {
            var (forward, reversed) = (children[labels[position]][0], children[labels[position]][1]);
            bool isOpen =
                forward.IsKnown && reversed.IsKnown && (forward.Steps == reversed.Steps || !repertoire.Inverts);
            order[position] = ForwardCode(labels[position]);
            if (isOpen && open.Count < MostOpenChildren)
            {
                open.Add(position);
                continue;
            }

            isComplete &= !isOpen;
            bool isForwardBetter = forward.Or(reversed).Best == forward.Best;
            order[position] = CodeOf(labels[position], isReversed: !isForwardBetter);
            settled = settled.Then(isForwardBetter ? forward : reversed);
        }

        List<Start> starts = settled.IsKnown ? [new(order, settled)] : [];
        foreach (int position in open)
        {
            var child = children[labels[position]];
            Start[] OnBothStrands(Start start) =>
                [
                    new(start.Order, start.Before.Then(child[0])),
                    new(Move.Inversion(position, position + 1).Apply(start.Order), start.Before.Then(child[1])),
                ];
            starts = [.. starts.SelectMany(OnBothStrands)];
        }

        return starts;
    }

    private Outcome Solve(List<Start> starts, Blocks blocks)
    {
        if (!repertoire.Inverts && !repertoire.InverseTransposes)
            starts.RemoveAll(start => Array.Exists(start.Order, IsReversed));
        if (starts.Count == 0)
            return Outcome.Impossible;
        var outcome = search.Takes(blocks) ? search.Run(starts, blocks) : Outcome.AtLeast(1);
        if (outcome.Choice.IsKnown)
            return outcome;
        var single = BestOf(starts, order => InOneStep(order, blocks));
        if (single.IsKnown)
            return new Outcome(single, 1);

        var estimate = Estimate(starts, blocks);
        int bound = Math.Max(2, starts.Min(start => LowerBound(start.Order)));
        outcome = outcome.With(new Outcome(estimate, bound));
        return outcome.Bound > 2 ? outcome : outcome.With(InTwoSteps(starts, blocks));
    }

    private Choice InOneStep(int[] order, Blocks blocks) =>
        ShortSearch.LastStep(order, repertoire) is { } only ? new Choice(blocks.PlanOf(only, order)) : Choice.Unknown;

    private Outcome InTwoSteps(List<Start> starts, Blocks blocks)
    {
        var (best, bound) = (Choice.Unknown, Choice.Impossible);
        foreach (var start in starts)
        {
            var outcome = ShortSearch.Run(start.Order, blocks, repertoire, context);
            best = best.Or(start.Before.Then(outcome.Choice));
            bound = Math.Min(bound, outcome.Bound);
        }

        return new Outcome(best, bound);
    }

    private int LowerBound(int[] order) =>
        repertoire switch
        {
            { OnlyInverts: true } => graph.Load(order, order.Length).InversionDistance(),
            { Duplicates: false } => graph.Load(order, order.Length).ThreeCutBound,

            // A transposition is a deal, and a deal at most halves the runs.
            { Inverts: false, InverseTransposes: false } => PilePattern.Cheapest(order, mayInvert: false)!.Value.Steps,
            _ => 0,
        };

    /// <summary>A plan that is short, though perhaps not the shortest.</summary>
    private Choice Estimate(List<Start> starts, Blocks blocks)
    {
        var best = Choice.Unknown;
        if (repertoire.Duplicates)
            best = BestOf(starts, order => PileSort.Sort(order, SignedOrder.Sorted(order.Length), blocks, repertoire));
        if (!best.IsKnown)
            best = WithoutDeals(starts, blocks);
        if (repertoire.OnlyInverts || blocks.Count > context.Thresholds.BlocksForBeam)
            return best;
        best = new BeamSearch(blocks, repertoire, aimsAtDeals: false, context).Improve(starts, best);
        return repertoire.Duplicates
            ? new BeamSearch(blocks, repertoire, aimsAtDeals: true, context).Improve(starts, best)
            : best;
    }

    private Choice WithoutDeals(List<Start> starts, Blocks blocks)
    {
        const string What = "blocks of genes in one prime node, without tandem duplications,";
        Limits.Check(blocks.Count, MostChildrenWithoutDeals, What);
        var best = repertoire.Inverts ? BestOf(starts, order => ByInversions(order, blocks)) : Choice.Unknown;
        return repertoire.OnlyInverts
            ? best
            : best.Or(BestOf(starts, order => PlacementSort.Sort(order, blocks, repertoire, search, context)));
    }

    /// <summary>Sorting from both ends finds other inversions, where there are any.</summary>
    private Choice ByInversions(int[] order, Blocks blocks)
    {
        int[] fromRight =
        [
            .. SignedOrder.Mirror(order).Select(code => CodeOf(order.Length - 1 - RankOf(code), !IsReversed(code))),
        ];
        var mirrored = InversionSort
            .Moves(fromRight, context)
            .Select(move => Move.Inversion(order.Length - move.To, order.Length - move.From));
        return new Choice(blocks.PlanOf(InversionSort.Moves(order, context), order)).Or(blocks.PlanOf(mirrored, order));
    }

    private static Choice BestOf(List<Start> starts, Func<int[], Choice> sort) =>
        starts.Aggregate(Choice.Unknown, (best, start) => best.Or(start.Before.Then(sort(start.Order))));
}
