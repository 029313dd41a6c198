namespace NestedIntervals.Reports;

/// <summary>Which genes of two rows a band joins.</summary>
internal static class Links
{
    /// <summary>The copies of a family pair off from the left. If one row has fewer, they are shared out.</summary>
    public static IEnumerable<(T Upper, T Lower, double? Identity)> Between<T>(
        IEnumerable<T> upper,
        IEnumerable<T> lower,
        Func<T, DrawnGene> geneOf
    )
    {
        var below = lower.ToLookup(item => geneOf(item).Family);
        foreach (
            var family in upper
                .GroupBy(item => geneOf(item).Family)
                .Where(family => family.Key is not null && below.Contains(family.Key))
        )
        {
            T[] ones = [.. family],
                others = [.. below[family.Key]];
            for (int link = 0, count = Math.Max(ones.Length, others.Length); link < count; link++)
            {
                T one = ones[link * ones.Length / count],
                    other = others[link * others.Length / count];
                yield return (one, other, Identity(geneOf(one), geneOf(other)));
            }
        }
    }

    public static double? Identity(DrawnGene one, DrawnGene other) =>
        one.Table.IdentityAt(one.Position, other.Table, other.Position);
}
