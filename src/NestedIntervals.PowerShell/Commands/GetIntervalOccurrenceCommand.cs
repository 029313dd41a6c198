using NestedIntervals.Clusters;
using NestedIntervals.PowerShell.Bases;
using NestedIntervals.PowerShell.Input;

namespace NestedIntervals.PowerShell.Commands;

[Cmdlet(VerbsCommon.Get, "IntervalOccurrence")]
[OutputType(typeof(IntervalOccurrence))]
public sealed class GetIntervalOccurrenceCommand : ModuleCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [Alias("InputObject", "Cluster")]
    public object? Interval { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(GenomeNameCompleter))]
    public string[] GenomeName { get; set; } = [];

    private GenomeChoice Choice => field ??= new GenomeChoice(GenomeName, Work);

    private protected override void Process() => IntervalInput.ForEach(Interval, this, WriteOccurrences);

    private protected override void End() => Choice.WarnOfMisses();

    private void WriteOccurrences(object? result)
    {
        foreach (var row in Choice.Occurrences(result))
        {
            row.GuardsSign = true;
            WriteObject(row);
        }
    }
}
