using System.Text.RegularExpressions;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Text;

/// <summary>Names that any system takes for a file, and that programs leave alone in FASTA and Newick.</summary>
internal static class SafeName
{
    private const int Longest = 120;

    /// <summary>Windows keeps names such as CON for devices.</summary>
    public static string Of(string name) =>
        Regex
            .Replace(name.Substring(0, Math.Min(name.Length, Longest)), @"\.?[^\p{L}\p{N}.-]+", "_")
            .Trim('_', '.', '-') switch
        {
            "" => "genome",
            var stem => Regex.Replace(
                stem,
                @"^(?:CON|PRN|AUX|NUL|COM[0-9]|LPT[0-9])(?=$|\.)",
                "$0_",
                RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
            ),
        };

    /// <summary>Names that also differ from each other in more than case.</summary>
    public static string[] OfEach(IEnumerable<string> names) =>
        [.. names.Select(Of).Select(DistinctNames.OfWords().Claim)];
}
