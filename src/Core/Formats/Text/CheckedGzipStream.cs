using System.IO.Compression;

namespace NestedIntervals.Formats.Text;

/// <summary>
/// Expands gzip data, and refuses data that is cut short or expands past the limit. <see cref="GZipStream"/> alone
/// takes a cut for the end. So one more member is put after the input, and the input was whole if its text comes out
/// last.
/// </summary>
internal sealed class CheckedGzipStream : ReadOnlyStream
{
    private static readonly byte[] Marker = new Guid("7f3c1e52-9b04-4d6a-a1c8-5e2d90b7463f").ToByteArray();
    private static readonly byte[] MarkerMember = Compress(Marker);

    /// <summary>
    /// False on runtimes that stop after the first member. There the last trailer must fit what came out.
    /// </summary>
    private static readonly bool ReadsAllMembers =
        CountExpanded([.. MarkerMember, .. MarkerMember]) == 2 * Marker.Length;

    private readonly Input input;
    private readonly Stream gzip;
    private readonly string? path;
    private readonly Proof proof;
    private readonly int heldBack;
    private readonly byte[] expanded = new byte[1 << 16];
    private int start;
    private int end;
    private long total;
    private uint checksum;
    private bool isFinished;

    public CheckedGzipStream(PeekedStream compressed, string? path, bool? readsAllMembers = null)
    {
        this.path = path;
        proof =
            BlockGzipStream.IsHeader(compressed.Head) ? Proof.Blocks
            : readsAllMembers ?? ReadsAllMembers ? Proof.Marker
            : Proof.Trailer;
        heldBack = proof == Proof.Marker ? Marker.Length : 0;
        input = new Input(compressed, proof == Proof.Marker ? MarkerMember : []);
        gzip = proof == Proof.Blocks ? new BlockGzipStream(input) : new GZipStream(input, CompressionMode.Decompress);
    }

    /// <summary>What shows that the data is whole.</summary>
    private enum Proof
    {
        Marker,
        Trailer,
        Blocks,
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (end - start <= heldBack && !isFinished)
            Expand();
        int read = Math.Min(count, end - start - heldBack);
        Array.Copy(expanded, start, buffer, offset, read);
        start += read;
        return read;
    }

    protected override void Dispose(bool disposing)
    {
        gzip.Dispose();
        input.Dispose();
        base.Dispose(disposing);
    }

    private static byte[] Compress(byte[] data)
    {
        var member = new MemoryStream();
        using (var compressor = new GZipStream(member, CompressionMode.Compress))
            compressor.Write(data, 0, data.Length);
        return member.ToArray();
    }

    private static int CountExpanded(byte[] members)
    {
        using var expander = new GZipStream(new MemoryStream(members), CompressionMode.Decompress);
        return ReadFully(expander, new byte[256], 0, 256);
    }

    private void Expand()
    {
        Array.Copy(expanded, start, expanded, 0, end -= start);
        start = 0;
        try
        {
            int read = ReadFully(gzip, expanded, end, expanded.Length - end);
            checksum = proof == Proof.Trailer ? Crc32.Extend(checksum, expanded, end, read) : 0;
            (end, total) = (end + read, total + read);
        }
        catch (InvalidDataException fault)
        {
            throw Damaged(fault);
        }

        Limits.Check(
            total,
            Limits.GzipAllowance + (Limits.GzipRatio * input.BytesRead),
            "bytes that this much gzip data may expand to",
            path
        );
        isFinished = end < expanded.Length;
        if (isFinished && !IsWhole())
            throw Damaged(null);
    }

    private bool IsWhole() =>
        proof switch
        {
            Proof.Marker => expanded.Take(end).Skip(end - heldBack).SequenceEqual(Marker),
            Proof.Trailer => input.ReadTrailer() == (((ulong)total << 32) | checksum),
            _ => true,
        };

    private GeneOrderException Damaged(Exception? cause) =>
        new(
            ErrorCode.TruncatedInput,
            $"The gzip data is cut short or damaged. {TextSource.GetItAgain}"
                + (
                    proof == Proof.Trailer
                        ? " If it is several gzip files joined, unpack it first or use a current .NET."
                        : ""
                ),
            path,
            inner: cause
        );

    /// <summary>The compressed bytes, and then a suffix.</summary>
    private sealed class Input(Stream compressed, byte[] suffix) : ReadOnlyStream
    {
        private int suffixRead;
        private ulong lastBytes;

        public long BytesRead { get; private set; }

        public ulong ReadTrailer()
        {
            CopyTo(Null);
            return lastBytes;
        }

        public override int Read(byte[] buffer, int offset, int count)
        {
            int read = suffixRead > 0 ? 0 : compressed.Read(buffer, offset, count);
            BytesRead += read;
            for (int index = Math.Max(0, read - 8); index < read; index++)
                lastBytes = (lastBytes >> 8) | ((ulong)buffer[offset + index] << 56);
            if (read > 0)
                return read;

            read = Math.Min(count, suffix.Length - suffixRead);
            Array.Copy(suffix, suffixRead, buffer, offset, read);
            suffixRead += read;
            return read;
        }
    }
}
