using System.IO.Compression;
using System.Text;

namespace NestedIntervals.Formats.Stored;

/// <summary>
/// Reads what <see cref="StoredWriter"/> wrote. Whatever does not add up is a <see cref="FormatException"/>.
/// </summary>
internal sealed class StoredReader(byte[] bytes, int version) : BinaryReader(new MemoryStream(bytes), Encoding.UTF8)
{
    private readonly List<string?> known = [null];

    public int Version => version;

    /// <summary>Reads a whole form of any version up to the newest, or refuses it.</summary>
    public static T Read<T>(
        string stored,
        int newest,
        ErrorCode code,
        string noun,
        Func<StoredReader, T> read,
        int compressedFrom = int.MaxValue
    )
    {
        if (stored is not [>= '1' and var digit, ':', ..] || digit - '0' > newest)
            throw FromLaterRelease(code, noun);
        try
        {
            int version = digit - '0';
            byte[] bytes = Convert.FromBase64String(stored.Substring(2));
            using var reader = new StoredReader(version >= compressedFrom ? Expanded(bytes) : bytes, version);
            return read(reader);
        }
        catch (Exception fault) when (fault is FormatException or IOException or InvalidDataException)
        {
            throw Damaged(code, noun, fault);
        }
    }

    public static GeneOrderException FromLaterRelease(ErrorCode code, string noun) =>
        new(code, $"This {noun} was serialised by a later release of the module, or is damaged.");

    public static GeneOrderException Damaged(ErrorCode code, string noun, Exception? cause = null) =>
        new(code, $"This serialised {noun} is damaged or cut short.", inner: cause);

    public string? Text() => (ReadBoolean(), ReadString()) is (true, var text) ? text : null;

    public string? SharedText()
    {
        int number = Read7BitEncodedInt() - 1;
        if (number == -1)
            known.Add(ReadString());
        return number == -1 ? known[known.Count - 1]
            : (uint)number < known.Count ? known[number]
            : throw new FormatException();
    }

    public long? Number() => (ReadBoolean(), ReadInt64()) is (true, var number) ? number : null;

    public double? Real() => Number() is { } bits ? BitConverter.Int64BitsToDouble(bits) : null;

    /// <summary>A member of an enum, in one byte.</summary>
    public T Choice<T>()
        where T : Enum
    {
        object choice = Enum.ToObject(typeof(T), ReadByte());
        return Enum.IsDefined(typeof(T), choice) ? (T)choice : throw new FormatException();
    }

    public T? Optional<T>(Func<T> read)
        where T : class => Column(read, 1)?[0];

    /// <summary>Null for an empty column.</summary>
    public T[]? Column<T>(Func<T> read, int? expected = null)
    {
        int count = ReadInt32();
        if (count < 0 || count > bytes.Length || (count > 0 && count != (expected ?? count)))
            throw new FormatException();
        return count == 0 ? null : [.. Enumerable.Range(0, count).Select(_ => read())];
    }

    private static byte[] Expanded(byte[] compressed)
    {
        using var gzip = new GZipStream(new MemoryStream(compressed), CompressionMode.Decompress);
        var expanded = new MemoryStream();
        gzip.CopyTo(expanded);
        return expanded.ToArray();
    }
}
