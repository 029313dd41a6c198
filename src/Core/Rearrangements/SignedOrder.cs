namespace NestedIntervals.Rearrangements;

/// <summary>
/// Signed permutations as arrays of codes: twice the label, plus 1 on the other strand. A code also names the end by
/// which its gene is entered, and code ^ 1 the end by which it is left. The sorted order is 0, 2, 4, ...
/// </summary>
internal static class SignedOrder
{
    public static int[] Sorted(int length) => [.. Enumerable.Range(0, length).Select(label => 2 * label)];

    /// <summary>The same order, read from the other strand.</summary>
    public static int[] Mirror(int[] order)
    {
        int[] mirrored = new int[order.Length];
        for (int position = 0; position < order.Length; position++)
            mirrored[order.Length - 1 - position] = order[position] ^ 1;
        return mirrored;
    }

    /// <summary>For each label, the code of its position.</summary>
    public static int[] Inverse(int[] order, int[]? into = null)
    {
        into ??= new int[order.Length];
        for (int position = 0; position < order.Length; position++)
            into[order[position] >> 1] = (2 * position) | (order[position] & 1);
        return into;
    }

    /// <summary>An order with the labels that make another one sorted.</summary>
    public static int[] Relative(int[] order, int[] goal)
    {
        int[] places = Inverse(goal);
        return Array.ConvertAll(order, code => places[code >> 1] ^ (code & 1));
    }

    /// <summary>Whether two genes are neighbours in the sorted order too, read from either strand.</summary>
    public static bool Follows(int left, int right) => right == ((left & 1) == 0 ? left + 2 : left - 2);

    /// <summary>
    /// Whether the gap before a position is absent from the sorted order. Fixed genes stand beyond both ends.
    /// </summary>
    public static bool IsBreakpoint(int[] order, int gap) =>
        !Follows(gap == 0 ? -2 : order[gap - 1], gap == order.Length ? 2 * gap : order[gap]);

    public static bool IsSorted(int[] order)
    {
        for (int position = 0; position < order.Length; position++)
        {
            if (order[position] != 2 * position)
                return false;
        }

        return true;
    }

    /// <summary>Writes a circle as the line that follows one of its genes, read on that gene's strand.</summary>
    public static void Open(int[] circle, int length, int label, int[] line)
    {
        int at = 0;
        while (circle[at] >> 1 != label)
            at++;
        int strand = circle[at] & 1,
            stride = strand == 0 ? 1 : length - 1;
        for (int position = 0; position < length - 1; position++)
        {
            at += at + stride < length ? stride : stride - length;
            line[position] = circle[at] ^ strand;
        }
    }
}
