using System.Globalization;

namespace NestedIntervals.Reports.Margins;

/// <summary>Colours from light to dark, which keep their order in grey print.</summary>
/// <param name="stops">Colours at equal steps, as 0xRRGGBB.</param>
internal sealed class ColourRamp(params int[] stops)
{
    public static readonly ColourRamp Blues = new(0xd9e8f5, 0x5b9bd0, 0x10305c);

    /// <summary>For metadata, in hues that the states of a cluster do not have.</summary>
    public static readonly ColourRamp[] ForStrips =
    [
        new(0xe6dff1, 0x9a7fc4, 0x3f1d70),
        new(0xdcefd6, 0x62b06c, 0x0b4a26),
        new(0xfbdcd8, 0xe26a66, 0x7a0f22),
        new(0xe4e4e4, 0x8e8e8e, 0x222222),
    ];

    /// <summary>The colour at a share of the way, from 0 to 1.</summary>
    public string At(double share)
    {
        double position = (share > 0 ? Math.Min(1, share) : 0) * (stops.Length - 1);
        int below = Math.Min((int)position, stops.Length - 2);
        string Channel(int shift)
        {
            int from = (stops[below] >> shift) & 0xFF;
            int to = (stops[below + 1] >> shift) & 0xFF;
            int mixed = (int)Math.Round(from + ((position - below) * (to - from)));
            return mixed.ToString("x2", CultureInfo.InvariantCulture);
        }

        return "#" + Channel(16) + Channel(8) + Channel(0);
    }
}
