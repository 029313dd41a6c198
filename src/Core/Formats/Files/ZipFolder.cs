using System.IO.Compression;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Files;

/// <summary>
/// A zip archive whose files are read where they lie. A <see cref="ZipArchive"/> serves one reader at a time, and
/// opening one reads its whole directory, so those that are free are kept for the next.
/// </summary>
internal sealed class ZipFolder(string path) : IDisposable
{
    private readonly Stack<ZipArchive> free = new();

    /// <summary>
    /// Whether a file starts as an archive does. A pipe is not looked at, because that would use up its first bytes.
    /// </summary>
    public static bool IsArchive(string path) => InputFile.Guarded(path, () =>
        {
            if (new FileInfo(path) is not { Exists: true, Length: > 0 })
                return false;
            using var file = InputFile.Open(path);
            return file.CanSeek
                && file.ReadByte() == 'P'
                && file.ReadByte() == 'K'
                && (file.ReadByte(), file.ReadByte()) is (3, 4) or (5, 6);
        });

    /// <summary>
    /// The names of its files. The lengths that they state must be within the limit of gzip data, and none is read past
    /// its own.
    /// </summary>
    public List<string> Entries() => InputFile.Guarded(path, () =>
        {
            var archive = Take();
            try
            {
                long most = Limits.GzipAllowance + (Limits.GzipRatio * new FileInfo(path).Length);
                if (archive.Entries.Sum(entry => (double)entry.Length) > most)
                    throw Limits.Exceeded(most, "bytes that this much zip data may expand to", path);
                List<string> names =
                [
                    .. archive
                        .Entries.Select(entry => entry.FullName)
                        .Where(name => name is not ("" or [.., '/' or '\\'])),
                ];
                return
                    names.GroupBy(name => name, StringComparer.Ordinal).FirstOrDefault(same => same.Skip(1).Any())
                        is { } twice
                    ? throw new GeneOrderException(
                        ErrorCode.AmbiguousInput,
                        $"The archive holds two files called {Wording.Quote(twice.Key)}.",
                        path,
                        token: twice.Key
                    )
                    : names;
            }
            finally
            {
                Give(archive);
            }
        });

    public Stream Open(string name, string shownPath)
    {
        var archive = Take();
        try
        {
            return new ZipEntryStream(archive.GetEntry(name) ?? throw new FileNotFoundException(), shownPath, () =>
                Give(archive)
            );
        }
        catch
        {
            Give(archive);
            throw;
        }
    }

    public void Dispose()
    {
        lock (free)
        {
            while (free.Count > 0)
                free.Pop().Dispose();
        }
    }

    private ZipArchive Take()
    {
        lock (free)
        {
            if (free.Count > 0)
                return free.Pop();
        }

        var file = InputFile.Open(path);
        try
        {
            var archive = new ZipArchive(file, ZipArchiveMode.Read);

            // The directory is read, and found damaged, on first use.
            _ = archive.Entries;
            return archive;
        }
        catch (InvalidDataException fault)
        {
            file.Dispose();
            throw new GeneOrderException(
                ErrorCode.TruncatedInput,
                $"The zip archive is cut short or damaged. {TextSource.GetItAgain}",
                path,
                inner: fault
            );
        }
    }

    private void Give(ZipArchive archive)
    {
        lock (free)
            free.Push(archive);
    }
}
