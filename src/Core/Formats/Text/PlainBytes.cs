using System.Runtime.CompilerServices;

namespace NestedIntervals.Formats.Text;

/// <summary>
/// Tells whether a block of bytes is tidy text as it stands, eight bytes at a step. Nearly every block of a large file
/// is, and so needs neither a decoder nor <see cref="TextTidier"/>.
/// </summary>
internal static class PlainBytes
{
    private const ulong Ones = 0x0101010101010101;
    private const ulong HighBits = 0x80 * Ones;

    /// <summary>So many words fit the fastest cache, and cannot make a byte-wide count overflow.</summary>
    public const int WordsAtOnce = 255;

    /// <summary>The number of line feeds, or -1 if any byte is not one of those, a tab or printable ASCII.</summary>
    /// <param name="bytes">The block.</param>
    /// <param name="count">Its length.</param>
    /// <param name="words">Room for <see cref="WordsAtOnce"/> words.</param>
    [MethodImpl(Compile.Optimized)]
    public static int CountLines(byte[] bytes, int count, ulong[] words)
    {
        int lines = 0;
        for (int at = 0; at < count; at += 8 * words.Length)
        {
            int length = Math.Min(8 * words.Length, count - at);
            for (int index = length / 8; index < words.Length; index++)
                words[index] = ' ' * Ones;
            Buffer.BlockCopy(bytes, at, words, 0, length);
            ulong odd = 0,
                others = 0;
            foreach (ulong word in words)
            {
                // While all bytes are below 128, no sum carries into the next, and each high bit answers one question.
                ulong isNoFeed = (word ^ ('\n' * Ones)) + (0x7F * Ones);
                ulong isNoTab = (word ^ ('\t' * Ones)) + (0x7F * Ones);
                ulong isNoControl = word + (0x60 * Ones);
                odd |= word | (word + Ones) | (isNoFeed & isNoTab & ~isNoControl);
                others += (isNoFeed >> 7) & Ones;
            }

            if ((odd & HighBits) != 0)
                return -1;
            lines += (8 * words.Length) - SumOfBytes(others);
        }

        return lines;
    }

    /// <summary>
    /// Makes each CRLF a line feed, in place, and gives the new length. A doubled return is left to the tidier.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    public static int DropReturns(byte[] bytes, int count)
    {
        int kept = 0,
            from = 0;
        for (
            int at;
            (at = Array.IndexOf(bytes, (byte)'\r', from, count - from)) >= 0 && at + 1 < count && bytes[at + 1] == '\n';
            from = at + 1
        )
        {
            Buffer.BlockCopy(bytes, from, bytes, kept, at - from);
            kept += at - from;
        }

        if (kept < from)
            Buffer.BlockCopy(bytes, from, bytes, kept, count - from);
        return kept + count - from;
    }

    private static int SumOfBytes(ulong word)
    {
        const ulong EvenBytes = 0x00FF00FF00FF00FF;
        return (int)((((word & EvenBytes) + ((word >> 8) & EvenBytes)) * 0x0001000100010001) >> 48);
    }
}
