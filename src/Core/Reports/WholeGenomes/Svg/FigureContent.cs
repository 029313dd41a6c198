using NestedIntervals.Genomes;
using NestedIntervals.Genomes.Naming;
using NestedIntervals.Reports.WholeGenomes.Model;

namespace NestedIntervals.Reports.WholeGenomes.Svg;

/// <summary>What the figure draws: its rows, and the clusters at its b that reach into them.</summary>
internal sealed class FigureContent
{
    /// <summary>
    /// Longer rows lose the genes that were set aside, which in distant genomes are most, and would squeeze the
    /// clusters out of sight.
    /// </summary>
    private const int MostColumnsWithSetAside = 200;

    /// <summary>So do more rows, which then fold by the genes that were analysed.</summary>
    private const int MostRowsWithSetAside = 40;

    private readonly Dictionary<int, string> labels = [];

    public FigureContent(ReportModel report)
    {
        Report = report;
        var whole =
            report.Region is not null || report.Tracks.Max(track => track.CellCount) <= MostColumnsWithSetAside
                ? RowsOf(report, showsSetAside: true)
                : null;
        bool showsSetAside =
            whole?.Max(row => row.Columns) <= MostColumnsWithSetAside
            && (whole!.Count <= MostRowsWithSetAside || !report.Folds);
        Rows = showsSetAside ? whole! : RowsOf(report, showsSetAside: false);
        HidesSetAside = !showsSetAside && report.Tree.SetAside.Total > 0;

        var level = MaximalClusters.At(report.B, report);
        var inView = level.FindAll(cluster => Rows[0].Pieces(cluster).Length > 0);
        Clusters = inView.FindAll(cluster => cluster.Lane != Cluster.NoLane);
        (ClusterCount, TooDeepCount) = (level.Count, inView.Count - Clusters.Count);
        Owners = new (Cluster?, Cluster?)[report.Tree.GeneCount];
        foreach (var cluster in Clusters)
        {
            for (int rank = cluster.Start; rank < cluster.Start + cluster.Size; rank++)
                Owners[rank % Owners.Length] = (Owners[rank % Owners.Length].First ?? cluster, cluster);
        }
    }

    public ReportModel Report { get; }

    public List<FigureRow> Rows { get; }

    public bool HidesSetAside { get; }

    /// <summary>Those that are drawn.</summary>
    public List<Cluster> Clusters { get; }

    public int ClusterCount { get; }

    public int TooDeepCount { get; }

    public int LaneCount => Clusters.Max(cluster => cluster.Lane + 1) ?? 0;

    /// <summary>For each rank, the first and the last drawn cluster that has it.</summary>
    public (Cluster? First, Cluster? Last)[] Owners { get; }

    public string LabelOf(FigureRow row, TrackGene gene)
    {
        if (gene.Rank >= 0)
            return labels.TryGetValue(gene.Rank, out string? label)
                ? label
                : labels[gene.Rank] = Report.LabelOf(gene.Rank);
        string own = GeneNaming.LabelOf(row.Track.Map.Genome.Table, gene.Position);
        return own == Gene.NoFamily ? "" : own;
    }

    private static List<FigureRow> RowsOf(ReportModel report, bool showsSetAside)
    {
        var rows = report.Tracks.ToDictionary(
            track => track,
            track =>
            {
                report.Context.Poll();
                return new FigureRow(track, report.Region, showsSetAside);
            }
        );
        return Folding
            .Rows(report, track => rows[track].Genes)
            .ConvertAll(same =>
            {
                rows[same[0]].Genomes = Array.ConvertAll(same, track => track.Map.Name);
                return rows[same[0]];
            });
    }
}
