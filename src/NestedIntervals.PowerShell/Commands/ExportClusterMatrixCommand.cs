using NestedIntervals.Genomes;
using NestedIntervals.PowerShell.Bases;
using NestedIntervals.PowerShell.Input;
using NestedIntervals.PowerShell.Output;
using NestedIntervals.Reports;
using NestedIntervals.Reports.Matrix;

namespace NestedIntervals.PowerShell.Commands;

[Cmdlet(VerbsData.Export, "ClusterMatrix", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportClusterMatrixCommand : ExportCmdlet
{
    private static readonly string[] TabbedEndings = [".tsv", ".tab", ".txt"];
    private static readonly string[] UndrawnEndings = [".png", ".pdf", ".jpg", ".jpeg", ".tif", ".tiff", ".eps"];

    private readonly RegionInput parts;
    private ClusterMatrixOptions options = new();
    private PresenceMatrix matrix = new(keepsStates: false);

    public ExportClusterMatrixCommand() => parts = new RegionInput(Work);

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [Alias("InputObject")]
    public object? Cluster { get; set; }

    [Parameter]
    [ValidatePattern("^[,;|\t]$")]
    public char? Delimiter { get; set; }

    [Parameter]
    public ClusterMatrixFormat Format { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public PresenceState[]? PresentState { get; set; }

    [Parameter]
    public SwitchParameter UncertainAsAbsent { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Tree { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Metadata { get; set; }

    [Parameter]
    public string? Title { get; set; }

    [Parameter]
    [ValidateRange(PresenceLayoutOptions.LeastRowHeight, PresenceLayoutOptions.MostRowHeight)]
    public double? RowHeight { get; set; }

    [Parameter]
    public SwitchParameter KeepOrder { get; set; }

    private bool IsFigure => FileEnding.IsFigure(OutFile);

    private protected override void Begin()
    {
        options = new ClusterMatrixOptions
        {
            Format = Format,
            Delimiter = Delimiter ?? (EndsIn(TabbedEndings) ? '\t' : ','),
            PresentStates = PresentState,
            UncertainAsAbsent = UncertainAsAbsent,
            Tree = MarginInput.Tree(this, Tree, Work),
            Metadata = MarginInput.Metadata(this, Metadata, Work),
            Title = Title,
            RowHeight = RowHeight,
            KeepOrder = KeepOrder,
        };
        if (IsFigure)
            PresenceLayoutOptions.Check(options);
        WarnOfUnusedParameters();
        matrix = IsFigure ? PresenceMatrix.ForFigure() : PresenceMatrix.ForTable(Format);
        base.Begin();
    }

    /// <summary>A whole cluster is summed up at once, so that its regions need not be kept.</summary>
    private protected override void Take(OutputFile output)
    {
        foreach (object? item in Values.Items(Cluster))
        {
            var given = GivenResult.Of(item);
            if (given.IsPart)
                parts.Add(item);
            else
                matrix.Add(() => given.ToResult(Work));
        }
    }

    private protected override void Finish(OutputFile output)
    {
        matrix.With(parts.ToResultSet().Groups, Work);

        // Scoary would take the mark for a part of the first heading, and not know the table.
        output.OmitsByteOrderMark = Format is ClusterMatrixFormat.Scoary or ClusterMatrixFormat.Pyseer;
        if (IsFigure)
            output.Write(writer => ClusterMatrixWriter.WriteFigure(matrix, writer, options, Work));
        else
            output.Write(writer => ClusterMatrixWriter.WriteTable(matrix, writer, options, Work));
    }

    private bool EndsIn(string[] endings) =>
        Array.Exists(endings, ending => OutFile.EndsWith(ending, StringComparison.OrdinalIgnoreCase));

    private void WarnOfUnusedParameters()
    {
        void WarnIf(bool isUnused, string parameter, string use)
        {
            if (isUnused && IsGiven(parameter))
                WriteWarning($"-{parameter} is not used. It is for {use}.");
        }

        if (EndsIn(UndrawnEndings))
            WriteWarning("The file will hold a table. For a picture, end its name in .svg.");
        foreach (string parameter in new[] { nameof(Title), nameof(RowHeight), nameof(KeepOrder) })
            WarnIf(!IsFigure, parameter, "a picture, whose name ends in .svg");
        WarnIf(IsFigure || Format == ClusterMatrixFormat.Pyseer, nameof(Delimiter), "tables other than pyseer's");
        bool isBinary =
            Format is ClusterMatrixFormat.Presence or ClusterMatrixFormat.Scoary or ClusterMatrixFormat.Pyseer;
        WarnIf(!isBinary, nameof(PresentState), "-Format Presence, Scoary and Pyseer");
        WarnIf(Format != ClusterMatrixFormat.Pyseer, nameof(UncertainAsAbsent), "-Format Pyseer");
    }
}
