using NestedIntervals.Genomes;
using NestedIntervals.PowerShell.Input;

namespace NestedIntervals.PowerShell.Bases;

/// <summary>An analysis. All take their genomes in the same ways, and run once the last has come.</summary>
public abstract class GenomeCmdlet : ModuleCmdlet
{
    private protected const string GenomeSet = "Genome";

    private readonly GenomeInput input;

    private protected GenomeCmdlet(ResultUse results = ResultUse.PlacesAsGenomes) =>
        input = new GenomeInput(this) { ResultUse = results };

    /// <summary>Typed as object, because the binder would convert a million genes one by one.</summary>
    [Parameter(ParameterSetName = GenomeSet, Position = 0, ValueFromPipeline = true)]
    [Alias("Permutation", "Tree", "InputObject")]
    public virtual object? Genome { get; set; }

    [Parameter(ParameterSetName = nameof(Path), Mandatory = true)]
    [SupportsWildcards]
    [FileAsPath(IsPattern = true)]
    public string[] Path { get; set; } = [];

    [Parameter(ParameterSetName = nameof(LiteralPath), Mandatory = true)]
    [Alias("PSPath")]
    [FileAsPath]
    public string[] LiteralPath { get; set; } = [];

    [Parameter]
    public Topology? Topology { get; set; }

    [Parameter]
    public SwitchParameter Strict { get; set; }

    /// <summary>
    /// Whether results are bare numbers, so that neither the arrays given nor the tree need outlive the cmdlet.
    /// </summary>
    private protected virtual bool OnlyCounts => false;

    private protected virtual GenomeLimit Limit => GenomeLimit.Any;

    private protected override void Process()
    {
        input.Limit = Limit;
        input.MayBorrowArrays = OnlyCounts && !MyInvocation.ExpectingInput;
        input.AddBound(Genome, Path, LiteralPath);
    }

    private protected override void End() => Analyse(input.Complete());

    private protected abstract void Analyse(GenomeInput given);
}
