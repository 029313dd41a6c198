using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.GeneOrderText;

/// <summary>qMGR starts each order with the number of species that have it, as in '20,D-loop,F,12S'.</summary>
internal static class LeadingCounts
{
    private const int FewestGenes = 3;

    /// <summary>Exported text parts its genes with blanks, so a first gene that is a number stays one there.</summary>
    public static bool MayBeIn(TextSource source) =>
        source.Preview(20, 20).Find(line => !Fields.IsBlankOrComment(line) && line[0] != '>')
            is [>= '1' and <= '9', ..] first
        && first.TrimStart("0123456789".ToCharArray()) is [',' or '\t' or ';', ..];

    /// <summary>The genomes without their counts, if each starts with a number and has no other.</summary>
    public static List<RawGenome> Drop(List<RawGenome> genomes, TextSource source)
    {
        if (genomes.Count == 0 || !genomes.TrueForAll(raw => StartsWithCount(raw.Order.Table)))
            return genomes;
        source.Warn(
            $"each order starts with a number, such as {genomes[0].Order.Table.NameAt(0)}, and has no "
                + "other. That number was read as qMGR's count of species, and not as a gene."
        );
        return genomes.ConvertAll(raw =>
            raw with
            {
                Order = raw.Order.Where(position => position > 0, source.Context),
            }
        );
    }

    private static bool StartsWithCount(GeneTable genes) =>
        genes.Names is { Length: > FewestGenes } names
        && !genes.IsReversedAt(0)
        && Array.FindLastIndex(names, name => Fields.IsPosition(name, out _)) == 0;
}
