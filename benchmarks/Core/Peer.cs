using System.Diagnostics;
using System.Runtime.InteropServices;

namespace NestedIntervals.Benchmarks;

/// <summary>
/// Another program that builds the same tree, driven over a pipe. docs/performance.md has the protocol.
/// </summary>
internal sealed class Peer : IDisposable
{
    private readonly string input = Path.GetTempFileName();
    private readonly Process process;

    public Peer(string name, int[][] orders)
    {
        using (var file = File.OpenWrite(input))
        {
            foreach (int[] order in orders)
                file.Write(MemoryMarshal.AsBytes(order.AsSpan()));
        }

        var start = new ProcessStartInfo(Find(name)!, [input, $"{orders.Length}", $"{orders[0].Length}"])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        process = Process.Start(start)!;
        AwaitAnswer();
    }

    public static string? Find(string name) =>
        Environment.GetEnvironmentVariable("NESTEDINTERVALS_PEERS") is { Length: > 0 } folder
            ? Directory.GetFiles(folder, name + "*").FirstOrDefault()
            : null;

    public void Build() => Ask("build");

    public void Free() => Ask("free");

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
        File.Delete(input);
    }

    private void Ask(string command)
    {
        process.StandardInput.WriteLine(command);
        AwaitAnswer();
    }

    private void AwaitAnswer()
    {
        if (process.StandardOutput.ReadLine() != "ok")
            throw new InvalidOperationException($"{process.StartInfo.FileName} did not answer.");
    }
}
