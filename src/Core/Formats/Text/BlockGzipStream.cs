using System.IO.Compression;

namespace NestedIntervals.Formats.Text;

/// <summary>
/// Expands what bgzip writes: gzip members that state their own length, and an empty one last. Taking them one by one
/// serves .NET Framework, which stops after the first, and shows a cut between two members.
/// </summary>
internal sealed class BlockGzipStream(Stream compressed) : ReadOnlyStream
{
    private const int HeaderLength = 18;
    private const int TrailerLength = 8;
    private const int LargestBlock = 1 << 16;

    private readonly byte[] block = new byte[LargestBlock];
    private readonly byte[] expanded = new byte[LargestBlock + 1];
    private int start;
    private int end;

    public static bool IsHeader(byte[] bytes) =>
        bytes is [0x1F, 0x8B, 8, 4, _, _, _, _, _, _, 6, 0, (byte)'B', (byte)'C', 2, 0, _, _, ..];

    public override int Read(byte[] buffer, int offset, int count)
    {
        while (start == end && ExpandBlock())
            continue;
        int read = Math.Min(count, end - start);
        Array.Copy(expanded, start, buffer, offset, read);
        start += read;
        return read;
    }

    private bool ExpandBlock()
    {
        int read = ReadFully(compressed, block, 0, HeaderLength);
        if (read == 0 && end == 0)
            return false;
        int length = block[16] + (block[17] << 8) + 1;
        if (
            read < HeaderLength
            || !IsHeader(block)
            || length < HeaderLength + TrailerLength
            || ReadFully(compressed, block, read, length - read) < length - read
        )
            throw new InvalidDataException();

        using var member = new GZipStream(new MemoryStream(block, 0, length), CompressionMode.Decompress);
        (start, end) = (0, ReadFully(member, expanded, 0, expanded.Length));
        int stated = block[length - 4] + (block[length - 3] << 8) + (block[length - 2] << 16);
        return end == stated ? true : throw new InvalidDataException();
    }
}
