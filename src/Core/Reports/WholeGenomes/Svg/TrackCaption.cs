using NestedIntervals.Reports.Drawing;
using NestedIntervals.Reports.WholeGenomes.Model;

namespace NestedIntervals.Reports.WholeGenomes.Svg;

/// <summary>What stands left of a row: its genome, and those that were folded into it.</summary>
internal static class TrackCaption
{
    private static readonly Font CountFont = new(11, IsBold: true);

    public static double WidthOf(FigureRow row) =>
        Math.Max(
            GenomeNames.WidthOf(NameOf(row), GenomeNames.Font),
            GenomeNames.WidthOf(OthersOf(row), Measures.SmallFont)
        );

    public static double CountWidthOf(FigureRow row) =>
        row.Genomes.Length == 1 ? 0 : CountFont.WidthOf(CountOf(row)) + 8;

    /// <summary>Paints up to x, beside arrows whose middle is at y.</summary>
    public static void Paint(SvgCanvas canvas, FigureRow row, double x, double y)
    {
        canvas.GenomeName(NameOf(row), x, y + GenomeNames.Font.Drop, GenomeNames.Font, Palette.Ink);
        if (row.Genomes.Length == 1)
            return;
        canvas.GenomeName(OthersOf(row), x, y + 17, Measures.SmallFont, Palette.Faint);
        canvas.Text(CountOf(row), x + 8, y + CountFont.Drop, CountFont, Palette.Ink);
        canvas.Title(row.Genomes);
    }

    private static string NameOf(FigureRow row) =>
        row.Track.Chromosomes is [{ Turn.IsFlipped: true }]
            ? GenomeNames.Font.Fit(row.Genomes[0], GenomeNames.MostWidth - 6) + "*"
            : row.Genomes[0];

    private static string OthersOf(FigureRow row) =>
        row.Genomes.Length switch
        {
            1 => "",
            2 => row.Genomes[1],
            _ => Measures.SmallFont.Fit(row.Genomes[1], GenomeNames.MostWidth - 90)
                + $" and {Wording.Number(row.Genomes.Length - 2)} more",
        };

    private static string CountOf(FigureRow row) => "\u00d7" + Wording.Number(row.Genomes.Length);
}
