using NestedIntervals.Genomes;

namespace NestedIntervals.Reports.Matrix;

/// <summary>How the genomes stand to any result, also to one whose search did not say.</summary>
internal static class GenomeStates
{
    /// <summary>
    /// A state for each of <see cref="RegionGroup.Genomes"/>. Intervals, and copies that were stored without states,
    /// are judged by their places alone.
    /// </summary>
    public static PresenceState[] Of(RegionGroup group)
    {
        if (group.Standings is { } standings)
            return [.. standings.Value.Select(standing => standing.State)];
        var places = group.Regions.ToLookup(region => region.Genome);
        return [.. group.Genomes.Select(genome => Standing.Judge([.. places[genome]], group.Core).Standing.State)];
    }

    /// <summary>Whether <see cref="Of"/> calls a genome absent only because the result has no place in it.</summary>
    public static bool AreGuessed(RegionGroup group) => group.Standings is null && group.Support < group.Genomes.Count;

    /// <summary>The genome of each locus. A split genome's parts at the ends of contigs are one locus.</summary>
    public static IEnumerable<string> GenomesOfLoci(RegionGroup group)
    {
        HashSet<string> split = group.IsTolerant
            ?
            [
                .. group
                    .Genomes.Zip(Of(group), (genome, state) => state == PresenceState.Split ? genome : null)
                    .OfType<string>(),
            ]
            : [];
        HashSet<string> counted = [];
        foreach (var region in group.Regions)
        {
            bool isPart = split.Contains(region.Genome) && PresenceRule.ReachesContigEnd(region.Whole);
            if (!isPart || counted.Add(region.Genome))
                yield return region.Genome;
        }
    }
}
