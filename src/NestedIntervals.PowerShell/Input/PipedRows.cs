using System.Collections;
using NestedIntervals.Formats;
using NestedIntervals.Formats.Drafts;
using NestedIntervals.Formats.Tables;
using NestedIntervals.Formats.Text;
using NestedIntervals.Rearrangements;

namespace NestedIntervals.PowerShell.Input;

/// <summary>Objects or hashtables as the rows of a table of genes. The first one's properties are the header.</summary>
internal sealed class PipedRows
{
    /// <summary>
    /// Properties that only a table of groups or of steps has. Its Order and Genes are not its genomes.
    /// </summary>
    private static readonly string[] MarksOfOtherTables =
    [
        nameof(GeneOrderGroup.OrderGenes),
        nameof(RearrangementStep.ResultGenes),
    ];

    private readonly TextSource source;
    private readonly TableHeader header;
    private readonly TableRows genes;

    /// <summary>The properties that may hold genes, in which a value's text has to be the value.</summary>
    private readonly HashSet<string> geneProperties;

    public PipedRows(object first, ReadOptions options, string defaultGenome, WorkContext context)
    {
        string[] names = Values.Unwrap(first) is IDictionary table
            ? [.. table.Keys.Cast<object>().Select(Values.Text)]
            : [.. PSObject.AsPSObject(first).Properties.Select(property => property.Name)];
        source = TextSource.Of("", context);
        header = new TableHeader(names, options);
        int[] columns = [header.IndexOf(GeneColumn.Gene), header.IndexOf(GeneColumn.Order)];
        var orderColumns = options.HasColumns ? [] : OrderRows.Headers.Select(key => header.IndexOf(key));
        geneProperties = [.. columns.Concat(orderColumns).Where(column => column >= 0).Select(column => names[column])];
        if (!options.HasColumns && names.Intersect(MarksOfOtherTables).Any())
            throw new GeneOrderException(
                ErrorCode.InvalidGenome,
                $"This is {Values.Describe(first)}, a table's copy of a group or a step. "
                    + "Give the groups or steps themselves, or store them with Export-Clixml."
            );

        genes = CollectorFor(first, defaultGenome, options);
        bool namesGenes =
            options.Columns.ContainsKey(GeneColumn.Gene) || names.Contains("gene", StringComparer.OrdinalIgnoreCase);
        if (genes is not OrderRows && !header.IsTelling && !namesGenes)
            throw new GeneOrderException(
                ErrorCode.AmbiguousInput,
                $"The input is {Values.Describe(first)}, which may not be a gene. If it is, name its property with "
                    + $"-GeneColumn. The properties are {Wording.Examples(names, 12)}."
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

    private TableRows CollectorFor(object first, string defaultGenome, ReadOptions options)
    {
        try
        {
            return TableRows.For(header, Cells(first), source, defaultGenome, options);
        }
        catch (GeneOrderException fault) when (fault.Code == ErrorCode.UnknownFormat)
        {
            throw new GeneOrderException(fault.Code, $"The input is {Values.Describe(first)}. {fault.Message}");
        }
    }

    private static object? ValueOf(PSPropertyInfo property, object row)
    {
        try
        {
            return property.Value;
        }
        catch (GetValueException fault)
        {
            throw new GeneOrderException(
                ErrorCode.InvalidGenome,
                $"The input is {Values.Describe(row)}, whose property {Wording.Quote(property.Name)} cannot be read.",
                inner: fault
            );
        }
    }

    private string[] Cells(object row) => Array.ConvertAll(header.Cells, name => Cell(row, name).Trim());

    private string Cell(object row, string name)
    {
        object? value = Values.Unwrap(row) switch
        {
            IDictionary table when table.Contains(name) => table[name],
            not IDictionary when PSObject.AsPSObject(row).Properties[name] is { } property => ValueOf(property, row),
            _ => throw source.Malformed($"This row lacks {Wording.Quote(name)}, which the first row has.", name),
        };
        return geneProperties.Contains(name)
            ? string.Join(" ", Values.Items(value).Select(GeneText))
            : Values.Text(value);

        string GeneText(object? gene) =>
            Values.ReadsAsText(gene)
                ? Values.Text(gene)
                : throw new GeneOrderException(
                    ErrorCode.InvalidGenome,
                    $"The property {Wording.Quote(name)} holds {Values.Describe(gene)}, where names of genes belong.",
                    token: name
                );
    }
}
