using NestedIntervals.Families;
using NestedIntervals.Formats.Files;
using NestedIntervals.PowerShell.Bases;
using NestedIntervals.PowerShell.Input;
using NestedIntervals.PowerShell.Output;

namespace NestedIntervals.PowerShell.Commands;

[Cmdlet(VerbsData.Export, "GeneFamily", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportGeneFamilyCommand : ExportCmdlet
{
    private readonly GenomeInput input;
    private FamilyOptions options = new();

    public ExportGeneFamilyCommand() => input = new GenomeInput(this);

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

    private protected override void Begin()
    {
        options = ProteinInput.Options(this, ProteinPath, GeneticCode);
        base.Begin();
    }

    private protected override void Take(OutputFile output)
    {
        if (IsGiven(nameof(Genome)))
            input.Add(Genome);
    }

    private protected override void Finish(OutputFile output)
    {
        var genomes = input.Complete().AllGenomes();
        if (FastaCompanions.IsNamedAsFasta(OutFile))
            output.Write(writer => FamilyProteinWriter.Write(genomes, writer, options, Work));
        else
            output.Write(writer => FamilyTableWriter.Write(genomes, writer, Work));
    }
}
