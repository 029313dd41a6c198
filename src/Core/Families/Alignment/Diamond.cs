using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;

namespace NestedIntervals.Families.Alignment;

/// <summary>The installed DIAMOND (Buchfink, Reuter and Drost, Nature Methods 18, 2021).</summary>
internal sealed class Diamond
{
    private const string Releases = "https://github.com/bbuchfink/diamond/releases";
    private const int ProgressSteps = 1000;

    /// <summary>The first with --fast. The other options in use are older.</summary>
    private static readonly Version Oldest = new(2, 0, 10);

    /// <summary>The first with the cluster command and its --approx-id and --member-cover.</summary>
    private static readonly Version FirstToCluster = new(2, 1);

    private readonly string program;
    private readonly Stopwatch clock = new();

    private Diamond(string program, Version version) => (this.program, Version) = (program, version);

    public Version Version { get; }

    public bool CanCluster => Version >= FirstToCluster;

    /// <summary>These two leave the target's coordinates out of the table under --frameshift. PAF has them.</summary>
    public bool LosesTargetAcrossFrames => Version is { Major: 2, Minor: 1, Build: 9 or 10 };

    private static bool IsWindows => RuntimeInformation.IsOSPlatform(OSPlatform.Windows);

    private static string Advice => $"{HowToInstall}, and put it on PATH or name it with FamilyOptions.DiamondPath.";

    private static string HowToInstall =>
        IsWindows ? $"Unpack diamond-windows.zip from {Releases}"
        : RuntimeInformation.IsOSPlatform(OSPlatform.OSX) ? "Install it with 'brew install diamond'"
        : "On Debian and Ubuntu, 'sudo apt install diamond-aligner' installs it. "
            + $"Elsewhere, unpack diamond-linux64.tar.gz from {Releases}";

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
                    ? "Proteins are aligned by the program DIAMOND, which is not on PATH."
                    : "DIAMOND is not there.",
                path
            );
        int code;
        List<string> lines;
        try
        {
            (code, lines) = ChildProcess.Run(program, "version", Path.GetDirectoryName(program), context);
        }
        catch (Win32Exception fault)
        {
            throw Missing(
                $"This cannot be started: {new Win32Exception(fault.NativeErrorCode).Message.TrimEnd('.')}.",
                program,
                fault
            );
        }

        string answer = string.Join(" ", lines);
        string number = Regex.Match(answer, @"diamond version ([0-9]+\.[0-9]+\.[0-9]+)").Groups[1].Value;
        if (number == "" && code != 0)
            throw new GeneOrderException(
                ErrorCode.ProgramNotFound,
                "This program does not seem to be DIAMOND. When asked for its version, it ended with "
                    + $"{Ending(code, lines)}",
                program
            );
        if (!Version.TryParse(number, out var version))
            throw Missing(
                "This program does not seem to be DIAMOND. When asked for its version, it said "
                    + $"{Wording.Quote(answer)}.",
                program
            );
        context.Detail($"DIAMOND {version} is {program}.");
        return version >= Oldest
            ? new Diamond(program, version)
            : throw Missing($"This is DIAMOND {version}, and {Oldest} or later is needed.", program);
    }

    /// <summary>Runs a command on files in the folder, and shows its progress under the name of its task.</summary>
    public void Run(string command, PrivateFolder folder, string task, WorkContext context)
    {
        string arguments = $"{command} --threads {Wording.Digits(Math.Max(1, context.MaximumThreads))}";
        context.Detail($"diamond {arguments}");
        var progress = new DiamondProgress(task);
        void Watch(string? line)
        {
            progress.Read(line ?? "");
            context.Report(progress.Step, (long)(progress.Share * ProgressSteps), ProgressSteps);
        }

        clock.Start();
        var (code, lines) = ChildProcess.Run(program, arguments, folder.Path, context, Watch);
        clock.Stop();
        if (code != 0)
            throw new GeneOrderException(ErrorCode.ProgramFailed, $"DIAMOND ended with {Ending(code, lines)}", program);
    }

    /// <summary>A sentence on how much of some time was DIAMOND's.</summary>
    public string TimesWithin(TimeSpan total)
    {
        double own = clock.Elapsed.TotalSeconds;
        return FormattableString.Invariant($"DIAMOND took {own:F2} s, and all else {total.TotalSeconds - own:F2} s.");
    }

    /// <summary>The exit code with its meaning, and the program's last words.</summary>
    private static string Ending(int code, List<string> lines)
    {
        int error = lines.FindIndex(line => line.IndexOf("error", StringComparison.OrdinalIgnoreCase) >= 0);
        string said = Wording.OneLine(string.Join(" ", lines.Skip(error >= 0 ? error : lines.Count - 3)));
        return $"{ExitCodes.Describe(code)}. {said}".TrimEnd();
    }
}
