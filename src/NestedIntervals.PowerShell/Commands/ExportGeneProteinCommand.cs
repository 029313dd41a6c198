using NestedIntervals.Families;
using NestedIntervals.PowerShell.Bases;
using NestedIntervals.PowerShell.Input;
using NestedIntervals.PowerShell.Output;

namespace NestedIntervals.PowerShell.Commands;

[Cmdlet(VerbsData.Export, "GeneProtein", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportGeneProteinCommand : ModuleCmdlet
{
    private readonly GenomeInput input;
    private FamilyOptions options = new();
    private string folder = "";

    public ExportGeneProteinCommand() => input = new GenomeInput(this);

    [Parameter(Mandatory = true, Position = 0)]
    [Alias("Path", "LiteralPath", "OutDirectory")]
    public string OutFolder { get; set; } = "";

    [Parameter(ValueFromPipeline = true)]
    [Alias("InputObject")]
    public object? Genome { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [FileAsPath(IsPattern = true)]
    public string[] ProteinPath { get; set; } = [];

    [Parameter]
    public int? GeneticCode { get; set; }

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override void Begin()
    {
        options = ProteinInput.Options(this, ProteinPath, GeneticCode);
        folder = FilePaths.ResolveLiteral(this, OutFolder, ErrorCode.FileUnwritable);
        OutputFolder.Check(folder);
    }

    private protected override void Process()
    {
        if (IsGiven(nameof(Genome)))
            input.Add(Genome);
    }

    /// <summary>Nothing is written until every genome has its proteins.</summary>
    private protected override void End()
    {
        var files = ProteinWriter.Files(input.Complete().AllGenomes(), options, Work);
        OutputFolder.Write(this, folder, files, NoClobber, Force);
    }
}
