namespace NestedIntervals.Genomes;

/// <summary>What each genome has of a result. Every table, figure and page asks here, so that they agree.</summary>
internal sealed class GenomeStates(Result result)
{
    /// <summary>
    /// One for each of <see cref="Result.Genomes"/>. Intervals, and copies that were stored without states, are judged
    /// by their places alone.
    /// </summary>
    public IReadOnlyList<Standing> All => field ??= result.Standings?.Value ?? JudgeByPlaces();

    /// <summary>Whether some genome is called absent only because no search has said what it has.</summary>
    public bool AreGuessed => result.Standings is null && result.Support < result.Genomes.Count;

    private Dictionary<string, int> Numbers =>
        field ??= Enumerable.Range(0, result.Genomes.Count).ToDictionary(number => result.Genomes[number]);

    /// <summary>A searched genome's index in <see cref="All"/>.</summary>
    public int NumberOf(string genome) => Numbers[genome];

    /// <summary>Null for a genome that was not searched.</summary>
    public Standing? Of(string genome) => Numbers.TryGetValue(genome, out int number) ? All[number] : null;

    /// <summary>
    /// Some of the result's regions, gathered into loci. The parts of a split locus make one, and so do the pieces of a
    /// cut island and the chromosomes of a whole genome. An exact cluster is not asked for its states, which cost time.
    /// </summary>
    public List<Region[]> LociOf(IEnumerable<Region> regions)
    {
        var keyed = regions.Select((region, index) => (Locus: (region.Genome, IsPart(region) ? -1 : index), region));
        return [.. keyed.GroupBy(one => one.Locus, one => one.region, (_, parts) => parts.ToArray())];
    }

    private bool IsPart(Region region) =>
        result.IsWholeGenomes
        || (result.Kind is ResultKind.Island or ResultKind.Site && Of(region.Genome)?.State == PresenceState.Partial)
        || (result.HasPartialLoci && PresenceRule.IsPartOfSplit(Of(region.Genome)?.State, region.Whole));

    private Standing[] JudgeByPlaces()
    {
        var places = result.Regions.ToLookup(region => region.Genome);
        return [.. result.Genomes.Select(genome => Standing.Judge([.. places[genome]], result.Core).Standing)];
    }
}
