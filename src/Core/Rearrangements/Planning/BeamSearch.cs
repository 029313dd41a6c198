using System.Runtime.CompilerServices;
using NestedIntervals.Rearrangements.Distances;
using static NestedIntervals.Genomes.SignedCode;
using static NestedIntervals.Rearrangements.Distances.BreakpointGraph;

namespace NestedIntervals.Rearrangements.Planning;

/// <summary>Shortens a scenario for a prime node that is too large to search in full.</summary>
/// <remarks>
/// Idea: take steps that join neighbours, from the source onward and from the target back, keep the most promising
/// pairs of orders, and try to close the gap of each by <see cref="PileSort"/>.
/// Invariant: all states of the beam have taken equally many steps, and fewer than the best plan known.
/// Cost: about blocks² for each state and step. The result is never worse than the plan that it starts from.
/// </remarks>
/// <param name="blocks">What the labels stand for.</param>
/// <param name="repertoire">The allowed steps.</param>
/// <param name="aimsAtDeals">
/// Whether promise is the cost of closing the gap by deals, or else by steps of three cuts.
/// </param>
/// <param name="context">Cancellation.</param>
internal sealed class BeamSearch(Blocks blocks, Repertoire repertoire, bool aimsAtDeals, WorkContext context)
{
    /// <summary>On mitochondria a wider beam costs time and saves next to no steps.</summary>
    private const int MostWidth = 16;

    /// <summary>The most that the width times the square of the blocks may be.</summary>
    private const int WorkForAStep = 12_000;

    // Between equal costs, fewer breakpoints promise more, and then a lighter plan.
    private const double BreakpointsToAStep = 32;
    private const double WeightToAStep = 4096;

    /// <summary>A state costs about the square of its blocks, so long orders get a narrower beam.</summary>
    private readonly int width = Math.Max(1, Math.Min(MostWidth, WorkForAStep / (blocks.Count * blocks.Count)));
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
        int before = SignedOrder.CodeAt(order, from - 1);
        int after = SignedOrder.CodeAt(order, to);

        // The first and last code of each stretch, as it is and inverted.
        var (a, b) = ((order[from], order[middle - 1]), (order[middle], order[to - 1]));
        var invertedA = (Flipped(order[middle - 1]), Flipped(order[from]));
        var invertedB = (Flipped(order[to - 1]), Flipped(order[middle]));
        var ((first, firstEnd), (second, secondEnd)) = kind switch
        {
            MoveKind.Swap => (b, a),
            MoveKind.SwapInvertingFirst => (b, invertedA),
            MoveKind.SwapInvertingSecond => (invertedB, a),
            _ => (invertedA, invertedB),
        };
        return (SignedOrder.Follows(before, first) ? 1 : 0)
            + (SignedOrder.Follows(firstEnd, second) ? 1 : 0)
            + (SignedOrder.Follows(secondEnd, after) ? 1 : 0);
    }

    /// <summary>Weighs the moves that mend some breakpoints of what is left to sort.</summary>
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

        // First the moves of three cuts that mend two breakpoints.
        int proposed = candidates.Count;
        foreach (int gap in gaps)
            TryCuts(gap, graph.GapWantedBy(LeftPoint(gap)), graph.GapWantedBy(RightPoint(gap)), fewestJoins: 2);

        // Then inversions that mend one. Three cuts that mend one are many, so they are for few breakpoints, or for
        // want of anything better.
        bool isThorough = gaps.Count <= context.Thresholds.BreakpointsForAllSteps;
        bool triesAll = isThorough || (!repertoire.Duplicates && candidates.Count == proposed);
        for (int point = 0; point <= RightPoint(rest.Length); point++)
        {
            var (from, to) = (GapOf(point), graph.GapWantedBy(point));
            if (to <= from)
                continue;
            if (repertoire.Inverts && graph.InversionJoins(point))
                Weigh(state, rest, Move.Inversion(from, to), isAtBack, stepsLeft);
            for (int third = 0; triesAll && third < gaps.Count; third++)
                TryCuts(from, to, gaps[third], fewestJoins: 1);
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
        double promise = cost + (breakpoints / BreakpointsToAStep) + (weight / WeightToAStep);
        candidates.Add(new Candidate(state, move, isAtBack, promise));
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
            SignedOrder.IsSorted(rest) ? Choice.NoSteps
            : ShortSearch.LastStep(rest, repertoire) is { } last ? new Choice(blocks.PlanOf(last, state.Front))
            : IsWorthDealing(rest, state, known, stepsLeft) ? PileSort.Sort(state.Front, state.Back, blocks, repertoire)
            : Choice.Unknown;
        return state.Before.Then(middle).Then(state.After);
    }

    /// <summary>
    /// A plan that is only as short as the best is made if it may be lighter, or a rival is still wanted.
    /// </summary>
    private bool IsWorthDealing(int[] rest, State state, Choice known, int stepsLeft)
    {
        if (!repertoire.Duplicates)
            return false;
        if (PilePattern.Cheapest(SignedOrder.Inverse(rest, inverse), repertoire.Inverts, groups) is not { } pattern)
            return false;
        int steps = pattern.Steps;
        long leastWeight = state.Before.Best!.Weight + state.After.Weight + (steps * Move.WeightOf(MoveKind.Deal));
        return steps < stepsLeft || (steps == stepsLeft && (known.Rival is null || leastWeight < known.Best!.Weight));
    }

    /// <summary>The source after some first steps, and the target before some last ones.</summary>
    private sealed record State(int[] Front, int[] Back, Choice Before, Plan After);

    /// <summary>A move from a state. The less its promise, the nearer the end seems.</summary>
    private readonly record struct Candidate(State State, Move Move, bool IsAtBack, double Promise);
}
