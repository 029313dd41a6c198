using NestedIntervals.Genomes;

namespace NestedIntervals.Reports.ClusterPage;

/// <summary>
/// What a page can show: the clusters that were given, and after them the variants that were not. Every cluster's best
/// variant comes first, then every second best, and so on, which is the order in which they deserve a figure.
/// </summary>
internal sealed class PageEntries
{
    /// <summary>How many of each cluster's variants are listed.</summary>
    public const int MostVariants = 200;

    /// <summary>How many of them have a figure even on a large page.</summary>
    public const int MostDrawnVariants = 5;

    private readonly List<int>[] variants;

    public PageEntries(IReadOnlyList<Result> clusters, WorkContext context)
    {
        All = [.. clusters];
        WantedFigures = All.Count;
        variants = [.. clusters.Select(_ => new List<int>())];
        var given = Enumerable
            .Range(0, clusters.Count)
            .Where(index => clusters[index].Rank is not null)
            .ToLookup(index => (clusters[index].Rank, clusters[index].Label));
        for (int place = 0; place < MostVariants; place++)
        {
            context.Poll();
            for (int cluster = 0; cluster < clusters.Count; cluster++)
            {
                if (place >= clusters[cluster].Variants.Count)
                    continue;
                var variant = clusters[cluster].Variants[place];
                var key = (variant.Rank, variant.Label);
                variants[cluster].Add(given.Contains(key) ? given[key].First() : Add(variant));
            }

            if (place < MostDrawnVariants)
                WantedFigures = All.Count;
        }
    }

    public List<Result> All { get; }

    public int ClusterCount => variants.Length;

    /// <summary>How many entries are clusters or their best variants.</summary>
    public int WantedFigures { get; }

    /// <summary>Indexes of entries.</summary>
    public IReadOnlyList<int> VariantsOf(int cluster) => variants[cluster];

    private int Add(Result variant)
    {
        All.Add(variant);
        return All.Count - 1;
    }
}
