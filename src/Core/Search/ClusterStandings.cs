using NestedIntervals.Genomes;
using NestedIntervals.Search.Neighbours;
using NestedIntervals.Search.Strains.Backbones;

namespace NestedIntervals.Search;

/// <summary>Finds how much of one cluster each genome of a search has. O(genomes + genes of its families).</summary>
internal static class ClusterStandings
{
    private const int GenesInRemnant = 5;

    public static Standing[] Of(ClusterFacts cluster)
    {
        var sites = cluster.Scope.Background.Sites;
        var standings = WithoutLoci(sites, cluster.Words);
        var parts = cluster.FindParts();
        var complete = new Standing(PresenceState.Complete, []);
        HashSet<int> core = [.. cluster.Words.Numbers.Core];
        bool IsComplete(ClusterPart part) =>
            part.End - part.First >= core.Count && core.IsSubsetOf(parts.GenesOf(part).Select(sites.Road.FamilyAt));

        // Most genomes are complete, and need no names.
        foreach (var own in parts.All.GroupBy(part => part.Genome))
        {
            standings[own.Key] = own.Any(IsComplete)
                ? complete
                : Judge([.. own.Select(part => parts.RegionOf(part, sites.Road, _ => false))], cluster.Words.Core);
        }

        foreach (var remnants in RemnantsAtContigEnds(sites, core, standings))
        {
            bool isCut = CutLocus.Explains(standings[remnants.Key], remnants, cluster.Words.Core);
            standings[remnants.Key] = standings[remnants.Key] with { IsUncertain = isCut };
        }

        var places = parts.All.Select(part =>
            (part.Genome, sites.Road.StretchOf(part.Genome, parts.Genes[part.First], parts.Genes[part.End - 1]))
        );
        MissingPlaces.Mark(standings, cluster.Scope.Genomes.Orders, places, () => cluster.Scope.Backbone);

        foreach (var loci in Enumerable.Range(0, cluster.LocusCount).GroupBy(cluster.GenomeOf))
            standings[loci.Key] = standings[loci.Key] with { PlaceCount = loci.Count() };
        return standings;
    }

    private static Standing Judge(Region[] parts, string[] core)
    {
        var standing = Standing.Judge(parts, core).Standing;
        return standing with { IsUncertain = CutLocus.Explains(standing, parts, core) };
    }

    /// <summary>In the genomes without a locus, the last few genes of each contig that ends in the core.</summary>
    private static ILookup<int, Region> RemnantsAtContigEnds(FamilySites sites, HashSet<int> core, Standing[] standings)
    {
        var (road, genomes) = (sites.Road, sites.Road.Genomes);
        Region RemnantAt(Site site)
        {
            var (chromosome, offset, _) = road.StretchOf(site.Genome, site.Gene, site.Gene);
            int length = Math.Min(GenesInRemnant, chromosome.GeneCount);
            bool isAtStart = offset <= PresenceRule.MostGenesBeyondEnd;
            var end = new Stretch(chromosome, isAtStart ? 0 : chromosome.GeneCount - length, length);
            bool IsCore(int index) => core.Contains(road.FamilyAt(road.Starts[site.Genome] + end.Position(index)));
            var genes = new Region(genomes.Names[site.Genome], genomes.Orders[site.Genome], end);
            return genes.Around([.. Enumerable.Range(0, length).Where(IsCore)]);
        }

        return core.SelectMany(family => Enumerable.Range(sites.First(family), sites.CountOf(family)))
            .Select(index => sites.All[index])
            .Where(site => !PresenceRule.Has(standings[site.Genome].State) && road.IsAtContigEnd(site.Gene))
            .ToLookup(site => site.Genome, RemnantAt);
    }

    /// <summary>What each genome would be if it had no locus: scattered or absent.</summary>
    private static Standing[] WithoutLoci(FamilySites sites, ClusterWording words)
    {
        int[] core = words.Numbers.Core;
        var held = new List<int>?[sites.Road.Genomes.Count];
        for (int index = 0; index < core.Length; index++)
        {
            for (
                int site = sites.First(core[index]), end = sites.End(core[index]);
                site < end;
                site = sites.NextGenome(site, end)
            )
                (held[sites.All[site].Genome] ??= []).Add(index);
        }

        Standing Judge(List<int> own) =>
            new(
                PresenceRule.StateOf(core.Length, 0, 0, own.Count),
                [.. words.Core.Where((_, index) => own.BinarySearch(index) < 0)]
            );
        var empty = Judge([]);
        return Array.ConvertAll(held, own => own is null ? empty : Judge(own));
    }
}
