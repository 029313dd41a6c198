using System.Text.RegularExpressions;

namespace NestedIntervals.Genomes.Naming;

/// <summary>A product as one short word, for labels whose words are parted by spaces.</summary>
internal static class ShortProduct
{
    private const int MostLetters = 24;
    private const RegexOptions AnyCase = RegexOptions.CultureInvariant | RegexOptions.IgnoreCase;

    private static readonly Regex SaysNothing = new(
        "hypothetical|unknown|uncharacteri[sz]ed|predicted protein|unnamed protein",
        AnyCase
    );
    private static readonly Regex Aside = new(@"( ##| #| @| /| =>|,|;| \(| \[)( |\b|$).*$", AnyCase);
    private static readonly Regex Padding = new(
        @"^((putative|probable|possible|predicted|conserved|FIG\d+:) )+|([- ](family|domain-containing|like))* protein$",
        AnyCase
    );
    private static readonly Regex ProteinSymbol = new(@" ([A-Z][a-z]{2}[A-Z]\d?)$", RegexOptions.CultureInvariant);

    /// <summary>False for 'hypothetical protein' and its like.</summary>
    public static bool IsTelling(string product) => !SaysNothing.IsMatch(product);

    /// <summary>
    /// 'cell division protein FtsZ' gives FtsZ, and 'putative sugar kinase' sugar_kinase. Null if it tells nothing.
    /// </summary>
    public static string? Of(string product)
    {
        if (!IsTelling(product))
            return null;
        string essence = Padding.Replace(Aside.Replace(Wording.OneLine(product).Trim(), ""), "");
        if (ProteinSymbol.Match(essence) is { Success: true } symbol)
            return symbol.Groups[1].Value;
        string words = Wording.Wrap(essence, line => line.Length <= MostLetters)[0].Trim();
        return words.Length == 0 ? null : words.Replace(' ', '_');
    }
}
