using NestedIntervals.Reports.Drawing;
using NestedIntervals.Reports.WholeGenomes.Model;
using static NestedIntervals.Reports.WholeGenomes.Model.Measures;

namespace NestedIntervals.Reports.WholeGenomes.Svg;

/// <summary>Draws a row: from the top, its clusters' bars, its genes, their names and its chromosomes' names.</summary>
internal sealed class TrackPainter(SvgCanvas canvas, FigureContent content, FigureLayout layout)
{
    private const double LeastChromosome = 5;

    public void Paint(FigureRow row, double top)
    {
        double y = top + layout.BarsHeight;
        canvas.Group(null, () => TrackCaption.Paint(canvas, row, layout.NamesRight, y + (ArrowHeight / 2)));
        if (layout.HasArrows)
            row.Genes.ForEach(gene => PaintGene(row, gene, y));
        else
            PaintStrip(row, y);
        if (layout.HasNames)
            PaintBars(row, y);
        if (layout.NamesChromosomes)
            PaintChromosomes(row, y + ArrowHeight + layout.NamesHeight + 3);
    }

    private void PaintGene(FigureRow row, TrackGene gene, double y)
    {
        var (first, last) = gene.Rank < 0 ? default : content.Owners[gene.Rank];
        (string upper, string? stroke) = (Palette.Paper, Palette.Line);
        if (gene.Rank >= 0)
        {
            upper = layout.PaintsGenes ? Palette.Fill(gene.Rank) : layout.FillOf(first);
            stroke = layout.HasNames ? Palette.Faint : null;
        }

        string? lower = first == last ? null : layout.FillOf(last);
        double gap = Math.Min(1.5, layout.Cell / 8);
        canvas.With("class", "gene");
        canvas.Gene(
            layout.X(gene.Cell) + (gap / 2),
            y,
            layout.Cell - gap,
            ArrowHeight,
            gene.Direction,
            upper,
            stroke,
            lower
        );
        if (!layout.HasNames || content.LabelOf(row, gene) is not { Length: > 0 } label)
            return;

        bool isOnOneFill = layout.HasNamesInside && first == last;
        string ink = isOnOneFill ? Palette.InkOn(upper) : Palette.Ink;
        PaintName(layout.NameFont.Fit(label, layout.GeneNameWidth), gene, y, gene.Rank < 0 ? Palette.Faint : ink);
    }

    private void PaintName(string name, TrackGene gene, double y, string ink)
    {
        double middle = layout.X(gene.Cell + 0.5);
        if (layout.HasNamesInside)
        {
            double baseline = y + (ArrowHeight / 2) + GeneFont.Drop;
            canvas.Text(name, middle - (1.5 * gene.Direction), baseline, layout.NameFont, ink, "middle");
            return;
        }

        double below = y + ArrowHeight + (layout.NameAngle == -90 ? 3 : 7);
        canvas.Text(name, middle + 4, below, layout.NameFont, ink, "end", layout.NameAngle);
    }

    private void PaintStrip(FigureRow row, double y)
    {
        string Box(CellRange range) => Glyph.Box.Outline(layout.X(range.From), layout.X(range.To), y, y + ArrowHeight);
        void Fill(IEnumerable<CellRange> ranges, string colour) =>
            canvas.Path(string.Concat(ranges.Select(Box)), colour);

        Fill([new CellRange(0, row.Columns)], Palette.Unclustered);
        foreach (var same in content.Clusters.GroupBy(layout.FillOf).OrderBy(same => same.Key != Palette.Crowded))
            Fill(Joined(same.SelectMany(row.Pieces).Select(piece => piece.Columns)), same.Key);
        var later = row.Parts.Skip(1).Select(part => part.Columns);
        foreach (var range in later.Where(range => layout.WidthOf(range) >= LeastChromosome))
            canvas.Rectangle(layout.X(range.From - 0.5) - 1, y, 2, ArrowHeight, Palette.Paper);
    }

    /// <summary>Joins ranges less than half a unit apart, which bounds their number by the figure's width.</summary>
    private List<CellRange> Joined(IEnumerable<CellRange> ranges)
    {
        List<CellRange> joined = [];
        foreach (var range in ranges.OrderBy(range => range.From))
        {
            int last = joined.Count - 1;
            if (last >= 0 && (range.From - joined[last].To) * layout.Cell < 0.5)
                joined[last] = joined[last] with { To = Math.Max(joined[last].To, range.To) };
            else
                joined.Add(range);
        }

        return joined;
    }

    private void PaintBars(FigureRow row, double genesTop)
    {
        foreach (var cluster in content.Clusters)
        {
            string label = cluster.Label(content.Owners.Length);
            string fill = layout.FillOf(cluster);
            double y = genesTop - ((cluster.Lane!.Value + 1) * LanePitch);
            foreach (var (columns, goesOn) in row.Pieces(cluster))
            {
                double x = layout.X(columns.From);
                double width = layout.WidthOf(columns);
                double gap = Math.Min(1.5, width / 8);
                canvas.Bar(x + (gap / 2), y, width - gap, fill, goesOn);
                if (SmallFont.WidthOf(label) + 4 <= width)
                    canvas.Text(label, x + (width / 2), y + 9, SmallFont, Palette.InkOn(fill), "middle");
            }
        }
    }

    private void PaintChromosomes(FigureRow row, double y)
    {
        foreach (var (turn, range) in row.Parts.Where(part => layout.WidthOf(part.Columns) >= LeastChromosome))
        {
            double x = layout.X(range.From);
            double width = layout.WidthOf(range);
            string name = turn.Chromosome.Name;
            string mark = turn.IsFlipped ? "*" : "";
            canvas.Line(x + 1.5, y, x + width - 1.5, y, Palette.Outline);
            if (width >= 40 || SmallFont.WidthOf(name + mark) + 2 <= width)
                canvas.Text(
                    SmallFont.Fit(name, width - 2 - SmallFont.WidthOf(mark)) + mark,
                    x + (width / 2),
                    y + 10,
                    SmallFont,
                    Palette.Ink,
                    "middle"
                );
        }
    }
}
