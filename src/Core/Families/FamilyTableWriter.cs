using NestedIntervals.Genomes;

namespace NestedIntervals.Families;

/// <summary>
/// Writes which genes have which name, in the layout of OrthoFinder's Orthogroups.tsv: a row for each family, the
/// largest first.
/// </summary>
internal static class FamilyTableWriter
{
    public static void Write(IReadOnlyList<GeneOrder> genomes, TextWriter writer, WorkContext context)
    {
        var families = new Dictionary<string, List<(int Genome, string Id)>>(StringComparer.OrdinalIgnoreCase);
        for (int genome = 0; genome < genomes.Count; genome++)
        {
            string[] ids = PortableIds.Of(genomes[genome], context);
            for (int position = 0; position < ids.Length; position++)
            {
                string name = genomes[genome].Table.NameAt(position);
                if (name != Gene.NoFamily)
                    (families.TryGetValue(name, out var members) ? members : families[name] = []).Add(
                        (genome, ids[position])
                    );
            }
        }

        writer.Write($"Orthogroup\t{string.Join("\t", DistinctNames.Of(genomes).Select(Cell))}\n");
        foreach (
            var family in families
                .OrderByDescending(family => family.Value.Count)
                .ThenBy(family => family.Key, StringComparer.Ordinal)
        )
        {
            context.Poll();
            var byGenome = family.Value.ToLookup(member => member.Genome, member => member.Id);
            writer.Write(
                $"{Cell(family.Key)}\t{string.Join("\t", Enumerable.Range(0, genomes.Count).Select(genome => string.Join(", ", byGenome[genome])))}\n"
            );
        }
    }

    /// <summary>A row that starts with # would be read as a comment.</summary>
    private static string Cell(string text) =>
        text is ['#', ..] ? Cell("'" + text)
        : text.IndexOfAny(['"', '\t', '\n', '\r']) >= 0 ? Spreadsheet.QuotedCell(text)
        : Spreadsheet.Guard(text);
}
