using System.Runtime.CompilerServices;
using static NestedIntervals.Genomes.SignedCode;

namespace NestedIntervals.Rearrangements.Planning;

/// <summary>The shortest scenarios for an order of a few blocks, by breadth-first search from both ends.</summary>
/// <remarks>
/// Invariant: after k rounds, each of which widens the side with the smaller frontier by every allowed move, no plan of
/// k steps or fewer exists unless the sides have met. Cost: it gives up after a fixed number of moves or states, not
/// after a time, so its answer is the same on every machine.
/// </remarks>
internal sealed class TwoWaySearch(Repertoire repertoire, WorkContext context)
{
    private readonly MoveTable?[] tables = new MoveTable?[PackedOrder.MostBlocks + 1];

    public bool Takes(Blocks blocks) => blocks.Count <= context.Thresholds.BlocksToSearchInFull;

    /// <summary>
    /// The shortest ways to sort any of the starts, or else the number of steps that was ruled out, plus 1.
    /// </summary>
    /// <param name="starts">
    /// Orders that are not sorted. What comes before them must be equally long, and is not counted in the bound.
    /// </param>
    /// <param name="blocks">What their labels stand for.</param>
    /// <param name="kept">The intervals that must stay whole, if any.</param>
    /// <param name="mostSteps">The length beyond which no plan is wanted.</param>
    public Outcome Run(List<Start> starts, Blocks blocks, KeptIntervals? kept = null, int mostSteps = Choice.Impossible)
    {
        var table = tables[blocks.Count] ??= new MoveTable(blocks.Count, repertoire);
        int mostStates = context.Thresholds.StatesToKeep;
        var forward = new Side(starts, table.Forward, mostStates);
        var backward = new Side([new(SignedOrder.Sorted(blocks.Count), Choice.NoSteps)], table.Backward, mostStates);
        var meetings = new Meetings(forward, backward, table.Moves, blocks);
        long tried = 0;
        for (int steps = 1; steps <= mostSteps; steps++)
        {
            var (side, other) =
                forward.Frontier.Count <= backward.Frontier.Count ? (forward, backward) : (backward, forward);
            if (side.Frontier.Count == 0)
                return Outcome.Impossible;
            tried += (long)side.Frontier.Count * table.Moves.Length;
            if (tried > context.Thresholds.MovesToTry)
                return Outcome.AtLeast(steps);
            Expand(side, other, table, kept, meetings, isLast: steps == mostSteps);
            if (meetings.Found.IsKnown)
                return new Outcome(meetings.Found, steps);
            if (side.IsFull)
                return Outcome.AtLeast(steps + 1);
        }

        return Outcome.AtLeast(mostSteps + 1);
    }

    [MethodImpl(Compile.Optimized)]
    private void Expand(Side side, Side other, MoveTable table, KeptIntervals? kept, Meetings meetings, bool isLast)
    {
        var frontier = side.Frontier;
        side.Frontier = [];
        int length = table.Length;
        byte[] picks = side.Picks;

        // A move's picks are places in the old order. For each place, this is the code that it picks.
        int[] codes = new int[2 * length];
        foreach (ulong state in frontier)
        {
            context.Poll();
            var visit = side[state];
            for (int position = 0; position < length; position++)
            {
                int code = PackedOrder.CodeAt(state, position);
                codes[CodeOf(position, 0)] = code;
                codes[CodeOf(position, 1)] = Flipped(code);
            }

            for (int move = 0; move < table.Moves.Length; move++)
            {
                ulong next = 0;
                for (int pick = ((move + 1) * length) - 1; pick >= move * length; pick--)
                    next = PackedOrder.Prepend(next, codes[picks[pick]]);
                if (kept is not null && !kept.AreWholeIn(next))
                    continue;
                var arrival = new Visit(state, move, visit.Depth + 1, visit.Weight + table.Weights[move]);
                if (other.HasReached(next, out var met))
                    meetings.Add(side, next, arrival, met);
                else if (!isLast && !meetings.Found.IsKnown && !side.IsFull)
                    side.Reach(next, arrival);
            }
        }
    }

    /// <summary>The lightest way to a state. At depth 0, <paramref name="Move"/> is the number of the start.</summary>
    private readonly record struct Visit(ulong From, int Move, int Depth, long Weight);

    private sealed class Side
    {
        /// <summary>
        /// By mixed states, since the halves of a packed one are too alike to hash well. Mixing loses nothing.
        /// </summary>
        private readonly Dictionary<ulong, Visit> visits = [];
        private readonly int mostStates;

        public Side(List<Start> starts, byte[] picks, int mostStates)
        {
            (Starts, Picks, this.mostStates) = (starts, picks, mostStates);
            for (int start = 0; start < starts.Count; start++)
                Reach(PackedOrder.Pack(starts[start].Order), new Visit(0, start, 0, starts[start].Before.Best!.Weight));
        }

        public List<Start> Starts { get; }

        public byte[] Picks { get; }

        public List<ulong> Frontier { get; set; } = [];

        public bool IsFull => visits.Count >= mostStates;

        public Visit this[ulong state] => visits[SplitMix64.Mix(state)];

        public bool HasReached(ulong state, out Visit visit) => visits.TryGetValue(SplitMix64.Mix(state), out visit);

        public void Reach(ulong state, Visit visit)
        {
            if (!HasReached(state, out var earlier))
                Frontier.Add(state);
            else if (earlier.Depth < visit.Depth || earlier.Weight <= visit.Weight)
                return;
            visits[SplitMix64.Mix(state)] = visit;
        }
    }

    /// <summary>Makes plans of the paths through the states that both sides have reached.</summary>
    private sealed class Meetings(Side forward, Side backward, Move[] moves, Blocks blocks)
    {
        public Choice Found { get; private set; }

        public void Add(Side side, ulong state, Visit arrival, Visit met)
        {
            if (Found.Rival is { } rival && arrival.Weight + met.Weight >= rival.Weight)
                return;
            var (toStart, toGoal) = side == forward ? (arrival, met) : (met, arrival);
            var plan = Plan.Empty;
            for (; toStart.Depth > 0; toStart = forward[toStart.From])
                plan = blocks.PlanOf(moves[toStart.Move], PackedOrder.Unpack(toStart.From, blocks.Count)).Then(plan);
            for (; toGoal.Depth > 0; state = toGoal.From, toGoal = backward[state])
                plan = plan.Then(blocks.PlanOf(moves[toGoal.Move], PackedOrder.Unpack(state, blocks.Count)));
            Found = Found.Or(forward.Starts[toStart.Move].Before.Then(plan));
        }
    }
}
