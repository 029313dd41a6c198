using NestedIntervals.Clusters;
using NestedIntervals.Nesting;

namespace NestedIntervals.PowerShell.Bases;

/// <summary>Lists the intervals of either kind, nested or not.</summary>
public abstract class AnyIntervalCmdlet : SizedCmdlet
{
    private protected AnyIntervalCmdlet(IntervalKind kind) => WantedKind = kind;

    [Parameter]
    public SwitchParameter Strong { get; set; }

    private protected sealed override IntervalKind? WantedKind { get; }

    private protected sealed override void Analyse(IntervalTree tree, SizeRange sizes) =>
        WriteEach(Strong ? tree.FindStrong(sizes, Work) : tree.FindAll(sizes, Work));
}
