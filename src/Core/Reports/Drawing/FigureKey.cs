namespace NestedIntervals.Reports.Drawing;

/// <summary>A key to the shapes of a figure, and notes on it, flowed into lines between two edges.</summary>
internal sealed class FigureKey(double left, double right)
{
    public const double SymbolWidth = 22;
    public const double SymbolHeight = 12;

    private const double LinePitch = 19;
    private const double Gap = 6;
    private static readonly Font TextFont = new(11);

    private readonly List<(double X, int Line, string Text, Symbol? Draw)> entries = [];
    private double used;
    private int line;

    /// <summary>
    /// Draws in a box of <see cref="SymbolWidth"/> by <see cref="SymbolHeight"/> whose top left corner is given.
    /// </summary>
    public delegate void Symbol(SvgCanvas canvas, double x, double y);

    public double Height => entries.Count == 0 ? 0 : (line + 1) * LinePitch;

    /// <summary>Adds an entry, or without a symbol a note.</summary>
    public void Add(string text, Symbol? draw = null)
    {
        double indent = draw is null ? 0 : SymbolWidth + Gap;
        foreach (string part in TextFont.Wrap(text, right - left - indent))
        {
            double width = indent + TextFont.WidthOf(part);
            if (used > 0 && left + used + width > right)
                (used, line) = (0, line + 1);
            entries.Add((left + used, line, part, draw));
            (used, indent, draw) = (used + width + 18, 0, null);
        }
    }

    public void Paint(SvgCanvas canvas, double top)
    {
        foreach (var (x, row, text, draw) in entries)
        {
            double y = top + (row * LinePitch);
            draw?.Invoke(canvas, x, y);
            canvas.Text(
                text,
                x + (draw is null ? 0 : SymbolWidth + Gap),
                y + (SymbolHeight / 2) + TextFont.Drop,
                TextFont,
                Palette.Faint
            );
        }
    }
}
