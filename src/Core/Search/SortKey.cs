namespace NestedIntervals.Search;

/// <summary>
/// What a result is ordered and told apart by. Without an order of its own, Compare-Object and Sort-Object -Unique go
/// by an object's text, which different results may share.
/// </summary>
/// <param name="parts">Texts and other comparable values, the weightiest first.</param>
internal sealed class SortKey(object?[] parts)
{
    private readonly object?[] parts = parts;

    /// <summary>The argument of <see cref="IComparable.CompareTo"/>, which must be null or of the same type.</summary>
    public static T? Like<T>(T one, object? other)
        where T : class =>
        other is null or T ? (T?)other : throw new ArgumentException($"{one} cannot be compared with {other}.");

    public int CompareTo(SortKey? other)
    {
        if (other is null)
            return 1;
        int order = parts.Zip(other.parts, Compare).FirstOrDefault(difference => difference != 0);
        return order != 0 ? order : parts.Length - other.parts.Length;
    }

    /// <summary>Texts go in the same order in every culture, and case only breaks ties.</summary>
    private static int Compare(object? one, object? other)
    {
        if ((one, other) is not (string text, string otherText))
            return System.Collections.Comparer.DefaultInvariant.Compare(one, other);
        int order = StringComparer.OrdinalIgnoreCase.Compare(text, otherText);
        return order != 0 ? order : string.CompareOrdinal(text, otherText);
    }
}
