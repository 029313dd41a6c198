using System.Runtime.CompilerServices;

namespace NestedIntervals.Formats.Text;

/// <summary>
/// The text that every reader sees: decoded, with \n for any line end, a space for any fancy space, and no
/// invisible marks. It streams through one buffer, which a tokenizer may read directly.
/// </summary>
internal sealed class TextSource : TextReader
{
    public const string GetItAgain = "Download or copy it again.";

    private const int UsualBuffer = 1 << 18;

    /// <summary>
    /// A buffer of the usual size is a large object, and a new one for each file would set off full collections.
    /// </summary>
    [ThreadStatic]
    private static char[]? spareBuffer;

    private readonly TextBlocks blocks;
    private readonly PeekedStream? file;
    private bool hasWarnedOfEncoding;

    private TextSource(TextBlocks blocks, string? path, int length, WorkContext context, PeekedStream? file = null)
    {
        this.blocks = blocks;
        Context = context;
        this.file = file;
        Path = path;
        Buffer =
            length < UsualBuffer
                ? new char[length + (4 * TextBlocks.Slack)]
                : Interlocked.Exchange(ref spareBuffer, null) ?? new char[UsualBuffer];
    }

    public string? Path { get; }

    public WorkContext Context { get; }

    /// <summary>Give the files of one import the same pool.</summary>
    public TextPool Texts
    {
        get => field ??= new();
        set;
    }

    /// <summary>The line that faults point at: the one read last.</summary>
    public long Line { get; set; }

    /// <summary>The unread text lies from <see cref="Position"/> up to <see cref="End"/>.</summary>
    public char[] Buffer { get; private set; }

    public int Position { get; set; }

    public int End { get; private set; }

    /// <summary>The file's name without its folder and extensions, as the name of a genome that has no other.</summary>
    public string Stem => Path is null ? "genome" : FileStem.Of(Path);

    /// <summary>Whether the line read last is the last, and has no line end.</summary>
    public bool IsAtUnendedLine => blocks.IsExhausted && Line > blocks.Tidier.LineEnds;

    private string Step => field ??= $"Reading {Wording.OneLine(Stem)}";

    public static TextSource Of(string text, WorkContext context) =>
        new(new StringBlocks(text), null, text.Length, context);

    /// <summary>Takes over the stream.</summary>
    public static TextSource Of(Stream stream, string? path, WorkContext context)
    {
        try
        {
            var stored = new PeekedStream(stream);
            var bytes = stored.StartsWith("\u001F\u008B")
                ? new PeekedStream(new CheckedGzipStream(stored, path))
                : stored;
            int expected = bytes == stored && stored.Size is > 0 and < UsualBuffer ? (int)stored.Size : UsualBuffer;
            return new TextSource(new ByteBlocks(bytes, path, expected), path, expected, context, stored);
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    public void Warn(string message) => Context.Warn($"{Path ?? "The text"}: {message}");

    public GeneOrderException Fault(ErrorCode code, string cause, string? token = null) =>
        new(code, cause, Path, Line > 0 ? Line : null, token);

    public GeneOrderException Malformed(string cause, string? token = null) =>
        Fault(ErrorCode.MalformedInput, cause, token);

    /// <summary>
    /// The fault of a row that lacks fields. In a last line without a line end, it is a file cut short.
    /// </summary>
    public GeneOrderException Incomplete(string cause, string line) =>
        IsAtUnendedLine
            ? Fault(
                ErrorCode.TruncatedInput,
                $"{cause}: {Wording.Quote(line)}."
                    + (Path is null ? "" : $" The file seems to be cut short. {GetItAgain}"),
                line
            )
            : Malformed($"{cause}: {Wording.Quote(line)}.", line);

    /// <summary>
    /// The first lines, without using them up. Long lines are shortened, and the last may be incomplete.
    /// </summary>
    public List<string> Preview(int mostLines, int longestLine)
    {
        Peek();
        List<string> lines = [];
        for (int start = Position, length; start < End && lines.Count < mostLines; start += length + 1)
        {
            int next = Array.IndexOf(Buffer, '\n', start, End - start);
            length = (next < 0 ? End : next) - start;
            lines.Add(new string(Buffer, start, Math.Min(length, longestLine)));
        }

        return lines;
    }

    /// <summary>The next few lines, even at the end of the buffer. Slices of the text are not valid after it.</summary>
    public List<string> LookAhead()
    {
        const int Lines = 10,
            LongestLine = 1000;
        if (End - Position < Lines * LongestLine)
            Fill();
        return Preview(Lines, LongestLine);
    }

    /// <summary>Reads more after the unread text, which moves to the front of the buffer. False at the end.</summary>
    public bool Fill()
    {
        if (blocks.IsExhausted)
            return false;
        int kept = End - Position;
        char[] target = kept > Buffer.Length / 2 ? new char[2 * Buffer.Length] : Buffer;
        Array.Copy(Buffer, Position, target, 0, kept);
        (Buffer, Position, End) = (target, 0, kept);
        while (!blocks.IsExhausted && Buffer.Length - End > TextBlocks.Slack)
            End = blocks.Read(Buffer, End);
        Report();
        return End > kept;
    }

    public override int Peek() => Position < End || Fill() ? Buffer[Position] : -1;

    public override int Read() => Position < End || Fill() ? Buffer[Position++] : -1;

    public override int Read(char[] buffer, int index, int count)
    {
        int read = Peek() < 0 ? 0 : Math.Min(count, End - Position);
        Array.Copy(Buffer, Position, buffer, index, read);
        Position += read;
        return read;
    }

    public override string? ReadLine()
    {
        if (Peek() < 0)
            return null;
        Line++;
        return ReadRestOfLine();
    }

    /// <summary>As <see cref="ReadLine"/>, without making a string. False at the end.</summary>
    [MethodImpl(Compile.Inline)]
    public bool NextLine(out Slice line)
    {
        bool hasLine = Position < End || Fill();
        Line += hasLine ? 1 : 0;
        line = hasLine ? RestOfLine() : default;
        return hasLine;
    }

    public string ReadRestOfLine() => RestOfLine().ToString();

    /// <summary>
    /// Passes a sequence, up to the first of two characters that it cannot hold. The next line starts there. False at
    /// the end.
    /// </summary>
    public bool SkipTo(char one, char other)
    {
        while (true)
        {
            int found = Array.IndexOf(Buffer, one, Position, End - Position),
                before = (found < 0 ? End : found) - Position;
            found = Array.IndexOf(Buffer, other, Position, before) is >= 0 and var earlier ? earlier : found;
            if (found >= 0)
            {
                while (Array.IndexOf(Buffer, '\n', Position, found - Position) is >= 0 and var lineEnd)
                    (Position, Line) = (lineEnd + 1, Line + 1);
                Position = found;
                return true;
            }

            (Position, Line) = (End, blocks.Tidier.LineEnds);
            if (blocks.IsExhausted)
                return false;
            (Position, End) = (0, blocks.ReadIfItHolds(one, other, Buffer));
            Report();
        }
    }

    /// <summary>
    /// Passes the lines in the buffer that come before the next with a character, as long as they are blank in columns
    /// 3 and 6, as those within a qualifier are.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    public void SkipIndentedUpTo(char wanted)
    {
        char[] text = Buffer;
        int at = Position,
            found = Array.IndexOf(text, wanted, at, End - at);
        while (found - at > 6 && text[at] is ' ' or 'F' && text[at + 2] == ' ' && text[at + 5] == ' ')
        {
            int lineEnd = Array.IndexOf(text, '\n', at, found - at);
            if (lineEnd <= at + 5)
                break;
            at = lineEnd + 1;
            Line++;
        }

        Position = at;
    }

    /// <summary>Passes a line of any length without making a string of it.</summary>
    public void SkipRestOfLine()
    {
        int next;
        while ((next = Array.IndexOf(Buffer, '\n', Position, End - Position)) < 0)
        {
            Position = End;
            if (!Fill())
                return;
        }

        Position = next + 1;
    }

    public void SkipLine()
    {
        Line++;
        SkipRestOfLine();
    }

    protected override void Dispose(bool disposing)
    {
        blocks.Close();
        file?.Dispose();
        if (Buffer.Length == UsualBuffer)
            spareBuffer = Buffer;
        (Buffer, Position, End) = ([], 0, 0);
        base.Dispose(disposing);
    }

    [MethodImpl(Compile.Inline)]
    private Slice RestOfLine()
    {
        int next = Array.IndexOf(Buffer, '\n', Position, End - Position);
        if (next < 0 || next - Position > Limits.LineLength)
            next = EndOfLongLine();
        var line = new Slice(Buffer, Position, next - Position);
        Position = Math.Min(End, next + 1);
        return line;
    }

    private int EndOfLongLine()
    {
        int next;
        while (
            (next = Array.IndexOf(Buffer, '\n', Position, End - Position)) < 0
            && End - Position <= Limits.LineLength
            && Fill()
        )
            continue;
        next = next < 0 ? End : next;
        Limits.Check(next - Position, Limits.LineLength, "characters in a line", Path, Line);
        return next;
    }

    private void Report()
    {
        Context.Poll();
        if (file is not null && Context.OnProgress is not null)
            Context.Report(Step, file.BytesRead, file.Size);
        if (blocks.Tidier.ForeignLine == 0 || hasWarnedOfEncoding || !blocks.HasFallenBack)
            return;
        hasWarnedOfEncoding = true;
        Warn(
            $"this is not UTF-8, and was read as Windows-1252, but line {Wording.Digits(blocks.Tidier.ForeignLine)} "
                + "looks like another code page. If names come out garbled, save it as UTF-8."
        );
    }
}
