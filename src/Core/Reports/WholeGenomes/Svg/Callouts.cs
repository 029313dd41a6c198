using NestedIntervals.Reports.Drawing;
using NestedIntervals.Reports.WholeGenomes.Model;
using static NestedIntervals.Reports.WholeGenomes.Model.Measures;

namespace NestedIntervals.Reports.WholeGenomes.Svg;

/// <summary>Labels the largest clusters over the reference, where genes are too narrow for names.</summary>
internal sealed class Callouts
{
    private const int MostLabels = 12;
    private const double Gap = 4;

    private readonly FigureLayout layout;
    private readonly List<(Cluster Cluster, string Label, double Target, double Width)> labels = [];

    public Callouts(FigureContent content, FigureLayout layout)
    {
        this.layout = layout;
        double room = layout.HasNames ? 0 : 0.8 * (layout.Width - FigureLayout.Margin - layout.Left);
        var visible = content.Clusters.Where(cluster => !layout.IsCrowded(cluster));
        foreach (var cluster in visible.OrderByDescending(cluster => cluster.Size).Take(MostLabels))
        {
            // A symbol says more than ranks do, and a bare number does not.
            string first = content.Report.LabelOf(cluster.Start);
            string symbol = first.Any(char.IsLetter) ? " " + SmallFont.Fit(first, MostGeneName) : "";
            string label = cluster.Label(content.Owners.Length) + symbol;
            double width = SmallFont.WidthOf(label) + 6;
            room -= width + Gap;
            if (room < 0)
                break;
            var widest = content
                .Rows[0]
                .Pieces(cluster)
                .Select(piece => piece.Columns)
                .OrderByDescending(layout.WidthOf)
                .First();
            labels.Add((cluster, label, layout.X((widest.From + widest.To) / 2.0), width));
        }

        labels.Sort((one, other) => one.Target.CompareTo(other.Target));
    }

    public int Count => labels.Count;

    public double Height => Count == 0 ? 0 : 30;

    public void Paint(SvgCanvas canvas, double top)
    {
        double[] middles = Spacing.SpreadOut(
            [.. labels.Select(label => label.Target)],
            [.. labels.Select(label => label.Width + Gap)],
            layout.Left,
            layout.Width - FigureLayout.Margin
        );
        for (int index = 0; index < labels.Count; index++)
        {
            var (cluster, label, target, width) = labels[index];
            double middle = middles[index];
            canvas.Line(middle, top + 2 + Glyphs.BarHeight, target, top + Height, Palette.Faint);
            canvas.Bar(middle - (width / 2), top + 2, width, layout.FillOf(cluster));
            canvas.Text(label, middle, top + 11, SmallFont, Palette.InkOn(layout.FillOf(cluster)), "middle");
        }
    }
}
