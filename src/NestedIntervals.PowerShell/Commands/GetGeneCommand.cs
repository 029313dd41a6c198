using NestedIntervals.Clusters;
using NestedIntervals.Genomes;
using NestedIntervals.PowerShell.Bases;
using NestedIntervals.PowerShell.Input;

namespace NestedIntervals.PowerShell.Commands;

[Cmdlet(VerbsCommon.Get, "Gene")]
[OutputType(typeof(GeneRow))]
public sealed class GetGeneCommand : ModuleCmdlet
{
    private readonly DistinctNames names = new(StringComparer.Ordinal);
    private int loci;

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [Alias("Cluster", "Interval")]
    public object? InputObject { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(GenomeNameCompleter))]
    public string[] GenomeName { get; set; } = [];

    [Parameter]
    [ValidateRange(0, Limits.GenesPerGenome)]
    public int Flank { get; set; }

    private GenomeChoice Choice => field ??= new GenomeChoice(GenomeName, Work);

    private protected override void Process() =>
        IntervalInput.ForEach(InputObject, this, item => WriteEach(Rows(item)));

    private protected override void End() => Choice.WarnOfMisses();

    private IEnumerable<GeneRow> Rows(object? item)
    {
        if (GivenGenome.OrNull(item) is { } genome)
            return RowsOf(genome);
        object? value = Values.Unwrap(item);
        if (value is IntervalTree || FilePaths.Of(value) is not null || LoosePaths.IsFolder(this, value))
        {
            var input = new GenomeInput(this);
            input.Add(item);
            return input.Complete().AllGenomes().SelectMany(RowsOf);
        }

        var result = GivenResult.Of(item);
        var group = result.ToResult(Work);
        return Choice.Regions(group, result.IsPart).SelectMany(region => GeneRow.Of(region, Flank, group.Rank, ++loci));
    }

    private IEnumerable<GeneRow> RowsOf(GeneOrder genome)
    {
        string name = names.Claim(genome.Name);
        return Choice.Admits(name)
            ? Region.AllOf(genome, name).SelectMany(region => GeneRow.Of(region, 0, null, null))
            : [];
    }
}
