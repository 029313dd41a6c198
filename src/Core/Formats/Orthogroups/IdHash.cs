using System.Runtime.CompilerServices;

namespace NestedIntervals.Formats.Orthogroups;

/// <summary>
/// A hash that is blind to case and to the kind of punctuation, so that one search finds an id as it is and as
/// <see cref="IdRewrite.Punctuation"/> leaves it.
/// </summary>
internal static class IdHash
{
    private static readonly char[] Folded = [.. Enumerable.Range(0, 128).Select(code => Fold((char)code))];

    [MethodImpl(Compile.Optimized)]
    public static uint Of(string id)
    {
        char[] folded = Folded;
        ulong hash = 0;
        foreach (char c in id)
            hash = (hash + (c < folded.Length ? folded[c] : Fold(c))) * 0x9E3779B97F4A7C15;
        return (uint)(((hash ^ (hash >> 32)) * 0xD6E8FEB86659FD93) >> 32);
    }

    private static char Fold(char c) => char.IsLetterOrDigit(c) ? char.ToUpperInvariant(c) : '_';
}

/// <summary>Numbers by the hash of a key, for keys that may repeat very often. Each takes eight bytes.</summary>
internal sealed class SortedHashes
{
    private readonly List<ulong> entries;

    /// <summary>Takes over a list of <see cref="Entry"/>s.</summary>
    public SortedHashes(List<ulong> entries)
    {
        this.entries = entries;
        entries.Sort();
    }

    public uint this[int place] => (uint)entries[place];

    public static ulong Entry(uint hash, uint number) => ((ulong)hash << 32) | number;

    /// <summary>The places of the numbers with a hash, which come in ascending order.</summary>
    public (int From, int To) Find(uint hash)
    {
        int from = FirstFrom(Entry(hash, 0));
        bool isThere = from < entries.Count && entries[from] >> 32 == hash;
        return (from, isThere ? FirstFrom(Entry(hash, uint.MaxValue)) : from);
    }

    [MethodImpl(Compile.Optimized)]
    private int FirstFrom(ulong least)
    {
        int low = 0,
            high = entries.Count;
        while (low < high)
        {
            int middle = low + ((high - low) / 2);
            (low, high) = entries[middle] < least ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
