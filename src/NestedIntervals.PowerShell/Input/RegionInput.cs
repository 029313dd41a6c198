using NestedIntervals.Clusters;
using NestedIntervals.Formats;
using NestedIntervals.Genomes;
using NestedIntervals.Search;

namespace NestedIntervals.PowerShell.Input;

/// <summary>Collects results that have places in genomes, for the cmdlets that list or draw those places.</summary>
internal sealed class RegionInput(WorkContext context)
{
    private readonly List<(RegionGroup Group, List<Region>? Parts)> groups = [];
    private readonly Dictionary<(string, string, double?), int> groupOfParts = [];
    private readonly List<GeneOrder> genomes = [];

    /// <summary>
    /// A result, or its serialised copy, as a group. A locus, a hit or an occurrence is a group of one region.
    /// </summary>
    public static RegionGroup Read(object? item, WorkContext context) =>
        Values.Unwrap(item) switch
        {
            GeneCluster cluster => cluster.ToGroup(),
            ClusterLocus locus => locus.Heading with { Regions = [locus.Region] },
            GeneInterval interval => interval.ToGroup(context) with { Tag = interval.ToString() },
            IntervalOccurrence occurrence => occurrence.Heading with { Regions = [occurrence.Region], Variants = [] },
            _ => ResultCopies.StoredForms(item).Select(SerializedRegions.Read).ToList() is [var first, ..] parts
                ? first with
                {
                    Regions = [.. parts.SelectMany(part => part.Regions)],
                }
                : throw NotAResult(item),
        };

    /// <summary>Whether an item is one place of a result.</summary>
    public static bool IsPart(object? item) =>
        Values.Unwrap(item) is ClusterLocus or IntervalOccurrence
        || Values.IsCopyOf(typeof(ClusterLocus), item)
        || Values.IsCopyOf(typeof(IntervalOccurrence), item);

    /// <summary>Takes one result, or a list of them.</summary>
    public void Add(object? given)
    {
        foreach (object? item in Values.Items(given))
        {
            context.Poll();
            if (GeneOrderConverter.Restore(Values.Unwrap(item)) is { } genome)
                genomes.Add(genome);
            else if (IsPart(item))
                AddPart(Read(item, context));
            else
                groups.Add((Read(item, context), null));
        }
    }

    /// <summary>
    /// A group for each cluster or interval, one for the loci or hits that belong together, and one for all the whole
    /// genomes.
    /// </summary>
    public List<RegionGroup> Complete()
    {
        var results = groups.ConvertAll(one =>
            one.Parts is null
                ? one.Group
                : one.Group with
                {
                    Regions = one.Parts,
                    Genomes = [.. one.Group.Genomes.Union(one.Parts.Select(region => region.Genome))],
                }
        );
        return genomes.Count == 0 ? results : [.. results, RegionGroup.OfWhole(genomes)];
    }

    private static GeneOrderException NotAResult(object? item) =>
        new(
            ErrorCode.InvalidInterval,
            $"This needs a cluster, a locus, a hit or an interval as the cmdlets give it, and got {Values.Describe(item)}. "
                + (
                    Values.Unwrap(item) is string or FileSystemInfo
                        ? "Files go through Import-GeneOrder first, and gene orders as text through ConvertTo-GeneOrder."
                        : "A copy from Select-Object -Property, CSV or JSON has lost its genomes: filter with Where-Object, store with Export-Clixml, or run the search again."
                )
        );

    private void AddPart(RegionGroup part)
    {
        var key = (part.Tag, part.Label, part.Score);
        if (!groupOfParts.TryGetValue(key, out int index))
        {
            groupOfParts.Add(key, index = groups.Count);
            groups.Add((part, []));
        }

        groups[index].Parts!.AddRange(part.Regions);
    }
}
