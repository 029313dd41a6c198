using System.Runtime.CompilerServices;
using NestedIntervals.Genomes;
using static NestedIntervals.Genomes.SignedCode;

namespace NestedIntervals.Trees;

/// <summary>Finds each rank's place in a genome, as a <see cref="SignedCode"/> of its position. O(n).</summary>
/// <remarks>
/// Related genomes are mostly strips: stretches that read as in the reference, in either direction. The pairs inside a
/// strip reach nothing, so only its two ends get places. If it has more genes, its second rank gets the complement of
/// its last, which is negative, and tells the reader where to go on.
/// </remarks>
internal static class GenePositions
{
    /// <summary>The order needs room for one more entry.</summary>
    [MethodImpl(Compile.Optimized)]
    public static void Locate(int[] order, int length, int[] places)
    {
        order[length] = Reduction.Break;
        for (int position = 0; (position = UntilStrip(order, position, length, places)) < length; )
            position = PassStrip(order, position, places) + 1;
    }

    /// <summary>Whether a difference is -2 or 2, in one test: only then is 2 more than it either 0 or 4.</summary>
    [MethodImpl(Compile.Inline)]
    private static bool MayStartStrip(int code, int next) => ((next - code + 2) & ~4) == 0;

    /// <summary>Locates genes up to one that may start a strip, and returns its position.</summary>
    [MethodImpl(Compile.Inline)]
    private static int UntilStrip(int[] order, int first, int length, int[] places)
    {
        int code = order[first];
        for (int position = first + 1; position <= length; position++)
        {
            int next = order[position];
            int rank = RankOf(code);

            // A break fails this test, which also stands in for the runtime's own.
            if ((uint)rank < (uint)places.Length)
            {
                places[rank] = CodeOf(position - 1, StrandOf(code));
                if (MayStartStrip(code, next))
                    return position - 1;
            }

            code = next;
        }

        return length;
    }

    /// <summary>Returns the position of the strip's last gene.</summary>
    [MethodImpl(Compile.Inline)]
    private static int PassStrip(int[] order, int first, int[] places)
    {
        int code = order[first];
        int step = StepInStrip(code);
        int end = first + 1;
        for (int next = code + step; (uint)end < (uint)order.Length && order[end] == next; next += step)
            end++;

        // After rank 0 reversed, a break looks like one more gene.
        int firstRank = RankOf(code);
        int last = step < 0 ? Branchless.Min(end - 1, first + firstRank) : end - 1;
        int lastRank = RankOf(order[last]);
        places[lastRank] = CodeOf(last, StrandOf(code));
        if (last - first > 1)
            places[Branchless.Min(firstRank, lastRank) + 1] = ~Branchless.Max(firstRank, lastRank);
        return last;
    }
}
