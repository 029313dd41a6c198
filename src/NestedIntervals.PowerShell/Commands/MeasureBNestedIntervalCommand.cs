using NestedIntervals.Clusters;
using NestedIntervals.Nesting;
using NestedIntervals.PowerShell.Bases;

namespace NestedIntervals.PowerShell.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "BNestedInterval", DefaultParameterSetName = GenomeSet)]
[OutputType(typeof(IntervalCount))]
public sealed class MeasureBNestedIntervalCommand : EitherKindCmdlet
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    public int[] B { get; set; } = [1];

    [Parameter]
    public SwitchParameter Spectrum { get; set; }

    private protected override bool OnlyCounts => true;

    private protected override void Begin()
    {
        if (Spectrum && IsGiven(nameof(B)))
            throw new GeneOrderException(
                ErrorCode.InvalidArgument,
                "-Spectrum covers every b. Give it or -B, not both."
            );
        foreach (int b in B)
            IntervalTree.CheckB(b);
        base.Begin();
    }

    private protected override void Analyse(IntervalTree tree, SizeRange sizes) =>
        WriteEach(Spectrum ? tree.GetSpectrum(sizes, Work) : tree.CountEach(B, sizes, Work));
}
