using System.Text.RegularExpressions;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Reports.Margins;

/// <summary>
/// Finds the genome of each tip of a tree. Beyond the spellings of <see cref="GenomeMatcher"/>, a tip may be one of a
/// genome's sequences, or Parsnp's second copy of its reference. So a genome may have several.
/// </summary>
internal sealed class TipMatcher(GenomeMatcher matcher, WorkContext context)
{
    /// <summary>MAFFT marks a sequence that it has turned with _R_.</summary>
    private const string Turned = "_R_";

    private static readonly Regex Separator = new(@"[|_]");

    /// <summary>By the name that starts the ids of their sequences in FASTA.</summary>
    private readonly ILookup<string, string> genomesByPrefix = matcher.Genomes.ToLookup(SafeName.Of);

    public static bool IsSecondCopy(string tip) => tip.EndsWith(".ref", StringComparison.Ordinal);

    /// <summary>The genome of each tip that has one.</summary>
    public Dictionary<string, string> Match(IReadOnlyList<string> tips)
    {
        var genomeOf = matcher.Match(tips.Where(tip => !IsSecondCopy(tip)), context);
        foreach (string tip in tips.Where(tip => !genomeOf.ContainsKey(tip)))
        {
            if ((IsSecondCopy(tip) ? Named(tip) : BeforeBar(tip)) is { } genome)
                genomeOf[tip] = genome;
        }

        // A tip such as E_coli_K12 need not be a sequence of E_coli, so this counts only if it explains every tip.
        if (genomeOf.Count == 0 && tips.All(tip => BeforeLostBar(tip) is not null))
            return tips.Distinct().ToDictionary(tip => tip, tip => BeforeLostBar(tip)!);
        return genomeOf;
    }

    private static string Unturned(string tip) =>
        tip.StartsWith(Turned, StringComparison.Ordinal) ? tip.Substring(Turned.Length) : tip;

    private string? Named(string label) => matcher.Match([label], context).Values.FirstOrDefault();

    private string? BeforeBar(string tip) =>
        Unturned(tip).Split('|') is not [var prefix, _, ..] ? null
        : genomesByPrefix.Contains(prefix) ? Only(prefix)
        : Named(prefix);

    /// <summary>Many programs write an underscore for the bar. The longest name that fits is the genome's.</summary>
    private string? BeforeLostBar(string tip)
    {
        string name = Unturned(tip);
        var prefixes = Separator.Matches(name).Cast<Match>().Select(mark => name.Substring(0, mark.Index));
        return prefixes.LastOrDefault(genomesByPrefix.Contains) is { } prefix ? Only(prefix) : null;
    }

    private string? Only(string prefix) => genomesByPrefix[prefix].ToList() is [var genome] ? genome : null;
}
