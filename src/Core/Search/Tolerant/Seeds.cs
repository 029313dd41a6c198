using System.Runtime.CompilerServices;
using NestedIntervals.Search.Descent;
using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search.Tolerant;

/// <summary>
/// The links of a quorum of genomes, in the order in which they may start a cluster: heaviest first. Clusters of
/// several lineages go before all others, since near copies share everything, and a cluster of theirs alone would take
/// every gene that they have.
/// </summary>
internal sealed class Seeds
{
    private readonly DescentModel model;
    private readonly Link[] links;
    private readonly bool hasTwoPasses;

    public Seeds(List<Link> all, DescentModel model, int quorum)
    {
        this.model = model;
        links = [.. all.Where(link => link.Holders >= quorum)];
        SortByWeight();
        hasTwoPasses = quorum > 1 && model.Lineages.Count > 1 && model.Lineages.Count < model.Tips.Length;
    }

    /// <summary>The number of turns, in each of which one link may start a cluster.</summary>
    public int Turns => hasTwoPasses ? 2 * links.Length : links.Length;

    /// <summary>The link whose turn it is, unless it must wait, and whether its cluster must span lineages.</summary>
    public (Link? Link, bool InSeveralLineages) At(int turn)
    {
        var link = links[turn % links.Length];
        if (!hasTwoPasses || turn >= links.Length)
            return (link, false);
        return (IsAdjacentInSeveralLineages(link) ? link : null, true);
    }

    private bool IsAdjacentInSeveralLineages(Link link)
    {
        int? first = null;
        foreach (int genome in link.AdjacentIn(model.Sites.Road))
        {
            int lineage = model.Lineages.OfGenome[genome];
            if (lineage != (first ??= lineage))
                return true;
        }

        return false;
    }

    [MethodImpl(Compile.Optimized)]
    private void SortByWeight()
    {
        // The weight fills the high bits of a sort key, and the link's key breaks ties in the rest.
        const int TieBits = 28;
        ulong[] sortKeys = new ulong[links.Length];
        for (int index = 0; index < sortKeys.Length; index++)
        {
            long weight = 0;
            foreach (int genome in links[index].AdjacentIn(model.Sites.Road))
                weight += model.Weights[genome];
            sortKeys[index] = ~(((ulong)weight << TieBits) | (links[index].Key & ((1 << TieBits) - 1)));
        }

        Array.Sort(sortKeys, links);
    }
}
