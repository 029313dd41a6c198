using NestedIntervals.Reports.ClusterFigure.Sites;
using NestedIntervals.Reports.Margins;

namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>Where the rows of one cluster lie: their scale, their alignment, and the distances between them.</summary>
internal sealed class PanelLayout
{
    public const double Margin = 18;
    public const double TopGap = 4;
    public const double FooterGap = 16;

    /// <summary>Bands that go far sideways get this much height for each pixel of it, up to a limit.</summary>
    public const double HeightByDrift = 0.2;
    public const double MostBandHeight = 120;

    /// <summary>The share of its height that a band keeps for its curve where labels take the rest.</summary>
    public const double CurveShare = 0.75;

    /// <summary>The room beside a row that has no genes.</summary>
    public const double EmptyGap = 6;

    private const double UsualBandHeight = 34;
    private const double CloseBandHeight = 14;
    private const int MostRoomyRows = 16;

    /// <summary>A figure is scaled to the page that prints it, so the narrower it is, the larger its text.</summary>
    private const double UsualPlot = 900;
    private const double MostNamedPlot = 1200;
    private const double MostPlot = 1700;
    private const double NamelessSitePlot = 720;
    private const double SiteTree = 80;

    /// <summary>In a long row, a gene gets so many pixels on average, and in a short one at most so many.</summary>
    private const double CrowdedGene = 19;
    private const double RoomyGene = 56;

    /// <summary>A row of few genes is so wide, and so much wider for each gene.</summary>
    private const double ShortPlot = 360;
    private const double ShortPlotGene = 40;

    private const double StripsGap = 8;
    private const double PlotGap = 18;

    public PanelLayout(RowPlan plan, GeneStyles styles, FigureOptions options, WorkContext context)
    {
        Plan = plan;
        Scale = plan.IsToScale ? PixelsABase(plan) : PixelsAGene(plan, styles);
        foreach (var row in plan.Rows)
        {
            context.Poll();
            var above = Rows.FindLast(earlier => earlier.IsJoined);
            Rows.Add(new RowLayout(row, above?.Row, Scale, plan.IsToScale, styles));
        }

        Names = new FigureNames(plan, styles, options);
        Captions = plan.Rows.ConvertAll(row => new RowCaption(row, plan, Names));
        Beside = new MarginPainter(
            plan.Margin,
            [.. plan.Rows.Select(row => row.IsQuery ? null : row.Genome)],
            plan is SitePlan ? SiteTree : MarginPainter.UsualTreeWidth
        )
        {
            IsEditable = options.IsEditable,
        };
        CaptionsRight = Margin + Beside.TreeWidth + Captions.Max(caption => caption.Width);
        StripsLeft = CaptionsRight + Captions.Max(caption => caption.CountWidth) + StripsGap;
        Left = StripsLeft + Beside.StripsWidth + PlotGap;
        if (plan.Result.Site is not null)
            BorderAlignment.Align(Rows, Left);
        else
            RowAlignment.Align(plan, Rows, Left);
        Stack();
    }

    public RowPlan Plan { get; }

    /// <summary>Pixels to a base pair, or to a gene.</summary>
    public double Scale { get; }

    public List<RowLayout> Rows { get; } = [];

    /// <summary>The rows that bands join. Rows without genes may lie between them.</summary>
    public IEnumerable<(RowLayout Upper, RowLayout Lower)> Joined
    {
        get
        {
            var filled = Rows.FindAll(row => row.IsJoined);
            return filled.Zip(filled.Skip(1), (upper, lower) => (upper, lower));
        }
    }

    public FigureNames Names { get; }

    public List<RowCaption> Captions { get; }

    /// <summary>The tree and the strips. From the left stand the tree, the captions, the strips and the rows.</summary>
    public MarginPainter Beside { get; }

    public double CaptionsRight { get; }

    public double StripsLeft { get; }

    /// <summary>Where the leftmost row starts.</summary>
    public double Left { get; }

    public double Right => Rows.Max(row => row.X + row.Labels.Reach);

    public double Height
    {
        get
        {
            int last = Rows.Count - 1;
            double[] descents = [Captions[last].Descent, Rows[last].Labels.Descent, Footroom];
            return Rows[last].Y + descents.Max() + FooterGap;
        }
    }

    /// <summary>What the strips' headings need over the middle of the first row.</summary>
    public double Headroom => Beside.HeightAbove + (RowLayout.ArrowHeight / 2);

    /// <summary>What the tree's scale needs under the middle of the last row.</summary>
    public double Footroom => Beside.HeightBelow + (RowLayout.ArrowHeight / 2);

    /// <summary>The least room between the arrows of two rows. Many rows stand closer, to fit a page.</summary>
    public double BandHeight => Rows.Count > MostRoomyRows ? CloseBandHeight : UsualBandHeight;

    private static double PixelsABase(RowPlan plan)
    {
        int genes = plan.Rows.Max(row => row.GeneCount);
        double plot = Math.Min(CrowdedPlot(plan, genes), ShortPlot + (ShortPlotGene * genes));
        return plot / plan.Rows.Max(row => row.Segments.Sum(Ruler.BasesOf));
    }

    /// <summary>Arrows of one width hold their labels, but one long label does not widen them all.</summary>
    private static double PixelsAGene(RowPlan plan, GeneStyles styles)
    {
        const double MostOverMedian = 1.6;
        var labels = plan.Families.Select(family => styles[family.Genes[0]].Name ?? "").DefaultIfEmpty("");
        double[] widths = [.. labels.Select(RowLayout.LabelFont.WidthOf).OrderBy(width => width)];
        double label = Math.Min(widths[widths.Length - 1], MostOverMedian * widths[widths.Length / 2]);
        double named = RowLayout.PitchToHold(label);

        int genes = plan.Rows.Max(row => row.GeneCount);
        return named * genes <= MostNamedPlot
            ? Math.Max(named, Math.Min(RoomyGene, UsualPlot / genes))
            : Math.Min(RoomyGene, CrowdedPlot(plan, genes) / genes);
    }

    private static double CrowdedPlot(RowPlan plan, int genes) =>
        plan switch
        {
            SitePlan when plan.Rows.SelectMany(row => row.Genes).All(gene => gene.Symbol is null) => NamelessSitePlot,
            SitePlan => UsualPlot,
            _ => Math.Min(MostPlot, Math.Max(UsualPlot, genes * CrowdedGene)),
        };

    /// <summary>Places each row's labels, and then the row as high as they, its bands and its caption allow.</summary>
    private void Stack()
    {
        var lastFilled = Rows.FindLast(row => row.IsJoined);
        RowLayout? joined = null;
        for (int index = 0; index < Rows.Count; index++)
        {
            var row = Rows[index];
            row.Labels = new OuterLabels(row, joined, isLast: row == lastFilled);
            row.Y = index == 0 ? Math.Ceiling(Math.Max(row.Labels.Ascent, Headroom) + TopGap) : ClearOfAbove(index);
            if (!row.IsJoined)
                continue;
            if (joined is not null)
                row.Y = Math.Max(row.Y, joined.Y + Math.Ceiling(PitchBetween(joined, row)));
            joined = row;
        }
    }

    /// <summary>The least y at which a row's caption and labels touch nothing of the row above.</summary>
    private double ClearOfAbove(int index)
    {
        var (above, row) = (Rows[index - 1], Rows[index]);
        double forCaptions = Captions[index - 1].Descent + RowCaption.Ascent;
        return above.Y + Math.Ceiling(Math.Max(forCaptions, above.Labels.Descent + row.Labels.Ascent + EmptyGap));
    }

    private double PitchBetween(RowLayout upper, RowLayout lower)
    {
        double touching = upper.Labels.Descent + lower.Labels.Ascent;
        double drift = Links
            .Between(upper, lower)
            .Select(link => Math.Abs(upper.X + link.Upper.Middle - lower.X - link.Lower.Middle))
            .DefaultIfEmpty()
            .Average();
        double curve = Math.Max(CurveShare * BandHeight, Math.Min(MostBandHeight, HeightByDrift * drift));
        return Math.Max(touching + curve, RowLayout.ArrowHeight + BandHeight);
    }
}
