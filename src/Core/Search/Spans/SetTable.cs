using System.Runtime.CompilerServices;

namespace NestedIntervals.Search.Spans;

/// <summary>What is known of the spans that have one set of families.</summary>
internal struct SetTally
{
    public ulong Hash;
    public int Genomes;
    public int Spans;

    /// <summary>
    /// Up to two families that lie beside every span, or -1. The set with one of them covers this one.
    /// </summary>
    public int Neighbour,
        OtherNeighbour;

    /// <summary>
    /// While spans are counted, the last genome seen. Afterwards, the set's index in the merged table.
    /// </summary>
    public int Mark;

    /// <summary>Where the set's next locus is to be written, or -1 if its loci are not wanted.</summary>
    public int Cursor;

    public readonly bool IsCovered => (Neighbour & OtherNeighbour) >= 0;

    [MethodImpl(Compile.Inline)]
    public void KeepNeighbours(int one, int other)
    {
        if (IsCovered)
        {
            Neighbour |= Differs(Neighbour, one) & Differs(Neighbour, other);
            OtherNeighbour |= Differs(OtherNeighbour, one) & Differs(OtherNeighbour, other);
        }
    }

    /// <summary>-1 or 0, without a branch, since genomes read a set in either direction at random.</summary>
    [MethodImpl(Compile.Inline)]
    private static int Differs(int one, int other) => ((one - other) | (other - one)) >> 31;
}

/// <summary>
/// Sets of families by their hash: the sum of a 64-bit number for each family. Tallies lie in the order in which their
/// sets were first seen, so a genome like an earlier one walks through them in order.
/// </summary>
internal sealed class SetTable
{
    private const int FewestBuckets = 64;

    private int[] buckets = new int[FewestBuckets];
    private int mask = FewestBuckets - 1;

    public SetTally[] Tallies { get; private set; } = new SetTally[FewestBuckets / 2];

    public int Count { get; private set; }

    /// <summary>A family's number in the sum, by the SplitMix64 mixer.</summary>
    [MethodImpl(Compile.Inline)]
    public static ulong HashOf(int family)
    {
        ulong bits = (ulong)(family + 1) * 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    /// <summary>Empties the table, and sizes it for about as many sets as expected.</summary>
    public void Clear(int expected)
    {
        Count = 0;
        int size = FewestBuckets;
        while (size < 3L * expected && size < 1 << 30)
            size *= 2;
        Resize(size);
    }

    /// <summary>The index of a set. A new one gets the next index, and a tally of which only the hash is set.</summary>
    [MethodImpl(Compile.Inline)]
    public int Find(ulong hash)
    {
        var (table, tallies) = (buckets, Tallies);
        int bucket = (int)hash & mask;
        for (int entry; (entry = table[bucket]) != 0; bucket = (bucket + 1) & mask)
        {
            if (tallies[entry - 1].Hash == hash)
                return entry - 1;
        }

        return Add(hash, bucket);
    }

    [MethodImpl(Compile.Optimized)]
    private int Add(ulong hash, int bucket)
    {
        Tallies[Count] = new SetTally { Hash = hash };
        buckets[bucket] = ++Count;
        if (2 * Count > mask)
            Resize(2 * (mask + 1));
        return Count - 1;
    }

    [MethodImpl(Compile.Optimized)]
    private void Resize(int size)
    {
        mask = size - 1;
        int[] table = Buffers.ReserveZeros(ref buckets, size);
        var tallies = Tallies;
        if (tallies.Length < size / 2)
        {
            Tallies = new SetTally[size / 2];
            Array.Copy(tallies, Tallies, Count);
        }

        for (int index = 0; index < Count; index++)
        {
            int bucket = (int)tallies[index].Hash & mask;
            while (table[bucket] != 0)
                bucket = (bucket + 1) & mask;
            table[bucket] = index + 1;
        }
    }
}
