namespace NestedIntervals.Formats.Text;

/// <summary>Gives a <see cref="TextSource"/> its text, block by block and tidied.</summary>
internal abstract class TextBlocks(string? path)
{
    /// <summary>A decoder may give this many characters more than it was given bytes.</summary>
    public const int Slack = 4;

    public TextTidier Tidier { get; } = new(path);

    public bool IsExhausted { get; protected set; }

    /// <summary>Whether bytes that are not UTF-8 were read as Windows-1252.</summary>
    public virtual bool HasFallenBack => false;

    /// <summary>
    /// Puts the next block at an index with more than <see cref="Slack"/> places after it, and returns where it ends.
    /// </summary>
    public abstract int Read(char[] buffer, int at);

    /// <summary>
    /// As <see cref="Read"/>, but may drop the block if it holds neither character. Its lines are counted all the same.
    /// </summary>
    public virtual int ReadIfItHolds(char one, char other, char[] buffer) => Read(buffer, 0);

    public virtual void Close() { }
}

internal sealed class StringBlocks(string text) : TextBlocks(null)
{
    private int next;

    public override int Read(char[] buffer, int at)
    {
        int count = Math.Min(text.Length - next, buffer.Length - at);
        text.CopyTo(next, buffer, at, count);
        next += count;
        IsExhausted = next == text.Length;
        return Tidier.Tidy(buffer, at, at + count);
    }
}
