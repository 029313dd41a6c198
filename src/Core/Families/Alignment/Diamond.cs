using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;

namespace NestedIntervals.Families.Alignment;

/// <summary>The installed DIAMOND (Buchfink, Reuter and Drost, Nature Methods 18, 2021).</summary>
internal sealed class Diamond
{
    private const string Releases = "https://github.com/bbuchfink/diamond/releases";

    private static readonly Version Oldest = new(2, 0);

    /// <summary>The first with the cluster command and its --approx-id and --member-cover.</summary>
    private static readonly Version FirstToCluster = new(2, 1);

    private readonly string program;
    private readonly Stopwatch clock = new();

    private Diamond(string program, Version version) => (this.program, Version) = (program, version);

    public Version Version { get; }

    public bool CanCluster => Version >= FirstToCluster;

    /// <summary>How long it has run so far.</summary>
    public TimeSpan Elapsed => clock.Elapsed;

    private static bool IsWindows => RuntimeInformation.IsOSPlatform(OSPlatform.Windows);

    private static string Advice =>
        (
            IsWindows ? $"Unpack diamond-windows.zip from {Releases}"
            : RuntimeInformation.IsOSPlatform(OSPlatform.OSX) ? "Install it with 'brew install diamond'"
            : $"On Debian and Ubuntu, 'sudo apt install diamond-aligner' installs it. Elsewhere, unpack diamond-linux64.tar.gz from {Releases}"
        ) + ", and put it on PATH or name it with -DiamondPath.";

    /// <summary>
    /// The program's path, if a file of its name is at the path given, in that folder, or else on PATH.
    /// </summary>
    public static string? Locate(string? path)
    {
        string[] names = IsWindows ? ["diamond.exe"] : ["diamond", "diamond-aligner"];

        // A relative folder on PATH would run whatever lies among the user's data.
        var folders = path is not null
            ? [path]
            : (Environment.GetEnvironmentVariable("PATH") ?? "")
                .Split(Path.PathSeparator)
                .Select(folder => folder.Trim('"'))
                .Where(folder => folder.IndexOfAny(Path.GetInvalidPathChars()) < 0 && Path.IsPathRooted(folder));
        string? found = File.Exists(path)
            ? path
            : folders.SelectMany(folder => names, Path.Combine).FirstOrDefault(File.Exists);
        return found is null ? null : Path.GetFullPath(found);
    }

    public static Diamond Find(string? path, WorkContext context)
    {
        GeneOrderException Missing(string cause, string? at, Exception? inner = null) =>
            new(ErrorCode.ProgramNotFound, $"{cause} {Advice}", at, inner: inner);

        string program = Locate(path)
            ?? throw Missing(
                path is null
                    ? "Families are found by the program DIAMOND, which is not on PATH."
                    : "DIAMOND is not there.",
                path
            );
        List<string> lines;
        try
        {
            lines = ChildProcess.Run(program, "version", Path.GetDirectoryName(program), context).Lines;
        }
        catch (Win32Exception fault)
        {
            throw Missing(
                $"This cannot be started: {new Win32Exception(fault.NativeErrorCode).Message.TrimEnd('.')}.",
                program,
                fault
            );
        }

        if (
            !Version.TryParse(
                Regex.Match(string.Join("\n", lines), @"diamond version ([0-9]+\.[0-9]+\.[0-9]+)").Groups[1].Value,
                out var version
            )
        )
            throw Missing(
                $"This does not answer as DIAMOND does. Asked for its version, it said {Wording.Quote(string.Join(" ", lines))}.",
                program
            );
        context.Detail($"DIAMOND {version} is {program}.");
        return version >= Oldest
            ? new Diamond(program, version)
            : throw Missing($"This is DIAMOND {version}, and {Oldest} or later is needed.", program);
    }

    /// <summary>Runs a command on files in the folder, and shows its progress under the name of a step.</summary>
    public void Run(string command, PrivateFolder folder, string step, WorkContext context)
    {
        string arguments = $"{command} --threads {Wording.Digits(Math.Max(1, context.MaximumThreads))}";
        context.Detail($"diamond {arguments}");
        (long Done, long Total) shapes = (0, 1);
        void Watch(string? line)
        {
            if (
                line is not null
                && Regex.Match(line, "shape ([0-9]{1,3})/([0-9]{1,3})") is { Success: true, Groups: var groups }
            )
                shapes = (
                    long.Parse(groups[1].Value, CultureInfo.InvariantCulture),
                    long.Parse(groups[2].Value, CultureInfo.InvariantCulture) + 1
                );
            context.Report(step, shapes.Done, shapes.Total);
        }

        clock.Start();
        var (code, lines) = ChildProcess.Run(program, arguments, folder.Path, context, Watch);
        clock.Stop();
        if (code == 0)
            return;
        int error = lines.FindIndex(line => line.IndexOf("error", StringComparison.OrdinalIgnoreCase) >= 0);
        string said = Wording.OneLine(string.Join(" ", lines.Skip(error >= 0 ? error : lines.Count - 3)));
        throw new GeneOrderException(
            ErrorCode.ProgramFailed,
            $"DIAMOND ended with code {Wording.Digits(code)}{(code == 137 ? ", as when the system is out of memory" : "")}. {said}".TrimEnd(),
            program
        );
    }
}
