using NestedIntervals.Clusters;
using NestedIntervals.Comparison;
using NestedIntervals.Nesting;
using NestedIntervals.PowerShell.Bases;

namespace NestedIntervals.PowerShell.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "IntervalSignificance", DefaultParameterSetName = GenomeSet)]
[OutputType(typeof(IntervalSignificance))]
public sealed class MeasureIntervalSignificanceCommand : EitherKindCmdlet
{
    [Parameter]
    public int B { get; set; } = 1;

    [Parameter]
    public int Trials { get; set; } = 1000;

    [Parameter]
    public int? Seed { get; set; }

    [Parameter]
    [ValidateRange(1, MostThreads)]
    public int ThrottleLimit { get; set; } = Environment.ProcessorCount;

    private protected override void Begin()
    {
        IntervalTree.CheckB(B);
        IntervalSignificance.CheckTrials(Trials);
        Work.MaximumThreads = ThrottleLimit;
        base.Begin();
    }

    private protected override void Analyse(IntervalTree tree, SizeRange sizes) =>
        WriteEach(
            IntervalSignificance.Measure(
                tree,
                B,
                Trials,
                Seed ?? (Guid.NewGuid().GetHashCode() & int.MaxValue),
                sizes,
                Work
            )
        );
}
