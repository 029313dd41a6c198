using System.Runtime.CompilerServices;
using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search.Descent;

/// <summary>Says what each genome shows of two families. O(their genes).</summary>
/// <param name="sites">The genes.</param>
/// <param name="gap">The most genes between two that are near.</param>
/// <param name="tips">Each genome's tip in the tree.</param>
internal sealed class LinkWitness(FamilySites sites, int gap, int[] tips)
{
    private const double MostLuck = 0.5;

    /// <summary>
    /// Lists the genomes in which the families are near, and those in which they are known to be apart.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    public void Look(int one, int other, List<Sighting> seen)
    {
        seen.Clear();
        var all = sites.All;
        var (site, end) = (sites.First(one), sites.End(one));
        var (otherSite, otherEnd) = (sites.First(other), sites.End(other));
        for (int next; site < end; site = next)
        {
            int genome = all[site].Genome;
            next = sites.NextGenome(site, end);
            while (otherSite < otherEnd && all[otherSite].Genome < genome)
                otherSite++;
            if (otherSite == otherEnd || all[otherSite].Genome != genome)
                continue;
            int otherNext = sites.NextGenome(otherSite, otherEnd);
            bool areNear =
                next - site <= otherNext - otherSite
                    ? AnyIsNear(site, next, other)
                    : AnyIsNear(otherSite, otherNext, one);
            if (areNear)
                seen.Add(Together(genome, (double)(next - site) * (otherNext - otherSite)));
            else if (!sites.AnyAtContigEnd(site, next) || !sites.AnyAtContigEnd(otherSite, otherNext))
                seen.Add(Apart(genome));
        }
    }

    /// <summary>
    /// A broken link looks whole if luck put two genes together, and each pair of copies is a chance for that.
    /// </summary>
    public Sighting Together(int genome, double pairs) =>
        new(tips[genome], 1 / Math.Min(MostLuck, pairs * 2 * (gap + 1) / sites.Road.SizeOf(genome)));

    public Sighting Apart(int genome) => new(tips[genome], 0);

    [MethodImpl(Compile.Optimized)]
    private bool AnyIsNear(int site, int end, int family)
    {
        var road = sites.Road;
        for (; site < end; site++)
        {
            for (int direction = GeneRoad.Backward; direction <= GeneRoad.Forward; direction += 2)
            {
                int gene = sites.All[site].Gene;
                for (
                    int between = 0;
                    between <= gap && (gene = road.Step(gene, direction)) != GeneRoad.Nowhere;
                    between++
                )
                {
                    if (road.FamilyAt(gene) == family)
                        return true;
                }
            }
        }

        return false;
    }
}
