using NestedIntervals.Clusters;
using NestedIntervals.Intervals;
using NestedIntervals.Nesting;
using NestedIntervals.PowerShell.Input;

namespace NestedIntervals.PowerShell.Bases;

/// <summary>An analysis that reports only the intervals of some sizes, or with some genes.</summary>
public abstract class SizedCmdlet : TreeCmdlet
{
    private SizeRange sizes = SizeRange.Default;

    private protected SizedCmdlet() { }

    [Parameter]
    public int MinimumSize { get; set; } = SizeRange.Default.Minimum;

    [Parameter]
    public int MaximumSize { get; set; } = SizeRange.Default.Maximum;

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(GeneNameCompleter))]
    public string[] Gene { get; set; } = [];

    private protected override void Begin() => sizes = new SizeRange(MinimumSize, MaximumSize);

    private protected sealed override void Analyse(IntervalTree tree) =>
        Analyse(tree, Gene.Length == 0 ? sizes : sizes.Reaching(GeneChoice.In(tree, Gene, Strict, Work)));

    private protected abstract void Analyse(IntervalTree tree, SizeRange sizes);
}
