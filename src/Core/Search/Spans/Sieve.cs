using System.Runtime.CompilerServices;

namespace NestedIntervals.Search.Spans;

/// <summary>
/// A byte for each range of hashes, which counts its spans. A set whose byte stays below the quorum is no cluster, and
/// needs no tally. Among distant genomes that is most sets, and the table of the rest then stays in the processor's
/// cache.
/// </summary>
internal sealed class Sieve(int quorum)
{
    /// <summary>Counts stop here. A larger quorum is sieved as this, which only lets more sets through.</summary>
    private const int Full = 127;
    private const int FewestBytes = 1 << 10;
    private const int MostBytes = 1 << 26;

    private readonly int enough = Math.Min(quorum, Full);
    private byte[] counts = [];
    private int mask;

    /// <summary>Makes room for some sets, so that a byte's rare ones seldom add up to the quorum.</summary>
    public void Clear(long sets)
    {
        int size = FewestBytes;
        while (size < 4 * sets / enough && size < MostBytes)
            size *= 2;
        Array.Clear(Buffers.Reserve(ref counts, size), 0, size);
        mask = size - 1;
    }

    [MethodImpl(Compile.Inline)]
    public void Count(ulong hash)
    {
        ref byte count = ref counts[IndexOf(hash)];
        count += (byte)Branchless.OneIfLess(count, Full);
    }

    [MethodImpl(Compile.Inline)]
    public bool Passes(ulong hash) => counts[IndexOf(hash)] >= enough;

    [MethodImpl(Compile.Optimized)]
    public void Add(Sieve other)
    {
        var (own, more) = (counts, other.counts);
        for (int at = 0; at <= mask; at++)
            own[at] = (byte)Branchless.Min(own[at] + more[at], Full);
    }

    /// <summary>Middle bits, so that the sets that pass a byte do not crowd one bucket of a table.</summary>
    [MethodImpl(Compile.Inline)]
    private int IndexOf(ulong hash) => (int)(hash >> 24) & mask;
}
