using System.Runtime.CompilerServices;

namespace NestedIntervals.Rearrangements;

/// <summary>
/// Shortens a scenario for a prime node that is too large to search in full. It takes steps that join neighbours, from
/// the source onward and from the target back, keeps the most promising pairs of orders, and tries to close each gap by
/// <see cref="PileSort"/>.
/// </summary>
/// <param name="blocks">What the labels stand for.</param>
/// <param name="repertoire">The allowed steps.</param>
/// <param name="aimsAtDeals">
/// Whether promise is the cost of closing the gap by deals, or else by steps of three cuts.
/// </param>
/// <param name="context">Cancellation.</param>
internal sealed class BeamSearch(Blocks blocks, Repertoire repertoire, bool aimsAtDeals, WorkContext context)
{
    public const int MostBlocks = 200;

    /// <summary>
    /// Up to this many breakpoints, steps that join one pair of neighbours are tried too. Otherwise a step of three
    /// cuts must join two.
    /// </summary>
    private const int MostBreakpointsForAllSteps = 14;

    /// <summary>On mitochondria a wider beam costs time and saves next to no steps.</summary>
    private const int MostWidth = 16;

    /// <summary>A state costs about the square of its blocks, so long orders get a narrower beam.</summary>
    private readonly int width = Math.Max(1, Math.Min(MostWidth, 12_000 / (blocks.Count * blocks.Count)));
    private readonly BreakpointGraph graph = new(),
        trial = new();
    private readonly int[] moved = new int[blocks.Count],
        inverse = new int[blocks.Count],
        groups = new int[blocks.Count + 2];
    private readonly MoveKind[] kinds = Array.FindAll(Move.ThreeCutKinds, repertoire.Allows);
    private readonly HashSet<ulong> seen = [];
    private readonly List<Candidate> candidates = [];

    /// <summary>
    /// The best of what is known and what is found. What comes before the starts must be equally long.
    /// </summary>
    public Choice Improve(List<Start> starts, Choice known)
    {
        var beam = starts.ConvertAll(start => new State(
            start.Order,
            SignedOrder.Sorted(blocks.Count),
            start.Before,
            Plan.Empty
        ));
        for (int steps = starts[0].Before.Steps + 1; beam.Count > 0 && steps < known.Steps; steps++)
        {
            candidates.Clear();
            foreach (var state in beam)
            {
                context.Poll();
                int[] rest = SignedOrder.Relative(state.Front, state.Back);
                Propose(state, rest, isAtBack: false, known.Steps - steps);
                if (aimsAtDeals)
                    Propose(state, SignedOrder.Inverse(rest), isAtBack: true, known.Steps - steps);
            }

            beam = [.. candidates.OrderBy(candidate => candidate.Promise).Take(width).Select(Take)];
            foreach (var state in beam)
                known = known.Or(Close(state, known, known.Steps - steps));
        }

        return known;
    }

    /// <summary>How many of the three gaps that a move closes are no breakpoints.</summary>
    [MethodImpl(Compile.Inline)]
    private static int Joins(int[] order, MoveKind kind, int from, int middle, int to)
    {
        int before = from == 0 ? -2 : order[from - 1],
            after = to == order.Length ? 2 * to : order[to];
        int a = order[from],
            aEnd = order[middle - 1],
            b = order[middle],
            bEnd = order[to - 1];
        var (first, firstEnd, second, secondEnd) = kind switch
        {
            MoveKind.Swap => (b, bEnd, a, aEnd),
            MoveKind.SwapInvertingFirst => (b, bEnd, aEnd ^ 1, a ^ 1),
            MoveKind.SwapInvertingSecond => (bEnd ^ 1, b ^ 1, a, aEnd),
            _ => (aEnd ^ 1, a ^ 1, bEnd ^ 1, b ^ 1),
        };
        return (SignedOrder.Follows(before, first) ? 1 : 0)
            + (SignedOrder.Follows(firstEnd, second) ? 1 : 0)
            + (SignedOrder.Follows(secondEnd, after) ? 1 : 0);
    }

    [MethodImpl(Compile.Optimized)]
    private void Propose(State state, int[] rest, bool isAtBack, int stepsLeft)
    {
        graph.Load(rest, rest.Length);
        List<int> gaps = [];
        for (int gap = 0; gap <= rest.Length; gap++)
        {
            if (SignedOrder.IsBreakpoint(rest, gap))
                gaps.Add(gap);
        }

        void TryCuts(int one, int other, int third, int fewestJoins)
        {
            int from = Math.Min(one, Math.Min(other, third)),
                to = Math.Max(one, Math.Max(other, third)),
                middle = one + other + third - from - to;
            foreach (var kind in from < middle && middle < to ? kinds : [])
            {
                if (Joins(rest, kind, from, middle, to) >= fewestJoins)
                    Weigh(state, rest, new Move(kind, from, middle, to), isAtBack, stepsLeft);
            }
        }

        int proposed = candidates.Count;
        foreach (int gap in gaps)
            TryCuts(gap, graph.PointWantedBy(2 * gap) >> 1, graph.PointWantedBy((2 * gap) + 1) >> 1, fewestJoins: 2);
        bool isThorough = gaps.Count <= MostBreakpointsForAllSteps;
        bool triesAll = isThorough || (!repertoire.Duplicates && candidates.Count == proposed);
        for (int point = 0; point < 2 * (rest.Length + 1); point++)
        {
            int wanted = graph.PointWantedBy(point);
            if (wanted >> 1 <= point >> 1)
                continue;
            if (repertoire.Inverts && ((wanted ^ point) & 1) == 0)
                Weigh(state, rest, Move.Inversion(point >> 1, wanted >> 1), isAtBack, stepsLeft);
            for (int third = 0; triesAll && third < gaps.Count; third++)
                TryCuts(point >> 1, wanted >> 1, gaps[third], fewestJoins: 1);
            triesAll &= isThorough || candidates.Count - proposed < blocks.Count;
        }
    }

    [MethodImpl(Compile.Optimized)]
    private void Weigh(State state, int[] rest, Move move, bool isAtBack, int stepsLeft)
    {
        SignedOrder.Inverse(move.Apply(rest, moved), inverse);
        int[] places = isAtBack ? moved : inverse;
        if (!seen.Add(Hashing.Of(places)))
            return;
        double cost = aimsAtDeals
            ? PilePattern.Cheapest(places, repertoire.Inverts, groups)?.Cost ?? double.MaxValue
            : trial.Load(moved, moved.Length).ThreeCutBound;

        // The bound on cuts is certain, but the next steps may bring the cost of deals down by more than their number.
        if (cost > stepsLeft + (aimsAtDeals ? 1 : 0))
            return;
        int breakpoints = 0;
        for (int gap = 0; gap <= moved.Length; gap++)
            breakpoints += SignedOrder.IsBreakpoint(moved, gap) ? 1 : 0;
        long weight = state.Before.Best!.Weight + state.After.Weight + move.Weight;
        candidates.Add(new Candidate(state, move, isAtBack, cost + (breakpoints / 32.0) + (weight / 4096.0)));
    }

    private State Take(Candidate candidate)
    {
        var (state, move, isAtBack, _) = candidate;

        // Each of these edits undoes itself, so one that leads away from the target also leads back to it.
        return isAtBack
            ? state with
            {
                Back = move.Apply(state.Back),
                After = blocks.PlanOf(move, state.Back).Then(state.After),
            }
            : state with
            {
                Front = move.Apply(state.Front),
                Before = state.Before.Then(blocks.PlanOf(move, state.Front)),
            };
    }

    private Choice Close(State state, Choice known, int stepsLeft)
    {
        int[] rest = SignedOrder.Relative(state.Front, state.Back);
        var middle =
            SignedOrder.IsSorted(rest) ? Choice.Nothing
            : ShortSearch.LastStep(rest, repertoire) is { } last ? new Choice(blocks.PlanOf(last, state.Front))
            : IsWorthDealing(rest, state, known, stepsLeft) ? PileSort.Sort(state.Front, state.Back, blocks, repertoire)
            : default;
        return state.Before.Then(middle).Then(state.After);
    }

    /// <summary>
    /// A plan that is only as short as the best is made if it may be lighter, or a rival is still wanted.
    /// </summary>
    private bool IsWorthDealing(int[] rest, State state, Choice known, int stepsLeft)
    {
        if (
            !repertoire.Duplicates
            || PilePattern.Cheapest(SignedOrder.Inverse(rest, inverse), repertoire.Inverts, groups) is not { } pattern
        )
            return false;
        int steps = (int)Math.Ceiling(pattern.Cost - 1e-9);
        long leastWeight = state.Before.Best!.Weight + state.After.Weight + (steps * Move.WeightOf(MoveKind.Deal));
        return steps < stepsLeft || (steps == stepsLeft && (known.Rival is null || leastWeight < known.Best!.Weight));
    }

    /// <summary>The source after some first steps, and the target before some last ones.</summary>
    private sealed record State(int[] Front, int[] Back, Choice Before, Plan After);

    private readonly record struct Candidate(State State, Move Move, bool IsAtBack, double Promise);
}
