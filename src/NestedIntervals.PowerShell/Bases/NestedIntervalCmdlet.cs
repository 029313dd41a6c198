using NestedIntervals.Clusters;
using NestedIntervals.Nesting;

namespace NestedIntervals.PowerShell.Bases;

/// <summary>Lists the b-nested intervals of either kind.</summary>
public abstract class NestedIntervalCmdlet : SizedCmdlet
{
    private protected NestedIntervalCmdlet(IntervalKind kind) => WantedKind = kind;

    [Parameter]
    public int B { get; set; } = 1;

    [Parameter]
    public SwitchParameter Maximal { get; set; }

    private protected sealed override IntervalKind? WantedKind { get; }

    private protected sealed override void Begin()
    {
        IntervalTree.CheckB(B);
        base.Begin();
    }

    private protected sealed override void Analyse(IntervalTree tree, SizeRange sizes) =>
        WriteEach(Maximal ? tree.FindMaximal(B, sizes, Work) : tree.FindNested(B, sizes, Work));
}
