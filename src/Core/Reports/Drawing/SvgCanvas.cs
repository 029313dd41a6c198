using System.Text;

namespace NestedIntervals.Reports.Drawing;

/// <summary>
/// Streams shapes with plain attributes and no style sheet, which drawing programs and image viewers all read. It
/// escapes all text.
/// </summary>
internal sealed class SvgCanvas(TextWriter output, WorkContext context)
{
    public const double StrokeWidth = 0.8;

    private static readonly string[] Decimals =
    [
        .. Enumerable
            .Range(100, 100)
            .Select(number => ("." + Wording.Digits(number).Substring(1)).TrimEnd('0').TrimEnd('.')),
    ];

    private readonly StringBuilder attributes = new();
    private long elements;

    /// <summary>
    /// With two decimals at most. Whole numbers are far quicker to format, and a page of clusters has millions.
    /// </summary>
    public static string Number(double number)
    {
        long hundredths = (long)Math.Round(100 * number),
            size = Math.Abs(hundredths);
        string whole = Wording.Digits(size / 100);
        return hundredths < 0 ? "-" + whole + Decimals[size % 100] : whole + Decimals[size % 100];
    }

    /// <summary>Starts a picture on white paper.</summary>
    public void Open(double width, double height, string title)
    {
        With("xmlns", "http://www.w3.org/2000/svg")
            .With("width", width)
            .With("height", height)
            .With("viewBox", $"0 0 {Number(width)} {Number(height)}")
            .With("role", "img");
        With("font-family", Font.Family)
            .With("text-rendering", "geometricPrecision")
            .With("stroke-width", StrokeWidth)
            .With("stroke-linejoin", "round")
            .Write("svg", ">");
        Title(title);
        Rectangle(0, 0, width, height, Palette.Paper);
    }

    public void Close() => output.Write("</svg>\n");

    /// <summary>Gives the next element an attribute, unless the value is null.</summary>
    public SvgCanvas With(string name, string? value)
    {
        if (value is not null)
            attributes.Append(' ').Append(name).Append("=\"").Append(Markup.Escape(value)).Append('"');
        return this;
    }

    public SvgCanvas With(string name, double value) => With(name, Number(value));

    /// <summary>Keeps the next element out of sight, for a page to show.</summary>
    public SvgCanvas HiddenIf(bool isHidden) => With("display", isHidden ? "none" : null);

    /// <summary>Moves the next group.</summary>
    public SvgCanvas At(double x, double y) => With("transform", $"translate({Number(x)} {Number(y)})");

    /// <summary>A group, which a drawing program picks as one and lists by its id.</summary>
    public void Group(string? id, Action draw)
    {
        With("id", id).Write("g", ">");
        draw();
        output.Write("</g>\n");
    }

    /// <summary>What a browser shows when the pointer rests on the group that is being drawn.</summary>
    public void Title(string text) => Write("title", $">{Markup.Escape(text)}</title>");

    /// <summary>A title of several lines.</summary>
    public void Title(IEnumerable<string> lines) =>
        Write("title", $">{string.Join("\n", lines.Select(Markup.Escape))}</title>");

    public void Rectangle(
        double x,
        double y,
        double width,
        double height,
        string fill,
        string? stroke = null,
        double radius = 0
    ) =>
        With("x", x)
            .With("y", y)
            .With("width", width)
            .With("height", height)
            .With("rx", radius > 0 ? Number(radius) : null)
            .With("fill", fill)
            .With("stroke", stroke)
            .Write("rect", "/>");

    public void Path(string outline, string fill, string? stroke = null) =>
        With("d", outline).With("fill", fill).With("stroke", stroke).Write("path", "/>");

    public void Line(double x1, double y1, double x2, double y2, string stroke) =>
        Path($"M{Number(x1)} {Number(y1)}L{Number(x2)} {Number(y2)}", "none", stroke);

    /// <summary>
    /// One line of text with its baseline at y. The anchor is start, middle or end; a negative angle makes it rise; so
    /// many characters start it in italics.
    /// </summary>
    public void Text(
        string text,
        double x,
        double y,
        Font font,
        string fill,
        string anchor = "start",
        int angle = 0,
        int italics = 0
    )
    {
        string start =
            italics == 0 ? "" : $"<tspan font-style=\"italic\">{Markup.Escape(text.Substring(0, italics))}</tspan>";
        WithLook(x, y, font, fill, anchor);
        With("transform", angle == 0 ? null : $"rotate({Number(angle)} {Number(x)} {Number(y)})");
        Write("text", $">{start}{Markup.Escape(text.Substring(italics))}</text>");
    }

    /// <summary>A line in which a page can find the names.</summary>
    public void Text(IEnumerable<TextRun> runs, double x, double y, Font font, string fill, string anchor = "start")
    {
        static string Marked(TextRun run, string mark, string name) =>
            $"<tspan {mark}=\"{Markup.Escape(name)}\">{Markup.Escape(run.Text)}</tspan>";
        var pieces = runs.Select(run =>
            run.Family is { } family ? Marked(run, "data-family-name", family)
            : run.Genome is { } genome ? Marked(run, "data-genome", genome)
            : Markup.Escape(run.Text)
        );
        WithLook(x, y, font, fill, anchor).Write("text", $">{string.Concat(pieces)}</text>");
    }

    private SvgCanvas WithLook(double x, double y, Font font, string fill, string anchor) =>
        With("x", x)
            .With("y", y)
            .With("font-size", font.Size)
            .With("fill", fill)
            .With("text-anchor", anchor == "start" ? null : anchor)
            .With("font-weight", font.IsBold ? "bold" : null)
            .With("font-style", font.IsItalic ? "italic" : null);

    private void Write(string tag, string rest)
    {
        context.PollAt(elements++);
        output.Write($"<{tag}{attributes}{rest}\n");
        attributes.Clear();
    }
}
