using static NestedIntervals.Genomes.SignedCode;

namespace NestedIntervals.Rearrangements.Planning;

/// <summary>
/// Carries out a <see cref="PilePattern"/> as a radix sort by pile, in O(log blocks) steps. Without reversed blocks it
/// takes the fewest deals possible, log2 of the runs (Chaudhuri, Chen, Mihaescu and Rao 2006).
/// </summary>
internal static class PileSort
{
    /// <summary>
    /// Piles are filled from the left. Filling them from the right too finds other events, where there is room for any.
    /// </summary>
    public static Choice Sort(int[] order, int[] goal, Blocks blocks, Repertoire repertoire) =>
        new Choice(SortFromLeft(order, goal, blocks, repertoire)).Or(
            SortFromLeft(SignedOrder.Mirror(order), SignedOrder.Mirror(goal), blocks, repertoire)
        );

    private static Plan? SortFromLeft(int[] order, int[] goal, Blocks blocks, Repertoire repertoire)
    {
        int[] rest = SignedOrder.Relative(order, goal),
            places = SignedOrder.Inverse(rest);
        if (PilePattern.Cheapest(rest, repertoire.Inverts) is not { } pattern)
            return null;
        var (piles, firstReversed) = Fill(places, pattern);
        List<Move> moves = [];
        void Make(Move? wanted)
        {
            if (wanted is not { } move)
                return;
            moves.Add(move);
            rest = move.Apply(rest);
        }

        bool MustTurn(int code) => IsReversed(places[RankOf(code)]);
        int PileOf(int code) => piles[RankOf(code)];

        // The inversion will reverse the order of its piles.
        int lastReversed = firstReversed + pattern.Reversed - 1;
        int PileBeforeInversion(int code) =>
            MustTurn(code) ? firstReversed + lastReversed - (PileOf(code) % pattern.Piles) : PileOf(code);
        void DealByBit(Func<int, int> pileOf, int bit) =>
            Make(Move.Dealing(Array.ConvertAll(rest, code => ((pileOf(code) >> bit) & 1) == 1)));

        for (int bit = 0; bit < pattern.DealsBefore; bit++)
            DealByBit(PileBeforeInversion, bit);
        if (pattern.Reversed > 0)
            Make(Move.Inversion(Array.FindIndex(rest, MustTurn), Array.FindLastIndex(rest, MustTurn) + 1));
        for (int bit = pattern.DealsBefore; piles[piles.Length - 1] >> bit > 0; bit++)
            DealByBit(PileOf, bit);
        return blocks.PlanOf(moves, order);
    }

    /// <summary>
    /// Gives each run the next pile of its strand. The reversed piles stand where the runs before the first reversed
    /// one leave off.
    /// </summary>
    private static (int[] Piles, int FirstReversed) Fill(int[] places, PilePattern pattern)
    {
        bool StartsRun(int block) => block == 0 || PilePattern.StartsRun(places[block - 1], places[block]);
        int leading = Enumerable
            .Range(0, places.Length)
            .TakeWhile(block => !IsReversed(places[block]))
            .Count(StartsRun);
        int firstReversed = leading == 0 ? 0 : ((leading - 1) % pattern.Forward) + 1;
        bool IsReversedPile(int pile) =>
            pile % pattern.Piles >= firstReversed && pile % pattern.Piles < firstReversed + pattern.Reversed;
        int[] piles = new int[places.Length];
        for (int block = 0, pile = -1; block < places.Length; block++)
        {
            if (StartsRun(block))
            {
                do pile++;
                while (IsReversedPile(pile) != IsReversed(places[block]));
            }

            piles[block] = pile;
        }

        return (piles, firstReversed);
    }
}
