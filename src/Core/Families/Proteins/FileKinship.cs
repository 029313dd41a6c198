using System.Text.RegularExpressions;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Families.Proteins;

/// <summary>How surely the names of two files say that they describe one genome.</summary>
internal static class FileKinship
{
    /// <summary>From the loosest spelling of a name to the strictest.</summary>
    private static readonly Func<string, string?>[] Spellings =
    [
        FileStem.Accession,
        stem => ProteinWriter.StemFor(FileStem.Bare(stem)).ToUpperInvariant(),
        stem => ProteinWriter.StemFor(stem).ToUpperInvariant(),
        stem => stem,
    ];

    /// <summary>A stem's spellings, each with a closeness from 1 up that grows with strictness.</summary>
    public static IEnumerable<(int Closeness, string Text)> SpellingsOf(string stem) =>
        Spellings
            .Select((spell, index) => (index + 1, Text: spell(stem)!))
            .Where(spelling => spelling.Text is not null);

    /// <summary>In small letters, without the dot, and without .gz.</summary>
    public static string EndingOf(string name) =>
        Regex.Match(name, @"\.([^.]+?)(?:\.b?gz)?$", RegexOptions.RightToLeft).Groups[1].Value.ToLowerInvariant();
}
