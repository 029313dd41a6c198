using NestedIntervals.Clusters;
using NestedIntervals.PowerShell.Bases;

namespace NestedIntervals.PowerShell.Input;

/// <summary>Results as input, one at a time.</summary>
internal static class IntervalInput
{
    /// <summary>Runs a step for each item. One that is no result is a non-terminating error.</summary>
    public static void ForEach(object? given, ModuleCmdlet cmdlet, Action<object?> step)
    {
        foreach (object? item in Values.Items(given))
        {
            try
            {
                step(item);
            }
            catch (GeneOrderException fault)
                when (fault.Code == ErrorCode.InvalidInterval && Values.Unwrap(item) is not GeneInterval)
            {
                cmdlet.WriteFault(fault);
            }
        }
    }

    /// <summary>The places of a result in the genomes that some pattern chooses.</summary>
    public static IEnumerable<IntervalOccurrence> Occurrences(object? item, string[] genomeNames, WorkContext context)
    {
        if (Values.Unwrap(item) is GeneInterval interval)
            return NameFilter.Choose(interval.GetOccurrences(context), row => row.Genome, genomeNames);
        var group = RegionInput.Read(item, context);
        return NameFilter
            .Regions(group, genomeNames, RegionInput.IsPart(item))
            .Select(region => new IntervalOccurrence(region, group));
    }

    public static GeneOrderException NotAnInterval(object? item) =>
        new(
            ErrorCode.InvalidInterval,
            $"This needs an interval or a cluster as the Get cmdlets give it, and got {Values.Describe(item)}. "
                + "A copy from Select-Object -Property, a file or a job has lost its genomes: send the genomes, and run the search where they arrive."
        );
}
