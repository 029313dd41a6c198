using System.Collections;
using NestedIntervals.PowerShell.Bases;
using NestedIntervals.PowerShell.Input;
using NestedIntervals.PowerShell.Output;
using NestedIntervals.Reports;

namespace NestedIntervals.PowerShell.Commands;

[Cmdlet(VerbsData.Export, "ClusterFigure", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportClusterFigureCommand : ExportCmdlet
{
    private readonly RegionInput input;
    private FigureOptions options = new();

    public ExportClusterFigureCommand() => input = new RegionInput(Work);

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [Alias("Cluster")]
    public object? InputObject { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(GeneNameCompleter))]
    public string? Anchor { get; set; }

    [Parameter]
    [ValidateRange(0, RowPlan.MostGenesInRow)]
    public int Flank { get; set; }

    [Parameter]
    public SwitchParameter NoFold { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(GenomeNameCompleter))]
    public string[] GenomeName { get; set; } = [];

    [Parameter]
    public IDictionary? Color { get; set; }

    [Parameter]
    public IDictionary? Label { get; set; }

    [Parameter]
    public string? Title { get; set; }

    private protected override void Begin()
    {
        if (!FileEnding.IsFigure(OutFile))
            throw new GeneOrderException(
                ErrorCode.InvalidArgument,
                "The name must end in .svg. The page of Export-ClusterReport can save a figure as PNG.",
                OutFile
            );
        options = new FigureOptions
        {
            Title = Title,
            Anchor = Anchor,
            Flank = Flank,
            Folds = !NoFold,
            Colours = FigureTables.Colours(Color),
            Labels = FigureTables.Labels(Label),
        };
        base.Begin();
    }

    private protected override void Take(OutputFile output) => input.Add(InputObject);

    private protected override void Finish(OutputFile output)
    {
        var groups = input.Complete();
        output.Write(
            new ClusterFigure(groups, options with { Genomes = FigureTables.Genomes(GenomeName, groups) }, Work).Write
        );
        FigureTables.WarnOfUnusedKeys(options, Work);
    }
}
