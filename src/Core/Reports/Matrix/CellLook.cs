using NestedIntervals.Reports.Drawing;
using static NestedIntervals.Reports.Drawing.SvgCanvas;

namespace NestedIntervals.Reports.Matrix;

internal enum CellMark
{
    None,
    Slash,
    Dot,
    Dash,
    Question,
}

/// <summary>A cell's fill, and what it shows on that if it has the room.</summary>
internal readonly record struct CellLook(string Fill, CellMark Mark = CellMark.None, string? Text = null)
{
    /// <summary>Where a row is too low for the question mark, the cell's right half is grey.</summary>
    public bool IsUncertain => Mark == CellMark.Question;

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
            CellMark.Question => QuestionMark(middle, level, reach),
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

    /// <summary>A hook over a dot. As a path, a thousand of them make one element.</summary>
    private static string QuestionMark(double x, double y, double reach)
    {
        string At(double right, double down) => $"{Number(x + (right * reach))} {Number(y + (down * reach))}";
        return $"M{At(-0.55, -0.55)}C{At(-0.5, -1.25)} {At(0.55, -1.25)} {At(0.55, -0.55)}"
            + $"C{At(0.55, -0.15)} {At(0, -0.15)} {At(0, 0.35)}M{At(0, 1.05)}h0.01";
    }
}
