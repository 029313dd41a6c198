using NestedIntervals.Reports.Drawing;
using NestedIntervals.Reports.WholeGenomes.Model;
using static NestedIntervals.Reports.WholeGenomes.Model.Measures;

namespace NestedIntervals.Reports.WholeGenomes.Svg;

/// <summary>
/// Draws the tree over the reference: a bar across each node's genes, and a stem down to each child or frontier.
/// </summary>
internal sealed class TreePainter
{
    private readonly TreeRows rows;
    private readonly FigureRow reference;
    private readonly FigureLayout layout;

    /// <summary>The rows that have a bar, from the top.</summary>
    private readonly List<int> usedRows;

    public TreePainter(FigureContent content, FigureLayout layout)
    {
        (rows, reference, this.layout) = (content.Report.Rows, content.Rows[0], layout);
        var pieces = rows.Bars.SelectMany(node =>
            reference.Pieces(new Cluster(node.Start, node.Size, 1, 1)).Select(piece => (Node: node, piece.Columns))
        );
        var byWidth = pieces.ToLookup(bar => layout.HasNames || layout.WidthOf(bar.Columns) >= LeastNodeOverStrip);
        (Bars, HasNarrowNodes) = ([.. byWidth[true]], byWidth.Contains(false));
        usedRows = [.. Bars.Select(bar => bar.Node.Row).Distinct().OrderByDescending(row => row)];
    }

    public List<(TreeBar Node, CellRange Columns)> Bars { get; }

    public bool HasNarrowNodes { get; }

    public double Height => usedRows.Count * TreePitch;

    public void Paint(SvgCanvas canvas, double top)
    {
        double Y(int row) => top + (usedRows.IndexOf(row) * TreePitch);
        void Stem(double column, int row, double bottom) =>
            canvas.Line(layout.X(column), Y(row) + Glyphs.NodeHeight, layout.X(column), bottom, Palette.Line);

        bool HasStem(TrackGene gene) => layout.HasNames && gene.Rank >= 0 && rows.GeneRows[gene.Rank] > 0;
        foreach (var gene in reference.Genes.Where(HasStem))
            Stem(gene.Cell + 0.5, rows.GeneRows[gene.Rank], top + Height + layout.BarsHeight);
        foreach (var (node, columns) in Bars.Where(bar => usedRows.Contains(bar.Node.ParentRow)))
            Stem((columns.From + columns.To) / 2.0, node.ParentRow, Y(node.Row));
        double inset = Math.Max(0.5, layout.Cell / 4);
        foreach (var (node, columns) in Bars)
            canvas
                .With("class", node.IsPrime ? "p-node" : "q-node")
                .Node(layout.X(columns.From) + inset, Y(node.Row), layout.WidthOf(columns) - (2 * inset), node.IsPrime);
    }
}
