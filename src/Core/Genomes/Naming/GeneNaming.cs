using System.Globalization;
using System.Text.RegularExpressions;

namespace NestedIntervals.Genomes.Naming;

/// <summary>What one gene is called. <see cref="FamilyWords"/> does the same for a family.</summary>
internal static class GeneNaming
{
    private const int NeighboursAsked = 2;

    /// <summary>How far apart the numbers of near tags may be. Many count in fives or tens.</summary>
    private const int MostStep = 50;

    private static readonly Regex TaggedNumber = new(@"_[A-Za-z]{0,3}\d{3}", RegexOptions.CultureInvariant);
    private static readonly Regex StemAndNumber = new(
        @"^(?<stem>.*?\D)(?<number>[0-9]{4,9})",
        RegexOptions.CultureInvariant
    );
    private static readonly Regex MadeUpFamily = new(@"^([CH]?OG\d{4,}|group_\d+)$", RegexOptions.CultureInvariant);
    private static readonly Regex Serial = new(@"\d{3}|_\d+$|^\d+$", RegexOptions.CultureInvariant);

    /// <summary>A gene's own symbol, unless its file only repeats a locus tag or a family's number there.</summary>
    public static string? SymbolOf(GeneTable table, int position) =>
        table.LabelAt(position) is { } symbol
        && symbol != Gene.NoFamily
        && !IsFamilyNumber(symbol)
        && !IsLocusTag(symbol, table, position)
            ? symbol
            : null;

    /// <summary>
    /// What tables call a gene on its own: the rule of <see cref="FamilyWords.Label"/>, for one gene.
    /// </summary>
    public static string LabelOf(GeneTable table, int position)
    {
        string name = table.NameAt(position) is not Gene.NoFamily and var family ? family : table.IdAt(position);
        return SymbolOf(table, position) ?? WithoutSymbol(name, table.ProductAt(position));
    }

    /// <summary>Every name that a user could mean a gene by, from the most particular to the least.</summary>
    public static IEnumerable<string> NamesOf(GeneTable table, int position) =>
        new[] { table.Ids?[position], table.SymbolAt(position), LabelOf(table, position), table.NameAt(position) }
            .OfType<string>()
            .Distinct(StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether a name is a serial number that tells a reader nothing, such as OG0000123 or group_7.</summary>
    public static bool IsSerial(string name) => Serial.IsMatch(name);

    /// <summary>A name that is one telling word, else the product in short, else the name after all.</summary>
    public static string WithoutSymbol(string name, string? product) =>
        product is not null && TellsNothing(name) ? ShortProduct.Of(product) ?? name : name;

    /// <summary>Whether a name is no use as one word of a label.</summary>
    public static bool TellsNothing(string name) => IsSerial(name) || name.Contains(' ');

    /// <summary>Most symbols end in a letter, and are spared the pattern.</summary>
    private static bool IsFamilyNumber(string symbol) =>
        symbol is [.., >= '0' and <= '9'] && MadeUpFamily.IsMatch(symbol);

    /// <summary>
    /// Tags are numbered along the genome, so Rv0319 has a neighbour such as Rv0320, and KIAA0319 does not.
    /// </summary>
    private static bool IsLocusTag(string symbol, GeneTable table, int position)
    {
        if (symbol.Count(char.IsDigit) < 3)
            return false;
        if (TaggedNumber.IsMatch(symbol))
            return true;
        if (AsTag(symbol) is not var (stem, number))
            return false;
        bool IsNextTag(string? text) =>
            AsTag(text) is { } tag && tag.Stem == stem && Math.Abs(tag.Number - number) <= MostStep;
        int last = Math.Min(table.Count - 1, position + NeighboursAsked);
        for (int other = Math.Max(0, position - NeighboursAsked); other <= last; other++)
        {
            if (other != position && (IsNextTag(table.IdAt(other)) || IsNextTag(table.SymbolAt(other))))
                return true;
        }

        return false;
    }

    private static (string Stem, int Number)? AsTag(string? text) =>
        text is not null && StemAndNumber.Match(text) is { Success: true, Groups: var parts }
            ? (parts["stem"].Value, int.Parse(parts["number"].Value, CultureInfo.InvariantCulture))
            : null;
}
