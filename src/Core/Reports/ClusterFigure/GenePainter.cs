using NestedIntervals.Genomes;
using NestedIntervals.Reports.Drawing;
using static NestedIntervals.Reports.ClusterFigure.RowLayout;

namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>Draws one gene around y = 0: what the pointer shows of it, its arrow and its label.</summary>
internal static class GenePainter
{
    /// <summary>The height of an optional family's arrows, as a share of the others'.</summary>
    public const double OptionalShare = 0.68;

    /// <summary>A narrower arrow would be all outline, and one under the second width gets a thinner line.</summary>
    private const double LeastOutlined = 2;
    private const double LeastFullyOutlined = 7;
    private const double ThinStroke = 0.4;

    private const double BoldStroke = 1.6;

    public static string OutlineOf(GeneStyle style) => style.IsQuiet ? Palette.Line : Palette.Outline;

    /// <summary>With <paramref name="isEditable"/>, a label that is not shown is there for a page to show.</summary>
    public static void Paint(SvgCanvas canvas, Arrow arrow, OuterLabels labels, bool isEditable)
    {
        var (gene, style) = (arrow.Gene, arrow.Style);
        double height = ArrowHeight * (gene.IsSlim ? OptionalShare : 1);
        canvas.Title(Details(gene));
        string? outline = arrow.Width < LeastOutlined && !style.IsQuiet ? null : OutlineOf(style);
        if (outline is not null && arrow.Width < LeastFullyOutlined && gene.Evidence == GeneEvidence.Annotated)
            canvas.With("stroke-width", ThinStroke);
        Shape(
            canvas,
            (arrow.Left, -height / 2, arrow.Width, height),
            gene.Direction,
            style.Fill,
            outline,
            gene.Evidence
        );

        var font = LabelFont with { IsItalic = style.IsItalic };
        if (arrow.Slot is { } slot)
        {
            PaintOutside(canvas, arrow, slot, labels, font);
        }
        else if (arrow.HasLabelInside || isEditable)
        {
            string ink = style.Fill == Palette.Unclustered ? Palette.Faint : Palette.InkOn(style.Fill);
            canvas.With("class", "inside").HiddenIf(!arrow.HasLabelInside);
            canvas.Text(arrow.Label, arrow.Room.Middle, font.Drop, font, ink, "middle");
        }
    }

    /// <summary>An arrow. One found only in the DNA has a dashed edge, and a broken one has a cross too.</summary>
    public static void Shape(
        SvgCanvas canvas,
        (double X, double Y, double Width, double Height) box,
        int direction,
        string fill,
        string? outline,
        GeneEvidence evidence = GeneEvidence.Annotated
    )
    {
        bool isAnnotated = evidence == GeneEvidence.Annotated;
        if (!isAnnotated)
            canvas.With("stroke-dasharray", "3 2").With("stroke-width", BoldStroke);
        canvas.Gene(box.X, box.Y, box.Width, box.Height, direction, fill, isAnnotated ? outline : Palette.Ink);
        if (evidence == GeneEvidence.Broken)
            Cross(
                canvas,
                box.X + (box.Width / 2) - direction,
                box.Y + (box.Height / 2),
                box.Width < LeastFullyOutlined ? Palette.Ink : Palette.InkOn(fill)
            );
    }

    private static void Cross(SvgCanvas canvas, double x, double y, string ink)
    {
        string outline = $"M{SvgCanvas.Number(x - 4)} {SvgCanvas.Number(y - 4)}l8 8m0 -8l-8 8";
        canvas.With("class", "broken").With("stroke-width", BoldStroke).Path(outline, "none", ink);
    }

    private static void PaintOutside(SvgCanvas canvas, Arrow arrow, double slot, OuterLabels labels, Font font)
    {
        int side = labels.AreBelow ? 1 : -1;
        string ink = arrow.Style.IsQuiet ? Palette.Faint : Palette.Ink;
        canvas.With("class", "leader");
        canvas.Line(arrow.Middle, side * ArrowHeight / 2, slot, side * (OuterLabels.Lift - 1), Palette.Faint);
        canvas.With("class", "outside").With("dy", font.Drop);
        if (labels.AreSlanted)
            canvas
                .With("dx", 1)
                .Text(arrow.Label, slot, side * OuterLabels.Lift, font, ink, angle: side * OuterLabels.Angle);
        else
            canvas.Text(
                arrow.Label,
                slot,
                side * (OuterLabels.Lift + (OuterLabels.FlatHeight / 2) - 1),
                font,
                ink,
                "middle"
            );
    }

    private static IEnumerable<string> Details(DrawnGene gene)
    {
        var (table, position) = (gene.Table, gene.Position);
        string title = table.LabelAt(position) ?? gene.Id;
        yield return gene.Id == title || gene.Id == gene.Name ? title : $"{title} ({gene.Id})";
        if (gene.Product is { } product)
            yield return product;
        if (gene.IsPseudogene)
            yield return "pseudogene";
        if (gene.Match is { } match)
            yield return $"{GeneStyles.PerCent(match.Identity)} identical to {gene.Name}";
        else if (gene.Name != title)
            yield return gene.Name == Gene.NoFamily ? "no family" : "family " + gene.Name;

        string place = table.HasCoordinatesAt(position)
            ? $"{Wording.Number(table.Starts![position])}\u2013{Wording.Number(table.Ends![position])}"
            : $"gene {Wording.Number(gene.Region.Number(gene.Index))}";
        yield return gene.Direction == 0
            ? place
            : $"{place}, {(table.IsReversedAt(position) ? "minus" : "plus")} strand";
    }
}
