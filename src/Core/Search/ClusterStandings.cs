using NestedIntervals.Genomes;
using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search;

/// <summary>How every genome of a search stands to one cluster. O(genomes + genes of its families).</summary>
internal static class ClusterStandings
{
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
                : Standing
                    .Judge([.. own.Select(part => parts.RegionOf(part, sites.Road, _ => false))], cluster.Words.Core)
                    .Standing;
        }

        foreach (var loci in Enumerable.Range(0, cluster.LocusCount).GroupBy(cluster.GenomeOf))
            standings[loci.Key] = standings[loci.Key] with { PlaceCount = loci.Count() };
        return standings;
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
