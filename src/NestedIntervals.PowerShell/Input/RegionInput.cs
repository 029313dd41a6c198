using NestedIntervals.Search;

namespace NestedIntervals.PowerShell.Input;

/// <summary>Collects results that have places in genomes, for the cmdlets that list or draw those places.</summary>
internal sealed class RegionInput(WorkContext context)
{
    private readonly ResultGatherer results = new();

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
}
