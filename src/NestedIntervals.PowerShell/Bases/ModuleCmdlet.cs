using NestedIntervals.PowerShell.Input;
using NestedIntervals.PowerShell.Output;

namespace NestedIntervals.PowerShell.Bases;

/// <summary>What every cmdlet shares: Ctrl+C, warnings, progress, and faults as error records.</summary>
public abstract class ModuleCmdlet : PSCmdlet, IDisposable
{
    private protected const int MostThreads = 1024;

    private readonly CancellationTokenSource stop = new();
    private readonly ProgressBar progress;

    private protected ModuleCmdlet()
    {
        progress = new ProgressBar(this);
        Work = new WorkContext
        {
            Cancellation = stop.Token,
            OnWarning = message => WriteWarning(Advice.Reword(message)),
            OnDetail = message => WriteVerbose(Advice.Reword(message)),
            OnInformation = message => ShowInformation(Advice.Reword(message)),
            RewordAdvice = Advice.Reword,
            OnProgress = progress.Show,
        };
    }

    internal WorkContext Work { get; }

    /// <summary>Runs even when the pipeline stops early and <see cref="End"/> does not.</summary>
    public void Dispose()
    {
        Release();
        stop.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>Reports a fault of one item, and lets the others go on.</summary>
    internal void WriteFault(GeneOrderException fault) => WriteError(ErrorRecords.Of(fault));

    internal bool IsGiven(string parameter) => MyInvocation.BoundParameters.ContainsKey(parameter);

    protected sealed override void BeginProcessing()
    {
        Guard(() => TreeAlias.RefusePhylogeny(this));
        Guard(Begin);
    }

    protected sealed override void ProcessRecord() => Guard(Process);

    protected sealed override void EndProcessing()
    {
        Guard(End);
        progress.Hide();
    }

    protected sealed override void StopProcessing()
    {
        try
        {
            stop.Cancel();
        }
        catch (ObjectDisposedException)
        {
            // The stop comes from another thread, and the cmdlet ended first.
        }
    }

    private protected virtual void Begin() { }

    private protected virtual void Process() { }

    private protected virtual void End() { }

    private protected virtual void Release() { }

    private protected void WriteEach(IEnumerable<object> results)
    {
        foreach (object result in results)
            WriteObject(result);
    }

    /// <summary>The host prints a record with the tag PSHOST on standard output, whatever the preference is.</summary>
    private void ShowInformation(string message)
    {
        bool isShown = !IsGiven("InformationAction") && InteractivePrompt.Runs(this);
        WriteInformation(new HostInformationMessage { Message = message }, isShown ? ["PSHOST"] : []);
    }

    /// <summary>
    /// A terminating error ends only its statement, and PowerShell does not apply -ErrorAction to it. An ordinary error
    /// under -ErrorAction Stop ends the script.
    /// </summary>
    private void Fail(ErrorRecord record)
    {
        progress.Hide();
        if (
            MyInvocation.BoundParameters.TryGetValue("ErrorAction", out object? action)
            && action is ActionPreference.Stop
        )
            WriteError(record);
        ThrowTerminatingError(record);
    }

    private void Guard(Action step)
    {
        try
        {
            step();
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            throw new PipelineStoppedException();
        }
        catch (Exception fault) when (fault is GeneOrderException or OutOfMemoryException)
        {
            Fail(ErrorRecords.Of(fault as GeneOrderException ?? ErrorRecords.OutOfMemory(fault)));
        }
    }
}
