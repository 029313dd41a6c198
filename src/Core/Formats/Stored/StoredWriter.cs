using System.IO.Compression;
using System.Text;

namespace NestedIntervals.Formats.Stored;

/// <summary>Writes a stored form: a version, a colon, and bytes in base 64.</summary>
internal sealed class StoredWriter() : BinaryWriter(new MemoryStream(), Encoding.UTF8)
{
    private readonly Dictionary<string, int> known = [];

    public void Text(string? text)
    {
        Write(text is not null);
        Write(text ?? "");
    }

    /// <summary>A text that may recur. It is written once, and then by its number.</summary>
    public void SharedText(string? text)
    {
        int number =
            text is null ? 0
            : known.TryGetValue(text, out int old) ? old
            : -1;
        Write7BitEncodedInt(number + 1);
        if (number >= 0)
            return;
        Write(text!);
        known.Add(text!, known.Count + 1);
    }

    public void Number(long? number)
    {
        Write(number is not null);
        Write(number ?? 0);
    }

    public void Real(double? real) => Number(real is { } known ? BitConverter.DoubleToInt64Bits(known) : null);

    /// <summary>A column of one value, or of none for null.</summary>
    public void Optional<T>(T? value, Action<T> write)
        where T : class => Column<T>(value is null ? [] : [value], write);

    public void Column<T>(IReadOnlyCollection<T>? values, Action<T> write)
    {
        Write(values?.Count ?? 0);
        foreach (var value in values ?? [])
            write(value);
    }

    public string ToText(int version, bool isCompressed = false)
    {
        var bytes = isCompressed ? Compressed() : (MemoryStream)BaseStream;
        return $"{Wording.Digits(version)}:{Convert.ToBase64String(bytes.GetBuffer(), 0, (int)bytes.Length)}";
    }

    private MemoryStream Compressed()
    {
        var compressed = new MemoryStream();
        using (var gzip = new GZipStream(compressed, CompressionLevel.Optimal, leaveOpen: true))
            ((MemoryStream)BaseStream).WriteTo(gzip);
        return compressed;
    }
}
