using System.Collections;
using NestedIntervals.Formats.Metadata;
using NestedIntervals.Genomes;
using NestedIntervals.PowerShell.Bases;
using NestedIntervals.PowerShell.Input;
using NestedIntervals.PowerShell.Output;
using NestedIntervals.Reports;
using NestedIntervals.Reports.Margins;

namespace NestedIntervals.PowerShell.Commands;

[Cmdlet(VerbsData.Export, "ClusterReport", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportClusterReportCommand : ExportCmdlet
{
    private readonly RegionInput input;
    private FigureOptions options = new();
    private Phylogeny? tree;
    private GenomeMetadata? metadata;

    public ExportClusterReportCommand() => input = new RegionInput(Work);

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [Alias("Cluster")]
    public object? InputObject { get; set; }

    [Parameter]
    [ValidateRange(0, RowPlan.MostGenesInRow)]
    public int Flank { get; set; } = 2;

    [Parameter]
    public SwitchParameter NoFold { get; set; }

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
        options = new FigureOptions
        {
            Title = Title,
            Flank = Flank,
            Folds = FigureTables.Folding(fold: false, NoFold),
            Colours = FigureTables.Colours(Color),
            Labels = FigureTables.Labels(Label),
        };
        tree = MarginInput.Tree(this, Tree, Work);
        metadata = MarginInput.Metadata(this, Metadata, Work);
        base.Begin();
    }

    private protected override void Take(OutputFile output) => input.Add(InputObject);

    private protected override void Finish(OutputFile output)
    {
        var clusters = input.Complete();
        var page = new ClusterPage(clusters, options, Work, margin: GenomeMargin.For(clusters, tree, metadata, Work));
        output.Write(page.Write);
        if (clusters.Count == 0)
            WriteWarning("There are no clusters to show, so the page is empty.");
        if (page.Note.Length > 0)
            Work.Inform(page.Note);
        FigureTables.WarnOfUnusedKeys(options, Work);
    }
}
