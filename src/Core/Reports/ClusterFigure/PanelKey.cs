using NestedIntervals.Genomes;
using NestedIntervals.Reports.ClusterFigure.Sites;
using NestedIntervals.Reports.Drawing;
using NestedIntervals.Reports.Margins;

namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>The scale bar, the scale of identity, and a key to the marks that a panel uses.</summary>
internal sealed class PanelKey
{
    private const double ScalesHeight = 30;
    private const double ScalesMiddle = 8;
    private const double MostBar = 140;

    /// <summary>The room for the words after the bar, and after the ramp.</summary>
    private const double BarWords = 70;
    private const double RampWords = 36;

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
        ExplainArrows();
        ExplainMarks();
        AddNotes(legend);
    }

    /// <summary>The room that the scales take over the legend.</summary>
    public double HeightAbove => Plan.IsToScale || shading.LeastIdentity is not null ? ScalesHeight : 0;

    public double HeightBelow => key.Height;

    public double ScalesRight => shading.LeastIdentity is null ? RampTitleLeft : RampLeft + RampWidth + RampWords;

    private RowPlan Plan => layout.Plan;

    private (long Bases, string Text) Bar => Ruler.RoundLength(MostBar / layout.Scale);

    private double BarWidth => Bar.Bases * layout.Scale;

    private string RampTitle =>
        (shading.IsByQuery ? "Identity to the query, of the gene below a band: " : "Protein identity: ")
        + GeneStyles.PerCent(shading.LeastIdentity ?? 0);

    private double RampTitleLeft => layout.Left + (Plan.IsToScale ? BarWidth + BarWords : 0);

    private double RampLeft => Math.Round(RampTitleLeft + Font.WidthOf(RampTitle) + 5);

    public void PaintScales(SvgCanvas canvas)
    {
        if (Plan.IsToScale)
            PaintBar(canvas);
        if (shading.LeastIdentity is not null)
            PaintRamp(canvas);
    }

    public void PaintMarks(SvgCanvas canvas, double top) => key.Paint(canvas, top);

    private static void PaintContigEnd(SvgCanvas canvas, double x, double y)
    {
        canvas.Line(x + 4, y + 6, x + 18, y + 6, Palette.Outline);
        RowPainter.ContigEnd(canvas, x + 18, y + 6);
    }

    private void ExplainArrows()
    {
        Explain("border gene", arrow => arrow.Gene.Family is { IsBorder: true }, showsFill: true);
        Explain(
            "a colour for each block of shared genes",
            arrow => arrow.Gene.Family is { Block: not null },
            showsFill: true
        );
        Explain("shared, but in no block", arrow => arrow.Gene.Family?.Role == FamilyRole.Stray, showsFill: true);
        Explain(
            Plan is SitePlan ? "slim: not part of an island" : "optional family",
            arrow => arrow.Gene.IsSlim,
            isSlim: true
        );
        Explain(Plan is SitePlan ? "pale: shared flanking gene" : "pale: shared, but not in the cluster", arrow =>
            arrow is { Style.IsQuiet: true, Gene.Family: not null }
        );
        Explain("in no other row", arrow => arrow is { Style.IsQuiet: true, Gene.Family: null });
        Explain("not annotated, found in the DNA", arrow => arrow.Gene.Evidence == GeneEvidence.Unannotated);
        Explain("broken by a stop or a frameshift", arrow =>
            arrow.Gene is { Evidence: GeneEvidence.Broken, IsPseudogene: false }
        );
        Explain("pseudogene", arrow => arrow.Gene.IsPseudogene);
    }

    /// <summary>Shows the first arrow of a kind, if there is one.</summary>
    private void Explain(string words, Func<Arrow, bool> isOfKind, bool showsFill = false, bool isSlim = false)
    {
        if (
            layout.Rows.SelectMany(row => row.Arrows).FirstOrDefault(isOfKind)
            is not { Gene: var gene, Style: var style }
        )
            return;
        double height = FigureKey.SymbolHeight * (isSlim ? GenePainter.OptionalShare : 1);
        string fill = (style.IsQuiet && !isSlim) || showsFill ? style.Fill : Palette.Paper;
        key.Add(words, (canvas, x, y) =>
        {
            var box = (x, y + ((FigureKey.SymbolHeight - height) / 2), FigureKey.SymbolWidth, height);
            GenePainter.Shape(canvas, box, Math.Abs(gene.Direction), fill, GenePainter.OutlineOf(style), gene.Evidence);
        });
    }

    private void ExplainMarks()
    {
        var segments = Plan.Rows.Where(row => !row.IsQuery).SelectMany(row => row.Segments);
        if (segments.Any(segment => segment.HasEndOnLeft || segment.HasEndOnRight))
            key.Add(Plan.Result.IsWholeGenomes ? "end of the sequence" : "end of a contig", PaintContigEnd);
        if (layout.Rows.Exists(row => row.Breaks.Count > 0))
            key.Add("genes left out", (canvas, x, y) => RowPainter.Break(canvas, x + 14, y + 6));
        if (layout.Rows.Exists(row => row.Padding is not null))
            key.Add("gap added to align the borders", (canvas, x, y) =>
                RowPainter.Padding(canvas, x, x + FigureKey.SymbolWidth, y + 6)
            );
        if (layout.Rows.Exists(row => row.Origins.Count > 0))
            key.Add("origin of the circle", (canvas, x, y) => RowPainter.Origin(canvas, x + 14, y + 10));
    }

    private void AddNotes(FamilyLegend legend)
    {
        if (shading is { LeastIdentity: not null, HasUnshaded: true })
            key.Add("Coloured bands do not show identity.");
        if (Plan.Rows.Exists(row => row.Folded.Count > 0))
            key.Add(
                Plan is SitePlan
                    ? "\u00d7n: n genomes, of which the first is shown."
                    : "\u00d7n: n loci that look the same."
            );
        if (Plan.Families.Exists(family => family.IsStandIn))
            key.Add("Where a border gene is lost, the next backbone gene is shown.");
        if (Plan is SitePlan { UsesDescent: true })
            key.Add(GenomeMargin.DescentNote(hasScale: layout.Beside.HeightBelow > 0));
        if (!Plan.IsToScale)
            key.Add("Genes are not to scale.");
        if (layout.Rows.Exists(row => row.Labels.AreThinned))
            key.Add("Some labels are left out for lack of room.");
        if (layout.Rows.SelectMany(row => row.Labels.Repeats).Any(arrow => !arrow.Style.IsNamedByLegend))
            key.Add("A label that does not fit is not repeated below.");
        if (legend.LeftOut > 0)
            key.Add($"The legend leaves out {Wording.Number(legend.LeftOut)} of the families.");
        if (Plan.EmptyRowsLeftOut > 0)
            key.Add($"The tree leaves out {Wording.Count(Plan.EmptyRowsLeftOut, "genome")} without a locus.");
        if (Plan.LociLeftOut > 0)
        {
            string count = Wording.Number(Plan.Rows.Count);
            string which = Plan is ClusterPlan { IsOrderGiven: true } ? $"first {count}" : $"{count} commonest";
            key.Add(
                $"Only the {which} rows are drawn, which leaves out {Wording.Number(Plan.LociLeftOut)} of the loci."
            );
        }
    }

    private void PaintBar(SvgCanvas canvas)
    {
        string start = $"{SvgCanvas.Number(layout.Left)} {SvgCanvas.Number(ScalesMiddle - 4)}";
        canvas
            .With("class", "scale-bar")
            .Path($"M{start}v8m0 -4h{SvgCanvas.Number(BarWidth)}m0 -4v8", "none", Palette.Ink);
        canvas.Text(Bar.Text, layout.Left + BarWidth + 6, ScalesMiddle + Font.Drop, Font, Palette.Ink);
    }

    private void PaintRamp(SvgCanvas canvas)
    {
        const double StepWidth = RampWidth / RampSteps;
        canvas.Text(RampTitle, RampTitleLeft, ScalesMiddle + Font.Drop, Font, Palette.Ink);
        for (int step = 0; step < RampSteps; step++)
        {
            canvas.With("fill-opacity", Shading.OpacityAt(step / (RampSteps - 1.0)));
            canvas.Rectangle(RampLeft + (step * StepWidth), ScalesMiddle - 5, StepWidth, 10, Palette.Outline);
        }

        canvas.Text("100%", RampLeft + RampWidth + 5, ScalesMiddle + Font.Drop, Font, Palette.Ink);
    }
}
