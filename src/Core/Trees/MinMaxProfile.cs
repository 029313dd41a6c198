using System.Runtime.CompilerServices;
using NestedIntervals.Genomes;

namespace NestedIntervals.Trees;

/// <summary>
/// Rusu's MinMax profile. For each pair of reference neighbours t, t+1 it holds the reach of that pair: the
/// ranks that an interval must span if it holds both. Ranks i..j are an interval exactly when no pair inside
/// reaches outside. O(n) time for each genome, and O(n) memory for any number of them.
/// </summary>
/// <remarks>
/// For common intervals a pair reaches the genes that lie between t and t+1 in some genome. For conserved ones,
/// "between" runs from the head of t to the tail of t+1, and what lies there may not be an end of the interval,
/// so the reach is one more on each side. A chromosome break reaches below rank 0, which no interval does.
/// </remarks>
internal sealed class MinMaxProfile
{
    private readonly RangeExtrema extrema = new();
    private Extrema[] reach = [];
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

    private int Margin => isConserved ? 1 : 0;

    [MethodImpl(Compile.Optimized)]
    public void Reset(IPermutations permutations, IntervalKind kind)
    {
        isConserved = kind == IntervalKind.Conserved;
        Length =
            permutations.GeneCount
            + (
                !permutations.IsCircular ? 0
                : isConserved ? 1
                : -1
            );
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
            if (positions[pair + 1] < 0)
                pair = ~positions[pair + 1];
            else if (IsNear(positions[pair], positions[pair + 1], Margin))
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
    private static bool IsNear(int tail, int nextTail, int margin) =>
        margin == 0 ? (uint)((nextTail >> 1) - (tail >> 1) + 2) <= 4 : nextTail - tail == 2 - ((tail & 1) << 2);

    /// <summary>Widens near pairs of common intervals, and returns the next pair that is not one.</summary>
    [MethodImpl(Compile.Optimized)]
    private int WidenNear(int first)
    {
        int[] tails = positions,
            codes = order;
        var pairs = reach;
        int here = tails[first] >> 1,
            end = Length;
        for (int rank = first + 1; rank < end; rank++)
        {
            int next = tails[rank] >> 1,
                sum = here + next;
            if ((uint)(next - here + 2) > 4 || next < 0)
                return rank - 1;
            here = next;
            if ((sum & 1) != 0)
                continue;
            int between = codes[sum >> 1] >> 1;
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
        int[] tails = positions;
        var pairs = reach;
        int margin = Margin;
        for (int end = Length - 1; pair < end; pair++)
        {
            context.PollAt(pair);
            int here = tails[pair] ^ margin,
                next = tails[pair + 1];
            int from = (Branchless.Min(here, next) + 2 - margin) >> 1,
                to = (Branchless.Max(here, next) - 2 + margin) >> 1;
            if (next < 0 || from + 1 - margin > to)
                break;
            var known = pairs[pair];
            if (known.Min < (known.Max >= widest ? 1 : 0))
                continue;

            // The order holds codes, not ranks, and what is known already lets the look-up skip more.
            var found = extrema.Widen(
                new Extrema((known.Min + margin) << 1, ((known.Max - margin) << 1) | 1),
                from,
                to
            );
            pairs[pair] = new Extrema((found.Min >> 1) - margin, (found.Max >> 1) + margin);
        }

        return pair;
    }

    /// <summary>
    /// Cuts every circle at the same gene, which loses nothing: an arc over the cut is the complement of one that
    /// is not. Common intervals drop the last gene; conserved ones read from gene 0, forward, round to a copy of it.
    /// </summary>
    private int CutCircle(int genes)
    {
        int anchor = isConserved ? 0 : (genes - 1) << 1;
        int at = Array.IndexOf(order, anchor, 0, genes);
        bool isReversed = at < 0;
        if (isReversed)
            at = Array.IndexOf(order, anchor | 1, 0, genes);

        int start = isConserved && !isReversed ? at : at + 1;
        Array.Copy(order, start, positions, 0, genes - start);
        Array.Copy(order, 0, positions, genes - start, start);
        (order, positions) = (positions, order);
        if (isConserved && isReversed)
            Flip(order, genes);
        order[genes] = genes << 1;
        return Length;
    }

    [MethodImpl(Compile.Optimized)]
    private static void Flip(int[] order, int length)
    {
        for (int left = 0, right = length - 1; left <= right; left++, right--)
            (order[left], order[right]) = (order[right] ^ 1, order[left] ^ 1);
    }
}
