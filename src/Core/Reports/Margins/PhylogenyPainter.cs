using System.Globalization;
using System.Text;
using NestedIntervals.Genomes;
using NestedIntervals.Reports.Drawing;
using static NestedIntervals.Reports.Drawing.SvgCanvas;

namespace NestedIntervals.Reports.Margins;

/// <summary>
/// Draws a tree with square branches, to scale if it has lengths. Depths come from one pass down the preorder and
/// heights from one pass up it, so the cost is O(nodes) at any depth.
/// </summary>
internal sealed class PhylogenyPainter
{
    public const double ScaleBarHeight = 26;

    private const double RootStub = 4;
    private static readonly Font ScaleFont = new(10);

    private readonly Phylogeny tree;

    /// <summary>Each node's distance from the root, as a share of the deepest tip's.</summary>
    private readonly double[] shares;

    /// <summary>The deepest tip's distance from the root, or 0 if the tree is not to scale.</summary>
    private readonly double depth;
    private readonly double span;

    public PhylogenyPainter(Phylogeny tree, double width)
    {
        (this.tree, span) = (tree, width - RootStub);
        double[] depths = DepthsByLength(tree);
        depth = depths.Max() is > 1e-300 and < 1e300 and var deepest ? deepest : 0;
        shares = IsToScale ? Array.ConvertAll(depths, own => own / depth) : SharesByRank(tree);
    }

    public bool IsToScale => depth > 0;

    /// <summary>Where a node lies, if the root's stub starts at <paramref name="left"/>.</summary>
    public double XOf(int node, double left) => left + RootStub + (span * shares[node]);

    /// <summary>Draws the branches, and gives the x at which each tip ends, from top to bottom.</summary>
    /// <param name="canvas">The picture.</param>
    /// <param name="left">Where the root's stub starts.</param>
    /// <param name="tipY">The y of a tip, from its name.</param>
    /// <param name="stroke">The width of the lines.</param>
    public double[] Paint(SvgCanvas canvas, double left, Func<string, double> tipY, double stroke)
    {
        double X(int node) => XOf(node, left);

        // The y of each node's highest and lowest child. Going backwards, a node is complete before its parent.
        var reach = new (double Top, double Bottom)?[tree.NodeCount];
        var outline = new StringBuilder();
        for (int node = tree.NodeCount - 1; node >= 0; node--)
        {
            var (top, bottom) = reach[node] ?? (tipY(tree.Names[node]!), tipY(tree.Names[node]!));
            double y = (top + bottom) / 2;
            int parent = tree.Parents[node];
            outline.Append($"M{Number(parent < 0 ? left : X(parent))} {Number(y)}H{Number(X(node))}");
            if (!tree.IsTip(node))
                outline.Append($"M{Number(X(node))} {Number(top)}V{Number(bottom)}");
            if (parent >= 0)
                reach[parent] = reach[parent] is { } seen ? (Math.Min(seen.Top, y), Math.Max(seen.Bottom, y)) : (y, y);
        }

        canvas.With("class", "branches").With("stroke-width", stroke).With("stroke-linecap", "square");
        canvas.Path(outline.ToString(), "none", Palette.Ink);
        return [.. tree.Tips.Select(X)];
    }

    /// <summary>A bar of 1, 2 or 5 times a power of ten, at most half as long as the tree is deep.</summary>
    public void PaintScaleBar(SvgCanvas canvas, double left, double top)
    {
        if (!IsToScale)
            return;
        double power = Math.Pow(10, Math.Floor(Math.Log10(depth / 2)));
        double length =
            power
            * (depth / 2 / power) switch
            {
                >= 5 => 5,
                >= 2 => 2,
                _ => 1,
            };
        double start = left + RootStub;
        double end = start + (span * length / depth);
        double y = top + (ScaleBarHeight / 2);
        string Tick(double x) => $"M{Number(x)} {Number(y - 2.5)}v5";
        string bar = $"M{Number(start)} {Number(y)}H{Number(end)}";
        canvas.With("class", "scale-bar").Path(bar + Tick(start) + Tick(end), "none", Palette.Ink);
        string format = length is > 1e-7 and < 1e7 ? "0.#######" : "0e0";
        string label = length.ToString(format, CultureInfo.InvariantCulture);
        canvas.Text(label, end + 5, y + ScaleFont.Drop, ScaleFont, Palette.Ink);
    }

    /// <summary>Unknown lengths count as none, and so do the negative ones that neighbour joining gives.</summary>
    private static double[] DepthsByLength(Phylogeny tree)
    {
        double[] depths = new double[tree.NodeCount];
        for (int node = 1; node < depths.Length; node++)
            depths[node] = depths[tree.Parents[node]] + (tree.Lengths[node] > 0 ? tree.Lengths[node] : 0);
        return depths;
    }

    /// <summary>A cladogram: the tips in line, and each node one step before its nearest child.</summary>
    private static double[] SharesByRank(Phylogeny tree)
    {
        int[] steps = new int[tree.NodeCount];
        for (int node = steps.Length - 1; node > 0; node--)
            steps[tree.Parents[node]] = Math.Max(steps[tree.Parents[node]], steps[node] + 1);
        return Array.ConvertAll(steps, own => 1 - (own / Math.Max(1.0, steps[0])));
    }
}
