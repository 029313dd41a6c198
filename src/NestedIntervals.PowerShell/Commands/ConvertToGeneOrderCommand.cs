using NestedIntervals.Genomes;
using NestedIntervals.PowerShell.Bases;
using NestedIntervals.PowerShell.Input;

namespace NestedIntervals.PowerShell.Commands;

[Cmdlet(VerbsData.ConvertTo, "GeneOrder")]
[OutputType(typeof(GeneOrder))]
public sealed class ConvertToGeneOrderCommand : ReaderCmdlet
{
    private readonly GenomeInput input;

    public ConvertToGeneOrderCommand() => input = new GenomeInput(this, Options) { ResultUse = ResultUse.AllAsGenomes };

    [Parameter(Position = 0, ValueFromPipeline = true)]
    [Alias("Genome", "Permutation", "Tree")]
    public object? InputObject { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[] Name { get; set; } = [];

    private protected override void Process()
    {
        if (IsGiven(nameof(InputObject)))
            input.Add(InputObject);
    }

    private protected override void End()
    {
        var genomes = input.Complete().AllGenomes();
        if (Name.Length > 0 && Name.Length != genomes.Count)
            throw new GeneOrderException(
                ErrorCode.InvalidArgument,
                $"-Name has {Wording.Count(Name.Length, "name")} for {Wording.Count(genomes.Count, "genome")}."
            );
        WriteEach(Name.Length == 0 ? genomes : genomes.Select((genome, index) => genome.With(Name[index])));
    }
}
