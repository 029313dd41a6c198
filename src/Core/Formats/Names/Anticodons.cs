using System.Text.RegularExpressions;

namespace NestedIntervals.Formats.Names;

/// <summary>
/// Finds a tRNA's anticodon in the text around it. An anticodon is three upper-case DNA letters, N, R and Y included.
/// </summary>
internal static class Anticodons
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const string Triplet = @"\b(?<triplet>[ACGTUNRY]{3})\b";

    /// <summary>From 'taa', or from '(pos:3263..3265,aa:Leu,seq:taa)'.</summary>
    public static string? FromAnticodonText(string text) => Find(text, $@"(?:^\(?|seq:\s*){Triplet}");

    /// <summary>From a codon such as 'UUR'.</summary>
    public static string? FromCodonText(string text) =>
        Find(text, Triplet) is { } codon ? ReverseComplement(codon) : null;

    /// <summary>From 'anticodon: uaa', 'codons recognized: CUN' or 'tRNA:Leu-TAA'.</summary>
    public static string? FromNote(string text)
    {
        if (
            text.Length > 1000
            || (
                text.IndexOf("codon", StringComparison.OrdinalIgnoreCase) < 0
                && text.IndexOf("trn", StringComparison.OrdinalIgnoreCase) < 0
                && text.IndexOf('(') < 0
            )
        )
            return null;
        return Find(text, $@"anticodon\W*(?:is\W+)?{Triplet}")
            ?? (Find(text, $@"codons?[ _]recogni[sz]ed\W*{Triplet}") is { } codon ? ReverseComplement(codon) : null)
            ?? text.Split([';', ','])
                .Select(part => TrnaName.Parse(part.Trim(), allowsLetter: true)?.Anticodon)
                .FirstOrDefault(found => found is not null);
    }

    public static string Spell(string letters) => letters.ToUpperInvariant().Replace('U', 'T');

    public static string ReverseComplement(string triplet) =>
        new([.. triplet.Reverse().Select(letter => "TGCANYR"["ACGTNRY".IndexOf(letter)])]);

    private static string? Find(string text, string pattern) =>
        Regex.Match(text, pattern, AnyCase) is { Success: true } match ? Spell(match.Groups["triplet"].Value) : null;
}
