namespace NestedIntervals.Reports;

/// <summary>Where the rows of one cluster lie: their scale, their alignment, and the distances between them.</summary>
internal sealed class PanelLayout
{
    public const double Margin = 18;
    public const double LeastPitch = 54;

    /// <summary>The room between a row's arrows and the labels of the row below.</summary>
    public const double Clearance = 13;

    /// <summary>A figure is scaled to the page that prints it, so the narrower it is, the larger its text.</summary>
    private const double UsualPlot = 900;
    private const double MostNamedPlot = 1200;
    private const double MostPlot = 1700;

    private const int MostAnchorsTried = 100;

    private readonly FigureOptions options;

    public PanelLayout(RowPlan plan, FigureOptions options, WorkContext context)
    {
        (Plan, this.options) = (plan, options);
        DrawnGene[] genes = [.. plan.Rows.SelectMany(row => row.Segments).SelectMany(segment => segment.Genes)];
        IsToScale = Array.TrueForAll(genes, gene => gene.Table.HasCoordinatesAt(gene.Position));
        Scale = ChooseScale();
        Rows = plan.Rows.ConvertAll(row =>
        {
            context.Poll();
            var copies = row.Coloured.ToLookup(gene => gene.Family);
            return new RowLayout(
                row,
                Scale,
                IsToScale,
                gene => RowLayout.LabelFont.Fit(LabelOf(gene, copies[gene.Family]), RowLayout.MostLabel),
                FillOf
            );
        });
        Captions = plan.Rows.ConvertAll(row => new RowCaption(row, options.Labels));
        CaptionsRight = Margin + Captions.Max(caption => caption.Width);
        Left = CaptionsRight + Captions.Max(caption => caption.CountWidth) + 26;
        Align();
        Stack();
    }

    public RowPlan Plan { get; }

    public bool IsToScale { get; }

    /// <summary>Pixels to a base pair, or to a gene.</summary>
    public double Scale { get; }

    public List<RowLayout> Rows { get; }

    public List<RowCaption> Captions { get; }

    public double CaptionsRight { get; }

    public double Left { get; }

    public double Right => Rows.Max(row => row.X + row.Reach);

    public double Height => Rows[Rows.Count - 1].Y + Captions[Rows.Count - 1].Height - 4;

    private double ChooseScale()
    {
        int genes = Plan.Rows.Max(row => row.Segments.Sum(segment => segment.Genes.Length));
        double crowdedPlot = Math.Min(MostPlot, Math.Max(UsualPlot, genes * RowLayout.SlotPitch));
        if (IsToScale)
            return Math.Min(crowdedPlot, 360 + (40 * genes))
                / Plan.Rows.Max(row =>
                    row.Segments.Sum(segment => Ruler.Spans(segment, isToScale: true).Max(span => span.Right))
                );

        // One long label does not widen every arrow.
        double[] labels =
        [
            .. Plan
                .Families.Select(family => RowLayout.LabelFont.WidthOf(family.Label))
                .DefaultIfEmpty()
                .OrderBy(width => width),
        ];
        double named =
            Math.Min(labels[labels.Length - 1], 1.6 * labels[labels.Length / 2]) + RowLayout.LabelPadding + 3.5;
        return named * genes <= MostNamedPlot
            ? Math.Max(named, Math.Min(56, UsualPlot / genes))
            : Math.Min(56, crowdedPlot / genes);
    }

    /// <summary>
    /// A family has one label, unless its copies in a row have different symbols. A grey gene has none if it has only
    /// an id.
    /// </summary>
    private string LabelOf(DrawnGene gene, IEnumerable<DrawnGene> copies)
    {
        static string? SymbolOf(DrawnGene gene) => GeneNames.SymbolOf(gene.Table, gene.Position);

        if ((options.Labels.For(gene.Table, gene.Position) ?? gene.Family?.OwnLabel) is { } own)
            return own;
        if (gene.Family is { } family)
            return (
                copies.Skip(1).Any()
                && copies.Select(SymbolOf).OfType<string>().Distinct(StringComparer.OrdinalIgnoreCase).Skip(1).Any()
                    ? SymbolOf(gene)
                    : null
            ) ?? family.Label;
        return GeneNames.OwnLabelOf(gene.Table, gene.Position);
    }

    private string FillOf(DrawnGene gene) =>
        options.Colours.For(gene.Table, gene.Position) ?? gene.Family?.Colour ?? Palette.Unclustered;

    /// <summary>
    /// Lines up the user's anchor, or else that one of the commonest families which leaves the bands most upright.
    /// </summary>
    private void Align()
    {
        var middles = Rows.ConvertAll(row =>
            row.Arrows.Where(arrow => arrow.Gene.Family is not null)
                .GroupBy(arrow => arrow.Gene.Family!)
                .ToDictionary(same => same.Key, same => same.First().Middle)
        );
        double DriftOn(Family family) =>
            Math.Round(
                middles
                    .Zip(middles.Skip(1), (upper, lower) =>
                        upper.TryGetValue(family, out double above) && lower.TryGetValue(family, out double below)
                            ? upper.Sum(gene =>
                                lower.TryGetValue(gene.Key, out double middle)
                                    ? Math.Pow(gene.Value - above - middle + below, 2)
                                    : 0
                            )
                            : 0
                    )
                    .Sum()
            );

        var anchor = Plan.Anchor
            ?? RowPlan.Commonest(Plan.Rows).Take(MostAnchorsTried).OrderBy(DriftOn).FirstOrDefault();
        bool areRings = Plan.Rows.TrueForAll(row => row.Segments is [{ IsRing: true }]);
        Dictionary<Family, double> placed = anchor is null ? [] : new() { [anchor] = 0 };
        bool HasAnchor(int index) => anchor is not null && middles[index].ContainsKey(anchor);
        foreach (int index in Enumerable.Range(0, areRings ? 0 : Rows.Count).OrderByDescending(HasAnchor))
        {
            // A row without the anchor goes by the families that it shares with rows already placed.
            double[] shifts =
            [
                .. middles[index]
                    .Where(gene => HasAnchor(index) ? gene.Key == anchor : placed.ContainsKey(gene.Key))
                    .Select(gene => placed[gene.Key] - gene.Value)
                    .OrderBy(shift => shift),
            ];
            Rows[index].X = shifts.Length > 0 ? shifts[shifts.Length / 2] : Rows.Min(row => row.X);
            foreach (var gene in middles[index].Where(gene => !placed.ContainsKey(gene.Key)))
                placed[gene.Key] = Rows[index].X + gene.Value;
        }

        double least = Rows.Min(row => row.X);
        Rows.ForEach(row => row.X += Left - least);
    }

    private void Stack()
    {
        for (int index = 0; index < Rows.Count; index++)
        {
            var above = index == 0 ? null : Rows[index - 1];
            Rows[index].ChooseLabels(above);
            Rows[index].Y = above is null
                ? Rows[index].Ascent + 4
                : above.Y + Math.Max(Math.Max(LeastPitch, Captions[index - 1].Height), Rows[index].Ascent + Clearance);
        }
    }
}
