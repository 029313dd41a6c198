using System.Runtime.CompilerServices;
using NestedIntervals.Search.Descent;
using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search.Tolerant;

/// <summary>The order in which links may start a cluster.</summary>
internal static class Seeds
{
    /// <summary>
    /// The links of a quorum of genomes, heaviest first. Clusters of several lineages go before all others, since near
    /// copies share everything, and a cluster of theirs alone would take every gene that they have.
    /// </summary>
    public static List<(Link Link, bool InSeveralLineages)> InOrder(List<Link> links, DescentModel model, int quorum)
    {
        var seeds = HeaviestFirst(links.FindAll(link => link.Holders >= quorum), model.Weights);
        var lineages = model.Lineages;
        if (quorum == 1 || lineages.Count == 1 || lineages.Count == model.Tips.Length)
            return [.. seeds.Select(link => (link, false))];
        var shared = seeds.Where(link => IsAdjacentInSeveral(link, lineages.OfGenome));
        return [.. shared.Select(link => (link, true)), .. seeds.Select(link => (link, false))];
    }

    private static bool IsAdjacentInSeveral(Link link, int[] lineages)
    {
        int first = lineages[Array.Find(link.Meetings, meeting => meeting.IsAdjacent).Genome];
        return Array.Exists(link.Meetings, meeting => meeting.IsAdjacent && lineages[meeting.Genome] != first);
    }

    [MethodImpl(Compile.Optimized)]
    private static Link[] HeaviestFirst(List<Link> links, long[] weights)
    {
        // The weight fills the high bits of a sort key, and the link's key breaks ties in the rest.
        const int TieBits = 28;
        ulong[] sortKeys = new ulong[links.Count];
        for (int index = 0; index < sortKeys.Length; index++)
        {
            long weight = 0;
            int last = -1;
            foreach (var meeting in links[index].Meetings)
            {
                if (meeting.IsAdjacent && meeting.Genome != last)
                    weight += weights[last = meeting.Genome];
            }

            sortKeys[index] = ~(((ulong)weight << TieBits) | (links[index].Key & ((1 << TieBits) - 1)));
        }

        var seeds = links.ToArray();
        Array.Sort(sortKeys, seeds);
        return seeds;
    }
}
