using NestedIntervals.Families;
using NestedIntervals.PowerShell.Bases;
using NestedIntervals.PowerShell.Input;
using NestedIntervals.PowerShell.Output;

namespace NestedIntervals.PowerShell.Commands;

[Cmdlet(VerbsData.Export, "GeneFamily", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportGeneFamilyCommand : ExportCmdlet
{
    private readonly GenomeInput input;

    public ExportGeneFamilyCommand() => input = new GenomeInput(this);

    [Parameter(ValueFromPipeline = true)]
    [Alias("InputObject")]
    public object? Genome { get; set; }

    private protected override void Take(OutputFile output)
    {
        if (IsGiven(nameof(Genome)))
            input.Add(Genome);
    }

    private protected override void Finish(OutputFile output) =>
        output.Write(writer => FamilyTableWriter.Write(input.Complete().AllGenomes(), writer, Work));
}
