using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using NestedIntervals.Formats.Recognition;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Orthogroups;

/// <summary>
/// The layouts without a header that is known. Where one can be read in two ways both are kept, and the genomes' ids
/// decide. The first row is always read as data: if it is a header, it makes a family that no gene is in.
/// </summary>
internal static class BareTable
{
    /// <summary>Several clues look at the same thousands of rows.</summary>
    private static readonly ConditionalWeakTable<Opening, List<string[]>> Samples = new();

    /// <summary>Two columns: gene and family in either order, or a cluster's representative and a member.</summary>
    public static bool HasPairs(Opening text) =>
        Sample(text) is [[_, _], ..] rows && rows.TrueForAll(row => row.Length <= 2 && !row.Any(IsList));

    /// <summary>
    /// As OrthoFinder's Orthogroups.txt, OrthoMCL and Roary's clustered_proteins have them: 'family: gene gene'.
    /// </summary>
    public static bool HasLabels(Opening text) => Fields.Words(text.First, 2) is [[_, .., ':'], _];

    /// <summary>A row for each family, with or without a name in front. So no row starts as another does.</summary>
    public static bool HasFamilyRows(Opening text) =>
        !HasPairs(text)
        && Sample(text) is var rows
        && rows.Exists(row => row.Length > 1)
        && rows.Select(row => row[0]).Where(first => first.Length > 0) is var firsts
        && firsts.Distinct().Count() == firsts.Count();

    [MethodImpl(Compile.Optimized)]
    public static void ReadPairs(FamilyTable table, TextSource source, Opening text)
    {
        table.HasRowsOfGenes = true;
        FamilyIndex left = table.Open(new FamilyIndex(null) { Side = 1 }),
            right = table.Open(new FamilyIndex(null) { Side = 2 });
        FamilyIndex[]? genomes = null;
        var clusters = new SmallClusters(source);

        // Far down a table, a reading that has failed while the other holds can only ever give its error.
        bool IsRuledOut(FamilyIndex side, FamilyIndex other) =>
            side.Conflict is not null
            && other.Conflict is null
            && source.Line > source.Context.Thresholds.IdsAlwaysKept;
        foreach (string[] row in FamilyHeaders.Rows(source, text, null))
        {
            clusters.Add(row);
            if (clusters.Proven is not null)
                continue;
            if (!IsRuledOut(left, right) && !Fields.IsNoFamily(row[1]))
                table.Add(left, row[0], row[1]);
            if (IsRuledOut(right, left) || Fields.IsNoFamily(row[0]))
                continue;
            table.Add(right, row[1], row[0]);

            // Under the names of two genomes, the rows are pairs of orthologs.
            genomes ??= [.. row.Take(2).Select(name => table.Open(new FamilyIndex(name) { NeedsName = true }))];
            for (int side = 0; side < 2 && left.Conflict is null && right.Conflict is null; side++)
                table.Add(genomes[side], row[side], row[0]);
        }

        Array.ForEach(genomes ?? [], genome => genome.Conflict ??= left.Conflict ?? right.Conflict);
        if (clusters.Proven is { } all)
            table.KeepOnly(all);
    }

    public static void ReadLabelled(FamilyTable table, TextSource source, Opening text)
    {
        var all = table.Open(new FamilyIndex(null));
        var names = new DistinctNames(StringComparer.OrdinalIgnoreCase);
        foreach (string[] row in FamilyHeaders.Rows(source, text, null, Quoting.None))
        {
            if (row[0] is not [_, .., ':'])
                throw source.Incomplete("A row starts with a family's name and a colon", string.Join(" ", row));
            var family = new TableFamily(names.Claim(row[0].Substring(0, row[0].Length - 1)));
            foreach (string cell in row.Skip(1))
                table.AddList(all, cell, family);
        }
    }

    /// <summary>
    /// A family is called after the first cell of its row, which is its name, or else a member as MCL writes them.
    /// </summary>
    public static void ReadFamilyRows(FamilyTable table, TextSource source, Opening text)
    {
        var all = table.Pooled = new FamilyIndex(null);
        var firsts = table.Open(new FamilyIndex(null));
        var names = new DistinctNames(StringComparer.OrdinalIgnoreCase);
        FamilyIndex[]? columns = null;
        GeneOrderException? doubt = null;
        List<TableFamily> numbered = [];
        foreach (string[] row in FamilyHeaders.Rows(source, text, null))
        {
            if (row[0].Length == 0)
                throw source.Incomplete("A row starts with a family's name", string.Join(" ", row));
            var family = new TableFamily(names.Claim(row[0]));
            columns ??= [.. row.Skip(1).Select(name => table.Open(new FamilyIndex(name)))];
            bool startsWithNumber = RowShapes.IsNumber(row[0]);
            if (startsWithNumber)
                numbered.Add(family);
            for (int column = startsWithNumber ? 1 : 0; column < row.Length; column++)
            {
                table.AddList(all, row[column], family);
                if (column <= columns.Length)
                    table.AddList(column == 0 ? firsts : columns[column - 1], row[column], family);
            }

            if (all.Conflict is not null || row.Any(RowShapes.IsFraction))
                doubt ??= source.Fault(
                    ErrorCode.AmbiguousInput,
                    "The first column holds genes, and no header says which holds their families. "
                        + $"{FamilyFormats.Remedy} {PairTable.Remedy}"
                );
        }

        // A number in front is a gene, as the other cells are, unless some such number comes again.
        if (numbered.TrueForAll(family => RowShapes.IsNumber(family.Name) && all.Find(family.Name) is null))
        {
            foreach (var family in numbered)
            {
                table.Add(all, family.Name, family);
                table.Add(firsts, family.Name, family);
            }
        }

        firsts.Conflict = doubt;
        if (
            Sample(text) is var rows
            && (rows.Exists(row => row.Length > rows[0].Length) || Regex.IsMatch(rows[0][0], "^OG_?[0-9]+$"))
            && all.Conflict is null
        )
        {
            // Then the first row is no header, and the columns need not be genomes.
            table.KeepOnly(all);
        }
    }

    private static bool IsList(string cell) => FamilyTable.Ids(cell).Length > 1 && !Fields.IsNoFamily(cell);

    /// <summary>The first rows, without the empty cells at their ends. The last of many may be cut short.</summary>
    public static List<string[]> Sample(Opening text) => Samples.GetValue(text, SampleAnew);

    private static List<string[]> SampleAnew(Opening text)
    {
        char delimiter = FamilyHeaders.DelimiterOf(text);
        List<string[]> rows =
        [
            .. text
                .Lines.Where(line => !Fields.IsBlankOrComment(line))
                .Select(line => DelimitedRows.Glance(line, delimiter))
                .Select(row => row.Take(Array.FindLastIndex(row, cell => cell.Length > 0) + 1).ToArray())
                .Where(row => row.Length > 0),
        ];
        return rows.Count > Opening.Depth ? rows.GetRange(0, rows.Count - 1) : rows;
    }
}
