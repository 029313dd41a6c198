using System.IO.Compression;
using System.Reflection;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Files;

/// <summary>
/// The bytes of a file in a zip archive, checked against its stated length and checksum, which .NET leaves to the
/// caller.
/// </summary>
internal sealed class ZipEntryStream : ReadOnlyStream
{
    /// <summary>.NET Framework does not offer the checksum. There the length alone is checked.</summary>
    private static readonly PropertyInfo? StatedChecksum = typeof(ZipArchiveEntry).GetProperty("Crc32");

    private readonly ZipArchiveEntry entry;
    private readonly Stream bytes;
    private readonly string path;
    private Action? release;
    private long total;
    private uint checksum;

    public ZipEntryStream(ZipArchiveEntry entry, string path, Action release)
    {
        (this.entry, this.path, this.release) = (entry, path, release);
        Limits.Check(
            entry.Length,
            Limits.GzipAllowance + (Limits.GzipRatio * entry.CompressedLength),
            "bytes that this much zip data may expand to",
            path
        );
        try
        {
            bytes = entry.Open();
        }
        catch (Exception fault) when (fault is InvalidDataException or NotSupportedException)
        {
            throw Damaged(fault);
        }
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        int read;
        try
        {
            read = bytes.Read(buffer, offset, count);
        }
        catch (InvalidDataException fault)
        {
            throw Damaged(fault);
        }

        // Real gzip data does not shrink again, and the two limits must not multiply.
        if (total == 0 && read > 1 && buffer[offset] == 0x1F && buffer[offset + 1] == 0x8B)
            Limits.Check(
                entry.Length,
                (Limits.GzipAllowance / Limits.GzipRatio) + (2 * entry.CompressedLength),
                "bytes of gzip data that this much zip data may expand to",
                path
            );
        total += read;
        checksum = StatedChecksum is null ? 0 : Crc32.Extend(checksum, buffer, offset, read);
        bool isEnd = read == 0 && count > 0;
        return
            total > entry.Length
            || (
                isEnd
                && (total < entry.Length || (StatedChecksum?.GetValue(entry) is uint stated && stated != checksum))
            )
            ? throw Damaged(null)
            : read;
    }

    protected override void Dispose(bool disposing)
    {
        bytes.Dispose();
        Interlocked.Exchange(ref release, null)?.Invoke();
        base.Dispose(disposing);
    }

    private GeneOrderException Damaged(Exception? cause) =>
        new(
            ErrorCode.TruncatedInput,
            "The zip data is damaged, has a password, or is packed by a method other than Deflate. Unpack it first.",
            path,
            inner: cause
        );
}
