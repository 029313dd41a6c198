using System.Runtime.CompilerServices;

namespace NestedIntervals.Formats.Text;

/// <summary>
/// A range of a text's buffer, so that a reader makes strings only of what it keeps. It is valid until the next line is
/// read.
/// </summary>
internal readonly struct Slice(char[] buffer, int start, int length)
{
    /// <summary>So many digits always make a position.</summary>
    private const int SafeDigits = 15;

    public int Length => length;

    public char this[int index] => buffer[start + index];

    public static Slice Of(string text) => new(text.ToCharArray(), 0, text.Length);

    [MethodImpl(Compile.Inline)]
    public Slice From(int index) => new(buffer, start + index, length - index);

    [MethodImpl(Compile.Inline)]
    public Slice Before(int index) => new(buffer, start, index);

    /// <summary>The index of the character, or <see cref="Length"/>.</summary>
    [MethodImpl(Compile.Inline)]
    public int Find(char wanted) =>
        Array.IndexOf(buffer, wanted, start, length) is >= 0 and var at ? at - start : length;

    public bool Contains(char wanted) => Find(wanted) < length;

    /// <summary>Quotes are mostly at the ends, where they need no search.</summary>
    [MethodImpl(Compile.Optimized)]
    public bool HasOddQuotes()
    {
        int from = start,
            to = start + length;
        bool isOdd = false;
        if (from < to && buffer[from] == '"')
            (from, isOdd) = (from + 1, true);
        if (from < to && buffer[to - 1] == '"')
            (to, isOdd) = (to - 1, !isOdd);
        for (; (from = Array.IndexOf(buffer, '"', from, to - from) + 1) > 0; isOdd = !isOdd)
            continue;
        return isOdd;
    }

    /// <summary>The number of spaces at the start.</summary>
    [MethodImpl(Compile.Inline)]
    public int CountSpaces()
    {
        char[] text = buffer;
        int at = start,
            end = start + length;

        // Four at a step: the XORs are all zero only for four spaces.
        while (
            at + 4 <= end
            && ((text[at] ^ ' ') | (text[at + 1] ^ ' ') | (text[at + 2] ^ ' ') | (text[at + 3] ^ ' ')) == 0
        )
            at += 4;
        while (at < end && text[at] == ' ')
            at++;
        return at - start;
    }

    /// <summary>The text before the separator, or all of it, and what follows the separator.</summary>
    [MethodImpl(Compile.Inline)]
    public Slice Cut(char separator, out Slice rest)
    {
        // The rest may be this very slice, so it is set last.
        var first = Before(Find(separator));
        rest = From(Math.Min(length, first.Length + 1));
        return first;
    }

    /// <summary>Without spaces and tabs at either end: a tidied text has no other blanks.</summary>
    [MethodImpl(Compile.Inline)]
    public Slice Trim()
    {
        int from = start,
            to = start + length;
        while (from < to && buffer[from] <= ' ')
            from++;
        while (from < to && buffer[to - 1] <= ' ')
            to--;
        return new Slice(buffer, from, to - from);
    }

    /// <summary>Trimmed, and without a pair of quotes around it.</summary>
    [MethodImpl(Compile.Inline)]
    public Slice Unquoted() =>
        Trim() is var text && text is ['"', .., '"'] ? text.Before(text.Length - 1).From(1).Trim() : text;

    [MethodImpl(Compile.Inline)]
    public bool StartsWith(string prefix)
    {
        if (prefix.Length > length)
            return false;
        for (int index = 0; index < prefix.Length; index++)
        {
            if (buffer[start + index] != prefix[index])
                return false;
        }

        return true;
    }

    [MethodImpl(Compile.Inline)]
    public bool Is(string? text) => text?.Length == length && StartsWith(text);

    /// <summary>The high bits are the best mixed.</summary>
    [MethodImpl(Compile.Optimized)]
    public uint Hash()
    {
        uint hash = 0;
        for (int at = start; at < start + length; at++)
            hash = (31 * hash) + buffer[at];
        return hash * 0x9E3779B1;
    }

    /// <summary>Takes plain digits only.</summary>
    [MethodImpl(Compile.Inline)]
    public bool IsNumber(out long number)
    {
        long sum = number = 0;
        if (length is 0 or > SafeDigits)
            return false;
        for (int at = start; at < start + length; at++)
        {
            if ((uint)(buffer[at] - '0') > 9)
                return false;
            sum = (10 * sum) + (buffer[at] - '0');
        }

        number = sum;
        return true;
    }

    public void CopyTo(char[] target, int at) => Array.Copy(buffer, start, target, at, length);

    public override string ToString() => length == 0 ? "" : new(buffer, start, length);
}
