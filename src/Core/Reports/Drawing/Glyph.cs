using System.Text;

namespace NestedIntervals.Reports.Drawing;

/// <summary>
/// A shape as an SVG path with {fields}. Figures fill them in here, and pages get the same glyphs as data.
/// A glyph runs from <c>from</c> to <c>to</c>, which may be leftward. <c>neck</c> and <c>heel</c> lie a head's length
/// inside those ends.
/// </summary>
internal sealed class Glyph(string path, double mostHead = 0)
{
    /// <summary>The most of its length that a glyph's head may take.</summary>
    public const double HeadShare = 0.45;

    public static readonly Glyph Box = new("M{from} {top}H{to}V{bottom}H{from}z");
    public static readonly Glyph Arrow = new("M{from} {top}H{neck}L{to} {middle}L{neck} {bottom}H{from}z", mostHead: 7);
    public static readonly Glyph LowerArrow = new("M{from} {middle}H{to}L{neck} {bottom}H{from}z", mostHead: 7);
    public static readonly Glyph LowerBox = new("M{from} {middle}H{to}V{bottom}H{from}z");
    public static readonly Glyph Pill = new(
        "M{heel} {top}H{neck}C{to} {top} {to} {bottom} {neck} {bottom}"
            + "H{heel}C{from} {bottom} {from} {top} {heel} {top}z",
        mostHead: 4
    );

    /// <summary>
    /// Joins a stretch of one row to a stretch of the row below. It twists if they run opposite ways.
    /// </summary>
    public static readonly Glyph Band = new(
        "M{from} {top}C{from} {middle} {lowerFrom} {middle} {lowerFrom} {bottom}"
            + "H{lowerTo}C{lowerTo} {middle} {to} {middle} {to} {top}z"
    );

    private readonly string[] parts = path.Split('{', '}');

    public string Path => path;

    public double MostHead => mostHead;

    public string Outline(double from, double to, double top, double bottom, double lowerFrom = 0, double lowerTo = 0)
    {
        double head = Math.Sign(to - from) * Math.Min(mostHead, HeadShare * Math.Abs(to - from));
        var outline = new StringBuilder();
        for (int index = 0; index < parts.Length; index++)
        {
            outline.Append(
                index % 2 == 0
                    ? parts[index]
                    : SvgCanvas.Number(
                        parts[index] switch
                        {
                            "from" => from,
                            "to" => to,
                            "neck" => to - head,
                            "heel" => from + head,
                            "top" => top,
                            "middle" => (top + bottom) / 2,
                            "bottom" => bottom,
                            "lowerFrom" => lowerFrom,
                            _ => lowerTo,
                        }
                    )
            );
        }

        return outline.ToString();
    }
}
