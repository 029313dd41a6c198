using System.Runtime.CompilerServices;

namespace NestedIntervals.Rearrangements;

/// <summary>
/// Breadth-first search from both ends, over every allowed move, for orders of a few blocks. It gives up after a fixed
/// number of moves, not after a time, so its answer is the same on every machine.
/// </summary>
internal sealed class ExactSearch(Repertoire repertoire, WorkContext context)
{
    public const int MostBlocks = 12;
    public const int BitsPerBlock = 5;
    public const int BlockMask = (1 << BitsPerBlock) - 1;

    private const int MostMovesTried = 1_200_000;
    private const int MostStatesKept = 60_000;

    private readonly MoveTable?[] tables = new MoveTable?[MostBlocks + 1];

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
        Side forward = new(starts, table.Forward),
            backward = new([new(SignedOrder.Sorted(blocks.Count), Choice.Nothing)], table.Backward);
        var meetings = new Meetings(forward, backward, table.Moves, blocks);
        long tried = 0;
        for (int steps = 1; steps <= mostSteps; steps++)
        {
            var (side, other) =
                forward.Frontier.Count <= backward.Frontier.Count ? (forward, backward) : (backward, forward);
            if (side.Frontier.Count == 0)
                return new Outcome(default, Choice.Impossible);
            if ((tried += (long)side.Frontier.Count * table.Moves.Length) > MostMovesTried)
                return new Outcome(default, steps);
            Expand(side, other, table, kept, meetings, isLast: steps == mostSteps);
            if (meetings.Found.Best is not null)
                return new Outcome(meetings.Found, steps);
            if (side.IsFull)
                return new Outcome(default, steps + 1);
        }

        return new Outcome(default, mostSteps + 1);
    }

    private static ulong Pack(int[] order) =>
        Enumerable.Reverse(order).Aggregate(0UL, (packed, code) => (packed << BitsPerBlock) | (uint)code);

    private static int[] Unpack(ulong packed, int length) =>
        [.. Enumerable.Range(0, length).Select(position => (int)(packed >> (BitsPerBlock * position)) & BlockMask)];

    [MethodImpl(Compile.Optimized)]
    private void Expand(Side side, Side other, MoveTable table, KeptIntervals? kept, Meetings meetings, bool isLast)
    {
        var frontier = side.Frontier;
        side.Frontier = [];
        int length = table.Length;
        byte[] picks = side.Picks;
        ulong[] codes = new ulong[2 * length];
        foreach (ulong state in frontier)
        {
            context.Poll();
            var visit = side[state];
            for (int position = 0; position < length; position++)
                codes[(2 * position) + 1] =
                    (codes[2 * position] = (state >> (BitsPerBlock * position)) & BlockMask) ^ 1;
            for (int move = 0; move < table.Moves.Length; move++)
            {
                ulong next = 0;
                for (int pick = ((move + 1) * length) - 1; pick >= move * length; pick--)
                    next = (next << BitsPerBlock) | codes[picks[pick]];
                if (kept is not null && !kept.AreWholeIn(next))
                    continue;
                var arrival = new Visit(state, move, visit.Depth + 1, visit.Weight + table.Weights[move]);
                if (other.HasReached(next, out var met))
                    meetings.Add(side, next, arrival, met);
                else if (!isLast && meetings.Found.Best is null && !side.IsFull)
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

        public Side(List<Start> starts, byte[] picks)
        {
            (Starts, Picks) = (starts, picks);
            for (int start = 0; start < starts.Count; start++)
                Reach(Pack(starts[start].Order), new Visit(0, start, 0, starts[start].Before.Best!.Weight));
        }

        public List<Start> Starts { get; }

        public byte[] Picks { get; }

        public List<ulong> Frontier { get; set; } = [];

        public bool IsFull => visits.Count >= MostStatesKept;

        public Visit this[ulong state] => visits[Hashing.Mix(state)];

        public bool HasReached(ulong state, out Visit visit) => visits.TryGetValue(Hashing.Mix(state), out visit);

        public void Reach(ulong state, Visit visit)
        {
            if (!HasReached(state, out var earlier))
                Frontier.Add(state);
            else if (earlier.Depth < visit.Depth || earlier.Weight <= visit.Weight)
                return;
            visits[Hashing.Mix(state)] = visit;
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
                plan = blocks.PlanOf(moves[toStart.Move], Unpack(toStart.From, blocks.Count)).Then(plan);
            for (; toGoal.Depth > 0; state = toGoal.From, toGoal = backward[state])
                plan = plan.Then(blocks.PlanOf(moves[toGoal.Move], Unpack(state, blocks.Count)));
            Found = Found.Or(forward.Starts[toStart.Move].Before.Then(plan));
        }
    }
}
