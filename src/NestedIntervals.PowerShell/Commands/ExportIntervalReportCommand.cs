using NestedIntervals.Clusters;
using NestedIntervals.Nesting;
using NestedIntervals.PowerShell.Bases;
using NestedIntervals.PowerShell.Input;
using NestedIntervals.PowerShell.Output;
using NestedIntervals.Reports;

namespace NestedIntervals.PowerShell.Commands;

[Cmdlet(VerbsData.Export, "IntervalReport", DefaultParameterSetName = FileFirstSet, SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportIntervalReportCommand : EitherKindCmdlet
{
    /// <summary>
    /// The file comes first, as it does for the other writers, whenever the first argument is a string.
    /// </summary>
    private const string FileFirstSet = "FileFirst";

    private OutputFile? file;
    private bool isWritten;

    /// <summary>The first of two strings bound to <see cref="OutFile"/>. It should be the genomes.</summary>
    private string? firstOfTwo;

    /// <summary>Without the alias InputObject, which is a parameter here.</summary>
    [Parameter(ParameterSetName = GenomeSet, Position = 0, ValueFromPipeline = true)]
    [Alias("Permutation", "Tree")]
    public override object? Genome { get; set; }

    /// <summary>The genomes when the file comes first. The base class looks for them under their usual name.</summary>
    [Parameter(ParameterSetName = FileFirstSet, ValueFromPipeline = true, DontShow = true)]
    public object? InputObject
    {
        get => Genome;
        set => MyInvocation.BoundParameters[nameof(Genome)] = Genome = value;
    }

    /// <summary>
    /// Once one set is named here, the binder heeds only those that are. Given genomes in a string and then the file,
    /// it sets this twice.
    /// </summary>
    [Parameter(Mandatory = true, Position = 1)]
    [Parameter(ParameterSetName = GenomeSet, Mandatory = true, Position = 1)]
    [Parameter(ParameterSetName = nameof(Path), Mandatory = true, Position = 1)]
    [Parameter(ParameterSetName = nameof(LiteralPath), Mandatory = true, Position = 1)]
    [Parameter(ParameterSetName = FileFirstSet, Mandatory = true, Position = 0)]
    public string OutFile
    {
        get;
        set
        {
            if (field.Length > 0 && field != value)
                InputObject = firstOfTwo = field;
            field = value;
        }
    } = "";

    [Parameter]
    public int B { get; set; } = 1;

    [Parameter]
    public string? Title { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(GeneNameCompleter))]
    public string? Anchor { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(GeneNameCompleter))]
    public string[]? Region { get; set; }

    [Parameter]
    public SwitchParameter NoFold { get; set; }

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override void Begin()
    {
        IntervalTree.CheckB(B);
        base.Begin();
        RefuseSecondFile();
        if (!IsReport(OutFile))
            throw new GeneOrderException(
                ErrorCode.InvalidArgument,
                "The name must end in .html for a page, or in .svg for a figure.",
                OutFile
            );
        file = OutputFile.Prepare(this, OutFile, NoClobber, Force);
    }

    private protected override void End()
    {
        if (file is null)
            return;
        base.End();
        file.Commit();
    }

    private protected override void Analyse(IntervalTree tree, SizeRange sizes)
    {
        if (isWritten)
            throw new GeneOrderException(ErrorCode.InvalidArgument, "A report shows one tree, and got several.");
        var options = new ReportOptions
        {
            B = B,
            Title = Title,
            Sizes = sizes,
            Anchor = Anchor,
            Region = Region,
            NoFold = NoFold,
        };
        if (FileEnding.IsFigure(OutFile))
            file!.Write(writer => IntervalReport.WriteSvg(tree, writer, options, Work));
        else
            file!.Write(writer => IntervalReport.WriteHtml(tree, writer, options, Work));
        isWritten = true;
    }

    private protected override void Release() => file?.Dispose();

    private static bool IsReport(string path) => FileEnding.IsFigure(path) || FileEnding.IsPage(path);

    /// <summary>An extra file lands where the genomes go, to be read as a gene or lost to piped ones.</summary>
    private void RefuseSecondFile()
    {
        bool hasOtherGenomes = MyInvocation.ExpectingInput || Path.Length + LiteralPath.Length > 0;
        string? extra = firstOfTwo ?? Values.Unwrap(Genome) as string;
        if (extra is null || !(IsReport(extra) || hasOtherGenomes))
            return;
        throw new GeneOrderException(
            ErrorCode.InvalidArgument,
            $"This cmdlet writes one file, but it was given {Wording.Quote(extra)} as well as "
                + $"{Wording.Quote(OutFile)}. Call it once for each file.",
            token: extra
        );
    }
}
