using System.Runtime.CompilerServices;

namespace NestedIntervals.Search.Descent;

/// <summary>
/// Counts in how many sets each genome is, 64 genomes in eight additions. A word of a set is spread over eight words
/// that hold a byte for each genome, and these are emptied before a byte can overflow.
/// </summary>
internal sealed class SetCounter(int genomes)
{
    private const int BitsInByte = 8;
    private const ulong LowBitOfEachByte = 0x0101_0101_0101_0101;

    private readonly ulong[] bytes = new ulong[GenomeBits.Words(genomes) * BitsInByte];
    private ushort[] counts = new ushort[genomes];
    private int setsInBytes;

    [MethodImpl(Compile.Optimized)]
    public void Add(ulong[] set)
    {
        for (int word = 0; word < set.Length; word++)
        {
            ulong bits = set[word];
            for (int lane = word * BitsInByte, end = lane + BitsInByte; bits != 0 && lane < end; lane++, bits >>= 1)
                bytes[lane] += bits & LowBitOfEachByte;
        }

        if (++setsInBytes == byte.MaxValue)
            EmptyBytes();
    }

    /// <summary>The counts, after which counting starts again.</summary>
    public ushort[] Take()
    {
        EmptyBytes();
        var taken = counts;
        counts = new ushort[genomes];
        return taken;
    }

    [MethodImpl(Compile.Optimized)]
    private void EmptyBytes()
    {
        for (int genome = 0; genome < counts.Length; genome++)
        {
            // The bit's place in its byte chose the lane, and its byte stayed where it was.
            int bit = genome % GenomeBits.InWord;
            int lane = (genome / GenomeBits.InWord * BitsInByte) + (bit % BitsInByte);
            counts[genome] += (byte)(bytes[lane] >> (bit - (bit % BitsInByte)));
        }

        Array.Clear(bytes, 0, bytes.Length);
        setsInBytes = 0;
    }
}
