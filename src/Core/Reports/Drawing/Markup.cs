using System.Text;

namespace NestedIntervals.Reports.Drawing;

/// <summary>Users' text as ASCII that HTML and XML both read as text, in an element or in a quoted attribute.</summary>
internal static class Markup
{
    private const int Replacement = 0xFFFD;

    /// <summary>What XML cannot hold, even as a reference, becomes the replacement character.</summary>
    public static string Escape(string text)
    {
        int plain = 0;
        while (plain < text.Length && IsPlain(text[plain]))
            plain++;
        if (plain == text.Length)
            return text;

        var escaped = new StringBuilder(text.Length);
        for (int at = 0; at < text.Length; at++)
        {
            char c = text[at];
            if (IsPlain(c))
            {
                escaped.Append(c);
                continue;
            }

            int code =
                char.IsSurrogatePair(text, at) ? char.ConvertToUtf32(c, text[++at])
                : char.IsControl(c) || char.IsSurrogate(c) || c > Replacement ? Replacement
                : c;
            escaped.Append("&#").Append(Wording.Digits(code)).Append(';');
        }

        return escaped.ToString();
    }

    public static bool IsPlain(char c) => c is >= ' ' and <= '~' and not ('<' or '>' or '&' or '"' or '\'');
}
