using System.Runtime.CompilerServices;
using NestedIntervals.Genomes;
using static NestedIntervals.Genomes.SignedCode;

namespace NestedIntervals.Trees;

/// <summary>Rusu's MinMax profile of some genomes, from which either tree follows.</summary>
/// <remarks>
/// Idea: each pair of reference neighbours t, t+1 has a reach: the ranks that an interval must span if it holds both.
/// Ranks i..j are an interval exactly when no pair inside reaches outside. A genome can only widen a reach, so genomes
/// may be added in any order, and profiles merged.
/// <para>
/// For common intervals a pair reaches the genes that lie between t and t+1 in some genome. For conserved ones,
/// "between" runs from the head of t to the tail of t+1, and what lies there may not be an end of the interval,
/// so the reach is one more on each side. A chromosome break reaches below rank 0, which no interval does.
/// </para>
/// Cost: O(n) time for each genome, and O(n) memory for any number of them.
/// </remarks>
internal sealed class MinMaxProfile
{
    private readonly RangeExtrema extrema = new();
    private Extrema[] reach = [];

    /// <summary>The genome that is being added, and its <see cref="GenePositions"/>.</summary>
    private int[] order = [];
    private int[] positions = [];
    private bool isConserved;

    /// <summary>
    /// The number of ranks. A cut circle has one fewer (common) or one more (conserved) than it has genes.
    /// </summary>
    public int Length { get; private set; }

    public Extrema[] Reach => reach;

    /// <summary>
    /// Two buffers of more than <see cref="Length"/> + 1 integers, free for other use once every genome is added.
    /// </summary>
    public (int[] First, int[] Second) SpareBuffers => (order, positions);

    /// <summary>How much further than the genes between them a pair reaches.</summary>
    private int Margin => isConserved ? 1 : 0;

    [MethodImpl(Compile.Optimized)]
    public void Reset(IPermutations permutations, IntervalKind kind)
    {
        isConserved = kind == IntervalKind.Conserved;
        Length = permutations.GeneCount;
        if (permutations.IsCircular)
            Length += isConserved ? 1 : -1;
        Buffers.Reserve(ref order, permutations.BufferLength + 2);
        Buffers.Reserve(ref positions, permutations.BufferLength + 2);
        var pairs = Buffers.Reserve(ref reach, permutations.GeneCount + 1);
        for (int pair = 0, count = Length; pair < count; pair++)
            pairs[pair] = new Extrema(pair, pair + 1);
    }

    [MethodImpl(Compile.Optimized)]
    public void Add(IPermutations permutations, int genome, WorkContext context)
    {
        int length = permutations.Read(genome, order, context);
        if (permutations.IsCircular)
            length = CutCircle(length);
        GenePositions.Locate(order, length, positions);
        extrema.Reset(order, length);

        // A pair goes below rank 0 over a break, or in a conserved interval over rank 0, which a cut circle has at its
        // end.
        bool canBreak = length > Length || (isConserved && !permutations.IsCircular);
        int widest = canBreak ? int.MaxValue : Length - 1;
        for (int pair = 0; pair < Length - 1; )
        {
            bool entersStrip = positions[pair + 1] < 0;
            if (entersStrip)
                pair = ~positions[pair + 1];
            else if (IsNear(positions[pair], positions[pair + 1]))
                pair = isConserved ? pair + 1 : WidenNear(pair);
            else
                pair = WidenFar(pair, widest, context);
        }
    }

    /// <summary>Whether some pair is adjacent in every genome so far.</summary>
    [MethodImpl(Compile.Optimized)]
    public bool HasAdjacency()
    {
        var pairs = reach;
        for (int pair = 0, count = Length - 1; pair < count; pair++)
        {
            if (pairs[pair].IsAdjacency)
                return true;
        }

        return false;
    }

    [MethodImpl(Compile.Optimized)]
    public void Merge(MinMaxProfile other)
    {
        Extrema[] own = reach,
            others = other.reach;
        for (int pair = 0, count = Length; pair < count; pair++)
            own[pair] = own[pair].With(others[pair]);
    }

    /// <summary>
    /// Whether a pair needs no look-up: it is adjacent or, for common intervals, has one gene in between.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    private bool IsNear(int place, int nextPlace) =>
        isConserved ? nextPlace - place == StepInStrip(place) : AreWithinTwo(PositionOf(place), PositionOf(nextPlace));

    /// <summary>One unsigned test for both bounds.</summary>
    [MethodImpl(Compile.Inline)]
    private static bool AreWithinTwo(int position, int other) => (uint)(other - position + 2) <= 4;

    /// <summary>Widens near pairs of common intervals, and returns the next pair that is not one.</summary>
    [MethodImpl(Compile.Optimized)]
    private int WidenNear(int first)
    {
        var (places, codes, pairs) = (positions, order, reach);
        int here = PositionOf(places[first]);
        int end = Length;
        for (int rank = first + 1; rank < end; rank++)
        {
            int next = PositionOf(places[rank]);
            if (!AreWithinTwo(here, next) || next < 0)
                return rank - 1;

            // Two neighbouring positions have an odd sum. An even one is twice the position between them.
            int sum = here + next;
            here = next;
            if ((sum & 1) != 0)
                continue;
            int between = RankOf(codes[sum >> 1]);
            ref var known = ref pairs[rank - 1];
            if (between < known.Min || between > known.Max)
                known = known.With(new Extrema(between, between));
        }

        return end - 1;
    }

    /// <summary>
    /// Widens pairs up to the next that is near or in a strip, and returns that. It skips those that cannot get worse:
    /// broken ones, and those that reach from 0 to <paramref name="widest"/>.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    private int WidenFar(int pair, int widest, WorkContext context)
    {
        var (places, pairs, margin) = (positions, reach, Margin);
        for (int end = Length - 1; pair < end; pair++)
        {
            context.PollAt(pair);

            // From..to are the positions in between. With a margin, "between" starts at the head of the first gene,
            // and takes in either gene of the pair if it faces away from the other.
            int here = places[pair] ^ margin;
            int next = places[pair + 1];
            int from = PositionOf(Branchless.Min(here, next) + 2 - margin);
            int to = PositionOf(Branchless.Max(here, next) - 2 + margin);
            if (next < 0 || from + 1 - margin > to)
                break;

            // Below rank 0 is as bad as it gets, and so is rank 0 if the other end is at its widest too.
            var known = pairs[pair];
            if (known.Min < (known.Max >= widest ? 1 : 0))
                continue;

            // The order holds codes, not ranks, and what is known already lets the look-up skip more.
            var knownCodes = new Extrema(CodeOf(known.Min + margin, 0), CodeOf(known.Max - margin, 1));
            var found = extrema.Widen(knownCodes, from, to);
            pairs[pair] = new Extrema(RankOf(found.Min) - margin, RankOf(found.Max) + margin);
        }

        return pair;
    }

    /// <summary>
    /// Cuts every circle at the same gene, which loses nothing: an arc over the cut is the complement of one that
    /// is not. Common intervals drop the last gene; conserved ones read from gene 0, forward, round to a copy of it.
    /// </summary>
    private int CutCircle(int genes)
    {
        int anchor = ForwardCode(isConserved ? 0 : genes - 1);
        int at = Array.IndexOf(order, anchor, 0, genes);
        bool isReversed = at < 0;
        if (isReversed)
            at = Array.IndexOf(order, Flipped(anchor), 0, genes);

        int start = isConserved && !isReversed ? at : at + 1;
        Array.Copy(order, start, positions, 0, genes - start);
        Array.Copy(order, 0, positions, genes - start, start);
        (order, positions) = (positions, order);
        if (isConserved && isReversed)
            Flip(order, genes);
        order[genes] = ForwardCode(genes);
        return Length;
    }

    [MethodImpl(Compile.Optimized)]
    private static void Flip(int[] order, int length)
    {
        for (int left = 0, right = length - 1; left <= right; left++, right--)
            (order[left], order[right]) = (Flipped(order[right]), Flipped(order[left]));
    }
}
