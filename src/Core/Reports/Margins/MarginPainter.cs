using System.Text;
using NestedIntervals.Genomes;
using NestedIntervals.Reports.Drawing;
using static NestedIntervals.Reports.Drawing.SvgCanvas;

namespace NestedIntervals.Reports.Margins;

/// <summary>Where the rows of a picture are.</summary>
/// <param name="Middles">The y of each row's middle.</param>
/// <param name="Height">The height of a row's cell in a strip.</param>
internal sealed record RowPlaces(IReadOnlyList<double> Middles, double Height)
{
    public double Top => Middles[0] - (Height / 2);

    public double Bottom => Middles[Middles.Count - 1] + (Height / 2);
}

/// <summary>
/// Draws the tree and the strips beside the rows of one picture. Its sizes are known before any row has a place, and
/// are 0 for what is not there.
/// </summary>
internal sealed class MarginPainter
{
    public const double UsualTreeWidth = 130;
    private const double Gap = 6;
    private const double StripWidth = 13;
    private const double StripPitch = StripWidth + 2;
    private const double LongestHeading = 130;

    /// <summary>Lower rows get thinner branches and leaders, which would otherwise run together.</summary>
    private const double LeastRoomyRow = 6;

    private static readonly Font HeadingFont = new(11);

    private readonly IReadOnlyList<string?> rows;
    private readonly IReadOnlyList<Strip> strips;
    private readonly ILookup<string, int> rowsOf;
    private readonly Phylogeny? tree;
    private readonly PhylogenyPainter? branches;

    /// <param name="margin">The tree and the metadata.</param>
    /// <param name="rows">
    /// Each row's genome from the top, in the order of <see cref="GenomeMargin.Order"/>. A genome may have several
    /// rows in a run, and a row may have none. The tree is pruned to these genomes.
    /// </param>
    /// <param name="treeWidth">From the root to the deepest tip.</param>
    public MarginPainter(GenomeMargin margin, IReadOnlyList<string?> rows, double treeWidth = UsualTreeWidth)
    {
        this.rows = rows;
        rowsOf = Enumerable.Range(0, rows.Count).Where(row => rows[row] is not null).ToLookup(row => rows[row]!);
        strips = rowsOf.Count == 0 ? [] : margin.Strips;
        var tips = margin.Tree?.TipNames;
        tree = margin.Tree?.Pruned(place => rowsOf.Contains(tips![place]) ? tips[place] : null);
        branches = tree is null ? null : new PhylogenyPainter(tree, treeWidth);
        TreeWidth = tree is null ? 0 : treeWidth + Gap;
    }

    /// <summary>Whether the tree also holds what a page needs to draw it again beside other rows.</summary>
    public bool IsEditable { get; init; }

    /// <summary>This and <see cref="StripsWidth"/> end with a gap.</summary>
    public double TreeWidth { get; }

    public double StripsWidth => strips.Count == 0 ? 0 : (strips.Count * StripPitch) + Gap;

    public double Width => TreeWidth + StripsWidth;

    /// <summary>The room that the strips' headings need above the first row.</summary>
    public double HeightAbove =>
        strips.Select(strip => HeadingFont.WidthOf(HeadingOf(strip)) + Gap).DefaultIfEmpty().Max();

    /// <summary>The room that the scale bar needs below the last row.</summary>
    public double HeightBelow => branches is { IsToScale: true } ? PhylogenyPainter.ScaleBarHeight : 0;

    /// <summary>The tree, its scale bar, and a dotted line from each tip to its row.</summary>
    /// <param name="canvas">The picture.</param>
    /// <param name="left">The tree's left edge.</param>
    /// <param name="places">The rows.</param>
    /// <param name="leaderEnd">The x at which a row's dotted line ends, if not at the tree's right edge.</param>
    public void PaintTree(SvgCanvas canvas, double left, RowPlaces places, Func<int, double>? leaderEnd = null)
    {
        if (tree is null || branches is null)
            return;
        double Y(string genome) => (places.Middles[rowsOf[genome].First()] + places.Middles[rowsOf[genome].Last()]) / 2;

        bool isRoomy = places.Height >= LeastRoomyRow;
        double edge = left + TreeWidth - 2;
        if (IsEditable)
            Describe(canvas, tree, node => branches.XOf(node, left)).With("data-left", left).With("data-edge", edge);
        canvas.With("class", "tree");
        canvas.Group(null, () =>
        {
            double[] ends = branches.Paint(canvas, left, Y, isRoomy ? 1 : 0.55);
            var leaders = new StringBuilder();
            var brackets = new StringBuilder();
            for (int place = 0; place < ends.Length; place++)
            {
                string genome = tree.TipNames[place];
                var (first, last) = (rowsOf[genome].First(), rowsOf[genome].Last());
                double end = first == last ? leaderEnd?.Invoke(first) ?? edge : edge;
                if (end > ends[place] + 4)
                    leaders.Append($"M{Number(end)} {Number(Y(genome))}H{Number(ends[place] + 2)}");
                if (first != last)
                    brackets.Append($"M{Number(edge)} {Number(places.Middles[first])}V{Number(places.Middles[last])}");
            }

            if (brackets.Length > 0 || IsEditable)
                canvas.With("class", "brackets").Path(brackets.ToString(), "none", Palette.Line);
            if (leaders.Length > 0 || IsEditable)
            {
                canvas.With("stroke-width", isRoomy ? 0.7 : 0.25).With("stroke-dasharray", isRoomy ? "1 2" : null);
                canvas
                    .With("class", "leaders")
                    .Path(leaders.ToString(), "none", isRoomy ? Palette.Line : Palette.Crowded);
            }

            canvas.With("class", "tree-scale").Group(null, () => branches.PaintScaleBar(canvas, left, places.Bottom));
        });
    }

    /// <summary>The strips, with their headings above them.</summary>
    public void PaintStrips(SvgCanvas canvas, double left, RowPlaces places)
    {
        for (int index = 0; index < strips.Count; index++)
        {
            var (strip, x) = (strips[index], left + (index * StripPitch));
            canvas.With("class", "strip").Group(null, () => PaintStrip(canvas, strip, x, places));
        }
    }

    /// <summary>The strips' legend, for a width. More sections may be added to it.</summary>
    public SectionedLegend Legend(double width)
    {
        var legend = new SectionedLegend(width);
        AddTo(legend);
        return legend;
    }

    public void AddTo(SectionedLegend legend)
    {
        string[] genomes = [.. rowsOf.Select(genome => genome.Key)];
        foreach (var strip in strips)
            strip.AddTo(legend, genomes);
    }

    private static string HeadingOf(Strip strip) => HeadingFont.Fit(strip.Heading, LongestHeading);

    /// <summary>What phylogeny.js reads: each node's parent and x, and each row's tip or -1.</summary>
    private SvgCanvas Describe(SvgCanvas canvas, Phylogeny drawn, Func<int, double> xOf)
    {
        static string Listed(IEnumerable<double> numbers) => string.Join(" ", numbers.Select(Number));
        var tips = drawn.Tips.ToDictionary(tip => drawn.Names[tip]!);
        double TipOf(string? genome) => genome is not null && tips.TryGetValue(genome, out int tip) ? tip : -1;
        return canvas
            .With("data-parents", Listed(drawn.Parents.Select(parent => (double)parent)))
            .With("data-xs", Listed(Enumerable.Range(0, drawn.NodeCount).Select(xOf)))
            .With("data-tips", Listed(rows.Select(TipOf)));
    }

    private void PaintStrip(SvgCanvas canvas, Strip strip, double x, RowPlaces places)
    {
        double baseline = x + (StripWidth / 2) + HeadingFont.Drop;
        canvas.Text(HeadingOf(strip), baseline, places.Top - Gap + 2, HeadingFont, Palette.Ink, angle: -90);
        var cells = new CellPaths();
        for (int row = 0; row < rows.Count; row++)
        {
            if (rows[row] is { } genome && strip.FillOf(genome) is { } fill)
                cells.Add(fill, x, places.Middles[row] - (places.Height / 2), StripWidth, places.Height);
        }

        cells.Paint(canvas);
    }
}
