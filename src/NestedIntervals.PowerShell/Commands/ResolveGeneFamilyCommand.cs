using NestedIntervals.Families;
using NestedIntervals.Genomes;
using NestedIntervals.PowerShell.Bases;
using NestedIntervals.PowerShell.Input;

namespace NestedIntervals.PowerShell.Commands;

[Cmdlet(VerbsDiagnostic.Resolve, "GeneFamily", DefaultParameterSetName = GenomeSet)]
[OutputType(typeof(GeneOrder))]
public sealed class ResolveGeneFamilyCommand : ModuleCmdlet, IAlignmentParameters
{
    private const string GenomeSet = "Genome";

    private readonly GenomeInput input;
    private FamilyOptions options = new();

    public ResolveGeneFamilyCommand() => input = new GenomeInput(this);

    [Parameter(ParameterSetName = GenomeSet, Position = 0, ValueFromPipeline = true)]
    [Alias("InputObject")]
    public object? Genome { get; set; }

    [Parameter(ParameterSetName = nameof(Path), Mandatory = true)]
    [SupportsWildcards]
    [FileAsPath(IsPattern = true)]
    public string[] Path { get; set; } = [];

    [Parameter(ParameterSetName = nameof(LiteralPath), Mandatory = true)]
    [Alias("PSPath")]
    [FileAsPath]
    public string[] LiteralPath { get; set; } = [];

    [Parameter]
    public SwitchParameter Ortholog { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [FileAsPath(IsPattern = true)]
    public string[] Known { get; set; } = [];

    [Parameter]
    [ValidateRange(0.0, 100.0)]
    public double MinimumIdentity { get; set; } = new FamilyOptions().MinimumIdentity;

    [Parameter]
    [ValidateRange(0.0, 100.0)]
    public double MinimumCoverage { get; set; } = new FamilyOptions().MinimumCoverage;

    [Parameter]
    public AlignmentSensitivity Sensitivity { get; set; } = new FamilyOptions().Sensitivity;

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [FileAsPath(IsPattern = true)]
    public string[] ProteinPath { get; set; } = [];

    [Parameter]
    public int? GeneticCode { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [FileAsPath]
    public string? DiamondPath { get; set; }

    [Parameter]
    [ValidateRange(1, MostThreads)]
    public int ThrottleLimit { get; set; } = Environment.ProcessorCount;

    private protected override void Begin()
    {
        Work.MaximumThreads = ThrottleLimit;
        options = AlignmentInput.Options(this, this);
        options.Orthologs = Ortholog;
        ProteinInput.Paths(this, Known).ForEach(options.KnownPaths.Add);
    }

    private protected override void Process() => input.AddBound(Genome, Path, LiteralPath);

    private protected override void End() =>
        WriteEach(GeneFamilies.Resolve(input.Complete().AllGenomes(), options, Work));
}
