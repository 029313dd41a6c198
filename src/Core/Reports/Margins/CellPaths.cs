using System.Text;
using NestedIntervals.Reports.Drawing;
using static NestedIntervals.Reports.Drawing.SvgCanvas;

namespace NestedIntervals.Reports.Margins;

/// <summary>
/// Many rectangles as one path for each fill. Those of one fill that touch, one below the other, become one: the file
/// stays small, and viewers draw no seams between them.
/// </summary>
internal sealed class CellPaths
{
    private const double Touching = 1e-6;

    private readonly List<(string Fill, double X, double Y, double Width, double Height)> cells = [];

    public void Add(string fill, double x, double y, double width, double height)
    {
        int last = cells.Count - 1;
        bool continues =
            last >= 0
            && (cells[last].Fill, cells[last].X, cells[last].Width) == (fill, x, width)
            && Math.Abs(cells[last].Y + cells[last].Height - y) < Touching;
        if (continues)
            cells[last] = cells[last] with { Height = y + height - cells[last].Y };
        else
            cells.Add((fill, x, y, width, height));
    }

    public void Paint(SvgCanvas canvas)
    {
        foreach (var same in cells.GroupBy(cell => cell.Fill))
        {
            var outline = new StringBuilder();
            foreach (var (_, x, y, width, height) in same)
                outline.Append($"M{Number(x)} {Number(y)}h{Number(width)}v{Number(height)}h{Number(-width)}z");
            canvas.Path(outline.ToString(), same.Key);
        }
    }
}
