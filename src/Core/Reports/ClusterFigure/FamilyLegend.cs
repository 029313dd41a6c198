namespace NestedIntervals.Reports;

/// <summary>
/// Each family's colour, label and product, in columns. Without products it would only repeat the labels, and is left
/// out.
/// </summary>
internal sealed class FamilyLegend
{
    private const int MostFamilies = 120;
    private const double LinePitch = 16;
    private const double Swatch = 22;
    private const double Gap = 8;
    private const double ColumnGap = 24;
    private const double MostProduct = 330;
    private static readonly Font ProductFont = new(10.5);

    private readonly List<Entry[]> columns = [];

    public FamilyLegend(List<Family> families, double width)
    {
        Entry[] entries =
        [
            .. families
                .Take(MostFamilies)
                .Select(family => new Entry(
                    family,
                    RowLayout.LabelFont.Fit(family.Label, RowLayout.MostLabel),
                    ProductOf(family)
                )),
        ];
        if (Array.TrueForAll(entries, entry => entry.Product.Length == 0))
            return;

        LeftOut = families.Count - entries.Length;
        for (
            int lines = Math.Min(entries.Length, 3);
            columns.Count == 0 || (columns.Count > 1 && Width > width);
            lines++
        )
            columns =
            [
                .. entries
                    .Select((entry, index) => (entry, index))
                    .GroupBy(item => item.index / lines, (_, column) => column.Select(item => item.entry).ToArray()),
            ];
    }

    public int LeftOut { get; }

    public double Width => columns.Sum(column => LabelsWidth(column) + ProductsWidth(column) + ColumnGap) - ColumnGap;

    public double Height => columns.Count == 0 ? 0 : (columns[0].Length * LinePitch) + 8;

    /// <summary>
    /// Labels and products are groups of their own, so that a page can move them apart after a renaming.
    /// </summary>
    public void Paint(SvgCanvas canvas, double x, double top, bool isEditable)
    {
        double Baseline(int line) => top + (line * LinePitch) + 5.5 + ProductFont.Drop;

        foreach (var column in columns)
        {
            canvas
                .At(x, 0)
                .Group(null, () =>
                {
                    for (int line = 0; line < column.Length; line++)
                    {
                        var (family, label, _) = column[line];
                        canvas
                            .With("data-family", isEditable ? Wording.Digits(family.Index) : null)
                            .Group(null, () =>
                            {
                                canvas.Rectangle(
                                    0,
                                    top + (line * LinePitch),
                                    Swatch - 6,
                                    11,
                                    family.Colour,
                                    Palette.Outline
                                );
                                canvas.Text(label, Swatch, Baseline(line), RowLayout.LabelFont, Palette.Ink);
                            });
                    }
                });
            canvas
                .At(x += LabelsWidth(column), 0)
                .Group(null, () =>
                {
                    foreach (
                        int line in Enumerable.Range(0, column.Length).Where(line => column[line].Product.Length > 0)
                    )
                        canvas.Text(column[line].Product, 0, Baseline(line), ProductFont, Palette.Ink);
                });
            x += ProductsWidth(column) + ColumnGap;
        }
    }

    private static string ProductOf(Family family) =>
        $"{ProductFont.Fit(family.Product ?? "", MostProduct)}{(family.Letter is null ? "" : $" ({ProductFont.Fit(family.Name, RowLayout.MostLabel)})")}".Trim();

    private static double LabelsWidth(Entry[] column) =>
        Swatch + column.Max(entry => RowLayout.LabelFont.WidthOf(entry.Label)) + Gap;

    private static double ProductsWidth(Entry[] column) => column.Max(entry => ProductFont.WidthOf(entry.Product));

    private sealed record Entry(Family Family, string Label, string Product);
}
