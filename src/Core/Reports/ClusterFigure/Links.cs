namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>Which genes of two rows a band joins.</summary>
internal static class Links
{
    /// <summary>The copies of a family pair off from the left. If one row has fewer, they are shared out.</summary>
    public static IEnumerable<(T Upper, T Lower)> Between<T>(
        IEnumerable<T> upper,
        IEnumerable<T> lower,
        Func<T, DrawnGene> geneOf
    )
    {
        var below = lower.ToLookup(item => geneOf(item).Family);
        var shared = upper
            .GroupBy(item => geneOf(item).Family)
            .Where(family => family.Key is { Role: not FamilyRole.Stray } && below.Contains(family.Key));
        foreach (var family in shared)
        {
            T[] ones = [.. family];
            T[] others = [.. below[family.Key]];
            int count = Math.Max(ones.Length, others.Length);
            for (int link = 0; link < count; link++)
                yield return (ones[link * ones.Length / count], others[link * others.Length / count]);
        }
    }

    public static IEnumerable<(Arrow Upper, Arrow Lower)> Between(RowLayout upper, RowLayout lower) =>
        Between(upper.Arrows, lower.Arrows, arrow => arrow.Gene);
}
