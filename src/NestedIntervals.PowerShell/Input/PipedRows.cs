using System.Collections;
using NestedIntervals.Formats;
using NestedIntervals.Formats.Drafts;
using NestedIntervals.Formats.Tables;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.PowerShell.Input;

/// <summary>Objects or hashtables as the rows of a table of genes. The first one's properties are the header.</summary>
internal sealed class PipedRows
{
    private readonly TextSource source;
    private readonly TableHeader header;
    private readonly TableRows genes;

    public PipedRows(object first, ReadOptions options, string defaultGenome, WorkContext context)
    {
        string[] names = Values.Unwrap(first) is IDictionary table
            ? [.. table.Keys.Cast<object>().Select(Values.Text)]
            : [.. PSObject.AsPSObject(first).Properties.Select(property => property.Name)];
        source = TextSource.Of("", context);
        header = new TableHeader(names, options);
        string[] cells = Cells(first);
        genes = TableRows.For(header, cells, source, defaultGenome, options);
        if (
            genes is not OrderRows
            && !header.IsTelling
            && !options.Columns.ContainsKey(GeneColumn.Gene)
            && !names.Contains("gene", StringComparer.OrdinalIgnoreCase)
        )
            throw new GeneOrderException(
                ErrorCode.AmbiguousInput,
                $"These objects may not be genes. If they are, name their property with -GeneColumn. The properties are {Wording.Examples(names, 12)}."
            );
    }

    public void Add(object row)
    {
        source.Line++;
        string[] cells = Cells(row);
        if (Array.Exists(cells, cell => cell.Length > 0))
            genes.Add(cells);
    }

    public List<RawGenome> Build() => genes.Build().ConvertAll(raw => raw.ReadAs(GeneOrderFormat.Table));

    private string[] Cells(object row) => Array.ConvertAll(header.Cells, name => Cell(row, name).Trim());

    private string Cell(object row, string name) =>
        Values.Unwrap(row) switch
        {
            IDictionary table when table.Contains(name) => Values.Text(table[name]),
            not IDictionary when PSObject.AsPSObject(row).Properties[name] is { } property => Values.Text(
                property.Value
            ),
            _ => throw source.Malformed($"This row lacks {Wording.Quote(name)}, which the first row has.", name),
        };
}
