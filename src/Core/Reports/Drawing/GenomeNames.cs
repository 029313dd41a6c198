using System.Text.RegularExpressions;

namespace NestedIntervals.Reports.Drawing;

/// <summary>Genomes' names beside the rows of a figure.</summary>
internal static class GenomeNames
{
    public const double MostWidth = 290;

    public static readonly Font Font = new(12);

    private static readonly Regex Species = new(
        @"^[A-Z](\.|[a-z]{2,})(?= (sp|cf|aff)\.| phage\b)"
            + @"|^[A-Z](\.|[a-z]{2,}) (?!strain\b|isolate\b|genome\b|sample\b)[a-z]{3,}(?![^\s,*])",
        RegexOptions.CultureInvariant
    );

    /// <summary>A name that ends at x. What looks like a species is in italics, as journals want.</summary>
    public static void GenomeName(this SvgCanvas canvas, string name, double x, double y, Font font, string fill)
    {
        string shown = font.Fit(name, MostWidth);
        canvas.Text(shown, x, y, font, fill, "end", italics: Species.Match(shown).Length);
    }

    public static double WidthOf(string name, Font font) => Math.Min(MostWidth, font.WidthOf(name));
}
