using NestedIntervals.Reports.Drawing;
using NestedIntervals.Reports.Margins;
using static NestedIntervals.Reports.ClusterFigure.RowLayout;

namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>
/// Draws the rows of a panel and the bands between them. The page's editor finds its way by the classes and data
/// attributes.
/// </summary>
internal sealed class RowPainter(
    SvgCanvas canvas,
    PanelLayout layout,
    Shading shading,
    FamilyLegend legend,
    bool isEditable
)
{
    /// <summary>A pale gene's band needs more of its colour to be seen at all.</summary>
    public const double QuietBandOpacity = 0.5;

    public const double VeilOpacity = 0.7;

    /// <summary>How far a row's line goes on past its outer genes.</summary>
    private const double Stub = 7;

    /// <summary>
    /// With more genes in a family, bands between rows that were not neighbours at first lose their shade.
    /// </summary>
    private const int MostShadedGenes = 150;

    private readonly Dictionary<FigureFamily, List<DrawnGene>> painted = [];

    public static void ContigEnd(SvgCanvas canvas, double x, double middle) =>
        canvas.With("class", "contig-end").Rectangle(x - 1.25, middle - 8, 2.5, 16, Palette.Ink);

    public static void Origin(SvgCanvas canvas, double x, double bottom) =>
        canvas
            .With("class", "origin")
            .Path($"M{SvgCanvas.Number(x)} {SvgCanvas.Number(bottom - 7)}l4 7h-8z", Palette.Ink);

    public static void Padding(SvgCanvas canvas, double left, double right, double middle) =>
        canvas.With("class", "padding").With("stroke-dasharray", "3 3").Line(left, middle, right, middle, Palette.Line);

    public static void Break(SvgCanvas canvas, double x, double middle) =>
        canvas
            .With("class", "break")
            .Path($"M{SvgCanvas.Number(x - 4)} {SvgCanvas.Number(middle + 6)}l4 -12m0 12l4 -12", "none", Palette.Ink);

    public void Paint(string idPrefix)
    {
        if (layout.Beside.Width > 0)
            canvas.Group(idPrefix + "margin", PaintMargin);
        Data("headroom", layout.Headroom);
        Data("footroom", layout.Footroom);
        Data("height", layout.BandHeight).With("class", "bands").Group(idPrefix + "bands", PaintBands);
        for (int index = 0; index < layout.Rows.Count; index++)
        {
            var (row, caption) = (layout.Rows[index], layout.Captions[index]);
            Data("passed", row.Row.IsPassed ? 1 : null);
            Data("descent", caption.Descent).With("class", "row").At(0, row.Y);
            canvas.Group($"{idPrefix}row-{Wording.Digits(index + 1)}", () => PaintRow(row, caption));
        }
    }

    private SvgCanvas Data(string name, double? value) =>
        isEditable && value is { } number ? canvas.With("data-" + name, number) : canvas;

    private void PaintMargin()
    {
        var places = new RowPlaces([.. layout.Rows.Select(row => row.Y)], ArrowHeight);
        double LeaderEnd(int row) => layout.CaptionsRight - layout.Captions[row].NameWidth - 4;
        layout.Beside.PaintTree(canvas, PanelLayout.Margin, places, LeaderEnd);
        layout.Beside.PaintStrips(canvas, layout.StripsLeft, places);
    }

    private void PaintRow(RowLayout row, RowCaption caption)
    {
        canvas.With("class", "caption").Group(null, () => caption.Paint(canvas, layout.CaptionsRight, isEditable));
        Data("width", row.Width).With("class", "locus").At(row.X, 0).Group(null, () => PaintLocus(row));
    }

    private void PaintBands()
    {
        foreach (var (upper, lower) in layout.Joined)
        {
            foreach (var (one, other) in Links.Between(upper, lower))
                PaintBand(upper, one, lower, other);
            PaintVeil(upper, lower);
        }
    }

    /// <summary>Bands fade where they pass rows without genes, so that those do not seem to have any.</summary>
    private void PaintVeil(RowLayout upper, RowLayout lower)
    {
        if (layout.Rows.FindAll(row => row.Y > upper.Y && row.Y < lower.Y) is not [var first, ..] passed)
            return;
        double left = Math.Min(upper.X, lower.X);
        double right = Math.Max(upper.X + upper.Width, lower.X + lower.Width);
        double height = passed[passed.Count - 1].Y - first.Y + ArrowHeight;
        canvas.With("fill-opacity", VeilOpacity);
        canvas.Rectangle(left, first.Y - (ArrowHeight / 2), right - left, height, Palette.Paper);
    }

    /// <summary>A band curves down to the lower row's labels, and goes on between them to its arrow.</summary>
    private void PaintBand(RowLayout upper, Arrow one, RowLayout lower, Arrow other)
    {
        // A twist says that two genes point opposite ways, which is not known if one has no strand.
        bool mayTwist = one.Gene.Direction != 0 && other.Gene.Direction != 0;
        var (from, to) = mayTwist ? one.Ends : (one.Left, one.Right);
        var (lowerFrom, lowerTo) = mayTwist ? other.Ends : (other.Left, other.Right);
        (lowerFrom, lowerTo) = (lower.X + lowerFrom, lower.X + lowerTo);
        double top = upper.Y + (ArrowHeight / 2);
        double knee = lower.Y - lower.Labels.Ascent;
        double bottom = lower.Y - (ArrowHeight / 2);

        string outline = Glyph.Band.Outline(upper.X + from, upper.X + to, top, knee, lowerFrom, lowerTo);
        foreach (var (left, right) in knee < bottom ? lower.Labels.ClearOver(other) : [])
            outline += Glyph.Box.Outline(lower.X + left, lower.X + right, knee, bottom);
        double? shade = shading.OpacityOf(one.Gene, other.Gene);
        canvas.With("fill-opacity", shade ?? (one.Style.IsQuiet ? QuietBandOpacity : Glyphs.BandOpacity));
        canvas.Path(outline, shade is null ? one.Style.Fill : Palette.Outline);
    }

    private void PaintLocus(RowLayout row)
    {
        if (row.Row is { Segments.Count: 0, State: { } state })
            PaintState(row, state);

        foreach (var (segment, left, right) in row.Segments)
        {
            // The proteins of a query need not have lain together anywhere.
            if (row.Row.IsQuery && !segment.Region.Order.HasStrands)
                continue;
            PaintLine(left - Stub, right + Stub, row.Padding);
            if (segment.HasEndOnLeft && !row.Row.IsQuery)
                ContigEnd(canvas, left - Stub, 0);
            if (segment.HasEndOnRight && !row.Row.IsQuery)
                ContigEnd(canvas, right + Stub, 0);
        }

        foreach (var arrow in row.Arrows)
        {
            if (isEditable)
                Describe(arrow);
            canvas.With("class", "gene").Group(null, () => GenePainter.Paint(canvas, arrow, row.Labels, isEditable));
        }

        row.Breaks.ForEach(x => Break(canvas, x, 0));
        row.Origins.ForEach(x => Origin(canvas, x, 7 + (ArrowHeight / 2)));
    }

    /// <summary>A row without genes. If its occupant is drawn in another row, a bar as long stands for that.</summary>
    private void PaintState(RowLayout row, RowNote state)
    {
        double left = layout.Plan.Result.Site is null ? 0 : Stub;
        var runs = state.Runs(layout.Names);
        var twin = layout.Rows.Find(other => other.Row.Genome == state.Genome);
        if (twin?.Arrows.FindAll(arrow => arrow.Gene.IsInIsland) is [var first, ..] island)
        {
            double start = twin.X + first.Left - row.X;
            double width = island.Max(arrow => arrow.Right) - first.Left;
            canvas
                .With("class", "repeat")
                .Rectangle(start, -ArrowHeight / 2, width, ArrowHeight, Palette.Paper, Palette.Outline, radius: 4);

            // The words stand in the bar, or else on the side that has room.
            double words = LabelFont.WidthOf(TextRun.Joined(runs)) + (2 * Stub);
            left +=
                width >= words ? start
                : start >= words ? start - words
                : start + width;
        }

        string ink = twin is null ? Palette.Faint : Palette.Ink;
        layout.Names.Write(
            canvas.With("class", "state"),
            runs,
            (left, LabelFont.Drop, Panel.LeastPlot),
            LabelFont,
            ink
        );
    }

    private void PaintLine(double left, double right, (double Left, double Right)? padding)
    {
        if (padding is var (from, to))
        {
            canvas.Line(left, 0, from, 0, Palette.Outline);
            Padding(canvas, from, to, 0);
            left = to;
        }

        canvas.Line(left, 0, right, 0, Palette.Outline);
    }

    /// <summary>What row.js reads of a gene.</summary>
    private void Describe(Arrow arrow)
    {
        Data("family", arrow.Gene.Family?.Index);
        Data("stray", arrow.Gene.Family?.Role == FamilyRole.Stray ? 1 : null);
        canvas.With("data-name", arrow.Gene.Family?.Name);
        Data("entry", legend.NumberOf(arrow));
        Data("from", arrow.Ends.From);
        Data("to", arrow.Ends.To);
        Data("direction", arrow.Gene.Direction);
        Data("room", arrow.Room.Width);
        Data("at", arrow.Room.Middle);
        Data("told", arrow.Style.IsNamedByLegend ? 1 : null);
        Data("quiet", arrow.Style.IsQuiet ? 1 : null);
        if (shading.IsByQuery)
            Data("shade", shading.OpacityOf(arrow.Gene, arrow.Gene));
        else if (arrow.Gene.IsMember && shading.LeastIdentity is not null)
            canvas.With("data-shades", ShadesOf(arrow.Gene));
    }

    /// <summary>
    /// The opacity of a band from a gene to each one of its family that was painted before it, or 0 where the identity
    /// is unknown.
    /// </summary>
    private string ShadesOf(DrawnGene gene)
    {
        if (!painted.TryGetValue(gene.Family!, out var earlier))
            painted[gene.Family!] = earlier = [];
        int firstShaded = earlier.Count - MostShadedGenes;
        var shades = earlier.Select((other, index) => index < firstShaded ? 0 : shading.OpacityOf(other, gene) ?? 0);
        string text = string.Join(" ", shades.Select(SvgCanvas.Number));
        earlier.Add(gene);
        return text;
    }
}
