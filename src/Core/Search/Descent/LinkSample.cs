using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search.Descent;

/// <summary>
/// The links by which each genome is compared with all others. A hash of the names picks them, so the choice does not
/// depend on how the files are ordered or turned. The more genomes, the fewer links of each.
/// </summary>
internal sealed class LinkSample
{
    private const int FewestLinks = 256;
    private const int MostLinks = 4_096;

    /// <summary>The comparisons of a link with a genome that are worth their time: about a tenth of a second.</summary>
    private const double Comparisons = 6e8;

    /// <summary>A link is in a genome's sample if its key is at most the genome's bound.</summary>
    private readonly ulong[] bounds;
    private readonly ulong widestBound;
    private readonly GeneRoad road;

    public LinkSample(GeneRoad road)
    {
        this.road = road;
        int count = road.Genomes.Count;
        double links = Math.Max(FewestLinks, Math.Min(MostLinks, Comparisons / count / count));
        bounds = new ulong[count];
        for (int genome = 0; genome < count; genome++)
        {
            double share = links / road.SizeOf(genome);
            bounds[genome] = share >= 1 ? ulong.MaxValue : (ulong)(share * ulong.MaxValue);
        }

        widestBound = bounds.Max();
    }

    public bool MayHold(ulong key) => key <= widestBound;

    /// <summary>For each genome, the sampled links that are adjacent in it, by rising key.</summary>
    public List<SampledLink>[] Deal(List<Link> links)
    {
        var hands = Array.ConvertAll(bounds, _ => new List<SampledLink>());
        var sampled = links.FindAll(link => MayHold(link.Key)).ToArray();
        Array.Sort(Array.ConvertAll(sampled, link => link.Key), sampled);
        foreach (var link in sampled)
        {
            var dealt = new SampledLink(link, road);
            foreach (int genome in link.AdjacentIn(road))
            {
                if (link.Key <= bounds[genome])
                    hands[genome].Add(dealt);
            }
        }

        return hands;
    }
}
