using System.Runtime.CompilerServices;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.GeneOrderText;

/// <summary>
/// The fast path beside <see cref="Tokenizer"/>: reads numbers and simple names in one loop, and stops before
/// anything else, or at the end of the buffer. It must take nothing that the tokenizer would read differently.
/// </summary>
internal sealed class OrdinaryGenes(TextSource source)
{
    /// <summary>A shorter text is read sooner than this loop is compiled.</summary>
    public const int ShortestText = 4096;

    /// <summary>
    /// A text that fills the source's buffer may hold many genomes of thousands of families, and gets more room for
    /// them.
    /// </summary>
    private const int LongText = 1 << 18;

    private readonly int recentBits = RecentBits(source);

    /// <summary>Genomes repeat one another's names, so the latest name of each hash is used again.</summary>
    private readonly string?[] recentNames = new string?[1 << RecentBits(source)];
    private readonly uint[] recentHashes = new uint[1 << RecentBits(source)];

    public bool HasSeenSign { get; private set; }

    [MethodImpl(Compile.Optimized)]
    public void ReadInto(GeneRun run)
    {
        char[] buffer = source.Buffer;
        int at = source.Position,
            end = source.End - 2;
        while (true)
        {
            while (at < end && buffer[at] is ' ' or '\t' or ',')
                at++;
            source.Position = at;
            if (at >= end)
                return;

            char sign = buffer[at];
            int first = at += sign is '-' or '+' ? 1 : 0,
                number = 0;
            for (uint digit; at < end && (digit = (uint)(buffer[at] - '0')) <= 9; at++)
                number = (number * 10) + (int)digit;
            bool isName = IsLetter(buffer[at]);
            uint hash = (uint)number;
            while (isName && at < end && GoesOnWithName(buffer[at], buffer[at + 1]))
                hash = (hash * 31) + buffer[at++];

            int length = at - first;
            bool isPlainNumber = length is > 0 and <= 9 && (length == 1 || buffer[first] != '0');
            if (
                buffer[at] is not (' ' or '\n' or '\t' or ',')
                || !(isName ? length <= Limits.NameLength : isPlainNumber)
            )
                return;
            HasSeenSign |= sign is '-' or '+';
            run.Add(
                SignedNumber.Of(isName ? 1 : number, sign == '-'),
                isName ? Name(buffer, first, length, hash) : null
            );
        }
    }

    private static int RecentBits(TextSource source) => source.Buffer.Length < LongText ? 12 : 17;

    [MethodImpl(Compile.Inline)]
    private static bool GoesOnWithName(char c, char next) =>
        IsLetterOrDigit(c) || (c is '_' or '-' or '.' or ':' && IsLetterOrDigit(next));

    /// <summary>Bit 0x20 makes a letter lower case, and without a sign whatever is below 'a' is large.</summary>
    [MethodImpl(Compile.Inline)]
    private static bool IsLetter(char c) => (uint)((c | 0x20) - 'a') < 26;

    [MethodImpl(Compile.Inline)]
    private static bool IsLetterOrDigit(char c) => (uint)(c - '0') <= 9 || IsLetter(c);

    [MethodImpl(Compile.Inline)]
    private string Name(char[] buffer, int first, int length, uint hash)
    {
        uint slot = (hash * 0x9E3779B1) >> (32 - recentBits);
        if (recentHashes[slot] == hash && recentNames[slot] is { } recent && recent.Length == length)
        {
            int same = 0;
            while (same < length && recent[same] == buffer[first + same])
                same++;
            if (same == length)
                return recent;
        }

        recentHashes[slot] = hash;
        return recentNames[slot] = new string(buffer, first, length);
    }
}
