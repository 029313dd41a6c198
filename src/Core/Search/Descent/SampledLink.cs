using System.Runtime.CompilerServices;
using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search.Descent;

/// <summary>A link with the set of genomes that keep it. Only a common link stores the set: most are rare.</summary>
internal sealed class SampledLink
{
    private readonly GeneRoad road;
    private readonly ulong[]? keepers;

    public SampledLink(Link link, GeneRoad road)
    {
        (Link, this.road) = (link, road);
        int words = GenomeBits.Words(road.Genomes.Count);
        if (link.Meetings.Length > words)
            keepers = Keepers(new ulong[words]);
    }

    public Link Link { get; }

    /// <summary>
    /// The genomes in which the families are near, as bits. They may be written to <paramref name="spare"/>.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    public ulong[] Keepers(ulong[] spare)
    {
        if (keepers is not null)
            return keepers;
        Array.Clear(spare, 0, spare.Length);
        foreach (int genome in Link.Keepers(road))
            GenomeBits.Add(spare, genome);
        return spare;
    }
}
