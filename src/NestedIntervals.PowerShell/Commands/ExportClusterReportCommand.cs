using System.Collections;
using NestedIntervals.PowerShell.Bases;
using NestedIntervals.PowerShell.Input;
using NestedIntervals.PowerShell.Output;
using NestedIntervals.Reports;
using NestedIntervals.Reports.ClusterFigure;

namespace NestedIntervals.PowerShell.Commands;

[Cmdlet(VerbsData.Export, "ClusterReport", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportClusterReportCommand : ExportCmdlet
{
    private readonly RegionInput input;
    private readonly ClusterFigureOptions options = new();

    public ExportClusterReportCommand() => input = new RegionInput(Work);

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [Alias("Cluster")]
    public object? InputObject { get; set; }

    [Parameter]
    [ValidateRange(0, RowPlan.MostGenesInRow)]
    public int Flank { get; set; } = 2;

    [Parameter]
    public SwitchParameter Fold { get; set; }

    [Parameter]
    public SwitchParameter NoFold { get; set; }

    [Parameter]
    public SwitchParameter Trim { get; set; }

    [Parameter]
    public IDictionary? Color { get; set; }

    [Parameter]
    public IDictionary? Label { get; set; }

    [Parameter]
    public string? Title { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Tree { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Metadata { get; set; }

    private protected override void Begin()
    {
        if (!FileEnding.IsPage(OutFile))
            throw new GeneOrderException(
                ErrorCode.InvalidArgument,
                "The name must end in .html. For an .svg, use Export-ClusterFigure.",
                OutFile
            );
        options.Title = Title;
        options.Flank = Flank;
        options.Fold = FigureTables.Folding(Fold, NoFold);
        options.Trim = Trim;
        options.Tree = MarginInput.Tree(this, Tree, Work);
        options.Metadata = MarginInput.Metadata(this, Metadata, Work);
        FigureTables.Fill(options, Color, Label);
        base.Begin();
    }

    private protected override void Take(OutputFile output) => input.Add(InputObject);

    private protected override void Finish(OutputFile output) =>
        output.Write(writer => ClusterReportWriter.WriteHtml(input.ToResultSet(), writer, options, Work));
}
