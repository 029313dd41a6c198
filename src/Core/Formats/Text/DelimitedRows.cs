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
            delimiter == ' ' || quoting == Quoting.None
                ? Split(source, delimiter)
                : Parse(source, delimiter, quoting).Select(Tidy)
        ).Where(row => Array.Exists(row, cell => cell.Length > 0));

    private static string[] Tidy(string[] cells) => Array.ConvertAll(cells, Fields.Unquoted);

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
        for (Func<bool> advance = reader.Read; Guarded(source, advance); source.Line++)
        {
            string[] row = new string[reader.RowFieldCount];
            for (int index = 0; index < row.Length; index++)
                row[index] = reader.GetString(index);
            yield return row;
            foreach (string cell in row)
                source.Line += cell.IndexOf('\n') < 0 ? 0 : cell.Count(c => c == '\n');
        }

        source.Line--;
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
