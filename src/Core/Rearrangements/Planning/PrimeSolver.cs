namespace NestedIntervals.Rearrangements;

/// <summary>
/// Sorts the children of a prime node, which may pass through any order: exactly where that is affordable, and else as
/// well as it can.
/// </summary>
internal sealed class PrimeSolver(Repertoire repertoire, ExactSearch search, WorkContext context)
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
        Choice best = default;
        foreach (var equals in starts.GroupBy(start => start.Before.Steps))
        {
            var outcome = Solve(
                [
                    .. equals.Select(start =>
                        isMirrored ? start with { Order = SignedOrder.Mirror(start.Order) } : start
                    ),
                ],
                blocks
            );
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
        var settled = Choice.Nothing;
        List<int> open = [];
        isComplete = true;
        for (int position = 0; position < labels.Length; position++)
        {
            var (forward, reversed) = (children[labels[position]][0], children[labels[position]][1]);
            bool isOpen =
                forward.Best is not null
                && reversed.Best is not null
                && (forward.Steps == reversed.Steps || !repertoire.Inverts);
            order[position] = 2 * labels[position];
            if (isOpen && open.Count < MostOpenChildren)
            {
                open.Add(position);
                continue;
            }

            isComplete &= !isOpen;
            order[position] += forward.Or(reversed).Best == forward.Best ? 0 : 1;
            settled = settled.Then(children[labels[position]][order[position] & 1]);
        }

        List<Start> starts = settled.Best is null ? [] : [new(order, settled)];
        foreach (int position in open)
        {
            var child = children[labels[position]];
            starts =
            [
                .. starts.SelectMany(start =>
                    new Start[]
                    {
                        new(start.Order, start.Before.Then(child[0])),
                        new(Move.Inversion(position, position + 1).Apply(start.Order), start.Before.Then(child[1])),
                    }
                ),
            ];
        }

        return starts;
    }

    private Outcome Solve(List<Start> starts, Blocks blocks)
    {
        if (!repertoire.Inverts && !repertoire.InverseTransposes)
            starts.RemoveAll(start => Array.Exists(start.Order, code => (code & 1) == 1));
        if (starts.Count == 0)
            return new Outcome(default, Choice.Impossible);
        var outcome = blocks.Count <= ExactSearch.MostBlocks ? search.Run(starts, blocks) : new Outcome(default, 1);
        if (outcome.Choice.Best is not null)
            return outcome;
        if (
            ForEach(starts, order =>
                ShortSearch.LastStep(order, repertoire) is { } only ? new Choice(blocks.PlanOf(only, order)) : default
            ) is
            { Best: not null } single
        )
            return new Outcome(single, 1);

        outcome = outcome.With(
            new Outcome(Estimate(starts, blocks), Math.Max(2, starts.Min(start => LowerBound(start.Order))))
        );
        if (outcome.Bound > 2)
            return outcome;
        var shortOnes = starts.ConvertAll(start =>
            (start.Before, Outcome: ShortSearch.Run(start.Order, blocks, repertoire, context))
        );
        return outcome.With(
            new Outcome(
                shortOnes.Aggregate(default(Choice), (best, one) => best.Or(one.Before.Then(one.Outcome.Choice))),
                shortOnes.Min(one => one.Outcome.Bound)
            )
        );
    }

    private int LowerBound(int[] order) =>
        repertoire switch
        {
            { OnlyInverts: true } => graph.Load(order, order.Length).InversionDistance(),
            { Duplicates: false } => graph.Load(order, order.Length).ThreeCutBound,

            // A transposition is a deal, and a deal at most halves the runs.
            { Inverts: false, InverseTransposes: false } => (int)
                Math.Ceiling(
                    PilePattern.Cheapest(SignedOrder.Inverse(order), false, new int[order.Length + 2])!.Value.Cost
                        - 1e-9
                ),
            _ => 0,
        };

    private Choice Estimate(List<Start> starts, Blocks blocks)
    {
        var best = repertoire.Duplicates
            ? ForEach(starts, order => PileSort.Sort(order, SignedOrder.Sorted(order.Length), blocks, repertoire))
            : default;
        if (best.Best is null)
        {
            Limits.Check(
                blocks.Count,
                MostChildrenWithoutDeals,
                "blocks of genes in one prime node, without tandem duplications,"
            );
            best = ForEach(starts, order => repertoire.Inverts ? ByInversions(order, blocks) : default)
                .Or(
                    ForEach(starts, order =>
                        repertoire.OnlyInverts
                            ? default
                            : PlacementSort.Sort(order, blocks, repertoire, search, context)
                    )
                );
        }

        if (repertoire.OnlyInverts || blocks.Count > BeamSearch.MostBlocks)
            return best;
        best = new BeamSearch(blocks, repertoire, aimsAtDeals: false, context).Improve(starts, best);
        return repertoire.Duplicates
            ? new BeamSearch(blocks, repertoire, aimsAtDeals: true, context).Improve(starts, best)
            : best;
    }

    /// <summary>Sorting from both ends finds other inversions, where there are any.</summary>
    private Choice ByInversions(int[] order, Blocks blocks)
    {
        int[] fromRight = [.. SignedOrder.Mirror(order).Select(code => (2 * order.Length) - 1 - code)];
        var mirrored = InversionSort
            .Moves(fromRight, context)
            .Select(move => Move.Inversion(order.Length - move.To, order.Length - move.From));
        return new Choice(blocks.PlanOf(InversionSort.Moves(order, context), order)).Or(blocks.PlanOf(mirrored, order));
    }

    private static Choice ForEach(List<Start> starts, Func<int[], Choice> sort) =>
        starts.Aggregate(default(Choice), (best, start) => best.Or(start.Before.Then(sort(start.Order))));
}
