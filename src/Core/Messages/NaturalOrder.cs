namespace NestedIntervals.Messages;

/// <summary>
/// Orders texts as people do, and alike in every culture: digits count as numbers, and case only breaks ties.
/// </summary>
internal static class NaturalOrder
{
    public static IComparer<string> Comparer { get; } = Comparer<string>.Create(Compare);

    /// <summary>Returns 0 only for the very same text.</summary>
    public static int Compare(string one, string other)
    {
        int at = 0,
            otherAt = 0;
        while (at < one.Length && otherAt < other.Length)
        {
            int order =
                IsDigitAt(one, at) && IsDigitAt(other, otherAt)
                    ? ReadNumber(one, ref at).CompareTo(ReadNumber(other, ref otherAt))
                    : char.ToUpperInvariant(one[at++]).CompareTo(char.ToUpperInvariant(other[otherAt++]));
            if (order != 0)
                return order;
        }

        int unread = (one.Length - at).CompareTo(other.Length - otherAt);
        return unread != 0 ? unread : string.CompareOrdinal(one, other);
    }

    private static bool IsDigitAt(string text, int at) => at < text.Length && text[at] is >= '0' and <= '9';

    /// <summary>Numbers too long to be exact may tie, and the ordinal comparison then decides.</summary>
    private static double ReadNumber(string text, ref int at)
    {
        double number = 0;
        while (IsDigitAt(text, at))
            number = (10 * number) + (text[at++] - '0');
        return number;
    }
}
