using NestedIntervals.Reports.Drawing;
using NestedIntervals.Reports.WholeGenomes.Model;
using static NestedIntervals.Reports.WholeGenomes.Model.Measures;

namespace NestedIntervals.Reports.WholeGenomes.Svg;

/// <summary>The figure's scale, and the detail and the room that follow from it.</summary>
internal sealed class FigureLayout
{
    public const double Margin = 18;

    /// <summary>A figure is scaled to the page that prints it, so the narrower it is, the larger its text.</summary>
    private const double LeastPlot = 720;
    private const double StripPlot = 1100;
    private const double MostPlot = 1400;

    /// <summary>So few rows can afford tall ribbons, which are easier to follow.</summary>
    private const int MostRoomyRows = 12;

    private readonly FigureContent content;

    public FigureLayout(FigureContent content)
    {
        this.content = content;
        int columns = content.Rows.Max(row => row.Columns);
        double[] names = columns * LeastNamedCell > MostPlot ? [0] : SortedNameWidths(content);

        // The odd long name is shortened, so that it does not cost all others their place inside the arrows.
        double usualName = names[names.Length - 1 - (names.Length / 100)];
        double roomy = usualName + NamePadding;
        Cell = CellFor(columns, roomy);
        HasNamesInside = HasNames && roomy <= Cell;
        GeneNameWidth = HasNamesInside ? Cell - NamePadding : names[names.Length - 1];
        NamesHeight = HasNames && !HasNamesInside ? (GeneNameWidth * Math.Sin(-NameAngle * Math.PI / 180)) + 10 : 0;
        NamesChromosomes = content.Rows.Exists(row => row.Track.Chromosomes.Length > 1);
        NamesRight = Margin + Math.Max(50, content.Rows.Max(row => TrackCaption.WidthOf(row)));
        Left =
            NamesRight
            + content.Rows.Max(TrackCaption.CountWidthOf)
            + Math.Max(14, NamesHeight == 0 ? 0 : GeneNameWidth * Math.Cos(NameAngle * Math.PI / 180));
        Width = Math.Ceiling(Left + Math.Max(LeastPlot, Cell * columns) + Margin + 6);
        BarsHeight = HasNames ? content.LaneCount * LanePitch : 0;
    }

    public double Cell { get; }

    /// <summary>Where the genomes' names end.</summary>
    public double NamesRight { get; }

    public double Left { get; }

    public double Width { get; }

    public double GeneNameWidth { get; }

    /// <summary>The room over a row for its clusters' bars.</summary>
    public double BarsHeight { get; }

    public double NamesHeight { get; }

    public bool NamesChromosomes { get; }

    public bool HasNamesInside { get; }

    public bool HasArrows => Cell >= LeastArrowCell;

    public bool HasNames => Cell >= LeastNamedCell;

    public bool PaintsChromosomes => !HasArrows && content.Report.PaintsChromosomes && content.Rows[0].Parts.Count > 2;

    public int NameAngle => Cell >= LeastSlantedCell ? -50 : -90;

    /// <summary>Upright names need a gap between them.</summary>
    public Font NameFont => GeneFont with { Size = Math.Min(GeneFont.Size, Cell / 1.2) };

    /// <summary>The height of a row, from its bars to its chromosomes' names.</summary>
    public double RowHeight => BarsHeight + ArrowHeight + NamesHeight + (NamesChromosomes ? ChromosomeHeight : 0);

    public double Pitch => RowHeight + (RibbonHeight * (content.Rows.Count > MostRoomyRows ? 1 : RoomyRibbons));

    /// <summary>How many times taller the ribbons of few rows are.</summary>
    private int RoomyRibbons => HasNames ? 2 : 3;

    public double X(double column) => Left + (column * Cell);

    public double WidthOf(CellRange range) => (range.To - range.From) * Cell;

    public bool IsCrowded(Cluster cluster) => !PaintsChromosomes && cluster.Size * Cell < LeastCluster;

    /// <summary>With no cluster to colour, a few genes each get a colour, so that their moves still show.</summary>
    public bool PaintsGenes => HasNames && content.Clusters.Count == 0 && content.Owners.Length <= Palette.Fills.Length;

    public string FillOf(Cluster? cluster) =>
        cluster is null ? Palette.Unclustered
        : IsCrowded(cluster) ? Palette.Crowded
        : Palette.Fill(PaintsChromosomes ? content.Rows[0].Track.ChromosomeOf(cluster.Start) : cluster.Colour);

    private static double[] SortedNameWidths(FigureContent content)
    {
        var labels = content.Rows.SelectMany(row => row.Genes, content.LabelOf);
        return [.. labels.Select(label => Math.Min(MostGeneName, GeneFont.WidthOf(label))).OrderBy(width => width)];
    }

    /// <summary>The width of a gene, for the most detail that fits: names inside, slanted, upright, or none.</summary>
    private static double CellFor(int columns, double cellWithName)
    {
        bool Fits(double cell) => columns * cell <= MostPlot;
        if (!Fits(LeastNamedCell))
            return Math.Max(StripPlot / columns, Fits(LeastArrowCell) ? LeastArrowCell : 0);
        if (cellWithName * columns <= StripPlot)
            return Math.Max(cellWithName, Math.Min(MostCell, LeastPlot / columns));
        double least = Fits(LeastSlantedCell) ? LeastSlantedCell : LeastNamedCell;
        return Math.Min(MostCell, Math.Max(LeastPlot / columns, least));
    }
}
