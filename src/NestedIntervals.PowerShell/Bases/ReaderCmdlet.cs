using System.Collections;
using NestedIntervals.Formats;
using NestedIntervals.Genomes;
using NestedIntervals.PowerShell.Input;

namespace NestedIntervals.PowerShell.Bases;

/// <summary>The options of reading, alike for files and for the pipeline.</summary>
public abstract class ReaderCmdlet : ModuleCmdlet
{
    private protected ReaderCmdlet() { }

    [Parameter]
    public GeneOrderFormat Format { get; set; }

    [Parameter]
    public Topology? Topology { get; set; }

    [Parameter]
    public RecordGrouping GroupBy { get; set; }

    [Parameter]
    public DuplicateHandling Duplicate { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [FileAsPath(IsPattern = true)]
    public string[]? Orthogroup { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? FamilyColumn { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? MemberColumn { get; set; }

    [Parameter]
    public SwitchParameter MergeTrna { get; set; }

    [Parameter]
    public IDictionary? Synonym { get; set; }

    [Parameter]
    public SwitchParameter NoSynonym { get; set; }

    [Parameter]
    public string? GenomeColumn { get; set; }

    [Parameter]
    public string? GeneColumn { get; set; }

    [Parameter]
    public string? IdColumn { get; set; }

    [Parameter]
    public string? ChromosomeColumn { get; set; }

    [Parameter]
    public string? StartColumn { get; set; }

    [Parameter]
    public string? EndColumn { get; set; }

    [Parameter]
    public string? StrandColumn { get; set; }

    [Parameter]
    public string? OrderColumn { get; set; }

    [Parameter]
    public string? TopologyColumn { get; set; }

    [Parameter]
    public string? SymbolColumn { get; set; }

    [Parameter]
    public string? ProductColumn { get; set; }

    private protected ReadOptions Options()
    {
        var options = new ReadOptions
        {
            Format = Format,
            Topology = Topology,
            GroupBy = GroupBy,
            Duplicates = Duplicate,
            UnifyOrganelleNames = !NoSynonym,
            FamilyColumn = FamilyColumn,
            MemberColumn = MemberColumn,
            MergeTrnas = MergeTrna,
        };
        foreach (string table in (Orthogroup ?? []).SelectMany(pattern => FilePaths.Resolve(this, pattern)))
            options.OrthogroupPaths.Add(table);
        if (Synonym is not null)
            AddSynonyms(Synonym, options.Synonyms);

        void Choose(GeneColumn column, string? header)
        {
            if (!string.IsNullOrEmpty(header))
                options.Columns[column] = header!;
        }

        Choose(Formats.GeneColumn.Genome, GenomeColumn);
        Choose(Formats.GeneColumn.Gene, GeneColumn);
        Choose(Formats.GeneColumn.Id, IdColumn);
        Choose(Formats.GeneColumn.Chromosome, ChromosomeColumn);
        Choose(Formats.GeneColumn.Start, StartColumn);
        Choose(Formats.GeneColumn.End, EndColumn);
        Choose(Formats.GeneColumn.Strand, StrandColumn);
        Choose(Formats.GeneColumn.Order, OrderColumn);
        Choose(Formats.GeneColumn.Topology, TopologyColumn);
        Choose(Formats.GeneColumn.Symbol, SymbolColumn);
        Choose(Formats.GeneColumn.Product, ProductColumn);
        return options;
    }

    private static void AddSynonyms(IDictionary given, IDictionary<string, string> synonyms)
    {
        foreach (DictionaryEntry entry in given)
        {
            string spelling = Values.Text(entry.Key);
            synonyms[spelling] = Values.ReadsAsText(entry.Value)
                ? Values.Text(entry.Value)
                : throw new GeneOrderException(
                    ErrorCode.InvalidArgument,
                    $"The synonym {Wording.Quote(spelling)} has {Values.Describe(entry.Value)} for its name. "
                        + "Write spelling = name, once for each spelling.",
                    token: spelling
                );
        }
    }
}
