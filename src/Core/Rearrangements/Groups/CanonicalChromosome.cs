namespace NestedIntervals.Rearrangements.Groups;

/// <summary>
/// A chromosome in the least of its readings, so that equal chromosomes have equal codes. Genes may repeat. O(n).
/// </summary>
internal sealed class CanonicalChromosome : IComparable<CanonicalChromosome>
{
    /// <param name="codes">For each gene, twice its number, and 1 more if it is reversed.</param>
    /// <param name="isCircular">Whether the last gene is next to the first.</param>
    /// <param name="openEnds">The ends of <paramref name="codes"/> beyond which genes may have been lost.</param>
    public CanonicalChromosome(int[] codes, bool isCircular, (bool Start, bool End) openEnds)
    {
        int[] forward = isCircular ? LeastRotation(codes) : codes;
        int[] backward = isCircular ? LeastRotation(SignedOrder.Mirror(codes)) : SignedOrder.Mirror(codes);
        bool isForward = Compare(forward, backward) <= 0;
        Codes = isForward ? forward : backward;
        OpenEnds = isForward ? openEnds : (openEnds.End, openEnds.Start);
        IsCircular = isCircular;
    }

    public int[] Codes { get; }

    public bool IsCircular { get; }

    /// <summary>The ends of <see cref="Codes"/> at which a fuller chromosome may go on.</summary>
    public (bool Start, bool End) OpenEnds { get; private set; }

    public static int GeneOf(int code) => code >> 1;

    public static int Reversed(int code) => code ^ 1;

    public int CompareTo(CanonicalChromosome? other) =>
        IsCircular != other!.IsCircular ? IsCircular.CompareTo(other.IsCircular) : Compare(Codes, other.Codes);

    /// <summary>An end that an equal chromosome shows to be real is no longer open.</summary>
    public void CloseEndsAs(CanonicalChromosome equal) =>
        OpenEnds = (OpenEnds.Start && equal.OpenEnds.Start, OpenEnds.End && equal.OpenEnds.End);

    /// <summary>
    /// Whether this is a piece of a fuller chromosome, or all of it, once some genes are passed over. Only a circle
    /// holds a circle.
    /// </summary>
    public bool FitsIn(CanonicalChromosome full, Func<int, bool> mayLack) =>
        (full.IsCircular || !IsCircular)
        && (
            full.Holds(Codes, OpenEnds, mayLack)
            || full.Holds(SignedOrder.Mirror(Codes), (OpenEnds.End, OpenEnds.Start), mayLack)
        );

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
        int size = codes.Length;
        int best = 0;
        for (int rival = 1, matched = 0; rival < size && matched < size; )
        {
            int order = codes[(best + matched) % size].CompareTo(codes[(rival + matched) % size]);
            if (order < 0)
            {
                rival += matched + 1;
            }
            else if (order > 0)
            {
                best = Math.Max(best + matched + 1, rival);
                rival = best + 1;
            }

            matched = order == 0 ? matched + 1 : 0;
        }

        return [.. codes.Skip(best), .. codes.Take(best)];
    }

    /// <summary>Whether a piece can be read forward here. An end of it that is not open must be an end here.</summary>
    private bool Holds(int[] piece, (bool Start, bool End) openEnds, Func<int, bool> mayLack)
    {
        for (int start = Array.IndexOf(Codes, piece[0]); start >= 0; start = Array.IndexOf(Codes, piece[0], start + 1))
        {
            int end = EndOfMatch(piece, start, mayLack);
            if (end >= 0 && (openEnds.Start || start == 0) && (openEnds.End || end == Codes.Length))
                return true;
        }

        return false;
    }

    /// <summary>
    /// The position after the piece's last gene, or -1 if a gene that may not be lacking comes between.
    /// </summary>
    private int EndOfMatch(int[] piece, int start, Func<int, bool> mayLack)
    {
        int matched = 0;
        for (int position = start; position < (IsCircular ? start : 0) + Codes.Length; position++)
        {
            int code = Codes[position % Codes.Length];
            if (code != piece[matched] && !mayLack(GeneOf(code)))
                break;
            if (code == piece[matched] && ++matched == piece.Length)
                return position + 1;
        }

        return -1;
    }
}
