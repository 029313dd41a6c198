using NestedIntervals.PowerShell.Bases;
using NestedIntervals.PowerShell.Input;
using NestedIntervals.PowerShell.Output;
using NestedIntervals.Reports;

namespace NestedIntervals.PowerShell.Commands;

[Cmdlet(VerbsData.Export, "IntervalBed", SupportsShouldProcess = true)]
[Alias("Export-ClusterBed")]
[OutputType(typeof(void))]
public sealed class ExportIntervalBedCommand : ExportCmdlet
{
    private readonly BedRows rows = new();

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [Alias("InputObject")]
    public object? Interval { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(GenomeNameCompleter))]
    public string[] GenomeName { get; set; } = [];

    private GenomeChoice Choice => field ??= new(GenomeName, Work);

    private protected override void Take(OutputFile output)
    {
        foreach (var row in Values.Items(Interval).SelectMany(Choice.Occurrences))
        {
            Work.Poll();
            rows.Add(row);
        }
    }

    private protected override void Finish(OutputFile output)
    {
        Choice.WarnOfMisses();
        output.Write(writer => rows.Write(writer, Work));
        if (rows.IsEmpty)
            WriteWarning("There are no intervals to write, so the file is empty.");
    }
}
