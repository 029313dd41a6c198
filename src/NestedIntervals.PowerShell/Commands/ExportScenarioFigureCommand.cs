using NestedIntervals.PowerShell.Bases;
using NestedIntervals.PowerShell.Input;
using NestedIntervals.PowerShell.Output;
using NestedIntervals.Rearrangements;
using NestedIntervals.Reports;

namespace NestedIntervals.PowerShell.Commands;

[Cmdlet(VerbsData.Export, "ScenarioFigure", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportScenarioFigureCommand : ExportCmdlet
{
    private readonly List<RearrangementStep> steps = [];

    [Parameter(ValueFromPipeline = true)]
    [Alias("Step", "Scenario")]
    public object? InputObject { get; set; }

    [Parameter]
    public string? Title { get; set; }

    private protected override void Begin()
    {
        if (!OutFile.EndsWith(".svg", StringComparison.OrdinalIgnoreCase))
            throw new GeneOrderException(ErrorCode.InvalidArgument, "The name must end in .svg.", OutFile);
        base.Begin();
    }

    private protected override void Take(OutputFile output)
    {
        foreach (object? item in InputObject is null ? [] : Values.Items(InputObject))
        {
            steps.AddRange(
                Values.Unwrap(item) switch
                {
                    RearrangementStep step => [step],
                    RearrangementScenario scenario => scenario.Steps,
                    _ => throw new GeneOrderException(
                        ErrorCode.InvalidArgument,
                        $"This needs steps as Get-RearrangementScenario gives them, and got {Values.Describe(item)}. "
                            + "A copy from Select-Object -Property, a file or a job cannot be drawn."
                    ),
                }
            );
        }
    }

    private protected override void Finish(OutputFile output) =>
        output.Write(writer => ScenarioFigure.Write(steps, writer, Title, Work));
}
