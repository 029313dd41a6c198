using NestedIntervals.Formats;
using NestedIntervals.Genomes;
using NestedIntervals.PowerShell.Bases;
using NestedIntervals.PowerShell.Input;

namespace NestedIntervals.PowerShell.Commands;

[Cmdlet(VerbsData.Import, "GeneOrder", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(GeneOrder))]
public sealed class ImportGeneOrderCommand : ReaderCmdlet
{
    private GeneOrderReader? reader;

    [Parameter(
        ParameterSetName = nameof(Path),
        Mandatory = true,
        Position = 0,
        ValueFromPipeline = true,
        ValueFromPipelineByPropertyName = true
    )]
    [SupportsWildcards]
    [FileAsPath(IsPattern = true)]
    public string[] Path { get; set; } = [];

    [Parameter(ParameterSetName = nameof(LiteralPath), Mandatory = true, ValueFromPipelineByPropertyName = true)]
    [Alias("PSPath")]
    [FileAsPath]
    public string[] LiteralPath { get; set; } = [];

    [Parameter]
    [ValidateRange(1, MostThreads)]
    public int ThrottleLimit { get; set; } = Environment.ProcessorCount;

    private protected override void Begin()
    {
        Work.MaximumThreads = ThrottleLimit;
        reader = new GeneOrderReader(Options(), Work);
    }

    /// <summary>
    /// Piped paths are read as they come, because the command before may reuse or remove a file once it has passed it
    /// on.
    /// </summary>
    private protected override void Process()
    {
        bool isLiteral = ParameterSetName == nameof(LiteralPath);
        WriteEach(GenomeFiles.Read(this, reader!, isLiteral ? LiteralPath : Path, isLiteral, WriteFault, WarnOfLimit));
    }

    /// <summary>
    /// What the genomes are for is not known here, and the command that refuses them has to wait for them.
    /// </summary>
    private void WarnOfLimit(int files)
    {
        if (files > GenomeLimit.EValues.Genomes)
            Work.Warn(
                $"These are {Wording.Count(files, "file")}. E-values and distance matrices take at most "
                    + $"{Wording.Count(GenomeLimit.EValues.Genomes, "genome")}, and other work "
                    + $"{Wording.Number(GenomeLimit.Any.Genomes)}. {GenomeLimit.EValues.Remedy}"
            );
    }

    /// <summary>The commands after this one start their work now, and need the memory of the tables.</summary>
    private protected override void End()
    {
        reader!.Complete();
        reader = null;
    }
}
