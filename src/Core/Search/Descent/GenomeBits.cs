using System.Runtime.CompilerServices;

namespace NestedIntervals.Search.Descent;

/// <summary>A set of genomes as an array of words, a bit for each genome.</summary>
internal static class GenomeBits
{
    public const int InWord = 64;

    public static int Words(int genomes) => (genomes + InWord - 1) / InWord;

    [MethodImpl(Compile.Inline)]
    public static void Add(ulong[] set, int genome) => set[genome / InWord] |= 1UL << (genome % InWord);
}
