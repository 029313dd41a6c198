using System.Text;

namespace NestedIntervals.Formats.Text;

/// <summary>
/// The text of a stream. Blocks of plain ASCII take a short cut, and are not even widened if the reader has no use for
/// them.
/// </summary>
internal sealed class ByteBlocks : TextBlocks
{
    /// <summary>Small enough to stay in the cache, and off the heap of large objects.</summary>
    private const int UsualBlock = 1 << 16;

    private readonly PeekedStream stream;
    private readonly string? path;
    private readonly Encoding encoding;
    private readonly Decoder decoder;
    private readonly byte[] block;
    private readonly ulong[] words = new ulong[PlainBytes.WordsAtOnce];
    private int length;

    /// <summary>Whether the last block ended within a character or a CRLF, which the next must finish.</summary>
    private bool isUnfinished;

    public ByteBlocks(PeekedStream stream, string? path, int expectedLength)
        : base(path)
    {
        (this.stream, this.path) = (stream, path);
        encoding = TextDecoding.Of(stream, path);
        decoder = encoding.GetDecoder();
        block = new byte[Math.Min(UsualBlock, expectedLength + 1)];
    }

    public override bool HasFallenBack => TextDecoding.HasFallenBack(encoding);

    public override int Read(char[] buffer, int at) =>
        LoadsPlainBlock(buffer.Length - at) ? Widen(buffer, at) : Decode(buffer, at);

    public override int ReadIfItHolds(char one, char other, char[] buffer) =>
        !LoadsPlainBlock(buffer.Length) ? Decode(buffer, 0)
        : Holds(one) || Holds(other) ? Widen(buffer, 0)
        : 0;

    public override void Close() => stream.Dispose();

    private bool LoadsPlainBlock(int room)
    {
        int wanted = Math.Min(block.Length, room - Slack);
        length = 0;
        for (int read; length < wanted && (read = stream.Read(block, length, wanted - length)) > 0; )
            length += read;
        IsExhausted = length < wanted;
        if (encoding is not UTF8Encoding)
            return false;

        bool finishesAnother = isUnfinished;
        isUnfinished = length > 0 && block[length - 1] is >= 0x80 or (byte)'\r';
        if (finishesAnother)
            return false;
        int lines = PlainBytes.CountLines(block, length, words);
        if (lines < 0 && Holds('\r'))
            lines = PlainBytes.CountLines(block, length = PlainBytes.DropReturns(block, length), words);
        Tidier.LineEnds += Math.Max(0, lines);
        return lines >= 0;
    }

    private bool Holds(char wanted) => Array.IndexOf(block, (byte)wanted, 0, length) >= 0;

    private int Widen(char[] buffer, int at) => at + Encoding.ASCII.GetChars(block, 0, length, buffer, at);

    private int Decode(char[] buffer, int at)
    {
        try
        {
            return Tidier.Tidy(buffer, at, at + decoder.GetChars(block, 0, length, buffer, at, flush: IsExhausted));
        }
        catch (DecoderFallbackException)
        {
            throw new GeneOrderException(
                ErrorCode.MalformedInput,
                "The file starts as UTF-16 or UTF-32 text, but is damaged or cut short.",
                path
            );
        }
    }
}
