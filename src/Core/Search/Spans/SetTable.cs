using System.Runtime.CompilerServices;

namespace NestedIntervals.Search.Spans;

/// <summary>
/// Sets of families by their hash, which is the sum of <see cref="SplitMix64.At"/> over the families. Tallies lie in
/// the order in which their sets were first seen, so a genome like an earlier one walks through them in order.
/// </summary>
/// <remarks>Open addressing with linear probing, at most half full. A look-up is O(1) on average.</remarks>
internal sealed class SetTable
{
    private const int FewestBuckets = 64;
    private const int MostBuckets = 1 << 30;
    private const int Empty = 0;

    /// <summary>Each holds 1 + the index of a tally.</summary>
    private int[] buckets = new int[FewestBuckets];
    private int mask = FewestBuckets - 1;

    /// <summary>A new set may replace this array.</summary>
    public SetTally[] Tallies { get; private set; } = new SetTally[FewestBuckets / 2];

    public int Count { get; private set; }

    /// <summary>Which of some equal ranges a hash is in. This reads the high half, and buckets the low one.</summary>
    [MethodImpl(Compile.Inline)]
    public static int RangeOf(ulong hash, int ranges) => (int)(((hash >> 32) * (ulong)ranges) >> 32);

    /// <summary>Empties the table, and sizes it for about as many sets as expected.</summary>
    public void Clear(int expected)
    {
        Count = 0;
        int size = FewestBuckets;
        while (size < 3L * expected && size < MostBuckets)
            size *= 2;
        Resize(size);
    }

    /// <summary>The index of a set. A new one gets the next index, and an empty tally.</summary>
    [MethodImpl(Compile.Inline)]
    public int Find(ulong hash)
    {
        var (table, tallies) = (buckets, Tallies);
        int bucket = (int)hash & mask;
        for (int entry; (entry = table[bucket]) != Empty; bucket = (bucket + 1) & mask)
        {
            if (tallies[entry - 1].Hash == hash)
                return entry - 1;
        }

        return Add(hash, bucket);
    }

    [MethodImpl(Compile.Optimized)]
    private int Add(ulong hash, int bucket)
    {
        Tallies[Count] = new SetTally(hash);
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
            while (table[bucket] != Empty)
                bucket = (bucket + 1) & mask;
            table[bucket] = index + 1;
        }
    }
}
