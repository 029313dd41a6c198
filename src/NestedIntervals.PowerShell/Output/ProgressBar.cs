namespace NestedIntervals.PowerShell.Output;

/// <summary>Progress, throttled by time: drawing it is slow, and short work shows none.</summary>
internal sealed class ProgressBar(PSCmdlet cmdlet)
{
    private const int MillisecondsApart = 250;

    private static int lastActivity;

    /// <summary>Cmdlets in one pipeline each have a bar, and none takes the low ids that scripts use.</summary>
    private readonly int activity = 7_000 + (Interlocked.Increment(ref lastActivity) & 0xFF);
    private int lastShown = Environment.TickCount;
    private bool isShown;

    public void Show(string step, double share)
    {
        if (unchecked(Environment.TickCount - lastShown) < MillisecondsApart)
            return;
        cmdlet.WriteProgress(
            new ProgressRecord(activity, cmdlet.MyInvocation.MyCommand.Name, step)
            {
                PercentComplete = (int)(100 * share),
            }
        );
        (lastShown, isShown) = (Environment.TickCount, true);
    }

    public void Hide()
    {
        if (isShown)
            cmdlet.WriteProgress(
                new ProgressRecord(activity, cmdlet.MyInvocation.MyCommand.Name, "Done")
                {
                    RecordType = ProgressRecordType.Completed,
                }
            );
        isShown = false;
    }
}
