using System.Runtime.CompilerServices;
using NestedIntervals.Genomes;

namespace NestedIntervals.Trees;

/// <summary>
/// Where each rank lies in a genome: twice its position, plus 1 if it is reversed, which is the position of its tail
/// among all gene ends. A strip is a stretch that reads as in the reference, in either direction. Only its ends get
/// positions, and if it has more genes, its second rank gets the complement of its last.
/// </summary>
internal static class GenePositions
{
    /// <summary>The order needs room for one more entry.</summary>
    [MethodImpl(Compile.Optimized)]
    public static void Locate(int[] order, int length, int[] tails)
    {
        order[length] = Reduction.Break;
        for (int position = 0; (position = UntilStrip(order, position, length, tails)) < length; )
            position = PassStrip(order, position, tails) + 1;
    }

    /// <summary>Locates genes up to one whose code is 2 away from the next, and returns its position.</summary>
    [MethodImpl(Compile.Inline)]
    private static int UntilStrip(int[] order, int first, int length, int[] tails)
    {
        int code = order[first];
        for (int position = first + 1; position <= length; position++)
        {
            int next = order[position],
                rank = code >> 1;

            // A break fails this test, which also stands in for the runtime's own.
            if ((uint)rank < (uint)tails.Length)
            {
                tails[rank] = (position << 1) + (code & 1) - 2;
                if (((next - code + 2) & ~4) == 0)
                    return position - 1;
            }

            code = next;
        }

        return length;
    }

    /// <summary>Returns the position of the strip's last gene.</summary>
    [MethodImpl(Compile.Inline)]
    private static int PassStrip(int[] order, int first, int[] tails)
    {
        int code = order[first],
            step = 2 - ((code & 1) << 2),
            end = first + 1;
        for (int next = code + step; (uint)end < (uint)order.Length && order[end] == next; next += step)
            end++;

        // After rank 0 reversed, a break looks like one more gene.
        int last = step < 0 ? Branchless.Min(end - 1, first + (code >> 1)) : end - 1;
        int from = code >> 1,
            to = order[last] >> 1;
        tails[to] = (last << 1) | (code & 1);
        if (last - first > 1)
            tails[Branchless.Min(from, to) + 1] = ~Branchless.Max(from, to);
        return last;
    }
}
