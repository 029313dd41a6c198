using System.Text.RegularExpressions;
using NestedIntervals.Formats.Files;
using NestedIntervals.Formats.Recognition;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Metadata;

/// <summary>Reads facts about genomes from CSV or TSV with a header.</summary>
public static class MetadataReader
{
    private const int LongestPreview = 1 << 16;

    /// <summary>The semicolon precedes the comma, which may be a decimal mark in every row.</summary>
    private const string Delimiters = "\t;,|";

    private static readonly Regex QuotedCell = new("\"[^\"]*\"");

    /// <summary>Reads a file, which may be compressed with gzip.</summary>
    /// <param name="path">The file.</param>
    /// <param name="context">Cancellation, warnings and progress.</param>
    public static GenomeMetadata ReadFile(string path, WorkContext? context = null) =>
        new InputFile(path).Read(context ?? WorkContext.Silent, source => Read(source));

    /// <summary>Reads the text of a file.</summary>
    /// <param name="text">The table.</param>
    /// <param name="context">Cancellation, warnings and progress.</param>
    public static GenomeMetadata ReadText(string text, WorkContext? context = null)
    {
        using var source = TextSource.Of(text, context ?? WorkContext.Silent);
        return Read(source);
    }

    private static GenomeMetadata Read(TextSource source)
    {
        var top = source.Preview(Opening.Depth, LongestPreview);
        RefuseItol(top, source);
        var (delimiter, width) = ShapeOf(top);
        int headerLine = Enumerable.Range(0, top.Count).FirstOrDefault(line => IsHeader(top, line, delimiter, width));
        while (source.Line < headerLine)
            source.SkipLine();

        string[]? header = null;
        List<string[]> rows = [];
        foreach (string[] row in DelimitedRows.Read(source, delimiter))
        {
            if (header is null)
                header = LacksFirstHeading(row, top.Skip(headerLine + 1), delimiter, width) ? ["", .. row] : row;
            else if (!IsRemark(row, header.Length))
                rows.Add(Fitted(row, header.Length, delimiter, source));
        }

        if (header is null)
            throw source.Malformed("The table of metadata is empty.");
        header[0] = header[0].TrimStart('#', ' ');
        return new GenomeMetadata(header, rows, source.Path);
    }

    /// <summary>Such a file starts with its kind, and soon names its separator.</summary>
    private static void RefuseItol(List<string> top, TextSource source)
    {
        if (
            top.Find(line => !Fields.IsBlankOrComment(line))?.Trim() is { } kind
            && Regex.IsMatch(kind, "^(?:DATASET_[A-Z_]+|TREE_COLORS|LABELS|METADATA)[,\t]*$")
            && top.Exists(line => line.StartsWith("SEPARATOR", StringComparison.Ordinal))
        )
            throw source.Fault(
                ErrorCode.UnknownFormat,
                "This is an annotation file of iTOL, and a table is needed. Keep the rows after the line DATA, and put "
                    + "a header above them, such as genome,colour,host.",
                kind
            );
    }

    /// <summary>The delimiter that cuts the most lines into equally many cells, and that number of cells.</summary>
    private static (char Delimiter, int Width) ShapeOf(List<string> top)
    {
        (char Delimiter, int Width, int Lines) ShapeWith(char delimiter) =>
            top.Select(line => CellsOf(line, delimiter).Length)
                .Where(width => width > 1)
                .GroupBy(width => width, (width, lines) => (delimiter, Width: width, Lines: lines.Count()))
                .OrderByDescending(shape => shape.Lines)
                .ThenByDescending(shape => shape.Width)
                .FirstOrDefault();

        var best = Delimiters.Select(ShapeWith).OrderByDescending(shape => shape.Lines).First();
        int filled = top.Count(line => !Fields.IsBlankOrComment(line));
        var byBlanks = ShapeWith(' ');
        if (2 * best.Lines < filled && byBlanks.Lines >= filled)
            best = byBlanks;
        return best.Lines == 0 ? (',', 1) : (best.Delimiter, best.Width);
    }

    private static string[] CellsOf(string line, char delimiter) =>
        DelimitedRows.Glance(QuotedCell.Replace(line, cell => cell.Length > 2 ? "cell" : "\"\""), delimiter);

    /// <summary>Tells the header from the titles and comments that may stand above it.</summary>
    private static bool IsHeader(List<string> top, int line, char delimiter, int width)
    {
        string[] cells = CellsOf(top[line], delimiter);
        string[] below = line + 1 < top.Count ? CellsOf(top[line + 1], delimiter) : [];
        bool isOneCell = cells.Skip(1).All(cell => cell.Length == 0);
        if (top[line] is ['#', ..])
            return cells.Length == width && !isOneCell;

        // One cell short and right above the rows, it is their header, whether or not they fit it.
        if (cells.Length == width - 1)
            return below.Length == width
                && below.Any(cell => cell.Length > 0)
                && (!isOneCell || top[line] is ['"', ..]);

        // Merged cells that group the headings leave gaps above them.
        int gaps = cells.Zip(below, (cell, under) => cell.Length == 0 && under.Length > 0).Count(isGap => isGap);
        return cells.Length >= width && !isOneCell && gaps < 2;
    }

    /// <summary>R's write.table leaves out the heading of the rows' names.</summary>
    private static bool LacksFirstHeading(string[] header, IEnumerable<string> below, char delimiter, int width) =>
        header.Length == width - 1
        && delimiter is '\t' or ' '
        && below.Any(line => CellsOf(line, delimiter).ElementAtOrDefault(width - 1) is [_, ..]);

    /// <summary>A comment or a footnote. One as wide as the table does no harm, since it names no genome.</summary>
    private static bool IsRemark(string[] row, int width) => row.Length != width && row is [_] or [['#', ..], ..];

    /// <summary>Editors trim tabs from the end of a line, and spreadsheets add empty cells there.</summary>
    private static string[] Fitted(string[] row, int width, char delimiter, TextSource source)
    {
        bool fits = row.Length < width ? delimiter == '\t' : row.Skip(width).All(cell => cell.Length == 0);
        if (!fits)
        {
            throw source.Incomplete(
                $"The header has {Wording.Count(width, "column")}, and this row has {Wording.Digits(row.Length)}",
                string.Join(delimiter.ToString(), row)
            );
        }

        return [.. row.Concat(Enumerable.Repeat("", width)).Take(width)];
    }
}
