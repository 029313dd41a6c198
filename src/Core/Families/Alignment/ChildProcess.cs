using System.Collections.Concurrent;
using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace NestedIntervals.Families.Alignment;

/// <summary>Runs a program without a shell, and lets neither it nor its children outlive a stop.</summary>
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
        var openStreams = new CountdownEvent(2);
        void Collect(object sender, DataReceivedEventArgs output)
        {
            if (output.Data is null)
                openStreams.Signal();
            else
                unseen.Enqueue(output.Data);
        }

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
                // The output may outlast a wrapper script, and even that wait must heed a stop.
                hasEnded = process.WaitForExit(PollMilliseconds) && openStreams.Wait(PollMilliseconds);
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
                KillTree(process);
            process.WaitForExit(50 * PollMilliseconds);
        }
        catch (Exception fault) when (fault is InvalidOperationException or Win32Exception or AggregateException)
        {
            // It ended by itself in the meantime.
        }
    }

    /// <summary>
    /// The program may be a script that has started the real one. .NET can end both from version 3 on, though .NET
    /// Standard 2.0 does not show it. Windows PowerShell has only the system's own tool for that.
    /// </summary>
    private static void KillTree(Process process)
    {
        if (typeof(Process).GetMethod(nameof(Process.Kill), [typeof(bool)]) is { } kill)
        {
            ((Action<bool>)kill.CreateDelegate(typeof(Action<bool>), process))(true);
            return;
        }

        string tool = Path.Combine(Environment.SystemDirectory, "taskkill.exe");
        if (RuntimeInformation.IsOSPlatform(OSPlatform.Windows) && File.Exists(tool))
        {
            string arguments = $"/F /T /PID {Wording.Digits(process.Id)}";
            using var ending = Process.Start(
                new ProcessStartInfo(tool, arguments) { UseShellExecute = false, CreateNoWindow = true }
            );
            ending.WaitForExit(50 * PollMilliseconds);
        }

        process.Kill();
    }
}
