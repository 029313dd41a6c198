using NestedIntervals.Clusters;
using NestedIntervals.PowerShell.Bases;
using NestedIntervals.PowerShell.Input;

namespace NestedIntervals.PowerShell.Commands;

[Cmdlet(VerbsCommon.Get, "IntervalOccurrence")]
[OutputType(typeof(IntervalOccurrence))]
public sealed class GetIntervalOccurrenceCommand : ModuleCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [Alias("InputObject")]
    public object? Interval { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(GenomeNameCompleter))]
    public string[] GenomeName { get; set; } = [];

    private protected override void Process() => IntervalInput.ForEach(Interval, this, item =>
        {
            foreach (var row in IntervalInput.Occurrences(item, GenomeName, Work))
            {
                row.GuardsSign = true;
                WriteObject(row);
            }
        });
}
