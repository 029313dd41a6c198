using NestedIntervals.Genomes;
using NestedIntervals.Reports.Drawing;

namespace NestedIntervals.Reports.ClusterFigure.Sites;

/// <summary>What the figure of a site, or of some islands, says over and beside its rows.</summary>
internal static class SiteWords
{
    public static TextRun[] Place(SiteLayout site, Func<SiteBorder, string> nameOf)
    {
        TextRun Named(SiteBorder border) => new(nameOf(border), Family: border.Family);
        return site.Right is { } right
            ? [new("between "), Named(site.Left), new(" and "), Named(right)]
            : [new("beside "), Named(site.Left)];
    }

    public static string Summary(SitePlan plan)
    {
        string genomes = Wording.Count(plan.Chosen.Select(entry => entry.Genome).Distinct().Count(), "genome");
        if (plan.Result.Site is null)
            return $"{Wording.Count(plan.Chosen.Count, "island")} in {genomes}";
        var rows = plan.Chosen.ConvertAll(entry => entry.Row);
        int occupants = rows.Select(row => row.Occupant).OfType<int>().Distinct().Count();
        var states = rows.GroupBy(row => row.State)
            .OrderBy(same => same.Key)
            .Select(same => $"{Wording.Number(same.Count())} {same.Key.ToString().ToLowerInvariant()}");
        string counted = Wording.Count(occupants, occupants == 1 ? "occupant" : "different occupant");
        return $"{counted}. Of {genomes}: {string.Join(", ", states)}.";
    }

    public static RowNote NoteOn(SiteEntry entry, Region[] islands)
    {
        string occupant = entry.Row.Occupant is { } number ? $"occupant {Wording.Number(number)}" : "";
        if (entry.DrawnWith is { } genome)
            return new(occupant + ", as in") { Genome = genome };
        return entry.Row switch
        {
            { State: SiteState.Empty } => new("empty: no island"),
            { State: SiteState.Unknown, Doubt: var doubt } => new("unknown: " + Explain(doubt)),
            _ when entry.IsSummary => new("cut by the end of a contig"),
            { State: SiteState.Cut, Occupant: null } => new($"cut: at least {SizeOf(islands)}"),
            { State: SiteState.Cut } => new($"{occupant}, cut: at least {SizeOf(islands)}"),
            { Occupant: null } => new(SizeOf([entry.Row.Views[0].Region])),
            _ => new($"{occupant}: {SizeOf(islands)}"),
        };
    }

    private static string Explain(SiteDoubt doubt) =>
        doubt switch
        {
            SiteDoubt.ContigEnds => "a contig ends at the site",
            SiteDoubt.BordersApart => "the border genes lie apart",
            _ => "a border gene is missing",
        };

    /// <summary>As '45 genes, 52 kb'.</summary>
    private static string SizeOf(Region[] islands)
    {
        string genes = Wording.Count(islands.Sum(island => island.Length), "gene");
        if (islands.Any(island => island.BasePairs() is null))
            return genes;
        double bases = islands.Sum(island => Ruler.BasesOf(Segment.Of(island, flank: 0, (_, _) => null)));
        return $"{genes}, {Wording.Number((long)Math.Max(1, Math.Round(bases / 1000)))} kb";
    }
}
