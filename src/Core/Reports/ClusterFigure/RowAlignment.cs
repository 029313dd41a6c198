namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>
/// Shifts rows sideways to line up the user's anchor, or else that one of the commonest families which leaves the bands
/// most upright. A row without it goes by the families that it shares with the rows already placed.
/// </summary>
internal static class RowAlignment
{
    private const int MostAnchorsTried = 100;

    /// <summary>Whole genomes are centred if lining them up would widen the figure by more than this factor.</summary>
    private const double MostWidening = 1.25;

    /// <summary>Sets each row's X, of which the least is <paramref name="left"/>.</summary>
    public static void Align(RowPlan plan, List<RowLayout> all, double left)
    {
        var rows = all.FindAll(row => row.Arrows.Count > 0);
        bool areRings = rows.TrueForAll(row => row.Row.Segments is [{ IsRing: true }]);
        if (!areRings)
            LineUp(plan, rows);

        double width = rows.Max(row => row.X + row.Width) - rows.Min(row => row.X);
        if (plan is { Result.IsWholeGenomes: true, Anchor: null } && width > MostWidening * rows.Max(row => row.Width))
            rows.ForEach(row => row.X = -row.Width / 2);

        double least = rows.Min(row => row.X);
        all.ForEach(row => row.X = row.Arrows.Count == 0 ? left : row.X + left - least);
    }

    private static void LineUp(RowPlan plan, List<RowLayout> rows)
    {
        var middles = rows.ConvertAll(MiddlesOf);
        double DriftOn(FigureFamily family) =>
            Math.Round(middles.Zip(middles.Skip(1), (upper, lower) => Drift(upper, lower, family)).Sum());

        var anchor = plan.Anchor
            ?? RowPlan.Commonest(plan.Rows).Take(MostAnchorsTried).OrderBy(DriftOn).FirstOrDefault();
        Dictionary<FigureFamily, double> placed = anchor is null ? [] : new() { [anchor] = 0 };
        bool HasAnchor(int index) => anchor is not null && middles[index].ContainsKey(anchor);
        foreach (int index in Enumerable.Range(0, rows.Count).OrderByDescending(HasAnchor))
        {
            var guides = middles[index]
                .Where(gene => HasAnchor(index) ? gene.Key == anchor : placed.ContainsKey(gene.Key));
            double[] shifts = [.. guides.Select(gene => placed[gene.Key] - gene.Value).OrderBy(shift => shift)];
            rows[index].X = shifts.Length > 0 ? shifts[shifts.Length / 2] : rows.Min(row => row.X);
            foreach (var gene in middles[index].Where(gene => !placed.ContainsKey(gene.Key)))
                placed[gene.Key] = rows[index].X + gene.Value;
        }
    }

    /// <summary>Where the first gene of each of the cluster's families lies in a row.</summary>
    private static Dictionary<FigureFamily, double> MiddlesOf(RowLayout row) =>
        row
            .Arrows.Where(arrow => arrow.Gene.IsMember)
            .GroupBy(arrow => arrow.Gene.Family!)
            .ToDictionary(copies => copies.Key, copies => copies.First().Middle);

    /// <summary>The sum of the squares of how far the bands between two rows go sideways, if one is upright.</summary>
    private static double Drift(
        Dictionary<FigureFamily, double> upper,
        Dictionary<FigureFamily, double> lower,
        FigureFamily upright
    )
    {
        if (!upper.TryGetValue(upright, out double above) || !lower.TryGetValue(upright, out double below))
            return 0;
        double shift = above - below;
        return upper
            .Where(gene => lower.ContainsKey(gene.Key))
            .Sum(gene => Math.Pow(gene.Value - lower[gene.Key] - shift, 2));
    }
}
