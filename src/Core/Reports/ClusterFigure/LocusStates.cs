using NestedIntervals.Genomes;

namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>How the genomes of a group stand to its cluster, as its figure says it.</summary>
internal sealed class LocusStates(RegionGroup group)
{
    private const int MostNamed = 3;

    /// <summary>Whether loci may lack families or lie in parts. Only then do their rows state it.</summary>
    private bool AreLoose => group.IsTolerant || group.Query is not null;

    private Dictionary<string, Standing> Standings =>
        field ??= group
            .Genomes.Zip(group.Standings?.Value ?? [], (genome, standing) => (genome, standing))
            .ToDictionary(pair => pair.genome, pair => pair.standing);

    /// <summary>Whether a region is one of the parts that together are its genome's locus.</summary>
    public bool IsPartOfSplit(Region region) =>
        AreLoose && PresenceRule.IsPartOfSplit(StandingOf(region.Genome)?.State, region.Whole);

    /// <summary>
    /// What to say beside a locus: whether it is split, and what it lacks. Null if it is whole. A genome's loci may
    /// differ, so this goes by the locus and not by the genome's state.
    /// </summary>
    public string? OfLocus(Region[] parts)
    {
        if (!AreLoose)
            return null;
        var present = parts.SelectMany(part => part.Texts(part.Members, part.Table.NameAt));
        string[] missing = [.. group.Core.Except(present, StringComparer.OrdinalIgnoreCase)];
        if (parts.Length > 1)
            return Lacking("split", missing);
        if (missing.Length == 0)
            return null;

        // A hit may have too little for its genome to count as partial.
        bool isEnough = PresenceRule.IsEnough(group.Core.Count - missing.Length, group.Core.Count);
        return isEnough ? Lacking("partial", missing) : Lacks(missing);
    }

    /// <summary>What to say in the row of a genome that has no locus to draw.</summary>
    public string OfGenome(string genome) =>
        StandingOf(genome) switch
        {
            null => "no locus",
            { State: PresenceState.Absent } => "absent",
            { State: PresenceState.Scattered } standing => Lacking("scattered", standing.Missing),
            { State: PresenceState.Partial } standing => Lacking("partial", standing.Missing) + " (not drawn)",
            { State: PresenceState.Split } standing => Lacking("split", standing.Missing) + " (not drawn)",
            _ => "complete (not drawn)",
        };

    private Standing? StandingOf(string genome) => Standings.TryGetValue(genome, out var standing) ? standing : null;

    private string Lacking(string state, IReadOnlyList<string> missing) =>
        missing.Count == 0 ? state : $"{state}, {Lacks(missing)}";

    private string Lacks(IReadOnlyList<string> missing) =>
        missing.Count <= MostNamed
            ? $"lacks {string.Join(", ", missing.Select(LabelOf))}"
            : $"lacks {Wording.Number(missing.Count)} families";

    private string LabelOf(string family) =>
        group.Labels?.Where((_, index) => group.Families[index] == family).FirstOrDefault() ?? family;
}
