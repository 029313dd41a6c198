using NestedIntervals.Formats.Recognition;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Orthogroups;

/// <summary>
/// The tables of KofamScan and GhostKOALA. A protein of several domains has a KO for each, and takes the first.
/// </summary>
internal static class KeggTables
{
    /// <summary>A gene and its KOs. One without any stands alone.</summary>
    public static bool IsList(Opening text) =>
        BareTable.Sample(text) is var rows
        && rows.Exists(row => row.Length > 1)
        && rows.TrueForAll(row => row.Skip(1).All(IsKo));

    /// <summary>
    /// user_ko_definition.txt of GhostKOALA and BlastKOALA: gene, KO, definition, score, and the second best KO with
    /// its score. A gene that got no KO may still have the last three.
    /// </summary>
    public static bool HasDefinitions(Opening text) =>
        text.Lines.ConvertAll(line => line.Split('\t')) is var rows
        && rows.Exists(row =>
            row is [_, var ko, [_, ..] definition, var score, ..]
            && IsKo(ko)
            && !IsKo(definition)
            && RowShapes.IsNumber(score)
        )
        && rows.Take(rows.Count - 1).All(row => row is [_] or [_, "", ..] || IsKo(row[1]));

    /// <summary>KofamScan's detail and detail-tsv list weak hits too, and star those that pass the threshold.</summary>
    public static bool IsDetail(Opening text) =>
        text.Top.Exists(line => Fields.Words(line) is ["#", "gene", "name", "KO", "thrshld", ..]);

    public static void ReadList(FamilyTable table, TextSource source, Opening text)
    {
        table.FirstFamilyCounts = true;
        var all = table.Open(new FamilyIndex(null));
        foreach (string[] row in FamilyHeaders.Rows(source, text, null))
        {
            if (row is [var gene, var ko, ..] && !Fields.IsNoFamily(ko))
                table.Add(all, gene, ko);
        }
    }

    public static void ReadDefinitions(FamilyTable table, TextSource source)
    {
        table.FirstFamilyCounts = true;
        var all = table.Open(new FamilyIndex(null));
        foreach (string[] row in DelimitedRows.Read(source, '\t', Quoting.None))
        {
            if (row is [_] or [_, "", ..] or [['#', ..], ..])
                continue;
            if (row is not [[_, ..] gene, var ko, var definition, ..] || !IsKo(ko))
                throw source.Incomplete("A row has a gene, a KO and its definition", string.Join(" ", row));
            table.Add(
                all,
                Fields.Words(gene, 2)[0],
                new TableFamily(ko, Product: definition is "" ? null : definition)
            );
        }
    }

    public static void ReadDetail(FamilyTable table, TextSource source)
    {
        table.FirstFamilyCounts = true;
        var all = table.Open(new FamilyIndex(null));
        while (source.ReadLine() is { } line)
        {
            if (line is not ['*', ..])
                continue;
            if (Fields.Words(line, 7) is not [_, var gene, var ko, _, _, _, var definition] || !IsKo(ko))
                throw source.Incomplete("A hit has a gene, a KO, three numbers and a definition", line);
            table.Add(all, gene, new TableFamily(ko, Product: Fields.Unquoted(definition)));
        }
    }

    private static bool IsKo(string cell) => cell is ['K', _, _, _, _, _] && RowShapes.IsNumber(cell.Substring(1));
}
