using NestedIntervals.Genomes;

namespace NestedIntervals.Search;

/// <summary>
/// Makes a <see cref="ResultSet"/> of results that come one by one, whole or as single places. A result stands where
/// its first place came, and whole genomes stand last.
/// </summary>
internal sealed class ResultGatherer
{
    private readonly List<Func<Result>> results = [];
    private readonly Dictionary<(ResultId Id, string Tag), GatheredPlaces> gathered = [];
    private readonly List<GeneOrder> genomes = [];

    public void Add(Result whole) => results.Add(() => whole);

    public void Add(GeneOrder genome) => genomes.Add(genome);

    public void Add(Selection selection)
    {
        var key = (selection.Heading.Id.Value, selection.Heading.Tag);
        if (!gathered.TryGetValue(key, out var places))
        {
            gathered.Add(key, places = new GatheredPlaces());
            results.Add(places.ToResult);
        }

        places.Add(selection);
    }

    public ResultSet Complete() => new([.. results.Select(result => result()), .. ResultSet.Of(genomes).Groups]);

    /// <summary>The places of one result. Hits may come from batches of one search, each in other genomes.</summary>
    private sealed class GatheredPlaces
    {
        private readonly List<Region> regions = [];

        /// <summary>A place that is given twice is still one place.</summary>
        private readonly HashSet<(string Genome, string? File, int First, int Length)> seen = [];

        /// <summary>One for each batch.</summary>
        private readonly List<Result> headings = [];
        private readonly HashSet<IReadOnlyList<string>> searched = [];
        private readonly HashSet<string> genomes = [];

        public void Add(Selection selection)
        {
            regions.AddRange(
                selection.Places.Where(place =>
                    seen.Add((place.Genome, place.Order.Source, place.Number(0), place.Length))
                )
            );
            var heading = selection.Heading;
            if (headings.Count > 0 && (searched.Contains(heading.Genomes) || heading.Genomes.All(genomes.Contains)))
                return;
            headings.Add(heading);
            searched.Add(heading.Genomes);
            genomes.UnionWith(heading.Genomes);
        }

        public Result ToResult() => new Selection(JoinedHeading(), regions).ToResult();

        private Result JoinedHeading()
        {
            // A locus of version 1 may leave the searched genomes to another of its cluster, so the fullest leads.
            var fullest = headings.OrderByDescending(heading => heading.Genomes.Count).First();
            string[] names =
            [
                .. headings.SelectMany(heading => heading.Genomes).Union(regions.Select(region => region.Genome)),
            ];
            if (names.Length == fullest.Genomes.Count)
                return fullest;
            bool hasStandings = headings.Exists(heading => heading.Standings is not null);
            return fullest with
            {
                Genomes = names,
                Standings = hasStandings ? new(() => StandingsOf(names, fullest.Core)) : null,
                Files = headings.Exists(heading => heading.Files is not null) ? FilesOf(names) : null,

                // Its tips are the genomes of one search.
                Descent = null,
            };
        }

        /// <summary>What the headings say of each genome, in a list that follows their genomes.</summary>
        private ILookup<string, T> ByGenome<T>(Func<Result, IReadOnlyList<T>?> listOf) =>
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
