using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Files;

/// <summary>
/// A file on disk or in a zip archive. It opens for the readers, and turns the system's faults into the module's.
/// </summary>
/// <param name="diskPath">The file, or the archive.</param>
/// <param name="entry">The file's name within the archive.</param>
/// <param name="archive">The archive, if somebody keeps it open.</param>
internal sealed class InputFile(string diskPath, string? entry = null, ZipFolder? archive = null)
{
    /// <summary>The path for messages, in which an archive reads as a folder.</summary>
    public string Path { get; } =
        entry is null
            ? diskPath
            : diskPath
                + System.IO.Path.DirectorySeparatorChar
                + entry.Replace('\\', '/').Replace('/', System.IO.Path.DirectorySeparatorChar);

    /// <summary>The name with its extensions.</summary>
    public string Name => Path.Substring(Folder.Length);

    /// <summary>The path up to and with its last separator.</summary>
    public string Folder => Path.Substring(0, Path.LastIndexOfAny(FileStem.Separators) + 1);

    /// <summary>Whether a file on disk has no length, as a pipe or a device has none.</summary>
    public bool IsEmpty => entry is null && Guarded(Path, Stamp) is { Length: 0 };

    /// <summary>A spreadsheet program may hold the file open for writing.</summary>
    public static FileStream Open(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    public static T Guarded<T>(string path, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception fault) when (fault is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new GeneOrderException(ErrorCode.FileNotFound, "There is no such file.", path, inner: fault);
        }
        catch (OutOfMemoryException)
        {
            throw new GeneOrderException(
                ErrorCode.LimitExceeded,
                "The content of the file does not fit in memory.",
                path
            );
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new GeneOrderException(
                ErrorCode.FileUnreadable,
                $"The file cannot be read. {fault.Message}",
                path,
                inner: fault
            );
        }
    }

    /// <summary>The file as it is now, or null if it is not there.</summary>
    public FileStamp? Stamp() =>
        new FileInfo(diskPath) is { Exists: true } file
            ? new FileStamp(file.FullName, entry, file.Length, file.LastWriteTimeUtc.Ticks)
            : null;

    public T Read<T>(WorkContext context, Func<TextSource, T> read) => Read(context, (source, _) => read(source));

    public T Read<T>(WorkContext context, Func<TextSource, FileStamp?, T> read) => Guarded(Path, () =>
        {
            if (Directory.Exists(diskPath))
                throw new GeneOrderException(
                    ErrorCode.FileUnreadable,
                    "This is a folder, and one file is needed.",
                    Path
                );
            var stamp = Stamp();
            using var own = entry is not null && archive is null ? new ZipFolder(diskPath) : null;
            var bytes = entry is null ? Open(diskPath) : (archive ?? own!).Open(entry, Path);
            bool isPipe = entry is null && !bytes.CanSeek;
            using var source = TextSource.Of(bytes, Path, context);
            return read(source, isPipe ? null : stamp);
        });
}
