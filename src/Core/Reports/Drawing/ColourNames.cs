using System.Drawing;
using System.Globalization;
using System.Text.RegularExpressions;

namespace NestedIntervals.Reports.Drawing;

/// <summary>Reads a colour of the user's.</summary>
internal static class ColourNames
{
    private static readonly Regex Hexadecimal = new(@"^#([0-9a-f]{3}){1,2}\z", RegexOptions.CultureInvariant);

    /// <summary>Gives #rrggbb for that, for #rgb or for a web name. The key is only for the message.</summary>
    public static string Read(string key, string text)
    {
        string colour = text.Trim().ToLowerInvariant();
        if (Hexadecimal.IsMatch(colour))
            return colour.Length == 7 ? colour : "#" + string.Concat(colour.Skip(1).Select(digit => $"{digit}{digit}"));
        var named = Color.FromName(colour.Replace("grey", "gray"));
        if (named.A == byte.MaxValue)
            return "#" + (named.ToArgb() & 0xFFFFFF).ToString("x6", CultureInfo.InvariantCulture);
        throw new GeneOrderException(
            ErrorCode.InvalidArgument,
            $"{Wording.Quote(text)}, given for {Wording.Quote(key)}, is not a colour. "
                + "Write one as '#0072b2', or by its web name, such as 'teal'.",
            token: text
        );
    }
}
