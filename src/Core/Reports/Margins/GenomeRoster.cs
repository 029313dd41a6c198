using NestedIntervals.Genomes;

namespace NestedIntervals.Reports.Margins;

/// <summary>The genomes of some results as they are met, with their files. It keeps no result.</summary>
internal sealed class GenomeRoster
{
    private readonly List<string> names = [];
    private readonly Dictionary<string, int> numbers = [];
    private readonly Dictionary<string, string> files = [];
    private IReadOnlyList<string>? lastGenomes;

    public IReadOnlyList<string> Names => names;

    public int NumberOf(string genome) => numbers[genome];

    public void Add(RegionGroup group)
    {
        // The clusters of one search share their list.
        if (!ReferenceEquals(group.Genomes, lastGenomes))
        {
            var known = group.Files?.Count == group.Genomes.Count ? group.Files : null;
            for (int index = 0; index < group.Genomes.Count; index++)
                Add(group.Genomes[index], known?[index]);
        }

        lastGenomes = group.Genomes;
        foreach (var region in group.Regions)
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
