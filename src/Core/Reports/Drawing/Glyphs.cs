namespace NestedIntervals.Reports.Drawing;

/// <summary>The shapes that all figures and their keys share.</summary>
internal static class Glyphs
{
    public const double BarHeight = 11;
    public const double NodeHeight = 6;

    /// <summary>A band is seen through, so that one which crosses it shows.</summary>
    public const double BandOpacity = 0.3;

    /// <summary>An arrow toward +1 or -1, or a box for 0. With <paramref name="lower"/>, its halves differ.</summary>
    public static void Gene(
        this SvgCanvas canvas,
        double x,
        double y,
        double width,
        double height,
        int direction,
        string fill,
        string? stroke,
        string? lower = null
    )
    {
        double from = direction < 0 ? x + width : x,
            to = direction < 0 ? x : x + width;
        string outline = (direction == 0 ? Glyph.Box : Glyph.Arrow).Outline(from, to, y, y + height);
        canvas.Path(outline, fill, stroke);
        if (lower is null || lower == fill)
            return;
        canvas.Path((direction == 0 ? Glyph.LowerBox : Glyph.LowerArrow).Outline(from, to, y, y + height), lower);
        canvas.Path(outline, "none", stroke);
    }

    /// <summary>A cluster's bar, pointed on the side (+1 or -1) where it goes on across the origin.</summary>
    public static void Bar(this SvgCanvas canvas, double x, double y, double width, string fill, int goesOn = 0) =>
        canvas.Gene(x, y, width, BarHeight, goesOn, fill, stroke: null);

    /// <summary>Round for P and square for Q, as in bracket notation.</summary>
    public static void Node(this SvgCanvas canvas, double x, double y, double width, bool isPrime) =>
        canvas.Path(
            (isPrime ? Glyph.Pill : Glyph.Box).Outline(x, x + width, y, y + NodeHeight),
            isPrime ? Palette.Paper : Palette.Faint,
            isPrime ? Palette.Faint : null
        );

    /// <summary>
    /// Joins two stretches in neighbouring rows. It twists if one has From beyond To and the other has not.
    /// </summary>
    public static void Band(
        this SvgCanvas canvas,
        (double From, double To) upper,
        double top,
        (double From, double To) lower,
        double bottom,
        string fill,
        double opacity = BandOpacity
    ) =>
        canvas
            .With("fill-opacity", opacity)
            .Path(Glyph.Band.Outline(upper.From, upper.To, top, bottom, lower.From, lower.To), fill);
}
