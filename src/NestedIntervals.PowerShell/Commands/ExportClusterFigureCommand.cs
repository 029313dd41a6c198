using System.Collections;
using NestedIntervals.PowerShell.Bases;
using NestedIntervals.PowerShell.Input;
using NestedIntervals.PowerShell.Output;
using NestedIntervals.Reports;
using NestedIntervals.Reports.ClusterFigure;

namespace NestedIntervals.PowerShell.Commands;

[Cmdlet(VerbsData.Export, "ClusterFigure", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportClusterFigureCommand : ExportCmdlet
{
    private readonly RegionInput input;
    private readonly ClusterFigureOptions options = new();

    public ExportClusterFigureCommand() => input = new RegionInput(Work);

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [Alias("Cluster")]
    public object? InputObject { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(GeneNameCompleter))]
    public string? Anchor { get; set; }

    [Parameter]
    [ValidateRange(0, RowPlan.MostGenesInRow)]
    public int Flank { get; set; }

    [Parameter]
    public SwitchParameter Fold { get; set; }

    [Parameter]
    public SwitchParameter NoFold { get; set; }

    [Parameter]
    public SwitchParameter Trim { get; set; }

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

    [Parameter]
    [ValidateNotNull]
    public object? Tree { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Metadata { get; set; }

    private protected override void Begin()
    {
        if (!FileEnding.IsFigure(OutFile))
            throw new GeneOrderException(
                ErrorCode.InvalidArgument,
                "The name must end in .svg. The page of Export-ClusterReport can save a figure as PNG.",
                OutFile
            );
        options.Title = Title;
        options.Anchor = Anchor;
        options.Flank = Flank;
        options.Fold = FigureTables.Folding(Fold, NoFold);
        options.Trim = Trim;
        options.Tree = MarginInput.Tree(this, Tree, Work);
        options.Metadata = MarginInput.Metadata(this, Metadata, Work);

        // A bad colour is refused before the search that feeds the figure has run.
        FigureTables.Fill(options, Color, Label);
        base.Begin();
    }

    private protected override void Take(OutputFile output) => input.Add(InputObject);

    private protected override void Finish(OutputFile output)
    {
        var results = input.ToResultSet();
        options.Genomes = FigureTables.Genomes(GenomeName, results.Groups);
        output.Write(writer => ClusterFigureWriter.WriteSvg(results, writer, options, Work));
    }
}
