using NestedIntervals.Genomes;
using NestedIntervals.Search;

namespace NestedIntervals.PowerShell.Input;

/// <summary>Collects results that have places in genomes, for the cmdlets that list or draw those places.</summary>
internal sealed class RegionInput(WorkContext context)
{
    private readonly ResultGatherer results = new();

    /// <summary>
    /// A result, or its serialised copy, as a group. A locus, a hit or an occurrence is a group of one region.
    /// </summary>
    public static RegionGroup Read(object? item, WorkContext context) => GivenResult.Of(item).ToGroup(context);

    /// <summary>Whether an item is one place of a result.</summary>
    public static bool IsPart(object? item) => GivenResult.OrNull(item) is { IsPart: true };

    /// <summary>Takes one result, or a list of them.</summary>
    public void Add(object? given)
    {
        foreach (object? item in Values.Items(given))
        {
            context.Poll();
            if (GivenGenome.OrNull(item) is { } genome)
                results.Add(genome);
            else
                GivenResult.Of(item).AddTo(results, context);
        }
    }

    /// <summary>
    /// A result for each cluster or interval, one for the loci or hits that belong together, and one for all the whole
    /// genomes.
    /// </summary>
    public ResultSet ToResultSet() => results.Complete();

    /// <summary>The groups of <see cref="ToResultSet"/>.</summary>
    public List<RegionGroup> Complete() => [.. ToResultSet().Groups];
}
