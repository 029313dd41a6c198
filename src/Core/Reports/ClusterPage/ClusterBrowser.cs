using NestedIntervals.Genomes;
using NestedIntervals.Reports.ClusterFigure;
using NestedIntervals.Reports.Html;
using NestedIntervals.Reports.Matrix;

namespace NestedIntervals.Reports.ClusterPage;

/// <summary>
/// A page for browsing clusters. Its pictures are those of <see cref="PanelSheet"/> and
/// <see cref="PresenceFigure"/>, which its script edits but does not lay out.
/// </summary>
internal sealed class ClusterBrowser
{
    public const int MostClusters = 50_000;

    /// <summary>States cost time and bytes for every cluster and genome, so only so many are given.</summary>
    public const int MostStates = 500_000;

    private readonly WorkContext context;
    private readonly string title;

    public ClusterBrowser(
        IReadOnlyList<Result> clusters,
        FigureOptions options,
        WorkContext context,
        long budget = PackedFigures.Budget
    )
    {
        Limits.Check(clusters.Count, MostClusters, "clusters in a report");
        this.context = context;
        HasOnlySites = clusters.Count > 0 && clusters.All(cluster => cluster.Site is not null);
        title =
            !string.IsNullOrWhiteSpace(options.Title) ? options.Title!
            : HasOnlySites ? "Insertion sites"
            : "Gene clusters";
        Genomes = [.. clusters.Select(cluster => cluster.Genomes).Distinct().SelectMany(names => names).Distinct()];
        Entries = new PageEntries(clusters, context);
        JudgedCount = Math.Max(PresenceFigure.MostColumns, MostStates / Math.Max(1, Genomes.Count));
        Figures = new PackedFigures(Entries.All, Entries.WantedFigures, options with { Title = null }, budget, context);
        Names = new PageNames(Entries.All, Figures, Genomes);
        var layout = new PresenceLayoutOptions { IsForPage = true, NameOf = Names.OfGenome };
        var matrix = PresenceMatrix.Of(new LazyList<Result>(clusters.Count, Names.Labelled), context);
        Presence = new PresenceFigure(matrix, options.Margin, layout, context);
    }

    /// <summary>All that any cluster was sought in.</summary>
    public IReadOnlyList<string> Genomes { get; }

    public bool HasOnlySites { get; }

    public PageEntries Entries { get; }

    /// <summary>The first so many entries have states. Every column of the picture does.</summary>
    public int JudgedCount { get; }

    public PresenceFigure Presence { get; }

    public PackedFigures Figures { get; }

    public PageNames Names { get; }

    /// <summary>What the reader must know was left out, if anything.</summary>
    public string Note => string.Join(" ", Notes());

    /// <summary>
    /// Whether an entry is too large for any figure. One beyond the budget was never tried, so its rows tell.
    /// </summary>
    public bool IsTooLarge(int entry) =>
        Figures[entry] is null
        && (Figures.IsTooLarge(entry) || Entries.All[entry].Regions.Any(row => row.Length > RowPlan.MostGenesInRow));

    public void Write(TextWriter output)
    {
        string noun = HasOnlySites ? "site" : "cluster";
        string summary =
            Entries.ClusterCount == 0
                ? "No clusters were given."
                : $"{Wording.Count(Entries.ClusterCount, noun)} in {Wording.Count(Genomes.Count, "genome")}.";
        Dictionary<string, string> texts = new()
        {
            ["title"] = title,
            ["summary"] = summary,
            ["noun"] = noun,
            ["heading"] = HasOnlySites ? "Sites" : "Clusters",
            ["note"] = context.RewordAdvice(Note),
        };
        HtmlPage.Write("clusters", texts, new ClusterData(this, context).Write, output, context);
    }

    private IEnumerable<string> Notes()
    {
        if (CountOf(IsTooLarge) is { } refused)
            yield return $"The genes of {refused} are too many for a figure.";
        if (CountOf(entry => Figures[entry] is null && !IsTooLarge(entry)) is { } skipped)
            yield return $"To keep the page small, it has no figure for {skipped}. ClusterFigureWriter draws them.";
        if (Entries.All.Take(Entries.ClusterCount).Skip(JudgedCount).Any(cluster => cluster.Standings is not null))
            yield return $"Only the first {Wording.Number(JudgedCount)} clusters show their states.";
    }

    /// <summary>As in '2 clusters and 1 variant'. Null if there are none.</summary>
    private string? CountOf(Func<int, bool> isCounted)
    {
        string[] counts =
        [
            .. Enumerable
                .Range(0, Entries.All.Count)
                .Where(isCounted)
                .GroupBy(entry => entry < Entries.ClusterCount ? "cluster" : "variant")
                .Select(kind => Wording.Count(kind.Count(), kind.Key)),
        ];
        return counts.Length == 0 ? null : string.Join(" and ", counts);
    }
}
