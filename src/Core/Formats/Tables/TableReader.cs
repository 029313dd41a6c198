using NestedIntervals.Formats.Recognition;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Tables;

/// <summary>Reads CSV or TSV with a row for each gene, or for each genome.</summary>
internal static class TableReader
{
    public const string Advice =
        "Give it a header such as 'genome,chromosome,start,end,strand,gene', or say which column is "
        + "which, by header or number, with ReadOptions.Columns[Gene], ReadOptions.Columns[Start] and the "
        + "other column settings.";

    /// <summary>BED counts from 0, so its own headers must not make it a table.</summary>
    public static bool HasHeader(Opening text) =>
        !text.StartsWithName
        && (
            text.Options.HasColumns
            || (
                !text.Rows.AreNumbers
                && !BedReader.HasHeader(text)
                && (
                    text.First.Equals("gene", StringComparison.OrdinalIgnoreCase)
                    || OrderRows.HaveNoHeader(text)
                    || TableHeader.Find(text.Top, text.Options, header => header.IsTelling || HasOrders(header))
                        is not null
                )
            )
        );

    /// <summary>Whether the first rows have as many cells as one another.</summary>
    public static bool HasCells(Opening text) =>
        text.Content.Count > 1
        && "\t,;".Any(mark =>
            text.First.Count(c => c == mark) is > 0 and var marks && text.Second.Count(c => c == mark) == marks
        );

    public static List<RawGenome> Read(TextSource source, ReadOptions options)
    {
        var text = new Opening(source, options);
        if (text.Top.Count == 0)
            return [];
        var found =
            options.HasColumns && options.Columns.Values.All(RowShapes.IsNumber)
                ? TableHeader.Find(text.Top, new ReadOptions(), header => header.KnownCount > 1)
                : TableHeader.Find(text.Top, options, header => header.Has(GeneColumn.Gene) || HasOrders(header));
        int line = found?.Line ?? Math.Max(0, text.Top.FindIndex(top => !Fields.IsBlankOrComment(top)));
        char delimiter = found?.Delimiter
            ?? DelimitedRows.Delimiters.OrderByDescending(candidate => text.Top[line].IndexOf(candidate) >= 0).First();
        while (source.Line < line)
            source.SkipLine();

        TableHeader? header = null;
        TableRows? rows = null;
        long headerLine = 0;
        foreach (string[] row in DelimitedRows.Read(source, delimiter))
        {
            if (header is null)
            {
                string[]? standIn = found is null ? StandInHeader(text, row) : null;
                (header, headerLine) = (new TableHeader(standIn ?? row, options), source.Line);
                if (standIn is null)
                    continue;
            }
            else if (IsComment(row) || IsRule(row) || row.SequenceEqual(header.Cells, StringComparer.OrdinalIgnoreCase))
            {
                continue;
            }

            if (!(rows ??= Start(header, headerLine, row, source, options)).Fits(header, row))
                throw source.Incomplete(
                    $"The header has {Wording.Count(header.Cells.Length, "column")}, and this row has "
                        + $"{Wording.Digits(row.Length)}",
                    string.Join(delimiter.ToString(), row)
                );
            rows.Add(row);
        }

        return header is null ? [] : (rows ?? Start(header, headerLine, [], source, options)).Build();
    }

    private static bool HasOrders(TableHeader header) =>
        header.IndexOf(OrderRows.Headers) >= 0
        && header.Cells.Length > 1
        && (header.Has(GeneColumn.Genome) || header.Has(GeneColumn.Gene) || header.IndexOf("accession") >= 0);

    /// <summary>A header for a table that has none, or null if its first row is one.</summary>
    private static string[]? StandInHeader(Opening text, string[] first)
    {
        var options = text.Options;
        if (!options.HasColumns)
            return OrderRows.HaveNoHeader(text) ? ["genome", "gene order"] : null;
        string[] numbers = [.. Enumerable.Range(1, first.Length).Select(number => Wording.Digits(number))];
        bool startsWithTitles =
            options.Columns.TryGetValue(GeneColumn.Start, out string? start)
            && Fields.FindColumn(numbers, start) is >= 0 and var index
            && !first[index].Any(char.IsDigit);
        return options.Columns.Values.All(RowShapes.IsNumber) && !startsWithTitles ? numbers : null;
    }

    /// <summary>What is wrong here is wrong with the header, so faults point at its line.</summary>
    private static TableRows Start(
        TableHeader header,
        long headerLine,
        string[] first,
        TextSource source,
        ReadOptions options
    )
    {
        long line = source.Line;
        source.Line = headerLine;
        var rows = TableRows.For(header, first, source, source.Stem, options);
        source.Line = line;
        return rows;
    }

    /// <summary>The line under a header in Markdown, or in what PowerShell prints.</summary>
    private static bool IsRule(string[] row) =>
        Array.Exists(row, cell => cell.Length > 1)
        && Array.TrueForAll(row, cell => cell.Trim('-', ':', '=').Length == 0);

    /// <summary>
    /// A genome may be called #12, so a row counts as a comment only if a blank follows the mark or it is one cell.
    /// </summary>
    private static bool IsComment(string[] row) =>
        row[0] is ['#', ..] && (row[0] is "#" or ['#', ' ' or '#', ..] || row.Skip(1).All(cell => cell.Length == 0));
}
