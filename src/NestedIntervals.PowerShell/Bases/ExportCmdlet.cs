using NestedIntervals.PowerShell.Output;

namespace NestedIntervals.PowerShell.Bases;

/// <summary>Writes what comes down the pipeline to one file.</summary>
public abstract class ExportCmdlet : ModuleCmdlet
{
    private OutputFile? file;

    private protected ExportCmdlet() { }

    [Parameter(Mandatory = true, Position = 0)]
    [Alias("Path", "LiteralPath")]
    public string OutFile { get; set; } = "";

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override void Begin() => file = OutputFile.Prepare(this, OutFile, NoClobber, Force);

    private protected sealed override void Process()
    {
        if (file is not null)
            Take(file);
    }

    private protected sealed override void End()
    {
        if (file is null)
            return;
        Finish(file);
        file.Commit();
    }

    private protected sealed override void Release() => file?.Dispose();

    private protected abstract void Take(OutputFile output);

    private protected abstract void Finish(OutputFile output);
}
