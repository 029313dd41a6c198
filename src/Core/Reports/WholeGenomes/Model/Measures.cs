using NestedIntervals.Reports.Drawing;
using NestedIntervals.Reports.Html;

namespace NestedIntervals.Reports.WholeGenomes.Model;

/// <summary>
/// The sizes, in pixels, that the page and the figure share. Detail gives way as cells narrow: names in arrows, names
/// below, arrows alone, then strips.
/// </summary>
internal static class Measures
{
    public const double ArrowHeight = 18;
    public const double LanePitch = 13;
    public const double TreePitch = 12;
    public const double RibbonHeight = 24;
    public const double ChromosomeHeight = 16;

    public const double MostCell = 72;
    public const double LeastNamedCell = 11;
    public const double LeastSlantedCell = 16;
    public const double LeastArrowCell = 6;
    public const double MostGeneName = 90;

    /// <summary>What a cell needs beyond the width of a name inside it.</summary>
    public const double NamePadding = 8;

    /// <summary>A narrower cluster gets no colour of its own.</summary>
    public const double LeastCluster = 1.5;

    /// <summary>Over a strip, narrower nodes would be specks that show no structure.</summary>
    public const double LeastNodeOverStrip = 16;

    public static readonly Font GeneFont = new(10.5, IsItalic: true);
    public static readonly Font SmallFont = new(9.5);

    public static void Write(JsonWriter json)
    {
        (string, double)[] measures =
        [
            ("arrowHeight", ArrowHeight),
            ("lanePitch", LanePitch),
            ("treePitch", TreePitch),
            ("ribbonHeight", RibbonHeight),
            ("chromosomeHeight", ChromosomeHeight),
            ("barHeight", Glyphs.BarHeight),
            ("nodeHeight", Glyphs.NodeHeight),
            ("mostCell", MostCell),
            ("leastNamedCell", LeastNamedCell),
            ("leastSlantedCell", LeastSlantedCell),
            ("leastArrowCell", LeastArrowCell),
            ("mostGeneName", MostGeneName),
            ("namePadding", NamePadding),
            ("leastCluster", LeastCluster),
            ("leastNodeOverStrip", LeastNodeOverStrip),
            ("geneFont", GeneFont.Size),
            ("smallFont", SmallFont.Size),
            ("genomeFont", GenomeNames.Font.Size),
        ];
        foreach (var (name, value) in measures)
            json.Key(name).Real(value);
    }
}
