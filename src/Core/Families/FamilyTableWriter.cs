using NestedIntervals.Formats.Orthogroups;
using NestedIntervals.Genomes;

namespace NestedIntervals.Families;

/// <summary>
/// Writes which genes have which name, in the layout of OrthoFinder's Orthogroups.tsv: a row for each family, the
/// largest first.
/// </summary>
public static class FamilyTableWriter
{
    /// <summary>Writes the table, which gives the same families when it is read with the genomes' files.</summary>
    /// <param name="genomes">Genomes whose genes have ids.</param>
    /// <param name="writer">Receives the text.</param>
    /// <param name="context">Cancellation and warnings.</param>
    public static void Write(IReadOnlyList<GeneOrder> genomes, TextWriter writer, WorkContext? context = null)
    {
        context ??= WorkContext.Silent;
        void WriteRow(string first, IEnumerable<string> cells) =>
            writer.Write($"{first}\t{string.Join("\t", cells)}\n");

        var families = MembersOf(genomes, context)
            .GroupBy(member => member.Family, StringComparer.OrdinalIgnoreCase)
            .OrderByDescending(family => family.Count())
            .ThenBy(family => family.Key, StringComparer.Ordinal);
        WriteRow("Orthogroup", DistinctNames.Of(genomes).Select(Cell));
        foreach (var family in families)
        {
            context.Poll();
            var ids = family.ToLookup(member => member.Genome, member => member.Id);
            WriteRow(Cell(family.Key), genomes.Select((_, genome) => string.Join(", ", ids[genome])));
        }
    }

    private static IEnumerable<(string Family, int Genome, string Id)> MembersOf(
        IReadOnlyList<GeneOrder> genomes,
        WorkContext context
    )
    {
        for (int genome = 0; genome < genomes.Count; genome++)
        {
            string[] ids = PortableIds.Of(genomes[genome], context);
            for (int position = 0; position < ids.Length; position++)
            {
                if (genomes[genome].Table.NameAt(position) != Gene.NoFamily)
                    yield return (PseudogeneRows.NameRow(genomes[genome].Table, position), genome, ids[position]);
            }
        }
    }

    /// <summary>A row that starts with # would be read as a comment.</summary>
    private static string Cell(string text) =>
        text is ['#', ..] ? Cell("'" + text)
        : text.IndexOfAny(['"', '\t', '\n', '\r']) >= 0 ? Spreadsheet.QuotedCell(text)
        : Spreadsheet.Guard(text);
}
