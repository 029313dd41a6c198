using System.Runtime.CompilerServices;
using NestedIntervals.Genomes;
using NestedIntervals.Search.Neighbours;
using NestedIntervals.Search.Strains.Backbones;

namespace NestedIntervals.Search.Strains.Islands;

/// <summary>
/// Finds where each genome has both borders of each site facing each other. An island that has swallowed a marker lies
/// in the sites on both its sides, so a site also gets the islands in its span that were sorted into another. O(genes).
/// </summary>
internal sealed class SpanFinder
{
    private readonly List<FoundSite>?[] byLeft;

    /// <summary>For each position of the genome in hand, the island that holds it.</summary>
    private readonly FoundIsland?[] islandAt;

    public SpanFinder(List<FoundSite> sites, Backbone backbone)
    {
        var genomes = backbone.Sites.Road.Genomes;
        byLeft = new List<FoundSite>?[backbone.Order.EndCount];
        islandAt = new FoundIsland?[genomes.Orders.Max(genome => genome.GeneCount)];
        foreach (var site in sites)
        {
            (byLeft[site.Left] ??= []).Add(site);
            site.Spans = new SiteSpan[genomes.Count];
        }
    }

    [MethodImpl(Compile.Optimized)]
    public void Survey(MarkedChromosome own, int[] signed)
    {
        Array.Clear(islandAt, own.Chromosome.First, own.Chromosome.GeneCount);
        foreach (var island in own.Islands)
        {
            for (int index = 0; index < island.Stretch.Length; index++)
                islandAt[island.Stretch.Position(index)] = island;
        }

        for (int index = 0; index < own.Markers.Count; index++)
        {
            for (int direction = GeneRoad.Backward; direction <= GeneRoad.Forward; direction += 2)
            {
                if (byLeft[MarkerOrder.EndOf(signed[own.Markers[index]], direction)] is not { } sites)
                    continue;
                foreach (var site in sites)
                {
                    if (FindRight(site, own, signed, index, direction) is { } right)
                        Note(site, own.Genome, Between(own.Chromosome, own.Markers[index], right, direction));
                }
            }
        }
    }

    /// <summary>The position of the right border, if no more markers lie before it than usual.</summary>
    [MethodImpl(Compile.Inline)]
    private static int? FindRight(FoundSite site, MarkedChromosome own, int[] signed, int left, int direction)
    {
        int count = own.Markers.Count;
        for (int steps = 1; steps <= Math.Min(count, site.Inner + 1); steps++)
        {
            int index = left + (steps * direction);
            if ((uint)index >= (uint)count && !own.Chromosome.IsCircular)
                return null;
            int position = own.Markers[(index + count) % count];
            if (MarkerOrder.EndOf(signed[position], -direction) == site.Right)
                return position;
        }

        return null;
    }

    private static SiteSpan Between(Chromosome chromosome, int left, int right, int direction)
    {
        var (first, last) = direction == GeneRoad.Forward ? (left, right) : (right, left);
        int length = last > first ? last - first + 1 : Math.Min(0, last - first + 1) + chromosome.GeneCount;
        return new(new Stretch(chromosome, first - chromosome.First, length), direction);
    }

    [MethodImpl(Compile.Optimized)]
    private void Note(FoundSite site, int genome, SiteSpan span)
    {
        if (span.Stretch.Length > site.Spans[genome].Stretch.Length)
            site.Spans[genome] = span;
        FoundIsland? last = null;
        for (int index = 1; index < span.Stretch.Length - 1; index++)
        {
            if (islandAt[span.Stretch.Position(index)] is not { } island || island == last)
                continue;
            last = island;
            if (island.Site != site && !site.Islands.Exists(known => known.Island == island))
                site.Islands.Add((island, span.Direction));
        }
    }
}
