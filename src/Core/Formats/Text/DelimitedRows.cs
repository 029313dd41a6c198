using Sylvan.Data.Csv;

namespace NestedIntervals.Formats.Text;

internal enum Quoting
{
    /// <summary>As CSV has it.</summary>
    Strict,

    /// <summary>Text may follow a closing quote.</summary>
    Lax,

    /// <summary>Quotes hold nothing together.</summary>
    None,
}

/// <summary>
/// The rows of a CSV or TSV text, with trimmed cells and without the empty ones. The source's line follows the rows.
/// </summary>
internal static class DelimitedRows
{
    /// <summary>In the order in which they are tried on a header. A space stands for any run of blanks.</summary>
    public const string Delimiters = "\t,;| ";

    /// <summary>The cells of a single line, well enough to recognise a header.</summary>
    public static string[] Glance(string line, char delimiter) =>
        Tidy(delimiter == ' ' ? Fields.Words(line) : line.Split(delimiter));

    public static IEnumerable<string[]> Read(TextSource source, char delimiter, Quoting quoting = Quoting.Strict) =>
        (
            delimiter == ' ' || quoting == Quoting.None ? Split(source, delimiter) : Parse(source, delimiter, quoting)
        ).Where(row => Array.Exists(row, cell => cell.Length > 0));

    private static string[] Tidy(string[] cells)
    {
        for (int index = 0; index < cells.Length; index++)
            cells[index] = Fields.Unquoted(cells[index]);
        return cells;
    }

    private static IEnumerable<string[]> Split(TextSource source, char delimiter)
    {
        while (source.ReadLine() is { } line)
            yield return Glance(line, delimiter);
    }

    private static IEnumerable<string[]> Parse(TextSource source, char delimiter, Quoting quoting)
    {
        // Comments are left to the caller, because lines that the library skips could not be counted.
        var options = new CsvDataReaderOptions
        {
            HasHeaders = false,
            Delimiter = delimiter,
            Comment = '\0',
            MaxBufferSize = Limits.LineLength,
            OwnsReader = false,
        };
        options.CsvStyle = quoting == Quoting.Lax ? CsvStyle.Lax : CsvStyle.Standard;
        source.Line++;
        using var reader = Guarded(source, () => CsvDataReader.Create(source, options));
        int widthAbove = 0;
        for (Func<bool> advance = reader.Read; Guarded(source, advance); source.Line++)
        {
            string[] row = new string[reader.RowFieldCount];
            int breaks = 0;
            for (int index = 0; index < row.Length; index++)
            {
                string cell = row[index] = reader.GetString(index);
                breaks += cell.IndexOf('\n') < 0 ? 0 : cell.Count(c => c == '\n');
            }

            if (breaks > 0 && SwallowsRows(row, delimiter, widthAbove))
                throw source.Malformed(
                    "A quote opens here, so the rows below would be read as part of this cell. Close it "
                        + "on this line, or delete it."
                );
            yield return Tidy(row);
            (source.Line, widthAbove) = (source.Line + breaks, row.Length > 1 ? row.Length : widthAbove);
        }

        source.Line--;
    }

    /// <summary>
    /// Whether the lines of a row that has several are rows themselves, which a stray quote has joined. Notes of
    /// several lines hold no tabs, and their commas do not add up to the table's width on every line.
    /// </summary>
    private static bool SwallowsRows(string[] row, char delimiter, int width)
    {
        if (delimiter == '\t')
            return Array.Exists(row, cell => cell.Contains('\n') && cell.Contains('\t'));
        string[] lines = string.Join(delimiter.ToString(), row).Split(['\n'], StringSplitOptions.RemoveEmptyEntries);
        return width > 1 && lines.Length > 1 && lines.All(line => line.Count(c => c == delimiter) >= width - 1);
    }

    private static T Guarded<T>(TextSource source, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (CsvRecordTooLargeException)
        {
            throw Limits.Exceeded(Limits.LineLength, "characters in a row", source.Path, source.Line);
        }
        catch (CsvFormatException)
        {
            throw source.Malformed("A quoted cell is never closed, or has text after its closing quote.");
        }
    }
}
