using System.Globalization;
using System.Text;

namespace NestedIntervals.Genomes;

/// <summary>
/// Names that the syntax around them would misread go in double quotes. Inside, a backslash escapes a quote or a
/// backslash, and \uXXXX stands for an unprintable character or a leading sign. Gene orders and bracket notation share
/// this.
/// </summary>
internal static class QuotedName
{
    public const char Mark = '"';

    public static string Quote(string name)
    {
        var text = new StringBuilder().Append(Mark);
        foreach (char c in name)
        {
            if (
                IsUnprintable(c)
                || (
                    text.Length == 1
                    && (c == '+' || c == '\u2212' || char.GetUnicodeCategory(c) == UnicodeCategory.DashPunctuation)
                )
            )
                text.Append("\\u").Append(((int)c).ToString("X4", CultureInfo.InvariantCulture));
            else
                text.Append(c is Mark or '\\' ? "\\" : "").Append(c);
        }

        return text.Append(Mark).ToString();
    }

    /// <summary>Whether a character would not survive being written to a text file and read again.</summary>
    public static bool IsUnprintable(char c) =>
        c != ' '
        && (
            char.IsControl(c)
            || char.IsSurrogate(c)
            || char.IsWhiteSpace(c)
            || char.GetUnicodeCategory(c) == UnicodeCategory.Format
        );

    /// <summary>
    /// Reads what follows an opening quote, from a source that gives -1 at its end. Null if that is no quoted name. One
    /// that is too long ends just past the limit.
    /// </summary>
    public static string? ReadRest(Func<int> next)
    {
        var name = new StringBuilder();
        for (int c = next(); c != Mark && name.Length <= Limits.NameLength; c = next())
        {
            if (c == '\\')
                c = Unescape(next);
            else if (c is '\n' or '\r')
                return null;
            if (c < 0)
                return null;
            name.Append((char)c);
        }

        return name.Length > 0 ? name.ToString() : null;
    }

    /// <summary>The name that a whole text quotes, or else the text itself.</summary>
    public static string UnquoteWhole(string text)
    {
        int at = 1;
        string? name = text.Length > 0 && text[0] == Mark ? ReadRest(() => at < text.Length ? text[at++] : -1) : null;
        return name is not null && at == text.Length ? name : text;
    }

    private static int Unescape(Func<int> next)
    {
        int c = next();
        if (c != 'u')
            return c is Mark or '\\' ? c : -1;
        string digits = new([(char)next(), (char)next(), (char)next(), (char)next()]);
        return int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out int code)
            ? code
            : -1;
    }
}
