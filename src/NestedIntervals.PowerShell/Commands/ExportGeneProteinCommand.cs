using NestedIntervals.Families;
using NestedIntervals.Families.Proteins;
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
        if (File.Exists(folder))
            throw new GeneOrderException(
                ErrorCode.FileUnwritable,
                "This is a file. Name a folder, which gets a file for each genome.",
                folder
            );
    }

    private protected override void Process()
    {
        if (IsGiven(nameof(Genome)))
            input.Add(Genome);
    }

    /// <summary>Nothing is written until every genome has its proteins and every file its place.</summary>
    private protected override void End()
    {
        var genomes = input.Complete().AllGenomes();
        var proteomes = ProteinFinder.Find(genomes, options, Work);
        if (!Directory.Exists(folder) && !MakesFolder())
            return;
        var files = Array.ConvertAll(ProteinWriter.FileNames(genomes), name =>
            OutputFile.Prepare(this, Path.Combine(folder, name), NoClobber, Force)
        );
        for (int index = 0; index < files.Length; index++)
        {
            using var file = files[index];
            file?.Write(writer => ProteinWriter.Write(proteomes[index], writer, Work));
            file?.Commit();
        }
    }

    private bool MakesFolder()
    {
        try
        {
            return ShouldProcess(folder, "Make folder, with a file for each genome")
                && Directory.CreateDirectory(folder).Exists;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            throw new GeneOrderException(
                ErrorCode.FileUnwritable,
                $"The folder cannot be made. {fault.Message}",
                folder,
                inner: fault
            );
        }
    }
}
