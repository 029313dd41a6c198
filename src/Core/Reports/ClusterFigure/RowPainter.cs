using static NestedIntervals.Reports.RowLayout;

namespace NestedIntervals.Reports;

/// <summary>
/// Draws the rows of a panel and the bands between them. The page's editor finds its way by the classes and data
/// attributes.
/// </summary>
internal sealed class RowPainter(
    SvgCanvas canvas,
    PanelLayout layout,
    Shading shading,
    string idPrefix,
    bool isEditable
)
{
    /// <summary>How far a row's line goes on past its outer genes.</summary>
    public const double Stub = 7;

    /// <summary>
    /// With more genes in a family, bands between rows that were not neighbours at first lose their shade.
    /// </summary>
    private const int MostShadedGenes = 150;

    private const double Top = -ArrowHeight / 2;

    private readonly Dictionary<Family, List<DrawnGene>> painted = [];

    public static void ContigEnd(SvgCanvas canvas, double x, double middle) =>
        canvas.With("class", "contig-end").Rectangle(x - 1.25, middle - 8, 2.5, 16, Palette.Ink);

    public static void Origin(SvgCanvas canvas, double x, double bottom) =>
        canvas
            .With("class", "origin")
            .Path($"M{SvgCanvas.Number(x)} {SvgCanvas.Number(bottom - 7)}l4 7h-8z", Palette.Ink);

    public void Paint()
    {
        canvas
            .With("class", "bands")
            .Group(idPrefix + "bands", () =>
            {
                for (int index = 1; index < layout.Rows.Count; index++)
                    PaintBands(layout.Rows[index - 1], layout.Rows[index]);
            });
        for (int index = 0; index < layout.Rows.Count; index++)
        {
            var (row, caption) = (layout.Rows[index], layout.Captions[index]);
            Data("height", caption.Height)
                .With("class", "row")
                .At(0, row.Y)
                .Group($"{idPrefix}row-{Wording.Digits(index + 1)}", () =>
                {
                    canvas
                        .With("class", "caption")
                        .Group(null, () => caption.Paint(canvas, layout.CaptionsRight, isEditable));
                    Data("width", row.Width).With("class", "locus").At(row.X, 0).Group(null, () => PaintLocus(row));
                });
        }
    }

    private static IEnumerable<string> Details(DrawnGene gene)
    {
        var (table, position) = (gene.Table, gene.Position);
        string name = table.NameAt(position),
            id = table.IdAt(position),
            title = table.LabelAt(position) ?? id;
        string place = table.HasCoordinatesAt(position)
            ? $"{Wording.Number(table.Starts![position])}\u2013{Wording.Number(table.Ends![position])}"
            : $"gene {Wording.Number(gene.Region.Number(gene.Index))}";
        string?[] lines =
        [
            id == title || id == name ? title : $"{title} ({id})",
            table.ProductAt(position),
            name == Genomes.Gene.NoFamily ? "no family"
            : name == title ? null
            : "family " + name,
            place
                + (
                    gene.Direction == 0 ? ""
                    : table.IsReversedAt(position) ? ", minus strand"
                    : ", plus strand"
                ),
        ];
        return lines.OfType<string>();
    }

    private SvgCanvas Data(string name, double? value) =>
        isEditable && value is { } number ? canvas.With("data-" + name, number) : canvas;

    private void PaintBands(RowLayout upper, RowLayout lower)
    {
        foreach (var (one, other, identity) in Links.Between(upper.Arrows, lower.Arrows, arrow => arrow.Gene))
        {
            double? shade = shading.OpacityOf(identity);
            canvas.Band(
                (upper.X + one.Ends.From, upper.X + one.Ends.To),
                upper.Y - Top,
                (lower.X + other.Ends.From, lower.X + other.Ends.To),
                lower.Y + Top,
                shade is null ? one.Fill : Palette.Outline,
                shade ?? Glyphs.BandOpacity
            );
        }
    }

    private void PaintLocus(RowLayout row)
    {
        foreach (var (segment, left, right) in row.Segments)
        {
            canvas.Line(left - Stub, 0, right + Stub, 0, Palette.Outline);
            if (segment.HasEndOnLeft)
                ContigEnd(canvas, left - Stub, 0);
            if (segment.HasEndOnRight)
                ContigEnd(canvas, right + Stub, 0);
        }

        foreach (var arrow in row.Arrows)
        {
            Data("family", arrow.Gene.Family?.Index);
            Data("from", arrow.Ends.From);
            Data("to", arrow.Ends.To);
            Data("direction", arrow.Gene.Direction);
            canvas.With("data-shades", ShadesOf(arrow.Gene)).With("class", "gene").Group(null, () => PaintGene(arrow));
        }

        row.Origins.ForEach(x => Origin(canvas, x, 7 - Top));
    }

    private void PaintGene(Arrow arrow)
    {
        bool isGrey = arrow.Fill == Palette.Unclustered,
            mayChange = isEditable && arrow.Gene.Family is not null;
        canvas.Title(Details(arrow.Gene));
        canvas.Gene(
            arrow.Left,
            Top,
            arrow.Right - arrow.Left,
            ArrowHeight,
            arrow.Gene.Direction,
            arrow.Fill,
            arrow.Right - arrow.Left < 3 ? null
                : isGrey ? Palette.Line
                : Palette.Outline
        );
        if (arrow.HasLabelInside || mayChange)
        {
            Data("room", arrow.Room.Width)
                .With("class", "inside")
                .HiddenIf(!arrow.HasLabelInside)
                .Text(
                    arrow.Label,
                    arrow.Room.Middle,
                    LabelFont.Drop,
                    LabelFont,
                    isGrey ? Palette.Faint : Palette.InkOn(arrow.Fill),
                    "middle"
                );
        }

        if (arrow.Slot is { } slot && (arrow.HasLabelAbove || mayChange))
        {
            canvas
                .With("class", "above")
                .HiddenIf(!arrow.HasLabelAbove)
                .Group(null, () =>
                {
                    if (Math.Abs(slot - arrow.Middle) > 2)
                        canvas.Line(arrow.Middle, Top, slot, 1 - LabelLift, Palette.Faint);
                    canvas
                        .With("dy", LabelFont.Drop)
                        .With("dx", 1)
                        .Text(
                            arrow.Label,
                            slot,
                            -LabelLift,
                            LabelFont,
                            isGrey ? Palette.Faint : Palette.Ink,
                            angle: LabelAngle
                        );
                });
        }
    }

    /// <summary>
    /// The opacity of a band from a gene to each one of its family that was painted before it, or 0 where the identity
    /// is unknown.
    /// </summary>
    private string? ShadesOf(DrawnGene gene)
    {
        if (!isEditable || gene.Family is null || shading.LeastIdentity is null)
            return null;
        if (!painted.TryGetValue(gene.Family, out var earlier))
            painted[gene.Family] = earlier = [];
        string shades = string.Join(
            " ",
            earlier.Select(
                (other, index) =>
                    SvgCanvas.Number(
                        earlier.Count - index > MostShadedGenes
                            ? 0
                            : shading.OpacityOf(Links.Identity(gene, other)) ?? 0
                    )
            )
        );
        earlier.Add(gene);
        return shades;
    }
}
