using System.Runtime.CompilerServices;

namespace NestedIntervals.Formats.Text;

/// <summary>Joins slices, such as the lines of one value, in a buffer that is used again.</summary>
internal sealed class SliceBuilder
{
    private char[] buffer = new char[256];

    public int Length { get; private set; }

    public Slice Text => new(buffer, 0, Length);

    public void Clear() => Length = 0;

    public void Append(char letter)
    {
        Reserve(1);
        buffer[Length++] = letter;
    }

    [MethodImpl(Compile.Optimized)]
    public void Append(Slice text)
    {
        Reserve(text.Length);
        text.CopyTo(buffer, Length);
        Length += text.Length;
    }

    /// <summary>
    /// Appends a line of a sequence, without the blanks and numbers between its letters. A stop is kept.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    public void AppendLetters(Slice line)
    {
        Reserve(line.Length);
        for (int index = 0; index < line.Length; index++)
        {
            if (line[index] is (>= 'A' and <= 'Z') or (>= 'a' and <= 'z') or '*')
                buffer[Length++] = line[index];
        }
    }

    private void Reserve(int more)
    {
        if (more <= buffer.Length - Length)
            return;
        Limits.Check((long)Length + more, Limits.SequenceLength, "letters in a sequence");
        Array.Resize(ref buffer, (int)Math.Min(Limits.SequenceLength, 2L * (Length + more)));
    }
}
