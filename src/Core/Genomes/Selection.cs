namespace NestedIntervals.Genomes;

/// <summary>Some places of a result: one locus or hit, or as many as a filter has let through.</summary>
/// <param name="Heading">The result. Its own regions are not read.</param>
/// <param name="Places">The places.</param>
internal sealed record Selection(Result Heading, IReadOnlyList<Region> Places)
{
    /// <summary>The places as a result of their own, which only the genomes with one of them can have.</summary>
    public Result ToResult() =>
        Heading with
        {
            Regions = Places,
            Variants = [],
            Standings = Heading.Standings is { } ofSearch ? new(() => Judge(ofSearch.Value)) : null,
        };

    /// <summary>If no place was left out, the search is right also about the genomes that never had one.</summary>
    private IReadOnlyList<Standing> Judge(IReadOnlyList<Standing> ofSearch)
    {
        var places = Places.ToLookup(place => place.Genome);
        var genomes = Heading.Genomes.Zip(ofSearch, (name, standing) => (Kept: places[name], Standing: standing));
        if (genomes.All(genome => genome.Kept.Count() >= genome.Standing.PlaceCount))
            return ofSearch;
        return [.. genomes.Select(genome => Judge([.. genome.Kept], genome.Standing))];
    }

    private Standing Judge(Region[] kept, Standing ofSearch)
    {
        if (!PresenceRule.Has(ofSearch.State) || kept.Length >= Math.Max(1, ofSearch.PlaceCount))
            return ofSearch;

        // Any island fills a site, so there are no families to count.
        var standing =
            Heading.Kind != ResultKind.Island ? Standing.Judge(kept, Heading.Core).Standing
            : kept.Length > 0 ? ofSearch
            : new Standing(PresenceState.Absent, []);
        return standing with { PlaceCount = kept.Length, IsLeftOut = !PresenceRule.Has(standing.State) };
    }
}
