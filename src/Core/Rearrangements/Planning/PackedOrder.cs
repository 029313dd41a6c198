using System.Runtime.CompilerServices;

namespace NestedIntervals.Rearrangements.Planning;

/// <summary>A <see cref="SignedOrder"/> of a few blocks in one word: five bits a code, the first code lowest.</summary>
internal static class PackedOrder
{
    public const int MostBlocks = 64 / BitsPerCode;

    private const int BitsPerCode = 5;
    private const int CodeMask = (1 << BitsPerCode) - 1;

    public static ulong Pack(int[] order) => Enumerable.Reverse(order).Aggregate(0UL, Prepend);

    public static int[] Unpack(ulong packed, int length) =>
        [.. Enumerable.Range(0, length).Select(position => CodeAt(packed, position))];

    [MethodImpl(Compile.Inline)]
    public static int CodeAt(ulong packed, int position) => (int)(packed >> (BitsPerCode * position)) & CodeMask;

    [MethodImpl(Compile.Inline)]
    public static ulong Prepend(ulong packed, int code) => (packed << BitsPerCode) | (uint)code;
}
