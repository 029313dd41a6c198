namespace NestedIntervals.Reports;

/// <summary>A gene's arrow and label, in pixels from the left of its row.</summary>
internal sealed class Arrow(DrawnGene gene, double left, double right, string label, string fill)
{
    public DrawnGene Gene => gene;

    public double Left => left;

    public double Right => right;

    public double Middle => (left + right) / 2;

    public string Label => label;

    public string Fill => fill;

    /// <summary>The tail and the tip.</summary>
    public (double From, double To) Ends => gene.Direction < 0 ? (right, left) : (left, right);

    /// <summary>The part of the arrow that no other gene covers, and that a label may fill.</summary>
    public (double Middle, double Width) Room { get; set; }

    /// <summary>Where a label over the arrow starts, if there is room for one.</summary>
    public double? Slot { get; set; }

    public bool HasLabelInside => label.Length > 0 && RowLayout.LabelFont.WidthOf(label) <= Room.Width;

    public bool HasLabelAbove { get; set; }
}

/// <summary>
/// The arrows of one row. A label lies inside its arrow if it fits, and else slants up from a slot that keeps it clear
/// of the others.
/// </summary>
internal sealed class RowLayout
{
    public const double ArrowHeight = 18;
    public const double SegmentGap = 26;
    public const int LabelAngle = -50;
    public const double MostLabel = 150;

    /// <summary>How far over the arrows' middle a slanted label starts.</summary>
    public const double LabelLift = 15;

    /// <summary>What an arrow needs beyond its label's width.</summary>
    public const double LabelPadding = 9;

    public const double SlotPitch = 16;

    /// <summary>The eye follows a band that goes no farther sideways than this.</summary>
    public const double MostDrift = 100;

    public static readonly Font LabelFont = new(10.5, IsItalic: true);

    private const double LeastArrow = 1.5;
    private const double Overhang = 10;

    public RowLayout(
        Row row,
        double scale,
        bool isToScale,
        Func<DrawnGene, string> labelOf,
        Func<DrawnGene, string> fillOf
    )
    {
        Row = row;
        double inset = isToScale ? 0 : Math.Min(1.5, scale / 10);
        foreach (var segment in row.Segments)
        {
            double left = Segments.Count == 0 ? 0 : Width + SegmentGap;
            var spans = Ruler.Spans(segment, isToScale);
            Arrow[] arrows = [.. segment.Genes.Zip(spans, (gene, span) =>
                {
                    double from = left + (span.Left * scale) + inset;
                    return new Arrow(
                        gene,
                        from,
                        Math.Max(from + LeastArrow, left + (span.Right * scale) - inset),
                        labelOf(gene),
                        fillOf(gene)
                    );
                })];
            Width = left + (spans.Max(span => span.Right) * scale);
            Segments.Add((segment, left, Width));
            Arrows.AddRange(arrows.OrderBy(arrow => arrow.Left));
            Origins.AddRange(
                arrows
                    .Zip(arrows.Skip(1), (one, next) => (one, next))
                    .Where(pair => (segment.IsFlipped ? pair.one : pair.next).Gene.Offset == 0 && !segment.IsRing)
                    .Select(pair => (pair.one.Right + pair.next.Left) / 2)
            );
        }

        FindRooms();
        FindSlots();
    }

    public Row Row { get; }

    public double Width { get; }

    public List<(Segment Segment, double Left, double Right)> Segments { get; } = [];

    public List<Arrow> Arrows { get; } = [];

    /// <summary>Where the row passes the origin of a circle.</summary>
    public List<double> Origins { get; } = [];

    /// <summary>The row's place in its figure: its left end, and the middle of its arrows.</summary>
    public double X { get; set; }

    public double Y { get; set; }

    public bool LacksLabels =>
        Arrows.Exists(arrow => arrow is { Label.Length: > 0, HasLabelInside: false, Slot: null });

    /// <summary>How far the row reaches over the middle of its arrows.</summary>
    public double Ascent =>
        Slanted
            .Select(label => LabelLift + 6 + (label.Length * Math.Sin(-LabelAngle * Math.PI / 180)))
            .Append(ArrowHeight / 2)
            .Max();

    public double Reach =>
        Slanted
            .Select(label => label.X + 6 + (label.Length * Math.Cos(LabelAngle * Math.PI / 180)))
            .Append(Width + Overhang)
            .Max();

    private IEnumerable<(double X, double Length)> Slanted =>
        Arrows.Where(arrow => arrow.HasLabelAbove).Select(arrow => (arrow.Slot!.Value, LabelFont.WidthOf(arrow.Label)));

    /// <summary>
    /// A slanted label is not repeated just under a gene of its family that has the same one, since a band leads there.
    /// </summary>
    public void ChooseLabels(RowLayout? above)
    {
        var told = (above?.Arrows ?? [])
            .Where(arrow => arrow.Gene.Family is not null)
            .ToLookup(arrow => (arrow.Gene.Family, arrow.Label), arrow => above!.X + arrow.Middle);
        bool IsTold(Arrow arrow) =>
            told[(arrow.Gene.Family, arrow.Label)].Any(x => Math.Abs(X + arrow.Middle - x) <= MostDrift);
        foreach (var arrow in Arrows)
            arrow.HasLabelAbove =
                arrow is { Label.Length: > 0, HasLabelInside: false, Slot: not null } && !IsTold(arrow);
    }

    private void FindRooms()
    {
        double covered = 0;
        for (int index = 0; index < Arrows.Count; index++)
        {
            var arrow = Arrows[index];
            double left = Math.Max(arrow.Left, covered),
                right = Math.Min(arrow.Right, index + 1 < Arrows.Count ? Arrows[index + 1].Left : arrow.Right);
            arrow.Room = (((left + right) / 2) - (1.5 * arrow.Gene.Direction), right - left - LabelPadding);
            covered = Math.Max(covered, arrow.Right);
        }
    }

    /// <summary>
    /// Every family's gene gets a slot if all fit, since a page may give it a longer label. Otherwise slots are
    /// thinned, and not moved.
    /// </summary>
    private void FindSlots()
    {
        List<Arrow> needy =
        [
            .. Arrows
                .Where(arrow => arrow is { Label.Length: > 0, HasLabelInside: false })
                .OrderBy(arrow => arrow.Middle),
        ];
        List<Arrow> all =
        [
            .. needy.Union(Arrows.Where(arrow => arrow.Gene.Family is not null)).OrderBy(arrow => arrow.Middle),
        ];
        if (
            new[] { all, needy }.FirstOrDefault(arrows => arrows.Count * SlotPitch <= Width + (2 * Overhang)) is
            { } fitting
        )
        {
            double[] slots = Spacing.SpreadOut(
                [.. fitting.Select(arrow => arrow.Middle)],
                [.. fitting.Select(_ => SlotPitch)],
                -Overhang,
                Width + Overhang
            );
            for (int index = 0; index < slots.Length; index++)
                fitting[index].Slot = slots[index];
            return;
        }

        List<double> taken = [];
        foreach (
            var arrow in needy
                .OrderBy(arrow => arrow.Gene.Family is null)
                .Where(arrow => !taken.Exists(slot => Math.Abs(slot - arrow.Middle) < SlotPitch))
        )
            taken.Add((arrow.Slot = arrow.Middle).Value);
    }
}
