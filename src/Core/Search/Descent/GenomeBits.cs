using System.Runtime.CompilerServices;

namespace NestedIntervals.Search.Descent;

/// <summary>A set of genomes as an array of words, a bit for each genome.</summary>
internal static class GenomeBits
{
    public const int InWord = 64;

    /// <summary>Each shift of this de Bruijn sequence has its own top six bits.</summary>
    private const ulong Sequence = 0x03F7_9D71_B4CB_0A89;
    private const int LowBits = 58;

    private static readonly int[] Shifts =
    [
        .. Enumerable.Range(0, InWord).OrderBy(shift => (Sequence << shift) >> LowBits),
    ];

    public static int Words(int genomes) => (genomes + InWord - 1) / InWord;

    [MethodImpl(Compile.Inline)]
    public static void Add(ulong[] set, int genome) => set[genome / InWord] |= 1UL << (genome % InWord);

    [MethodImpl(Compile.Inline)]
    public static void Remove(ulong[] set, int genome) => set[genome / InWord] &= ~(1UL << (genome % InWord));

    [MethodImpl(Compile.Inline)]
    public static bool Has(ulong[] set, int genome) => (set[genome / InWord] & (1UL << (genome % InWord))) != 0;

    /// <summary>The place of a word's lowest bit, which netstandard2.0 has no instruction for.</summary>
    [MethodImpl(Compile.Inline)]
    public static int Lowest(ulong bits) => Shifts[(int)(((bits & (~bits + 1)) * Sequence) >> LowBits)];
}
