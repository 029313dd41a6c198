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
    public object? InputObject { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(GenomeNameCompleter))]
    public string[] GenomeName { get; set; } = [];

    [Parameter]
    [ValidateRange(0, Limits.GenesPerGenome)]
    public int Flank { get; set; }

    private protected override void Process() =>
        IntervalInput.ForEach(InputObject, this, item => WriteEach(Rows(item)));

    private IEnumerable<GeneRow> Rows(object? item)
    {
        if (GeneOrderConverter.Restore(Values.Unwrap(item)) is { } genome)
        {
            string name = names.Claim(genome.Name);
            return NameFilter.Admits(GenomeName, name)
                ? Region.AllOf(genome, name).SelectMany(region => GeneRow.Of(region, 0, null, null))
                : [];
        }

        var group = RegionInput.Read(item, Work);
        return NameFilter
            .Regions(group, GenomeName, RegionInput.IsPart(item))
            .SelectMany(region => GeneRow.Of(region, Flank, group.Rank, ++loci));
    }
}
