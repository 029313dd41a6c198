using System.Runtime.CompilerServices;
using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search.Descent;

/// <summary>A link with the set of genomes that keep it. Only a common link stores the set: most are rare.</summary>
internal sealed class SampledLink
{
    private readonly ulong[]? keepers;

    public SampledLink(Link link, int genomes)
    {
        Link = link;
        if (link.Meetings.Length > GenomeBits.Words(genomes))
            keepers = Keepers(new ulong[GenomeBits.Words(genomes)]);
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
        foreach (var meeting in Link.Meetings)
            GenomeBits.Add(spare, meeting.Genome);
        return spare;
    }
}
