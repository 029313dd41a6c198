using static NestedIntervals.Reports.PanelLayout;

namespace NestedIntervals.Reports;

/// <summary>
/// One cluster's part of a figure: from the top, a heading, the rows, the scales, the legend and the key.
/// </summary>
internal sealed class Panel
{
    private const double LeastWidth = 520;
    private static readonly Font HeadingFont = new(14, IsBold: true);
    private static readonly Font SummaryFont = new(11);

    private readonly PanelLayout layout;
    private readonly Shading shading;
    private readonly FamilyLegend legend;
    private readonly PanelKey key;
    private readonly bool isEditable;

    /// <summary>With <paramref name="isHeaded"/>, the panel says which cluster it shows.</summary>
    public Panel(RowPlan plan, FigureOptions options, bool isHeaded, WorkContext context)
    {
        isEditable = options.IsEditable;
        layout = new PanelLayout(plan, options, context);
        shading = new Shading(layout.Rows);
        double right = Math.Max(LeastWidth, layout.Right);
        legend = new FamilyLegend(plan.Families, right - Margin);
        key = new PanelKey(layout, shading, legend, right);
        Width = Math.Max(right, Math.Max(key.ScalesRight, Margin + legend.Width)) + Margin;
        Heading = isHeaded && !plan.Group.IsWholeGenomes ? HeadingOf(plan, namesFamilies: !isEditable) : null;
    }

    public string? Heading { get; }

    public double Width { get; }

    public double Height => RowsTop + layout.Height + key.HeightAbove + legend.Height + key.HeightBelow;

    private double RowsTop => Heading is null ? 0 : 44;

    private string Summary
    {
        get
        {
            var plan = layout.Plan;
            int families = plan.Group.Families.Count;
            return $"{Wording.Number(families)} {(families == 1 ? "family" : "families")}, {Wording.Number(plan.LocusCount)} {(plan.LocusCount == 1 ? "locus" : "loci")} "
                + $"in {Wording.Number(plan.GenomeCount)} of {Wording.Count(plan.Group.Genomes.Count, "genome")}";
        }
    }

    public void Paint(SvgCanvas canvas, string idPrefix)
    {
        if (Heading is not null)
        {
            canvas.Group(idPrefix + "heading", () =>
            {
                canvas.Text(HeadingFont.Fit(Heading, Width - (2 * Margin)), Margin, 12, HeadingFont, Palette.Ink);
                canvas.Text(Summary, Margin, 29, SummaryFont, Palette.Faint);
            });
        }

        canvas
            .At(0, RowsTop)
            .Group(idPrefix + "rows", new RowPainter(canvas, layout, shading, idPrefix, isEditable).Paint);
        canvas
            .At(0, RowsTop + layout.Height)
            .Group(idPrefix + "footer", () =>
            {
                canvas.Group(idPrefix + "scale", () => key.PaintScales(canvas, 0));
                canvas.Group(idPrefix + "legend", () => legend.Paint(canvas, Margin, key.HeightAbove, isEditable));
                canvas.Group(idPrefix + "key", () => key.PaintMarks(canvas, key.HeightAbove + legend.Height));
            });
    }

    /// <summary>
    /// The families are named in their typical order, turned as the rows are, and a long cluster by its ends. A page
    /// may rename them, so it names none.
    /// </summary>
    private static string HeadingOf(RowPlan plan, bool namesFamilies)
    {
        int[] drawn = [.. plan.Rows[0].Coloured.Select(gene => gene.Family!.Index)];
        int direction = drawn.Zip(drawn.Skip(1), (one, next) => Math.Sign(next - one)).Sum() < 0 ? -1 : 1;
        string[] labels =
        [
            .. plan
                .Families.Where(family => family.Letter is null && family.Label.Length > 0)
                .OrderBy(family => direction * family.Index)
                .Select(family => family.Label),
        ];
        string genes =
            labels.Length <= 8
                ? string.Join(" ", labels)
                : $"{labels[0]} {labels[1]} \u2026 {labels[labels.Length - 2]} {labels[labels.Length - 1]}";
        string tag = plan.Group.Tag,
            name = string.Concat(tag.Take(1).Select(char.ToUpperInvariant).Concat(tag.Skip(1)));
        return genes.Length == 0 || !namesFamilies ? name
            : plan.Group.Rank is null ? genes
            : $"{name}: {genes}";
    }
}
