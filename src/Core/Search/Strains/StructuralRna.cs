using System.Text.RegularExpressions;
using NestedIntervals.Genomes;

namespace NestedIntervals.Search.Strains;

/// <summary>
/// Knows rRNA and tRNA genes by their products. They seldom have families, and assemblers lose them, so an rRNA operon
/// would otherwise pass for an island or a module.
/// </summary>
internal static class StructuralRna
{
    private static readonly Regex Product = new(
        @"^(tRNA-\w{3,5}( ?[(-][ACGTU]{3}\)?)?|[\d.]+S (ribosomal RNA|rRNA)( \(partial\))?)$",
        RegexOptions.CultureInvariant | RegexOptions.IgnoreCase
    );

    public static bool IsAt(GeneTable table, int position) =>
        table.ProductAt(position) is { } product
        && product.IndexOf("RNA", StringComparison.Ordinal) >= 0
        && Product.IsMatch(product);
}
