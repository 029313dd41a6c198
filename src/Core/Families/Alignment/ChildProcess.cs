using System.Collections.Concurrent;
using System.ComponentModel;
using System.Diagnostics;

namespace NestedIntervals.Families.Alignment;

/// <summary>Runs a program without a shell, and does not let it outlive the call.</summary>
internal static class ChildProcess
{
    private const int LinesKept = 12;
    private const int PollMilliseconds = 100;

    /// <summary>The exit code, and the last lines of output.</summary>
    /// <param name="program">Its full path.</param>
    /// <param name="arguments">Words of our own, which need no quotes.</param>
    /// <param name="folder">Where it runs.</param>
    /// <param name="context">Cancellation.</param>
    /// <param name="watch">
    /// Gets each line of output, and null whenever the program has been silent for a while, on the caller's thread.
    /// </param>
    public static (int Code, List<string> Lines) Run(
        string program,
        string arguments,
        string folder,
        WorkContext context,
        Action<string?>? watch = null
    )
    {
        using var process = new Process();
        process.StartInfo = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            UseShellExecute = false,
            CreateNoWindow = true,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        var unseen = new ConcurrentQueue<string>();
        void Collect(object sender, DataReceivedEventArgs output) => unseen.Enqueue(output.Data ?? "");
        process.OutputDataReceived += Collect;
        process.ErrorDataReceived += Collect;
        context.Poll();
        process.Start();
        try
        {
            process.StandardInput.Close();
            process.BeginOutputReadLine();
            process.BeginErrorReadLine();
            List<string> lines = [];
            for (bool hasEnded = false; !hasEnded; )
            {
                // Only the wait without a limit also waits for the last of the output.
                hasEnded = process.WaitForExit(PollMilliseconds);
                if (hasEnded)
                    process.WaitForExit();
                context.Poll();
                watch?.Invoke(null);
                while (unseen.TryDequeue(out string? line))
                {
                    watch?.Invoke(line);
                    if (line.Trim().Length > 0)
                        lines = [.. lines.Skip(lines.Count - LinesKept + 1), line.Trim()];
                }
            }

            // Ctrl+C at a terminal reaches the program too, and may end it before the stop reaches us.
            if (process.ExitCode != 0 && context.Cancellation.CanBeCanceled)
                context.Cancellation.WaitHandle.WaitOne(2 * PollMilliseconds);
            context.Poll();
            return (process.ExitCode, lines);
        }
        finally
        {
            End(process);
        }
    }

    private static void End(Process process)
    {
        try
        {
            if (!process.HasExited)
                process.Kill();
            process.WaitForExit(50 * PollMilliseconds);
        }
        catch (Exception fault) when (fault is InvalidOperationException or Win32Exception)
        {
            // It ended by itself in the meantime.
        }
    }
}
