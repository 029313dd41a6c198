namespace NestedIntervals.Reports;

/// <summary>The scale bar, the scale of identity, and a key to the marks that a panel uses.</summary>
internal sealed class PanelKey
{
    private const double ScalesHeight = 30;
    private const double RampWidth = 100;
    private const int RampSteps = 10;
    private static readonly Font Font = new(10.5);

    private readonly PanelLayout layout;
    private readonly Shading shading;
    private readonly FigureKey key;

    public PanelKey(PanelLayout layout, Shading shading, FamilyLegend legend, double right)
    {
        (this.layout, this.shading) = (layout, shading);
        key = new FigureKey(PanelLayout.Margin, right);
        var plan = layout.Plan;
        DrawnGene[] grey =
        [
            .. layout
                .Rows.SelectMany(row => row.Arrows)
                .Where(arrow => arrow.Fill == Palette.Unclustered)
                .Select(arrow => arrow.Gene),
        ];
        bool hasFlanks = grey.Any(gene => gene.IsFlank),
            hasInserted = grey.Any(gene => !gene.IsFlank);
        if (grey.Length > 0)
        {
            key.Add(
                plan.Group.IsWholeGenomes ? "in one genome only"
                    : !hasFlanks ? "inserted gene"
                    : hasInserted ? "inserted or flanking gene"
                    : "flanking gene",
                (canvas, x, y) =>
                    canvas.Gene(
                        x,
                        y,
                        FigureKey.SymbolWidth,
                        FigureKey.SymbolHeight,
                        Math.Abs(grey[0].Direction),
                        Palette.Unclustered,
                        Palette.Line
                    )
            );
        }

        if (plan.Rows.SelectMany(row => row.Segments).Any(segment => segment.HasEndOnLeft || segment.HasEndOnRight))
            key.Add(plan.Group.IsWholeGenomes ? "end of the sequence" : "end of a contig", PaintContigEnd);
        if (layout.Rows.Exists(row => row.Origins.Count > 0))
            key.Add("origin of the circle", (canvas, x, y) => RowPainter.Origin(canvas, x + 14, y + 10));
        if (shading is { LeastIdentity: not null, HasUnknown: true })
            key.Add("Coloured bands: identity unknown.");
        if (plan.Rows.Exists(row => row.Folded.Count > 0))
            key.Add(
                $"\u00d7n: n loci in this arrangement{(layout.IsToScale || hasFlanks ? ", of which the first is drawn" : "")}."
            );
        if (!layout.IsToScale)
            key.Add("Genes are not to scale.");
        if (layout.Rows.Exists(row => row.LacksLabels))
            key.Add("Some labels are left out for lack of room.");
        if (legend.LeftOut > 0)
            key.Add($"The legend leaves out {Wording.Number(legend.LeftOut)} of the families.");
        if (plan.LociLeftOut > 0)
            key.Add(
                $"Only the {Wording.Number(plan.Rows.Count)} commonest rows are drawn, which leaves out {Wording.Number(plan.LociLeftOut)} of the loci."
            );
    }

    /// <summary>The room that the scales take over the legend.</summary>
    public double HeightAbove => layout.IsToScale || shading.LeastIdentity is not null ? ScalesHeight : 0;

    public double HeightBelow => key.Height;

    public double ScalesRight => layout.Left + BarWidth + (shading.LeastIdentity is null ? 50 : 310);

    private (long Bases, string Text) Bar => Ruler.RoundLength(140 / layout.Scale);

    private double BarWidth => layout.IsToScale ? Bar.Bases * layout.Scale : 0;

    public void PaintScales(SvgCanvas canvas, double top)
    {
        double x = layout.Left,
            middle = top + 8;
        if (layout.IsToScale)
        {
            canvas
                .With("class", "scale-bar")
                .Path(
                    $"M{SvgCanvas.Number(x)} {SvgCanvas.Number(middle - 4)}v8m0 -4h{SvgCanvas.Number(BarWidth)}m0 -4v8",
                    "none",
                    Palette.Ink
                );
            canvas.Text(Bar.Text, x + BarWidth + 6, middle + Font.Drop, Font, Palette.Ink);
            x += BarWidth + 70;
        }

        if (shading.LeastIdentity is not { } least)
            return;
        string lead = $"Protein identity: {Wording.Digits(least)}%";
        canvas.Text(lead, x, middle + Font.Drop, Font, Palette.Ink);
        x += Font.WidthOf(lead) + 5;
        for (int step = 0; step < RampSteps; step++)
            canvas
                .With("fill-opacity", Shading.OpacityAt(step / (RampSteps - 1.0)))
                .Rectangle(
                    Math.Round(x) + (step * RampWidth / RampSteps),
                    middle - 5,
                    RampWidth / RampSteps,
                    10,
                    Palette.Outline
                );
        canvas.Text("100%", x + RampWidth + 5, middle + Font.Drop, Font, Palette.Ink);
    }

    public void PaintMarks(SvgCanvas canvas, double top) => key.Paint(canvas, top);

    private static void PaintContigEnd(SvgCanvas canvas, double x, double y)
    {
        canvas.Line(x + 4, y + 6, x + 18, y + 6, Palette.Outline);
        RowPainter.ContigEnd(canvas, x + 18, y + 6);
    }
}
