using System.Text.RegularExpressions;
using NestedIntervals.Formats.Annotations;

namespace NestedIntervals.Sequences;

/// <summary>A feature of the INSDC's table: its key from column 6 on, and the rest in columns 22 to 79.</summary>
internal sealed class FeatureEntry(string key, string location)
{
    private const int Margin = 21;
    private const int Width = 58;

    /// <summary>
    /// A blank where a line may end. Readers join lines without a blank after a hyphen, Biopython ends a value at a
    /// line that ends in a quote, and some take a line that starts with a slash for a new qualifier.
    /// </summary>
    private static readonly Regex Break = new(@"(?<=[^ ""-]) (?=[^ /])", RegexOptions.CultureInvariant);

    private readonly List<string> lines = Fill(Regex.Split(location, "(?<=,)"), "");

    /// <summary>Without anything that some reader would take for the end of a line.</summary>
    public static string OneLine(string text) =>
        Wording.OneLine(text).Replace('\u2028', ' ').Replace('\u2029', ' ').Trim();

    /// <summary>As in complement(join(&lt;1..20,30..45)).</summary>
    /// <param name="parts">The parts from the 5' end on.</param>
    /// <param name="lacksStart">Whether the feature starts before the first.</param>
    /// <param name="lacksEnd">Whether it goes on after the last.</param>
    public static string Location(List<BaseRange> parts, bool lacksStart = false, bool lacksEnd = false)
    {
        string Range(BaseRange part, int index)
        {
            var (isFirstOpen, isLastOpen) = (lacksStart && index == 0, lacksEnd && index == parts.Count - 1);
            var (isLeftOpen, isRightOpen) =
                part.IsReversed == true ? (isLastOpen, isFirstOpen) : (isFirstOpen, isLastOpen);
            string left = (isLeftOpen ? "<" : "") + Wording.Digits(part.Start);
            string right = (isRightOpen ? ">" : "") + Wording.Digits(part.End);
            return left == right ? left : $"{left}..{right}";
        }

        string Join(IEnumerable<string> ranges) =>
            parts.Count == 1 ? ranges.First() : $"join({string.Join(",", ranges)})";
        var ranges = parts.Select(Range);
        return parts.TrueForAll(part => part.IsReversed == true)
            ? $"complement({Join(ranges.Reverse())})"
            : Join(ranges.Zip(parts, (range, part) => part.IsReversed == true ? $"complement({range})" : range));
    }

    /// <summary>A value in quotes, unless there is none. A word that is longer than a line stays whole.</summary>
    public FeatureEntry Text(string qualifier, string? value)
    {
        if (OneLine(value ?? "") is { Length: > 0 } text)
            lines.AddRange(Fill(Break.Split($"/{qualifier}=\"{text.Replace("\"", "\"\"")}\""), " "));
        return this;
    }

    /// <summary>A value without quotes, unless there is none.</summary>
    public FeatureEntry Plain(string qualifier, string? value)
    {
        if (value is not null)
            lines.AddRange(Fill(Regex.Split($"/{qualifier}={value}", "(?<=,)"), ""));
        return this;
    }

    public FeatureEntry Flag(string qualifier, bool isSet)
    {
        if (isSet)
            lines.Add("/" + qualifier);
        return this;
    }

    public FeatureEntry Translation(string? protein)
    {
        string text = protein is null ? "" : $"/translation=\"{protein}\"";
        for (int at = 0; at < text.Length; at += Width)
            lines.Add(text.Substring(at, Math.Min(Width, text.Length - at)));
        return this;
    }

    public void Write(TextWriter writer)
    {
        string margin = $"     {key}".PadRight(Margin);
        foreach (string line in lines)
        {
            writer.Write($"{margin}{line}\n");
            margin = new string(' ', Margin);
        }
    }

    private static List<string> Fill(string[] words, string glue)
    {
        List<string> filled = [];
        foreach (string word in words)
        {
            if (filled is [.., var last] && last.Length + glue.Length + word.Length <= Width)
                filled[filled.Count - 1] = last + glue + word;
            else
                filled.Add(word);
        }

        return filled;
    }
}
