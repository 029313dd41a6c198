using System.Text;
using System.Text.RegularExpressions;

namespace NestedIntervals.Genomes.Naming;

/// <summary>
/// A name as a user gives it: in any letter case and Unicode form, with the wildcards *, ? and [a-c], which a backtick
/// turns off. A name such as 'strain [1]' also matches itself.
/// </summary>
internal sealed class NamePattern(string text)
{
    private const int MostSuggestions = 4;

    private static readonly Regex Element = new(@"`.|\[(`.|[^`])(`.|[^`\]])*\]|.", RegexOptions.Singleline);
    private static readonly Regex SetElement = new(@"`?.", RegexOptions.Singleline);

    private readonly Regex? wildcard = Translate(Composed(text));

    public string Text => text;

    /// <summary>The text in the form of <see cref="Composed"/>.</summary>
    public string Plain { get; } = Composed(text);

    public bool HasWildcard => wildcard is not null;

    public bool IsMatch(string name) => IsLiterally(name) || wildcard?.IsMatch(Composed(name)) == true;

    public bool IsLiterally(string name) => Composed(name).Equals(Plain, StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// For a pattern that matches nothing: a sentence that lists the names with the fewest edits to it. A name that
    /// holds the whole text is one edit away.
    /// </summary>
    public string Suggest(IEnumerable<string> names)
    {
        string wanted = Plain.Replace("*", "").ToUpperInvariant();
        int Distance(string name) => wanted.Length > 2 && name.Contains(wanted) ? 1 : Edits(wanted, name);
        var nearest = names
            .Distinct(StringComparer.OrdinalIgnoreCase)
            .OrderBy(name => Distance(name.ToUpperInvariant()))
            .ThenBy(name => name, StringComparer.OrdinalIgnoreCase)
            .Take(MostSuggestions)
            .ToList();
        return nearest.Count switch
        {
            0 => "There are no names.",
            1 => $"The nearest name is {Wording.Examples(nearest)}.",
            _ => $"The nearest names are {Wording.Examples(nearest)}.",
        };
    }

    /// <summary>The name with each accent joined to its letter, as most keyboards type it and macOS does not.</summary>
    public static string Composed(string name)
    {
        try
        {
            return IsAscii(name) ? name : name.Normalize(NormalizationForm.FormC);
        }
        catch (ArgumentException)
        {
            // Half a surrogate pair has no normal form.
            return name;
        }
    }

    /// <summary>Normalising is a call to the system on .NET Framework, and nearly every name can do without.</summary>
    public static bool IsAscii(string name)
    {
        foreach (char letter in name)
        {
            if (letter > sbyte.MaxValue)
                return false;
        }

        return true;
    }

    /// <summary>
    /// In a set only a bare hyphen is special. All else goes by its number, so that it needs no escape.
    /// </summary>
    private static string TranslateInSet(Match element) =>
        element.Value == "-" ? "-" : FormattableString.Invariant($@"\u{(int)element.Value.Last():X4}");

    private static Regex? Translate(string pattern)
    {
        if (pattern.IndexOfAny(['*', '?', '[', '`']) < 0)
            return null;
        string translated = Element.Replace(pattern, element => element.Value switch
            {
                "*" => ".*",
                "?" => ".",
                ['`', var escaped] => Regex.Escape(escaped.ToString()),
                ['[', .. var set, ']'] => $"[{SetElement.Replace(set, TranslateInSet)}]",
                var letter => Regex.Escape(letter),
            });
        try
        {
            const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
            return new Regex($@"\A{translated}\z", AnyCase | RegexOptions.Singleline);
        }
        catch (ArgumentException)
        {
            // A range such as [z-a] is only text.
            return null;
        }
    }

    /// <summary>The Levenshtein distance, in one row of its table.</summary>
    private static int Edits(string one, string other)
    {
        int[] row = [.. Enumerable.Range(0, other.Length + 1)];
        foreach (char letter in one)
        {
            int diagonal = row[0]++;
            for (int column = 1; column < row.Length; column++)
            {
                int replaced = diagonal + (letter == other[column - 1] ? 0 : 1);
                diagonal = row[column];
                row[column] = Math.Min(replaced, 1 + Math.Min(row[column], row[column - 1]));
            }
        }

        return row[other.Length];
    }
}
