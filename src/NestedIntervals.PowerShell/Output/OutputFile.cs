using System.Text;
using NestedIntervals.PowerShell.Input;

namespace NestedIntervals.PowerShell.Output;

/// <summary>
/// A file that is written as a draft beside its place, and takes that place only once it is complete.
/// </summary>
internal sealed class OutputFile : IDisposable
{
    private readonly string path;
    private readonly bool noClobber;
    private readonly bool force;
    private string? draft;
    private StreamWriter? writer;

    private OutputFile(string path, bool noClobber, bool force) =>
        (this.path, this.noClobber, this.force) = (path, noClobber, force);

    /// <summary>Set this before the first write, for a .csv that is meant for a program and not for Excel.</summary>
    public bool OmitsByteOrderMark { get; set; }

    /// <summary>Refuses a bad place before any work is done. Null under -WhatIf.</summary>
    public static OutputFile? Prepare(PSCmdlet cmdlet, string path, bool noClobber, bool force)
    {
        var file = new OutputFile(FilePaths.ResolveLiteral(cmdlet, path, ErrorCode.FileUnwritable), noClobber, force);
        file.Attempt(() => file.CheckPlace());
        return cmdlet.ShouldProcess(file.path, "Write file") ? file : null;
    }

    public void Write(Action<TextWriter> write) => Attempt(() => write(writer ??= OpenDraft()));

    public void Commit() =>
        Attempt(() =>
        {
            (writer ??= OpenDraft()).Dispose();
            var old = CheckPlace();
            if (!old.Exists)
            {
                File.Move(draft!, path);
                return;
            }

            bool wasReadOnly = old.IsReadOnly;
            if (wasReadOnly)
                old.IsReadOnly = false;
            try
            {
                if (MustBeWrittenThrough(old))
                    CopyDraft();
                else
                    File.Replace(draft!, path, null, ignoreMetadataErrors: true);
            }
            finally
            {
                if (wasReadOnly)
                    Quietly(() => new FileInfo(path).IsReadOnly = true);
            }
        });

    public void Dispose()
    {
        Quietly(() => writer?.Dispose());
        if (draft is not null)
            Quietly(() => File.Delete(draft));
    }

    /// <summary>A rename would destroy a link, or a device or pipe, which passes for an empty file.</summary>
    private static bool MustBeWrittenThrough(FileInfo old) =>
        old.Exists && (old.Length == 0 || (old.Attributes & FileAttributes.ReparsePoint) != 0);

    private static bool IsFileFault(Exception fault) =>
        fault is IOException or UnauthorizedAccessException or NotSupportedException;

    private static void Quietly(Action cleanUp)
    {
        try
        {
            cleanUp();
        }
        catch (Exception fault) when (IsFileFault(fault))
        {
            // The fault that ended the export is the one to report.
        }
    }

    private FileInfo CheckPlace()
    {
        var old = new FileInfo(path);
        if (Directory.Exists(path))
            throw new GeneOrderException(ErrorCode.FileUnwritable, "This is a folder. Name a file in it.", path);
        if (old.Directory is not { Exists: true })
            throw new GeneOrderException(ErrorCode.FileUnwritable, "The folder does not exist.", path);
        if (old.Exists && noClobber)
            throw new GeneOrderException(ErrorCode.FileExists, "The file exists, and -NoClobber keeps it.", path);
        if (old.Exists && old.IsReadOnly && !force)
            throw new GeneOrderException(ErrorCode.FileUnwritable, "The file is read-only. -Force replaces it.", path);
        return old;
    }

    private StreamWriter OpenDraft()
    {
        var old = new FileInfo(path);
        bool isRenamed = !MustBeWrittenThrough(old);
        draft = Path.Combine(isRenamed ? old.DirectoryName : Path.GetTempPath(), $".{Guid.NewGuid():N}.tmp");

        // On Unix a copy is the one portable way to hand on the old file's permissions.
        if (
            old.Exists
            && isRenamed
            && Environment.OSVersion.Platform != PlatformID.Win32NT
            && old.CopyTo(draft) is { IsReadOnly: true } copy
        )
            copy.IsReadOnly = false;

        // Excel reads CSV as UTF-8 only after a byte order mark, which the programs that read the other formats would
        // trip over.
        bool hasMark = !OmitsByteOrderMark && path.EndsWith(".csv", StringComparison.OrdinalIgnoreCase);
        return new StreamWriter(draft, append: false, new UTF8Encoding(hasMark), 1 << 16);
    }

    private void CopyDraft()
    {
        using var from = File.OpenRead(draft!);
        using var to = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.ReadWrite);
        from.CopyTo(to);
    }

    private void Attempt(Action step)
    {
        try
        {
            step();
        }
        catch (Exception fault) when (IsFileFault(fault))
        {
            throw new GeneOrderException(
                ErrorCode.FileUnwritable,
                $"The file cannot be written. {fault.Message}",
                path,
                inner: fault
            );
        }
    }
}
