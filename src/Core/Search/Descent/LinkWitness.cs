using System.Runtime.CompilerServices;
using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search.Descent;

/// <summary>
/// Says what each lineage shows of a link, in O(meetings + genomes with both families). One thread at a time may use an
/// instance.
/// </summary>
internal sealed class LinkWitness(DescentModel model)
{
    private readonly LineageSightings sightings = new(model.Lineages);
    private readonly ulong[] apart = new ulong[GenomeBits.Words(model.Tips.Length)];
    private readonly (FamilyHolders.Holders, FamilyHolders.Holders) spares = (
        model.Holders.NewSpare(),
        model.Holders.NewSpare()
    );

    /// <summary>
    /// Lists the lineages in which the families are near, and those in which they are known to be apart. The tip that
    /// has the link speaks for its own. The next call reuses the list.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    public List<Sighting> Look(Link link, int holder)
    {
        var sites = model.Sites;
        sightings.All.Clear();
        model.Holders.FindTelling(link.One, link.Other, apart, spares);
        foreach (int genome in link.Keepers(sites.Road))
        {
            GenomeBits.Remove(apart, genome);
            double pairs = (double)sites.CopiesIn(link.One, genome) * sites.CopiesIn(link.Other, genome);
            sightings.Add(model.Together(genome, pairs));
        }

        for (int word = 0; word < apart.Length; word++)
        {
            for (ulong bits = apart[word]; bits != 0; bits &= bits - 1)
                sightings.Add(model.Apart((word * GenomeBits.InWord) + GenomeBits.Lowest(bits)));
        }

        sightings.Prefer(holder);
        return sightings.All;
    }
}
