using NestedIntervals.Genomes;

namespace NestedIntervals.Search;

/// <summary>
/// Makes a <see cref="ResultSet"/> of results that come one by one, whole or as single places. A result stands where
/// its first place came, and whole genomes stand last.
/// </summary>
internal sealed class ResultGatherer
{
    private readonly List<Func<RegionGroup>> results = [];
    private readonly Dictionary<(string Tag, string Label, double? Score), GatheredPlaces> gathered = [];
    private readonly List<GeneOrder> genomes = [];

    public void Add(RegionGroup whole) => results.Add(() => whole);

    public void Add(GeneOrder genome) => genomes.Add(genome);

    /// <summary>
    /// Takes places of a result. It is known by its words, since a stored copy has no other identity.
    /// </summary>
    public void AddPart(RegionGroup part)
    {
        var key = (part.Tag, part.Label, part.Score);
        if (!gathered.TryGetValue(key, out var places))
        {
            gathered.Add(key, places = new GatheredPlaces());
            results.Add(places.ToGroup);
        }

        places.Add(part);
    }

    public ResultSet Complete() => new([.. results.Select(result => result()), .. ResultSet.Of(genomes).Groups]);

    /// <summary>The places of one result. Hits of the same families may come from searches in other genomes.</summary>
    private sealed class GatheredPlaces
    {
        private readonly List<Region> regions = [];

        /// <summary>One part for each run of parts that name the same searched genomes.</summary>
        private readonly List<RegionGroup> headings = [];

        public void Add(RegionGroup part)
        {
            regions.AddRange(part.Regions);
            if (headings.Count == 0 || !NameSameGenomes(headings[headings.Count - 1], part))
                headings.Add(part);
        }

        public RegionGroup ToGroup()
        {
            // A stored locus may leave the searched genomes to another of its cluster, so the fullest heading leads.
            var fullest = headings.OrderByDescending(heading => heading.Genomes.Count).First();
            string[] names =
            [
                .. headings.SelectMany(heading => heading.Genomes).Union(regions.Select(region => region.Genome)),
            ];
            if (names.Length == fullest.Genomes.Count)
                return fullest with { Regions = regions };
            bool hasStandings = headings.Exists(heading => heading.Standings is not null);
            return fullest with
            {
                Regions = regions,
                Genomes = names,
                Standings = hasStandings ? new(() => StandingsOf(names, fullest.Core)) : null,
                Files = headings.Exists(heading => heading.Files is not null) ? FilesOf(names) : null,

                // Its tips are the genomes of one search.
                Descent = null,
            };
        }

        private static bool NameSameGenomes(RegionGroup one, RegionGroup other) =>
            ReferenceEquals(one.Genomes, other.Genomes) || one.Genomes.SequenceEqual(other.Genomes);

        /// <summary>What the headings say of each genome, in a list that follows their genomes.</summary>
        private ILookup<string, T> ByGenome<T>(Func<RegionGroup, IReadOnlyList<T>?> listOf) =>
            headings
                .SelectMany(heading => heading.Genomes.Zip(listOf(heading) ?? [], (genome, value) => (genome, value)))
                .ToLookup(said => said.genome, said => said.value);

        private string?[] FilesOf(string[] names)
        {
            var told = ByGenome(heading => heading.Files);
            return Array.ConvertAll(names, name => told[name].FirstOrDefault());
        }

        /// <summary>What a search said of each genome. One that no heading names is judged by its places.</summary>
        private Standing[] StandingsOf(string[] names, IReadOnlyList<string> core)
        {
            var told = ByGenome(heading => heading.Standings?.Value);
            var places = regions.ToLookup(region => region.Genome);
            return Array.ConvertAll(names, name =>
                told[name].FirstOrDefault() ?? Standing.Judge([.. places[name]], core).Standing
            );
        }
    }
}
