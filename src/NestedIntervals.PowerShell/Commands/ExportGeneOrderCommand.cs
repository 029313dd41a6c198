using NestedIntervals.Formats;
using NestedIntervals.PowerShell.Bases;
using NestedIntervals.PowerShell.Input;
using NestedIntervals.PowerShell.Output;

namespace NestedIntervals.PowerShell.Commands;

[Cmdlet(VerbsData.Export, "GeneOrder", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportGeneOrderCommand : ExportCmdlet
{
    private readonly GenomeInput input;

    public ExportGeneOrderCommand() => input = new GenomeInput(this) { ResultUse = ResultUse.AllAsGenomes };

    [Parameter(ValueFromPipeline = true)]
    [Alias("InputObject", "Permutation", "Tree")]
    public object? Genome { get; set; }

    [Parameter]
    public GeneOrderDialect Format { get; set; }

    [Parameter]
    public SwitchParameter Renumber { get; set; }

    private protected override void Take(OutputFile output)
    {
        if (IsGiven(nameof(Genome)))
            input.Add(Genome);
    }

    private protected override void Finish(OutputFile output)
    {
        var genomes = input.Complete().AllGenomes();
        if (Renumber)
            output.Write(writer => GeneOrderWriter.WriteNumbered(genomes, writer, Format, Work));
        else
            output.Write(writer => GeneOrderWriter.Write(genomes, writer, Format, Work));
    }
}
