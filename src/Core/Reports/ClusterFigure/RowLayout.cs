using NestedIntervals.Reports.Drawing;

namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>The arrows of one row, in pixels.</summary>
internal sealed class RowLayout
{
    public const double ArrowHeight = 18;
    public const double MostLabel = 150;

    public static readonly Font LabelFont = new(10.5);

    /// <summary>What an arrow needs beyond its label's width.</summary>
    private const double LabelPadding = 7;

    private const double SegmentGap = 26;
    private const double LeastPadding = 2;
    private const double LeastArrow = 1.5;

    /// <summary>Arrows of one width are parted by twice this much.</summary>
    private const double MostInset = 1.5;

    /// <summary>A label sits so much behind the middle of its arrow, away from the narrow head.</summary>
    private const double Setback = 1.5;

    public RowLayout(DrawnRow row, DrawnRow? above, double scale, bool isToScale, GeneStyles styles)
    {
        Row = row;
        foreach (var segment in row.Segments)
            Add(segment, scale, isToScale, styles);
        FindRooms([.. above?.Members.Select(gene => gene.Family) ?? []]);
    }

    public DrawnRow Row { get; }

    public double Width { get; private set; }

    public List<(Segment Segment, double Left, double Right)> Segments { get; } = [];

    /// <summary>By their left ends.</summary>
    public List<Arrow> Arrows { get; } = [];

    public bool HasGenes => Arrows.Count > 0;

    /// <summary>Whether bands end at this row.</summary>
    public bool IsJoined => HasGenes && !Row.IsPassed;

    /// <summary>The stretch that stands for no DNA, and only moves the rest of the row to the right.</summary>
    public (double Left, double Right)? Padding { get; private set; }

    /// <summary>Where the row passes the origin of a circle.</summary>
    public List<double> Origins { get; private set; } = [];

    /// <summary>Where genes are left out between two parts, neither of which ends its contig there.</summary>
    public List<double> Breaks { get; } = [];

    /// <summary>The row's left end in its panel.</summary>
    public double X { get; set; }

    /// <summary>The middle of its arrows in its panel.</summary>
    public double Y { get; set; }

    /// <summary>The labels that do not fit their arrows. They depend on the row above, so come later.</summary>
    public OuterLabels Labels { get; set; } = null!;

    /// <summary>The room for an arrow of one width that holds a label, with a pixel to spare.</summary>
    public static double PitchToHold(double label) => label + LabelPadding + (2 * MostInset) + 1;

    /// <summary>In a row of one part, moves an arrow and all after it to the right.</summary>
    public void Widen(Arrow first, double distance)
    {
        double from = first.Left;
        MoveFrom(from, distance);
        Segments[0] = Segments[0] with { Right = Width };
        Padding = distance >= LeastPadding ? (from, from + distance) : null;
    }

    /// <summary>In a row of two parts, moves the second to the right.</summary>
    public void WidenBetweenParts(double distance)
    {
        MoveFrom(Segments[1].Left, distance);
        Segments[1] = Segments[1] with { Left = Segments[1].Left + distance, Right = Width };
    }

    private void MoveFrom(double from, double distance)
    {
        double Moved(double x) => x >= from ? x + distance : x;
        Arrows.FindAll(arrow => arrow.Left >= from).ForEach(arrow => arrow.Move(distance));
        Origins = Origins.ConvertAll(Moved);
        Width += distance;
    }

    private void Add(Segment segment, double scale, bool isToScale, GeneStyles styles)
    {
        double start = Segments.Count == 0 ? 0 : Width + SegmentGap;
        if (
            Segments is [.., ({ HasEndOnRight: false, IsRing: false }, _, _)]
            && segment is { HasEndOnLeft: false, IsRing: false }
        )
            Breaks.Add(start - (SegmentGap / 2));
        double inset = isToScale ? 0 : Math.Min(MostInset, scale / 10);
        var spans = Ruler.Spans(segment, isToScale);
        var arrows = new Arrow[spans.Length];
        for (int place = 0; place < arrows.Length; place++)
        {
            double left = start + (spans[place].Left * scale) + inset;
            double right = Math.Max(left + LeastArrow, start + (spans[place].Right * scale) - inset);
            arrows[place] = new Arrow(segment.Genes[place], styles[segment.Genes[place]], left, right);
            if (segment.HasOriginBefore(place))
                Origins.Add((arrows[place - 1].Right + left) / 2);
        }

        Width = start + (spans.Max(span => span.Right) * scale);
        Segments.Add((segment, start, Width));
        Arrows.AddRange(arrows.OrderBy(arrow => arrow.Left));
    }

    private void FindRooms(HashSet<FigureFamily?> familiesAbove)
    {
        double covered = 0;
        for (int index = 0; index < Arrows.Count; index++)
        {
            var arrow = Arrows[index];
            double left = Math.Max(arrow.Left, covered);
            double right = index + 1 < Arrows.Count ? Math.Min(arrow.Right, Arrows[index + 1].Left) : arrow.Right;
            double middle = ((left + right) / 2) - (Setback * arrow.Gene.Direction);
            arrow.Furnish(middle, right - left - LabelPadding, familiesAbove.Contains(arrow.Gene.Family));
            covered = Math.Max(covered, arrow.Right);
        }
    }
}
