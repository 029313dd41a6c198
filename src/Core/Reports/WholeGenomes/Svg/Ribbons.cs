using NestedIntervals.Reports.Drawing;
using NestedIntervals.Reports.WholeGenomes.Model;

namespace NestedIntervals.Reports.WholeGenomes.Svg;

/// <summary>
/// Joins each cluster to itself in the row above, and in grey each named gene that is in none. A ribbon that crosses
/// others shows a move, and one that twists an inversion.
/// </summary>
internal static class Ribbons
{
    public static void Paint(SvgCanvas canvas, FigureContent content, FigureLayout layout, int lowerRow, double bottom)
    {
        content.Report.Context.Poll();
        FigureRow upper = content.Rows[lowerRow - 1];
        FigureRow lower = content.Rows[lowerRow];
        double genesBottom = bottom - layout.Pitch + layout.BarsHeight + Measures.ArrowHeight;
        double top = bottom - layout.Pitch + layout.RowHeight;
        IEnumerable<string> Outlines(Cluster cluster)
        {
            bool twists = upper.Track.RunsBackward(cluster) != lower.Track.RunsBackward(cluster);
            var (ones, others) = (upper.Pieces(cluster), lower.Pieces(cluster));
            for (int link = 0, count = Math.Max(ones.Length, others.Length); link < count; link++)
            {
                CellRange one = ones[link % ones.Length].Columns;
                CellRange other = others[(twists ? count - 1 - link : link) % others.Length].Columns;
                double from = layout.X(one.From);
                double to = layout.X(one.To);

                // It drops straight behind the names, and only then sets off.
                if (top > genesBottom + 1)
                    yield return Glyph.Box.Outline(to, from, genesBottom, top);
                yield return Glyph.Band.Outline(
                    from,
                    to,
                    top,
                    bottom,
                    layout.X(twists ? other.To : other.From),
                    layout.X(twists ? other.From : other.To)
                );
            }
        }

        bool IsUnclustered(TrackGene gene) => gene.Rank >= 0 && content.Owners[gene.Rank].First is null;
        foreach (var gene in layout.HasNames ? upper.Genes.Where(IsUnclustered) : [])
        {
            canvas
                .With("fill-opacity", Glyphs.BandOpacity / (layout.PaintsGenes ? 1 : 2))
                .Path(
                    string.Concat(Outlines(new Cluster(gene.Rank, 1, 1, 1))),
                    layout.PaintsGenes ? Palette.Fill(gene.Rank) : Palette.Line
                );
        }

        // Strips have thousands of ribbons, which are one path for each colour. Those narrower than a tenth of a pixel
        // would not show.
        var shown = content.Clusters.Where(cluster => !layout.IsCrowded(cluster) && cluster.Size * layout.Cell >= 0.1);
        var paths = shown.GroupBy(cluster => (Fill: layout.FillOf(cluster), layout.HasArrows ? cluster : null));
        foreach (var same in paths)
            canvas
                .With("class", "ribbon")
                .With("fill-opacity", Glyphs.BandOpacity * (layout.PaintsChromosomes ? 1.5 : 1))
                .Path(string.Concat(same.SelectMany(Outlines)), same.Key.Fill);
    }
}
