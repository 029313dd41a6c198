using System.Runtime.CompilerServices;
using static NestedIntervals.Genomes.SignedCode;

namespace NestedIntervals.Rearrangements.Planning;

/// <summary>
/// A way to sort by deals and at most one inversion. The target is a series of runs, each of which the source has in
/// order, on one strand. k deals make 2^k piles of any genes; an inversion turns some neighbouring piles over; and each
/// further deal doubles that pattern of forward and reversed piles. The runs must fit into the piles in order.
/// </summary>
/// <param name="DealsBefore">k.</param>
/// <param name="Reversed">The piles that the inversion turns over, or 0 without one.</param>
/// <param name="Repeats">How often the pattern is needed.</param>
internal readonly record struct PilePattern(int DealsBefore, int Reversed, int Repeats)
{
    /// <summary>Of more ways to split the piles into forward and reversed, only every so many are tried.</summary>
    private const int MostSplits = 16;

    public int Piles => 1 << DealsBefore;

    public int Forward => Piles - Reversed;

    /// <summary>The steps, with a fraction that tells how nearly the last deal can be spared.</summary>
    public double Cost => DealsBefore + Math.Min(1, Reversed) + Math.Log(Repeats, 2);

    /// <summary>The cost rounded up. A power of 2 must not round up by an error in its logarithm.</summary>
    public int Steps => (int)Math.Ceiling(Cost - 1e-9);

    /// <summary>The cheapest pattern that sorts an order.</summary>
    public static PilePattern? Cheapest(int[] order, bool mayInvert) =>
        Cheapest(SignedOrder.Inverse(order), mayInvert, new int[order.Length + 2]);

    /// <summary>
    /// Whether a block starts a new run, given where the source has it and the block before it in the target.
    /// </summary>
    public static bool StartsRun(int before, int place) =>
        StrandOf(before) != StrandOf(place) || (IsReversed(place) ? place > before : place < before);

    /// <summary>
    /// The cheapest pattern, or null if an inversion is needed and not allowed. O(blocks) for each pattern tried.
    /// </summary>
    /// <param name="places">For each block of the target, its place in the source.</param>
    /// <param name="mayInvert">Whether the inversion is allowed.</param>
    /// <param name="groups">Room for two numbers more than there are blocks.</param>
    [MethodImpl(Compile.Optimized)]
    public static PilePattern? Cheapest(int[] places, bool mayInvert, int[] groups)
    {
        // Even groups count consecutive forward runs, and odd groups reversed ones.
        int last = 0;
        groups[0] = 0;
        for (int block = 0; block < places.Length; block++)
        {
            if (StrandOf(places[block]) != (last & 1))
                groups[++last] = 0;
            groups[last] += block == 0 || StartsRun(places[block - 1], places[block]) ? 1 : 0;
        }

        if (last == 0 || !mayInvert)
            return last == 0 ? new PilePattern(0, 0, groups[0]) : null;

        // The forward piles at the two ends of the pattern can be shared out freely, so the first and last groups count
        // as one.
        if (last % 2 == 0)
            groups[0] += groups[last--];
        return CheapestWithInversion(groups, last + 1);
    }

    [MethodImpl(Compile.Optimized)]
    private static PilePattern CheapestWithInversion(int[] groups, int count)
    {
        if (count == 2 && groups[0] == 0)
            return new PilePattern(0, 1, groups[1]);
        PilePattern best = default;
        long fewestPiles = long.MaxValue;
        for (int deals = 1; ((long)count / 2) << deals < fewestPiles; deals++)
        {
            int piles = 1 << deals;
            int stride = Math.Max(1, piles / MostSplits);
            for (int reversed = stride; reversed < piles; reversed += stride)
            {
                int repeats = CountRepeats(groups, count, piles - reversed, reversed);
                if ((long)repeats << deals < fewestPiles)
                    (best, fewestPiles) = (new PilePattern(deals, reversed, repeats), (long)repeats << deals);
            }
        }

        return best;
    }

    /// <summary>A forward and a reversed group share one repeat, and take one more at each overflow.</summary>
    [MethodImpl(Compile.Inline)]
    private static int CountRepeats(int[] groups, int count, int forward, int reversed)
    {
        int repeats = 0;
        for (int group = 0; group < count; group += 2)
            repeats += 1 + (Math.Max(0, groups[group] - 1) / forward) + ((groups[group + 1] - 1) / reversed);
        return repeats;
    }
}
