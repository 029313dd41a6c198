using System.Runtime.CompilerServices;

namespace NestedIntervals.Families;

/// <summary>Compares proteins by their letters, eight at a time.</summary>
internal sealed class SameLetters : IEqualityComparer<byte[]>
{
    public static readonly SameLetters Instance = new();

    public static int LongestFirst(byte[] one, byte[] other) =>
        one.Length != other.Length ? other.Length - one.Length
        : FirstDifference(one, other) is var at && at < one.Length ? one[at] - other[at]
        : 0;

    /// <summary>The same in every process.</summary>
    [MethodImpl(Compile.Optimized)]
    public static ulong Hash(byte[] letters)
    {
        ulong hash = (ulong)letters.Length;
        int at = 0;
        for (; at + sizeof(ulong) <= letters.Length; at += sizeof(ulong))
            hash = SplitMix64.Mix(hash + BitConverter.ToUInt64(letters, at));
        for (; at < letters.Length; at++)
            hash = SplitMix64.Mix(hash + letters[at]);
        return hash;
    }

    public bool Equals(byte[] one, byte[] other) => LongestFirst(one, other) == 0;

    public int GetHashCode(byte[] letters) => (int)Hash(letters);

    [MethodImpl(Compile.Optimized)]
    private static int FirstDifference(byte[] one, byte[] other)
    {
        int at = 0;
        while (at + sizeof(ulong) <= one.Length && BitConverter.ToUInt64(one, at) == BitConverter.ToUInt64(other, at))
            at += sizeof(ulong);
        while (at < one.Length && one[at] == other[at])
            at++;
        return at;
    }
}
