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
        if (!group.IsTolerant)
            return group.Regions.Select(region => region.Genome);
        var states = group
            .Genomes.Zip(Of(group), (genome, state) => (genome, state))
            .ToLookup(pair => pair.genome, pair => pair.state);
        HashSet<string> counted = [];
        return [.. group.Regions.Where(Counts).Select(region => region.Genome)];

        bool Counts(Region region) =>
            !states[region.Genome].Any(state => PresenceRule.IsPartOfSplit(state, region.Whole))
            || counted.Add(region.Genome);
    }
}
