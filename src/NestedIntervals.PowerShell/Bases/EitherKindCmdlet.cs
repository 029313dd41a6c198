namespace NestedIntervals.PowerShell.Bases;

/// <summary>An analysis of common or conserved intervals, as the user or a given tree chooses.</summary>
public abstract class EitherKindCmdlet : SizedCmdlet
{
    private protected EitherKindCmdlet() { }

    [Parameter]
    public IntervalKind Kind { get; set; }

    private protected sealed override IntervalKind? WantedKind => IsGiven(nameof(Kind)) ? Kind : null;
}
