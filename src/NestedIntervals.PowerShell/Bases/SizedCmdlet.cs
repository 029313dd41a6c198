using NestedIntervals.Nesting;

namespace NestedIntervals.PowerShell.Bases;

/// <summary>An analysis that reports intervals of some sizes only.</summary>
public abstract class SizedCmdlet : TreeCmdlet
{
    private protected SizedCmdlet() { }

    [Parameter]
    public int MinimumSize { get; set; } = SizeRange.Default.Minimum;

    [Parameter]
    public int MaximumSize { get; set; } = SizeRange.Default.Maximum;

    private protected SizeRange Sizes { get; private set; } = SizeRange.Default;

    private protected override void Begin() => Sizes = new SizeRange(MinimumSize, MaximumSize);
}
