namespace NestedIntervals.Reports.ClusterFigure.Sites;

/// <summary>
/// Lines up the left borders of a site's rows, and widens each row until the right ones line up too. All islands keep
/// to one border, and the other genes to either, whichever leaves shared genes nearest to their like. O(genes).
/// </summary>
internal static class BorderAlignment
{
    /// <summary>The least room between a contig's end and the place of the border that the row lacks.</summary>
    private const double Clearance = 16;

    /// <summary>Sets each row's X, of which the least is <paramref name="left"/>.</summary>
    public static void Align(List<RowLayout> all, double left)
    {
        var rows = all.FindAll(row => row.HasGenes);
        double between = rows.Max(Between);
        Dictionary<RowLayout, double> slacks = [];
        foreach (var row in rows)
        {
            var (first, last) = BordersOf(row);
            row.X = -first?.Right ?? between - last?.Left ?? 0;
            double slack = first is null || last is null ? 0 : between - Between(row);
            if (row.Segments.Count > 1)
                row.WidenBetweenParts(slack);
            slacks[row] = row.Segments.Count > 1 ? 0 : slack;
        }

        var gains = GainsOnRight(slacks);
        double GainOf(Arrow arrow) =>
            arrow.Gene.Family is { } family && gains.TryGetValue(family, out double gain) ? gain : 0;
        double ofIslands =
            rows.SelectMany(row => row.Arrows).Where(arrow => arrow.Gene.IsInIsland).Sum(GainOf) > 0
                ? between
                : -between;
        foreach (var row in rows.Where(row => slacks[row] > 0))
            row.Widen(FirstOnRight(row, arrow => arrow.Gene.IsInIsland ? ofIslands : GainOf(arrow)), slacks[row]);
        double least = rows.Min(row => row.X);
        all.ForEach(row => row.X = (row.HasGenes ? row.X : 0) + left - least);
    }

    /// <summary>How much closer each family's genes lie if all keep to the right border than to the left.</summary>
    private static Dictionary<FigureFamily, double> GainsOnRight(Dictionary<RowLayout, double> slacks)
    {
        static double Spread(List<double> places)
        {
            double mean = places.Average();
            return places.Average(place => Math.Abs(place - mean));
        }

        var genes =
            from row in slacks
            from arrow in row.Key.Arrows
            where arrow.Gene.Family is { Role: FamilyRole.Core }
            group (X: row.Key.X + arrow.Middle, Slack: row.Value) by arrow.Gene.Family!;
        return genes.ToDictionary(
            family => family.Key,
            family =>
                Spread([.. family.Select(gene => gene.X)]) - Spread([.. family.Select(gene => gene.X + gene.Slack)])
        );
    }

    private static Arrow FirstOnRight(RowLayout row, Func<Arrow, double> gainOf)
    {
        var (first, last) = BordersOf(row);
        var best = (Arrow: last!, Gain: 0.0);
        double gain = 0;
        for (int place = row.Arrows.IndexOf(last!) - 1; place > row.Arrows.IndexOf(first!); place--)
        {
            var arrow = row.Arrows[place];
            gain += gainOf(arrow);
            if (gain > best.Gain + 1)
                best = (arrow, gain);
        }

        return best.Arrow;
    }

    private static (Arrow? Left, Arrow? Right) BordersOf(RowLayout row) =>
        (
            row.Arrows.Find(arrow => arrow.Gene.Family?.Role == FamilyRole.LeftBorder),
            row.Arrows.Find(arrow => arrow.Gene.Family?.Role == FamilyRole.RightBorder)
        );

    private static double Between(RowLayout row) =>
        BordersOf(row) switch
        {
            ({ } first, { } last) => last.Left - first.Right,
            ({ } first, null) => row.Width - first.Right + Clearance,
            (null, { } last) => last.Left + Clearance,
            _ => 0,
        };
}
