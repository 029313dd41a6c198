using NestedIntervals.Reports.Drawing;
using NestedIntervals.Reports.WholeGenomes.Model;
using static NestedIntervals.Reports.WholeGenomes.Svg.FigureLayout;

namespace NestedIntervals.Reports.WholeGenomes.Svg;

/// <summary>
/// The still figure for one b: from the top, a heading, the tree, the rows of genomes with ribbons between them, and a
/// legend.
/// </summary>
internal static class SvgFigure
{
    private const double CaptionPitch = 15;
    private const double CaptionTop = Margin + 31;
    private static readonly Font TitleFont = new(15, IsBold: true);
    private static readonly Font CaptionFont = new(11);

    public static void Write(ReportModel report, TextWriter output)
    {
        var content = new FigureContent(report);
        var layout = new FigureLayout(content);
        var tree = new TreePainter(content, layout);
        var callouts = new Callouts(content, layout);
        var legend = FigureLegend.Of(content, layout, tree, callouts);
        var canvas = new SvgCanvas(output, report.Context);
        var tracks = new TrackPainter(canvas, content, layout);
        var caption = CaptionFont.Wrap(CaptionOf(content), layout.Width - (2 * Margin));
        double treeTop = CaptionTop + (caption.Count * CaptionPitch) + 2;
        double RowTop(int index) => treeTop + tree.Height + callouts.Height + (index * layout.Pitch);
        double legendTop = RowTop(content.Rows.Count - 1) + layout.RowHeight + 20;

        canvas.Open(layout.Width, Math.Ceiling(legendTop + legend.Height + 8), report.Title);
        canvas.Text(
            TitleFont.Fit(report.Title, layout.Width - (2 * Margin)),
            Margin,
            Margin + 12,
            TitleFont,
            Palette.Ink
        );
        for (int line = 0; line < caption.Count; line++)
            canvas.Text(caption[line], Margin, CaptionTop + (line * CaptionPitch), CaptionFont, Palette.Faint);
        canvas.Group("tree", () => tree.Paint(canvas, treeTop));
        canvas.Group("labels", () => callouts.Paint(canvas, treeTop + tree.Height));
        canvas.Group("ribbons", () =>
        {
            for (int index = 1; index < content.Rows.Count; index++)
                Ribbons.Paint(canvas, content, layout, index, RowTop(index));
        });
        for (int index = 0; index < content.Rows.Count; index++)
        {
            report.Context.Report("Drawing genomes", index, content.Rows.Count);
            canvas.Group("genome-" + Wording.Digits(index + 1), () => tracks.Paint(content.Rows[index], RowTop(index)));
        }

        canvas.Group("legend", () => legend.Paint(canvas, legendTop));
        canvas.Close();
    }

    private static string CaptionOf(FigureContent content)
    {
        var report = content.Report;
        string intervals = Wording.Count(content.ClusterCount, $"maximal b-nested {report.Kind} interval");
        string caption = $"{intervals} at b = {Wording.Number(report.B)}. {report.Summary}";
        if (report.Region is not var (start, size))
            return caption;
        string last = report.LabelOf((start + size - 1) % report.Tree.GeneCount);
        return $"{caption} The region is {report.LabelOf(start)} to {last} of the reference.";
    }
}
