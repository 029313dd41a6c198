namespace NestedIntervals.Formats.Text;

/// <summary>A stream that can only be read, from start to end.</summary>
internal abstract class ReadOnlyStream : Stream
{
    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public override void Flush() { }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    /// <summary>Reads until the range is full or the stream ends.</summary>
    protected static int ReadFully(Stream stream, byte[] buffer, int offset, int count)
    {
        int total = 0;
        for (int read; total < count && (read = stream.Read(buffer, offset + total, count - total)) > 0; )
            total += read;
        return total;
    }
}
