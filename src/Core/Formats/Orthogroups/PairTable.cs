using System.Text.RegularExpressions;
using NestedIntervals.Formats.Recognition;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Orthogroups;

/// <summary>
/// A row for each pair of orthologs, perhaps with scores, as Broccoli, OrthoMCL and reciprocal best hits give them. A
/// family is all the genes that pairs connect, and is called after the first of them in the table.
/// </summary>
internal static class PairTable
{
    public const string Remedy = "If its rows are pairs of orthologs, put the header gene1 and gene2 above them.";

    /// <summary>Genes that count from 1 meet the numbers of families by chance.</summary>
    private const int ShortestNumericId = 7;

    public static bool HasHeader(Opening text) => FamilyHeaders.Locate(text, IsHeader) is not null;

    /// <summary>
    /// Some genes stand in both columns, and none beside itself, as the representative of a cluster would.
    /// </summary>
    public static bool HasRows(Opening text)
    {
        static bool IsScore(string cell) => RowShapes.IsNumber(cell) || RowShapes.IsFraction(cell);
        static bool IsId(string cell) =>
            !Fields.IsNoFamily(cell) && (cell.Length >= ShortestNumericId || !IsScore(cell));
        bool IsPair(string[] row) =>
            row is [var one, var other, ..]
            && one != other
            && row.Length < FamilyClues.HitColumns
            && row.Skip(2).All(IsScore);
        return text.Options is { FamilyColumn: null, MemberColumn: null }
            && BareTable.Sample(text) is var rows
            && rows.TrueForAll(IsPair)
            && rows.Select(row => row[0]).Intersect(rows.Select(row => row[1])).Any(IsId);
    }

    public static void Read(FamilyTable table, TextSource source, Opening text)
    {
        var header = FamilyHeaders.Locate(text, IsHeader);
        var numbers = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        List<string> ids = [];
        List<int> parents = [];
        int RootOf(string id)
        {
            if (!numbers.TryGetValue(id, out int number))
            {
                parents.Add(numbers[id] = number = ids.Count);
                ids.Add(id);
            }

            while (parents[number] != number)
                number = parents[number] = parents[parents[number]];
            return number;
        }

        foreach (string[] row in FamilyHeaders.Rows(source, text, header).Skip(header is null ? 0 : 1))
        {
            if (row.Length < 2)
                throw source.Incomplete("A row needs two genes, as those above it have", row[0]);
            if (Fields.IsNoFamily(row[0]) || Fields.IsNoFamily(row[1]))
                continue;
            var (one, other) = (RootOf(row[0]), RootOf(row[1]));
            parents[Math.Max(one, other)] = Math.Min(one, other);
        }

        var all = table.Open(new FamilyIndex(null));
        foreach (string id in ids)
            table.Add(all, id, ids[RootOf(id)]);
        source.Warn(
            "the rows were read as pairs of orthologs, and all the genes that pairs connect as one family. One wrong "
                + "pair joins two families, so give the program's table of groups if it has one, such as Broccoli's "
                + "orthologous_groups.txt."
        );
    }

    private static bool IsHeader(string[] keys) =>
        keys is [var one, var other, ..]
        && FamilyHeaders.Find(keys, FamilyHeaders.Family) < 0
        && Regex.IsMatch(
            $"{one} {other}",
            @"^(gene|geneid|protein|proteinid|ortholog|orthologue|id|seq)(?:1 \1[2]|a \1b)$"
        );
}
