using NestedIntervals.Reports.ClusterFigure;
using NestedIntervals.Reports.Drawing;
using NestedIntervals.Reports.Matrix;

namespace NestedIntervals.Reports.Html;

/// <summary>
/// The drawing kit as data, so that pages use the figures' colours, glyphs and widths of text. shared/kit.js reads it.
/// </summary>
internal static class KitData
{
    private static readonly (string Name, Glyph Glyph)[] NamedGlyphs =
    [
        ("box", Glyph.Box),
        ("arrow", Glyph.Arrow),
        ("lowerBox", Glyph.LowerBox),
        ("lowerArrow", Glyph.LowerArrow),
        ("pill", Glyph.Pill),
        ("band", Glyph.Band),
    ];

    /// <summary>What the page of clusters needs to close up its pictures after an edit.</summary>
    private static readonly (string Name, double Value)[] FigureRules =
    [
        ("margin", PanelLayout.Margin),
        ("topGap", PanelLayout.TopGap),
        ("footerGap", PanelLayout.FooterGap),
        ("heightByDrift", PanelLayout.HeightByDrift),
        ("mostBandHeight", PanelLayout.MostBandHeight),
        ("curveShare", PanelLayout.CurveShare),
        ("quietBandOpacity", RowPainter.QuietBandOpacity),
        ("veilOpacity", RowPainter.VeilOpacity),
        ("leastClear", OuterLabels.LeastClear),
        ("emptyGap", PanelLayout.EmptyGap),
        ("captionAscent", RowCaption.Ascent),
        ("arrowHeight", RowLayout.ArrowHeight),
        ("labelFont", RowLayout.LabelFont.Size),
        ("labelDrop", RowLayout.LabelFont.Drop),
        ("angle", OuterLabels.Angle),
        ("pitch", OuterLabels.Pitch),
        ("mostShift", OuterLabels.MostShift),
        ("lift", OuterLabels.Lift),
        ("flatHeight", OuterLabels.FlatHeight),
        ("corner", OuterLabels.Corner),
        ("flatGap", OuterLabels.FlatGap),
        ("mostExcess", OuterLabels.MostExcess),
        ("overhang", OuterLabels.Overhang),
        ("mostDrift", OuterLabels.MostDrift),
        ("presenceEdge", PresenceFigure.Edge),
        ("longestHeading", PresenceFigure.LongestHeading),
    ];

    public static void Write(JsonWriter json) =>
        json.Record(() =>
        {
            json.Key("palette")
                .Record(() =>
                {
                    json.Key("fills").Texts(Palette.Fills);
                    json.Key("paper").Text(Palette.Paper);
                    json.Key("ink").Text(Palette.Ink);
                    json.Key("faint").Text(Palette.Faint);
                    json.Key("line").Text(Palette.Line);
                    json.Key("outline").Text(Palette.Outline);
                    json.Key("unclustered").Text(Palette.Unclustered);
                    json.Key("crowded").Text(Palette.Crowded);
                    json.Key("lightness").List(Palette.Lightness, json.Real);
                    json.Key("leastLight").Real(Palette.LeastLight);
                });
            json.Key("font")
                .Record(() =>
                {
                    json.Key("family").Text(Font.Family);
                    json.Key("widths").Numbers(Font.Widths);
                    json.Key("otherWidth").Number(Font.OtherWidth);
                    json.Key("wideWidth").Number(Font.WideWidth);
                    json.Key("firstWide").Number(Font.FirstWide);
                });
            json.Key("glyphs")
                .Record(() =>
                {
                    foreach (var (name, glyph) in NamedGlyphs)
                    {
                        json.Key(name)
                            .Record(() =>
                            {
                                json.Key("path").Text(glyph.Path);
                                json.Key("mostHead").Real(glyph.MostHead);
                            });
                    }
                });
            json.Key("headShare").Real(Glyph.HeadShare);
            json.Key("bandOpacity").Real(Glyphs.BandOpacity);
            json.Key("strokeWidth").Real(SvgCanvas.StrokeWidth);
            json.Key("figure").Record(() => Array.ForEach(FigureRules, rule => json.Key(rule.Name).Real(rule.Value)));
        });
}
