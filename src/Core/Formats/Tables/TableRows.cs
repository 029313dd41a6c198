using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Tables;

/// <summary>Collects the rows of a table into genomes, from a file or from a pipeline.</summary>
internal abstract class TableRows
{
    /// <summary>The collector for a header and the first row below it.</summary>
    public static TableRows For(
        TableHeader header,
        string[] first,
        TextSource source,
        string defaultGenome,
        ReadOptions options
    )
    {
        string columns = $"The columns are {Wording.Examples(header.Cells, 12)}.";
        if (header.Absent is { } absent)
            throw source.Fault(
                ErrorCode.InvalidArgument,
                $"There is no column {Wording.Quote(absent)}. {columns}",
                absent
            );
        if (OrderRows.ColumnOf(header, first) is >= 0 and var orders)
            return new OrderRows(header, orders, source);
        if (!header.Has(GeneColumn.Gene))
            throw source.Fault(
                ErrorCode.UnknownFormat,
                "No column has a header such as 'gene'. Name the column of genes with "
                    + $"ReadOptions.Columns[Gene]. {columns}"
            );
        if (header.Repeated is { } repeated)
            throw source.Fault(
                ErrorCode.AmbiguousInput,
                $"Two columns are called {Wording.Quote(repeated)}.",
                repeated
            );
        if (header.Dialect == TableDialects.Busco && !header.Has(GeneColumn.Start))
            throw source.Fault(
                ErrorCode.UnknownFormat,
                "This BUSCO table was made from proteins or transcripts, so it has no positions. Give it "
                    + "as ReadOptions.OrthogroupPath, beside the genome's own file."
            );
        source.Context.Detail($"Columns: {header}.");
        return header.Dialect == TableDialects.Own && header.Calls(GeneColumn.Order, "position")
            ? new NumberedRows(header, source, defaultGenome)
            : new GeneRows(header, first, source, defaultGenome, options.GroupBy);
    }

    public abstract void Add(string[] row);

    public abstract List<RawGenome> Build();

    /// <summary>Whether a row has the cells that it needs, and none that the header lacks.</summary>
    public virtual bool Fits(TableHeader header, string[] row) =>
        row.Length >= header.Width && row.Skip(header.Cells.Length).All(cell => cell.Length == 0);

    /// <summary>Whether a row is a spreadsheet's sum, of which it warns.</summary>
    protected static bool PassesOverTotal(string[] row, TextSource source)
    {
        bool isTotal =
            row[0].ToLowerInvariant() is "total" or "totals" or "sum"
            && row.Skip(1).All(cell => cell.Length == 0 || char.IsDigit(cell[0]));
        if (isTotal)
            source.Warn($"line {Wording.Digits(source.Line)} is a total, and was left out.");
        return isTotal;
    }

    protected static string GenomeOf(TableHeader header, string[] row, string defaultGenome, TextSource source) =>
        (header.Has(GeneColumn.Genome) ? header.Cell(row, GeneColumn.Genome) : defaultGenome) is [_, ..] genome
            ? genome
            : throw source.Malformed(
                $"The row of gene {Wording.Quote(header.Cell(row, GeneColumn.Gene))} names no genome."
            );
}
