using NestedIntervals.PowerShell.Bases;
using NestedIntervals.PowerShell.Input;
using NestedIntervals.PowerShell.Output;
using NestedIntervals.Reports;

namespace NestedIntervals.PowerShell.Commands;

[Cmdlet(VerbsData.Export, "ClusterMatrix", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportClusterMatrixCommand : ExportCmdlet
{
    private readonly ClusterMatrixWriter matrix = new();
    private readonly RegionInput parts;

    public ExportClusterMatrixCommand() => parts = new RegionInput(Work);

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [Alias("InputObject")]
    public object? Cluster { get; set; }

    [Parameter]
    [ValidatePattern("^[,;|\t]$")]
    public char? Delimiter { get; set; }

    /// <summary>A whole cluster is counted at once, so that its regions need not be kept.</summary>
    private protected override void Take(OutputFile output)
    {
        foreach (object? item in Values.Items(Cluster))
        {
            if (RegionInput.IsPart(item))
                parts.Add(item);
            else
                matrix.Add(RegionInput.Read(item, Work));
        }
    }

    private protected override void Finish(OutputFile output)
    {
        parts.Complete().ForEach(matrix.Add);
        if (matrix.Count == 0)
            WriteWarning("There are no clusters to write, so the matrix is empty.");
        bool hasTabs = Array.Exists([".tsv", ".tab", ".txt"], ending =>
            OutFile.EndsWith(ending, StringComparison.OrdinalIgnoreCase)
        );
        output.Write(writer => matrix.Write(writer, Delimiter ?? (hasTabs ? '\t' : ','), Work));
    }
}
