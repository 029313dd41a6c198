using NestedIntervals.Genomes;

namespace NestedIntervals.Reports.Margins;

/// <summary>The genomes of some results as they are met, with their files. It keeps no result.</summary>
internal sealed class GenomeRoster
{
    private readonly List<string> names = [];
    private readonly Dictionary<string, int> numbers = [];
    private readonly Dictionary<string, string> files = [];
    private IReadOnlyList<string>? lastGenomes;
    private HashSet<int> lastNumbers = [];

    public IReadOnlyList<string> Names => names;

    public int NumberOf(string genome) => numbers[genome];

    /// <summary>The searched genomes of a result that was added. Results of one search share the set.</summary>
    public HashSet<int> NumbersOf(Result result) =>
        ReferenceEquals(result.Genomes, lastGenomes) ? lastNumbers : [.. result.Genomes.Select(NumberOf)];

    public void Add(Result result)
    {
        // The clusters of one search share their list.
        if (!ReferenceEquals(result.Genomes, lastGenomes))
        {
            var known = result.Files?.Count == result.Genomes.Count ? result.Files : null;
            for (int index = 0; index < result.Genomes.Count; index++)
                Add(result.Genomes[index], known?[index]);
            if (!lastNumbers.SetEquals(result.Genomes.Select(NumberOf)))
                lastNumbers = [.. result.Genomes.Select(NumberOf)];
        }

        lastGenomes = result.Genomes;
        foreach (var region in result.Regions)
            Add(region.Genome, region.Order.Source);
    }

    public GenomeMatcher ToMatcher() => new(names, files);

    private void Add(string genome, string? file)
    {
        if (!numbers.ContainsKey(genome))
        {
            numbers.Add(genome, names.Count);
            names.Add(genome);
        }

        if (file is not null)
            files[genome] = file;
    }
}
