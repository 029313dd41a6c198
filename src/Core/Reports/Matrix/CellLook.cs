using NestedIntervals.Reports.Drawing;
using static NestedIntervals.Reports.Drawing.SvgCanvas;

namespace NestedIntervals.Reports.Matrix;

internal enum CellMark
{
    None,
    Slash,
    Dot,
    Dash,
}

/// <summary>A cell's fill, and what it shows on that if it has the room.</summary>
internal readonly record struct CellLook(string Fill, CellMark Mark = CellMark.None, string? Text = null)
{
    /// <summary>The mark in a box, as part of a path for <see cref="PaintMarks"/>.</summary>
    public string MarkOutline(double x, double y, double width, double height)
    {
        var (middle, level) = (x + (width / 2), y + (height / 2));
        double reach = 0.28 * Math.Min(width, height);
        return Mark switch
        {
            CellMark.Slash =>
                $"M{Number(middle - reach)} {Number(level + reach)}l{Number(2 * reach)} {Number(-2 * reach)}",
            CellMark.Dash => $"M{Number(middle - (reach / 2))} {Number(level)}h{Number(reach)}",
            CellMark.Dot => $"M{Number(middle)} {Number(level)}h0.01",
            _ => "",
        };
    }

    /// <summary>A dot is a very short line with round ends.</summary>
    public void PaintMarks(SvgCanvas canvas, string outlines)
    {
        if (outlines.Length == 0)
            return;
        canvas.With("stroke-width", Mark == CellMark.Dot ? 2.6 : 1.2).With("stroke-linecap", "round");
        canvas.Path(outlines, "none", Palette.InkOn(Fill));
    }
}
