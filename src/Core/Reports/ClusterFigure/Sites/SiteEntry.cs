using NestedIntervals.Genomes;

namespace NestedIntervals.Reports.ClusterFigure.Sites;

/// <summary>One row of a site's figure, before its genes have families.</summary>
internal sealed record SiteEntry(string Genome, SiteRow Row)
{
    /// <summary>The other genomes that the row stands for.</summary>
    public List<string> Folded { get; } = [];

    /// <summary>The genome in whose row its occupant is drawn, if that is another.</summary>
    public string? DrawnWith { get; set; }

    /// <summary>Whether its genes are left out, because its genomes have different ones.</summary>
    public bool IsSummary => Row is { State: SiteState.Cut, Occupant: null } && Folded.Count > 0;

    /// <summary>From left to right.</summary>
    public IEnumerable<SiteView> Views =>
        DrawnWith is not null || IsSummary ? [] : Row.Views.OrderByDescending(view => view.HasLeft);

    /// <summary>A row for each genome of a site, or for each of some islands.</summary>
    public static IEnumerable<SiteEntry> AllOf(Result result) =>
        result.Site is { } site
            ? result.Genomes.Zip(site.Value.Rows, (genome, row) => new SiteEntry(genome, row))
            : result.Regions.Select(island => new SiteEntry(
                island.Genome,
                new(SiteState.Occupied, null, SiteDoubt.None, [new(island, HasLeft: false, HasRight: false)])
            ));
}
