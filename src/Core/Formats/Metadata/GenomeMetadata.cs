namespace NestedIntervals.Formats.Metadata;

/// <summary>
/// Facts about genomes, such as host or year: a table with a row for each genome. The column that names the genomes
/// may be any, and is found when the table meets them.
/// </summary>
public sealed class GenomeMetadata
{
    /// <summary>Makes a table from its cells. <see cref="MetadataReader"/> reads one from a file.</summary>
    /// <param name="columns">The headings.</param>
    /// <param name="rows">The rows, each with a cell for every heading. Null is an empty cell.</param>
    public GenomeMetadata(IEnumerable<string> columns, IEnumerable<IEnumerable<string?>> rows)
        : this([.. columns], [.. rows.Select(row => row.Select(cell => cell?.Trim() ?? "").ToArray())], null) { }

    internal GenomeMetadata(string[] columns, List<string[]> rows, string? source)
    {
        (Columns, Rows, Source) = (Array.AsReadOnly(columns), rows, source);
        if (columns.Length < 2)
        {
            const string Needs = "Metadata needs a column of genome names and at least one more";
            throw Fault(
                ErrorCode.MalformedInput,
                $"{Needs}, but has only {Wording.Examples(columns.DefaultIfEmpty(""))}."
            );
        }

        if (rows.Count == 0)
            throw Fault(ErrorCode.MalformedInput, "The metadata has a header, but no rows.");
        if (rows.FindIndex(row => row.Length != columns.Length) is >= 0 and var uneven)
        {
            string row = $"row {Wording.Digits(uneven + 1)} has {Wording.Count(rows[uneven].Length, "cell")}";
            throw Fault(
                ErrorCode.MalformedInput,
                $"The metadata has {Wording.Count(columns.Length, "column")}, and {row}."
            );
        }
    }

    /// <summary>The headings.</summary>
    public IReadOnlyList<string> Columns { get; }

    /// <summary>The number of rows below the header.</summary>
    public int RowCount => Rows.Count;

    internal IReadOnlyList<string[]> Rows { get; }

    internal string? Source { get; }

    internal GeneOrderException Fault(ErrorCode code, string cause, string? token = null) =>
        new(code, cause, Source, token: token);
}
