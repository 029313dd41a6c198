using NestedIntervals.Reports.Drawing;
using NestedIntervals.Reports.Margins;
using static NestedIntervals.Reports.ClusterFigure.PanelLayout;

namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>
/// One cluster's part of a figure: from the top, a heading, the rows, the scales, the legend and the key.
/// </summary>
internal sealed class Panel
{
    /// <summary>The room right of the captions, however short the rows are.</summary>
    public const double LeastPlot = 380;

    private const double HeadingHeight = 44;
    private static readonly Font HeadingFont = new(14, IsBold: true);
    private static readonly Font SummaryFont = new(11);

    private readonly PanelLayout layout;
    private readonly Shading shading;
    private readonly FamilyLegend legend;
    private readonly SectionedLegend stripsLegend;
    private readonly PanelKey key;
    private readonly bool isEditable;

    /// <summary>With <paramref name="isHeaded"/>, the panel says which cluster it shows.</summary>
    public Panel(RowPlan plan, GeneStyles styles, FigureOptions options, bool isHeaded, WorkContext context)
    {
        isEditable = options.IsEditable;
        layout = new PanelLayout(plan, styles, options, context);
        shading = new Shading(layout);
        double right = Math.Max(layout.Left + LeastPlot, layout.Right);
        legend = new FamilyLegend(plan, styles, right - Margin);
        stripsLegend = layout.Beside.Legend(right - Margin);
        key = new PanelKey(layout, shading, legend, right);
        Width = Math.Max(right, Math.Max(key.ScalesRight, Margin + legend.Width)) + Margin;
        if (isHeaded && !plan.Result.IsWholeGenomes)
            Heading = PanelHeading.Title(plan, styles, Names);
    }

    public TextRun[]? Heading { get; }

    public FigureNames Names => layout.Names;

    public double Width { get; }

    public double Height => RowsTop + layout.Height + StripsLegendTop + stripsLegend.Height;

    private double KeyTop => key.HeightAbove + legend.Height;

    private double StripsLegendTop => KeyTop + key.HeightBelow + (stripsLegend.Height > 0 ? 6 : 0);

    private double RowsTop => Heading is null ? 0 : HeadingHeight;

    public void Paint(SvgCanvas canvas, string idPrefix)
    {
        if (Heading is { } heading)
            canvas.Group(idPrefix + "heading", () => PaintHeading(canvas, heading));
        var rows = new RowPainter(canvas, layout, shading, legend, isEditable);
        canvas.At(0, RowsTop).Group(idPrefix + "rows", () => rows.Paint(idPrefix));
        canvas.At(0, RowsTop + layout.Height).Group(idPrefix + "footer", () => PaintFooter(canvas, idPrefix));
    }

    private void PaintHeading(SvgCanvas canvas, TextRun[] heading)
    {
        double room = Width - (2 * Margin);
        Names.Write(canvas, heading, (Margin, 12, room), HeadingFont, Palette.Ink);
        canvas.Text(SummaryFont.Fit(PanelHeading.Summary(layout.Plan), room), Margin, 29, SummaryFont, Palette.Faint);
    }

    private void PaintFooter(SvgCanvas canvas, string idPrefix)
    {
        canvas.Group(idPrefix + "scale", () => key.PaintScales(canvas));
        canvas.Group(idPrefix + "legend", () => legend.Paint(canvas, Margin, key.HeightAbove, isEditable));
        canvas.Group(idPrefix + "key", () => key.PaintMarks(canvas, KeyTop));
        if (stripsLegend.Height > 0)
            canvas.Group(idPrefix + "metadata", () => stripsLegend.Paint(canvas, Margin, StripsLegendTop));
    }
}
