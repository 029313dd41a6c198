using NestedIntervals.Reports.Drawing;

namespace NestedIntervals.Reports.Margins;

/// <summary>
/// A legend with a heading at the left of each section, and the section's entries flowed into lines beside it.
/// </summary>
/// <param name="width">The room that it has.</param>
internal sealed class SectionedLegend(double width)
{
    public const double SwatchSize = 11;

    private const double LinePitch = 18;
    private const double Gap = 5;
    private const double EntryGap = 14;
    private const double ScaleWidth = 96;
    private const int ScaleSteps = 32;

    private static readonly Font TextFont = new(11);
    private static readonly Font HeadingFont = new(11, IsBold: true);

    private readonly List<(string Heading, List<Entry> Entries)> sections = [];

    public double Height =>
        sections.Count == 0 ? 0 : LinePitch * (Flow().Select(one => one.Line).DefaultIfEmpty().Max() + 1);

    private double HeadingWidth =>
        Math.Min(width / 3, sections.Max(section => HeadingFont.WidthOf(section.Heading))) + EntryGap;

    public void StartSection(string heading) => sections.Add((heading, []));

    /// <summary>The symbol draws in a square of <see cref="SwatchSize"/> whose top left corner is given.</summary>
    public void Add(string text, FigureKey.Symbol symbol) => Add(new Entry(text, SwatchSize, symbol));

    public void AddSwatch(string text, string fill) =>
        Add(text, (canvas, x, y) => canvas.Rectangle(x, y, SwatchSize, SwatchSize, fill, EdgeOf(fill)));

    public void AddScale(string least, string most, ColourRamp ramp)
    {
        double start = TextFont.WidthOf(least) + Gap;
        void Draw(SvgCanvas canvas, double x, double y)
        {
            canvas.Text(least, x, Baseline(y), TextFont, Palette.Ink);

            // Each step runs on to the end under the later ones, so that no seam shows.
            for (int step = 0; step < ScaleSteps; step++)
            {
                double offset = step * ScaleWidth / ScaleSteps;
                string fill = ramp.At(step / (ScaleSteps - 1.0));
                canvas.Rectangle(x + start + offset, y, ScaleWidth - offset, SwatchSize, fill);
            }
        }

        Add(new Entry(most, start + ScaleWidth, Draw));
    }

    public void Paint(SvgCanvas canvas, double left, double top)
    {
        if (sections.Count == 0)
            return;
        double headingRoom = HeadingWidth - EntryGap;
        foreach (var (entry, heading, x, line) in Flow())
        {
            double y = top + (line * LinePitch);
            if (heading is not null)
                canvas.Text(HeadingFont.Fit(heading, headingRoom), left, Baseline(y), HeadingFont, Palette.Ink);
            entry.Draw(canvas, left + x, y);
            canvas.Text(entry.Text, left + x + entry.SymbolWidth + Gap, Baseline(y), TextFont, Palette.Ink);
        }
    }

    private static string? EdgeOf(string fill) => fill == Palette.Paper ? Palette.Line : null;

    private static double Baseline(double top) => top + (SwatchSize / 2) + TextFont.Drop;

    private void Add(Entry entry) => sections[sections.Count - 1].Entries.Add(entry);

    /// <summary>Each entry with its place, shortened to fit. The first of a section brings the heading.</summary>
    private IEnumerable<(Entry Entry, string? Heading, double X, int Line)> Flow()
    {
        double indent = HeadingWidth;
        int line = 0;
        foreach (var (heading, entries) in sections)
        {
            double x = indent;
            for (int index = 0; index < entries.Count; index++)
            {
                double symbolRoom = entries[index].SymbolWidth + Gap;
                string text = TextFont.Fit(entries[index].Text, Math.Max(ScaleWidth, width - indent - symbolRoom));
                double room = symbolRoom + TextFont.WidthOf(text);
                if (index > 0 && x + room > width)
                    (x, line) = (indent, line + 1);
                yield return (entries[index] with { Text = text }, index == 0 ? heading : null, x, line);
                x += room + EntryGap;
            }

            line++;
        }
    }

    private sealed record Entry(string Text, double SymbolWidth, FigureKey.Symbol Draw);
}
