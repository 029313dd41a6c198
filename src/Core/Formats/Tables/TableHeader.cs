using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Tables;

/// <summary>
/// Which column of a table holds what: as chosen, or else as its dialect has it, or else as is usual.
/// </summary>
internal sealed class TableHeader
{
    private const int Meanings = (int)GeneColumn.Product + 1;

    /// <summary>For each <see cref="GeneColumn"/> its index, or -1.</summary>
    private readonly int[] indexes = [.. Enumerable.Repeat(-1, Meanings)];
    private readonly string[] keys;

    public TableHeader(string[] cells, ReadOptions options)
    {
        Cells = cells;
        keys = Array.ConvertAll(cells, Fields.Key);
        foreach (
            var pair in options.HasColumns ? options.Columns : Enumerable.Empty<KeyValuePair<GeneColumn, string>>()
        )
        {
            if ((indexes[(int)pair.Key] = Fields.FindColumn(cells, pair.Value)) < 0)
                Absent = pair.Value;
        }

        // Columns called forward and reverse are primers.
        if (keys.Contains("forward") && keys.Contains("reverse"))
            keys = Array.ConvertAll(keys, key => key is "forward" or "reverse" ? "" : key);
        Dialect = Array.Find(TableDialects.All, dialect => Array.TrueForAll(dialect.Marks, keys.Contains));
        foreach (var (column, headers) in (Dialect?.Columns ?? []).Concat(TableDialects.Usual))
        {
            if (Has(column) || FindFree(headers) is not (>= 0 and var index))
                continue;
            indexes[(int)column] = index;
            Repeated =
                column < GeneColumn.Symbol && Array.LastIndexOf(keys, keys[index]) > index ? cells[index] : Repeated;
        }
    }

    public string[] Cells { get; }

    public TableDialect? Dialect { get; }

    /// <summary>A chosen header that the table lacks.</summary>
    public string? Absent { get; }

    /// <summary>A header in use that the table has twice.</summary>
    public string? Repeated { get; }

    /// <summary>How many cells a row needs. Rows often leave out an empty symbol or product at their end.</summary>
    public int Width => indexes.Take((int)GeneColumn.Symbol).Max() + 1;

    public int KnownCount => indexes.Count(index => index >= 0);

    /// <summary>Whether this is the header of a table of genes beyond doubt.</summary>
    public bool IsTelling =>
        Has(GeneColumn.Gene)
        && (
            Has(GeneColumn.Genome)
            || Has(GeneColumn.Start)
            || Has(GeneColumn.Strand)
            || Has(GeneColumn.Order)
            || Has(GeneColumn.Chromosome)
        );

    /// <summary>The line that is the header, and its delimiter. The lines above it are a title.</summary>
    public static (int Line, char Delimiter, TableHeader Header)? Find(
        List<string> top,
        ReadOptions options,
        Func<TableHeader, bool> accepts
    )
    {
        (int Line, char Delimiter, TableHeader Header)? best = null;
        for (int line = 0; line < top.Count; line++)
        {
            foreach (
                char delimiter in DelimitedRows.Delimiters.Where(mark => mark == '\t' || top[line].IndexOf(mark) >= 0)
            )
            {
                string[] cells = DelimitedRows.Glance(top[line], delimiter);
                if (!options.HasColumns && !Array.Exists(cells, TableDialects.IsKnown))
                    continue;

                // A title in words may mention genomes and genes too.
                var header = new TableHeader(cells, options);
                if (
                    header.Absent is null
                    && accepts(header)
                    && (delimiter != ' ' || header.KnownCount == cells.Length)
                    && header.KnownCount > (best?.Header.KnownCount ?? -1)
                )
                    best = (line, delimiter, header);
            }
        }

        return best;
    }

    public static string Cell(string[] row, int index) => index >= 0 && index < row.Length ? row[index] : "";

    public bool Has(GeneColumn column) => IndexOf(column) >= 0;

    public int IndexOf(GeneColumn column) => indexes[(int)column];

    /// <summary>The index of the first of these headers that the table has, or -1.</summary>
    public int IndexOf(params string[] headers) =>
        headers.Select(header => Array.IndexOf(keys, header)).Where(index => index >= 0).DefaultIfEmpty(-1).First();

    /// <summary>Whether the table has the column, under one of these headers.</summary>
    public bool Calls(GeneColumn column, params string[] headers) =>
        Has(column) && headers.Contains(keys[IndexOf(column)]);

    /// <summary>The cell of a row, or an empty one if the table has no such column.</summary>
    public string Cell(string[] row, GeneColumn column) => Cell(row, IndexOf(column));

    public string Describe(int index) => "column " + Wording.Quote(Cells[index].TrimStart('#', ' '));

    public override string ToString() =>
        string.Join(
            ", ",
            Enumerable
                .Range(0, Meanings)
                .Where(meaning => indexes[meaning] >= 0)
                .Select(meaning => $"{(GeneColumn)meaning} = {Wording.Quote(Cells[indexes[meaning]])}")
        );

    private int FindFree(string[] headers)
    {
        foreach (string header in headers)
        {
            if (Array.IndexOf(keys, header) is >= 0 and var index && Array.IndexOf(indexes, index) < 0)
                return index;
        }

        return -1;
    }
}
