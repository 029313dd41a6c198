using System.Globalization;

namespace NestedIntervals.Messages;

/// <summary>Numbers and names as messages and files show them, alike in every culture.</summary>
internal static class Wording
{
    private const int LongestQuote = 60;

    public static string Digits(long number) => number.ToString(CultureInfo.InvariantCulture);

    public static string Number(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>To the nearest whole, but nothing less than all becomes 100.</summary>
    public static int WholePerCent(double perCent) => perCent < 100 ? (int)Math.Round(Math.Min(perCent, 99)) : 100;

    public static string Count(long number, string noun) => $"{Number(number)} {noun}{(number == 1 ? "" : "s")}";

    /// <summary>Users' text in quotes: shortened, and without characters that would steer a terminal.</summary>
    public static string Quote(string text) =>
        $"'{OneLine(text.Length > LongestQuote ? text.Substring(0, LongestQuote) + "..." : text)}'";

    public static string OneLine(string text) =>
        text.Any(char.IsControl) ? new string([.. text.Select(c => char.IsControl(c) ? ' ' : c)]) : text;

    /// <summary>The text in lines that fit, broken at spaces. A word that is too long has a line to itself.</summary>
    public static List<string> Wrap(string text, Func<string, bool> fits)
    {
        List<string> lines = [];
        foreach (string word in text.Split(' '))
        {
            if (lines.Count > 0 && fits($"{lines[lines.Count - 1]} {word}"))
                lines[lines.Count - 1] += " " + word;
            else
                lines.Add(word);
        }

        return lines;
    }

    public static string Examples(IEnumerable<string> names, int most = 4)
    {
        var first = names.Take(most + 1).ToList();
        return string.Join(", ", first.Take(most).Select(Quote)) + (first.Count > most ? ", ..." : "");
    }
}
