using System.Globalization;

namespace NestedIntervals.Reports.Drawing;

/// <summary>The colours of every page and figure.</summary>
internal static class Palette
{
    public const string Paper = "#ffffff";
    public const string Ink = "#1b1f24";
    public const string Faint = "#636c76";
    public const string Line = "#9aa2ab";

    /// <summary>The edge of a coloured gene.</summary>
    public const string Outline = "#3d444d";

    /// <summary>A gene that is in no cluster.</summary>
    public const string Unclustered = "#e3e6ea";

    /// <summary>
    /// Clusters too narrow to tell apart, whose colours would be noise. Lighter than the fills that look grey to the
    /// red-green blind.
    /// </summary>
    public const string Crowded = "#c8cdd3";

    /// <summary>How many of the <see cref="Fills"/> are Okabe and Ito's.</summary>
    public const int Clearest = 7;

    /// <summary>Text is dark on a fill that is lighter than this, on a scale of 255.</summary>
    public const double LeastLight = 115;

    /// <summary>
    /// Okabe and Ito's colours for colour-blind readers. Each later one is the farthest from all before it, and from
    /// grey, in OKLab under normal sight and the three kinds of dichromacy.
    /// </summary>
    public static readonly string[] Fills =
    [
        "#56b4e9",
        "#e69f00",
        "#009e73",
        "#f0e442",
        "#cc79a7",
        "#0072b2",
        "#d55e00",
        "#7f1153",
        "#7fd77f",
        "#483295",
        "#edabb6",
        "#695311",
        "#8a7fe2",
        "#a0ab74",
        "#955369",
        "#abf8a0",
        "#27537f",
        "#748a3d",
        "#edb6f8",
        "#743d3d",
        "#cccc48",
        "#745e95",
        "#b69511",
        "#5353b6",
        "#e28ad7",
        "#1c743d",
        "#f87fa0",
        "#5e7fc1",
        "#ab5311",
        "#11d7cc",
        "#a06995",
        "#d76969",
        "#11abc1",
        "#7f3d95",
        "#a0e2b6",
        "#95325e",
        "#7469cc",
        "#c1b653",
        "#8a111c",
        "#7fa0f8",
    ];

    /// <summary>What red, green and blue each add to lightness.</summary>
    public static readonly double[] Lightness = [0.299, 0.587, 0.114];

    /// <summary>Summed over red, green and blue, on their scale of 255.</summary>
    private const int LeastDifference = 60;

    /// <summary>A fill for any number. They repeat.</summary>
    public static string Fill(int index) => Fills[index % Fills.Length];

    /// <summary>The colour of text on a fill that is written #rrggbb.</summary>
    public static string InkOn(string fill) =>
        ChannelsOf(fill).Zip(Lightness, (channel, weight) => channel * weight).Sum() > LeastLight ? Ink : Paper;

    /// <summary>A fill mixed with white, so that a share of it is left.</summary>
    public static string Paler(string fill, double share) =>
        Written(ChannelsOf(fill).Select(channel => 255 - (share * (255 - channel))));

    /// <summary>
    /// A pale but clear colour for any number. Hues a golden angle apart keep successive ones unlike, and every other
    /// eight are deeper, since the ninth hue is near the first.
    /// </summary>
    public static string Pastel(int index)
    {
        const double GoldenAngle = 2.39996;
        const double FirstHue = 0.7;
        var (middle, swing) = index / 8 % 2 == 0 ? (218, 37) : (196, 44);
        double hue = FirstHue + (index * GoldenAngle);
        double ChannelAt(int third) => middle + (swing * Math.Cos(hue - (third * 2 * Math.PI / 3)));
        return Written(Enumerable.Range(0, 3).Select(ChannelAt));
    }

    /// <summary>Whether two fills could be taken for each other.</summary>
    public static bool AreAlike(string one, string other) =>
        ChannelsOf(one).Zip(ChannelsOf(other), (a, b) => Math.Abs(a - b)).Sum() < LeastDifference;

    private static string Written(IEnumerable<double> channels) =>
        "#"
        + string.Concat(
            channels.Select(channel => ((int)Math.Round(channel)).ToString("x2", CultureInfo.InvariantCulture))
        );

    /// <summary>Red, green and blue.</summary>
    private static IEnumerable<int> ChannelsOf(string fill) =>
        Enumerable.Range(0, 3).Select(channel => Convert.ToInt32(fill.Substring(1 + (2 * channel), 2), 16));
}
