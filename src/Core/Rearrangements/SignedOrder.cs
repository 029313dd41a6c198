using System.Runtime.CompilerServices;
using static NestedIntervals.Genomes.SignedCode;

namespace NestedIntervals.Rearrangements;

/// <summary>
/// Signed permutations as arrays of <see cref="Genomes.SignedCode"/>s. A block's label is its rank in the target, so
/// the sorted order is 0, 2, 4, ...
/// </summary>
internal static class SignedOrder
{
    public static int[] Sorted(int length) => [.. Enumerable.Range(0, length).Select(ForwardCode)];

    /// <summary>The same order, read from the other strand.</summary>
    public static int[] Mirror(int[] order)
    {
        int[] mirrored = new int[order.Length];
        for (int position = 0; position < order.Length; position++)
            mirrored[order.Length - 1 - position] = Flipped(order[position]);
        return mirrored;
    }

    /// <summary>For each label, the code of its position.</summary>
    public static int[] Inverse(int[] order, int[]? into = null)
    {
        into ??= new int[order.Length];
        for (int position = 0; position < order.Length; position++)
            into[RankOf(order[position])] = CodeOf(position, StrandOf(order[position]));
        return into;
    }

    /// <summary>An order with the labels that make another one sorted.</summary>
    public static int[] Relative(int[] order, int[] goal)
    {
        int[] places = Inverse(goal);
        return Array.ConvertAll(order, code => places[RankOf(code)] ^ StrandOf(code));
    }

    /// <summary>Whether two genes are neighbours in the sorted order too, read from either strand.</summary>
    public static bool Follows(int left, int right) => right == left + StepInStrip(left);

    /// <summary>The code at a position. Fixed genes stand in their places just beyond both ends.</summary>
    [MethodImpl(Compile.Inline)]
    public static int CodeAt(int[] order, int position) =>
        (uint)position < (uint)order.Length ? order[position] : ForwardCode(position);

    /// <summary>Whether the gap before a position is absent from the sorted order.</summary>
    public static bool IsBreakpoint(int[] order, int gap) => !Follows(CodeAt(order, gap - 1), CodeAt(order, gap));

    public static bool IsSorted(int[] order)
    {
        for (int position = 0; position < order.Length; position++)
        {
            if (order[position] != ForwardCode(position))
                return false;
        }

        return true;
    }

    /// <summary>Writes a circle as the line that follows one of its genes, read on that gene's strand.</summary>
    public static void Open(int[] circle, int length, int label, int[] line)
    {
        int at = 0;
        while (RankOf(circle[at]) != label)
            at++;

        // A step back round a circle is a step forward by all but one.
        int strand = StrandOf(circle[at]);
        int stride = strand == 0 ? 1 : length - 1;
        for (int position = 0; position < length - 1; position++)
        {
            at += at + stride < length ? stride : stride - length;
            line[position] = circle[at] ^ strand;
        }
    }
}
