using System.Text.RegularExpressions;
using NestedIntervals.Formats.Recognition;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Orthogroups;

/// <summary>
/// PPanGGOLiN's gene_families.tsv: family, gene, the file's own id, and F for a fragment. Its first versions lack the
/// third column. Where the files' ids are not unique, it calls a gene A_CDS_0001 after its genome.
/// </summary>
internal static class PpanggolinTable
{
    /// <summary>Without a flag or an own id in its first rows, the table is read as any two columns.</summary>
    public static bool IsIn(Opening text) =>
        BareTable.Sample(text) is [_, ..] rows
        && rows.TrueForAll(row => row is [_, _] or [_, _, _] or [_, _, _, "F"])
        && rows.Exists(row => row is [_, _, "F"] or [_, _, _, "F"] || HasOwnId(row));

    /// <summary>Whether the cells after the second are empty, or mark a fragment.</summary>
    public static bool HasOnlyFlag(string[] row) => row.Length <= 2 || row.Skip(2).All(cell => cell is "" or "F");

    public static void Read(FamilyTable table, TextSource source, Opening text)
    {
        foreach (string[] row in FamilyHeaders.Rows(source, text, null))
        {
            if (row.Length < 2 || row.Skip(3).Any(cell => cell is not ("" or "F")))
                throw source.Incomplete(
                    "A row has a family, a gene, its own id and F or nothing",
                    string.Join(" ", row)
                );
            string? genome = HasOnlyFlag(row) ? null : GenomeOf(row[1]);
            var index = table.IndexFor(genome);
            if (!HasOnlyFlag(row))
                table.Add(index, row[2], row[0]);
            table.Add(index, row[1], row[0]);
        }
    }

    /// <summary>
    /// Other programs number genes in the same way, and may have a product or another gene beside them.
    /// </summary>
    private static bool HasOwnId(string[] row) =>
        row is [_, var gene, var own] && GenomeOf(gene) is not null && GenomeOf(own) is null && !own.Contains(' ');

    private static string? GenomeOf(string id) =>
        Regex.Match(id, "^(.+)_CDS_[0-9]+$") is { Success: true } match ? match.Groups[1].Value : null;
}
