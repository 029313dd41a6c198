namespace NestedIntervals.Rearrangements;

/// <summary>
/// A chromosome in the least of its readings, so that equal chromosomes have equal codes. Genes may repeat. O(n).
/// </summary>
internal sealed class CanonicalChromosome : IComparable<CanonicalChromosome>
{
    public CanonicalChromosome(int[] codes, bool isCircular)
    {
        int[] forward = isCircular ? LeastRotation(codes) : codes,
            backward = isCircular ? LeastRotation(SignedOrder.Mirror(codes)) : SignedOrder.Mirror(codes);
        (Codes, IsCircular) = (Compare(forward, backward) <= 0 ? forward : backward, isCircular);
    }

    public int[] Codes { get; }

    public bool IsCircular { get; }

    public int CompareTo(CanonicalChromosome? other) =>
        IsCircular != other!.IsCircular ? IsCircular.CompareTo(other.IsCircular) : Compare(Codes, other.Codes);

    /// <summary>
    /// Whether this is a piece of a fuller chromosome, or all of it, once some genes are passed over. Only a circle
    /// holds a circle.
    /// </summary>
    public bool FitsIn(CanonicalChromosome full, Func<int, bool> mayLack) =>
        (full.IsCircular || !IsCircular)
        && (Follows(Codes, full, mayLack) || Follows(SignedOrder.Mirror(Codes), full, mayLack));

    private static int Compare(int[] one, int[] other)
    {
        for (int position = 0; position < one.Length && position < other.Length; position++)
        {
            if (one[position] != other[position])
                return one[position].CompareTo(other[position]);
        }

        return one.Length.CompareTo(other.Length);
    }

    /// <summary>
    /// Two starts compete. When one loses after a match of some length, so do the starts within that match.
    /// </summary>
    private static int[] LeastRotation(int[] codes)
    {
        int size = codes.Length,
            best = 0;
        for (int rival = 1, matched = 0; rival < size && matched < size; )
        {
            int order = codes[(best + matched) % size].CompareTo(codes[(rival + matched) % size]);
            (best, rival, matched) = order switch
            {
                0 => (best, rival, matched + 1),
                < 0 => (best, rival + matched + 1, 0),
                _ => (Math.Max(best + matched + 1, rival), Math.Max(best + matched + 1, rival) + 1, 0),
            };
        }

        return [.. codes.Skip(best), .. codes.Take(best)];
    }

    private static bool Follows(int[] piece, CanonicalChromosome full, Func<int, bool> mayLack)
    {
        int size = full.Codes.Length;
        for (
            int start = Array.IndexOf(full.Codes, piece[0]);
            start >= 0;
            start = Array.IndexOf(full.Codes, piece[0], start + 1)
        )
        {
            int matched = 0;
            for (int position = start; position < (full.IsCircular ? start + size : size); position++)
            {
                int code = full.Codes[position % size];
                if (code != piece[matched] && !mayLack(code >> 1))
                    break;
                if (code == piece[matched] && ++matched == piece.Length)
                    return true;
            }
        }

        return false;
    }
}
