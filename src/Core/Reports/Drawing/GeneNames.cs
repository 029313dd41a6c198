using System.Text.RegularExpressions;
using NestedIntervals.Genomes;

namespace NestedIntervals.Reports;

/// <summary>What pictures call genes and families.</summary>
internal static class GeneNames
{
    private static readonly Regex LocusTag = new(@"\d{4}|_\d{3}", RegexOptions.CultureInvariant);
    private static readonly Regex SaysNothing = new(
        "hypothetical|unknown|uncharacteri[sz]ed|predicted protein",
        RegexOptions.CultureInvariant | RegexOptions.IgnoreCase
    );

    /// <summary>A gene's symbol, unless its file only repeats a locus tag there.</summary>
    public static string? SymbolOf(GeneTable table, int position) =>
        table.LabelAt(position) is { } symbol && !LocusTag.IsMatch(symbol) ? symbol : null;

    /// <summary>
    /// The label of a gene on its own: its symbol, or its family if that is more than an id. It may be empty.
    /// </summary>
    public static string OwnLabelOf(GeneTable table, int position)
    {
        string name = table.NameAt(position);
        bool isAnnotated = table.Symbols is not null || table.Products is not null;
        return SymbolOf(table, position)
            ?? (name == Gene.NoFamily || (isAnnotated && LocusTag.IsMatch(name)) ? "" : name);
    }

    /// <summary>
    /// The commonest symbol of a family's genes, or else its name. A locus tag is better only than a bare number.
    /// </summary>
    public static string LabelOf(string family, IEnumerable<(GeneTable Table, int Position)> genes) =>
        Commonest(genes.Select(gene => gene.Table.LabelAt(gene.Position)), symbol => !LocusTag.IsMatch(symbol))
            is { } symbol
        && (!LocusTag.IsMatch(symbol) || !family.Any(char.IsLetter))
            ? symbol
            : family;

    /// <summary>The commonest product of a family's genes, preferring those that say more than its label.</summary>
    public static string? ProductOf(string label, IEnumerable<(GeneTable Table, int Position)> genes) =>
        Commonest(genes.Select(gene => gene.Table.ProductAt(gene.Position)), product =>
            !SaysNothing.IsMatch(product) && !product.Equals(label, StringComparison.OrdinalIgnoreCase)
        );

    /// <summary>Whether a user could mean this gene by that id, symbol or family.</summary>
    public static bool IsCalled(GeneTable table, int position, string name) =>
        KeysOf(table, position).Contains(name, StringComparer.OrdinalIgnoreCase);

    /// <summary>What a gene goes by, from the most particular name to the least.</summary>
    public static IEnumerable<string> KeysOf(GeneTable table, int position) =>
        new[] { table.Ids?[position], table.SymbolAt(position), table.NameAt(position) }.OfType<string>();

    private static string? Commonest(IEnumerable<string?> texts, Func<string, bool> isTelling) =>
        texts
            .OfType<string>()
            .GroupBy(text => text, StringComparer.OrdinalIgnoreCase)
            .OrderByDescending(same => isTelling(same.Key))
            .ThenByDescending(same => same.Count())
            .FirstOrDefault()
            ?.Key;
}
