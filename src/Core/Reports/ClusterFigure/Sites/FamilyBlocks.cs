namespace NestedIntervals.Reports.ClusterFigure.Sites;

/// <summary>
/// Groups the families of some rows into blocks that come and go together. Two families join if they lie near each
/// other in nearly all the rows that have either. One that is left alone goes with its best partner, if they meet in
/// half of those rows. A transposase that turns up anywhere joins nothing. O(genes log genes).
/// </summary>
internal static class FamilyBlocks
{
    /// <summary>So many genes on, a family is still near.</summary>
    private const int Reach = 2;
    private const double LeastToJoin = 0.8;
    private const double LeastToFollow = 0.5;

    /// <summary>One family of each family's block. A family that is in none is left out.</summary>
    public static Dictionary<string, string> Of(List<string[]> rows, WorkContext context)
    {
        var holders = Tally(rows.SelectMany(row => row.Distinct()));
        var pairs = Tally(rows.SelectMany(row => PairsIn(row).Distinct()))
            .Where(pair => pair.Value > 1)
            .Select(pair =>
                (
                    pair.Key.One,
                    pair.Key.Other,
                    Share: pair.Value / (double)(holders[pair.Key.One] + holders[pair.Key.Other] - pair.Value)
                )
            );

        // Each family leads to its block's head.
        Dictionary<string, string> next = [];
        string HeadOf(string family)
        {
            while (next.TryGetValue(family, out string? parent) && parent != family)
                family = next[family] = next[parent];
            return family;
        }

        foreach (var (one, other, share) in pairs.OrderByDescending(pair => pair.Share))
        {
            context.Poll();
            bool isOneAlone = !next.ContainsKey(one) || !next.ContainsKey(other);
            if (share < (isOneAlone ? LeastToFollow : LeastToJoin))
                continue;
            var (head, joining) = (HeadOf(one), HeadOf(other));
            (next[head], next[joining]) = (head, head);
        }

        return next.Keys.ToList().ToDictionary(family => family, HeadOf);
    }

    private static IEnumerable<(string One, string Other)> PairsIn(string[] row) =>
        from place in Enumerable.Range(0, row.Length)
        from step in Enumerable.Range(1, Math.Min(Reach, row.Length - 1 - place))
        let other = row[place + step]
        where other != row[place]
        select string.CompareOrdinal(row[place], other) < 0 ? (row[place], other) : (other, row[place]);

    private static Dictionary<T, int> Tally<T>(IEnumerable<T> items)
        where T : notnull => items.GroupBy(item => item).ToDictionary(same => same.Key, same => same.Count());
}
