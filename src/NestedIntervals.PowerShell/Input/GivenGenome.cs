using NestedIntervals.Clusters;
using NestedIntervals.Genomes;
using NestedIntervals.Rearrangements;

namespace NestedIntervals.PowerShell.Input;

/// <summary>Which objects stand for one genome, and what to tell a user whose object does not.</summary>
internal static class GivenGenome
{
    /// <summary>
    /// A genome, the order of a group, or the order after a scenario's step; also from a stored copy of one.
    /// </summary>
    public static GeneOrder? OrNull(object? item) =>
        Values.Unwrap(item) switch
        {
            GeneOrderGroup group => group.Order,
            RearrangementStep step => step.Result,
            PSObject copy when Values.IsCopyOf(typeof(GeneOrderGroup), copy) => GeneOrderConverter.Restore(
                Values.Property(copy, nameof(GeneOrderGroup.Order))
            ),
            PSObject copy when Values.IsCopyOf(typeof(RearrangementStep), copy) => GeneOrderConverter.Restore(
                Values.Property(copy, nameof(RearrangementStep.Result))
            ),
            var other => GeneOrderConverter.Restore(other),
        };

    /// <param name="item">What was given.</param>
    /// <param name="number">Its place in the input, from 1.</param>
    /// <param name="takesPlaces">Whether the cmdlet reads loci as genomes.</param>
    public static GeneOrderException Refusal(object? item, int number, bool takesPlaces) =>
        new(
            ErrorCode.InvalidGenome,
            $"Input {Wording.Number(number)} is {Values.Describe(item)}. {AdviceOn(item, takesPlaces)}"
        );

    private static string AdviceOn(object? item, bool takesPlaces)
    {
        if (Values.IsCopyOf(typeof(IntervalTree), item))
            return "A tree does not survive a job, a remote session or Export-Clixml. Send the genomes instead, "
                + "and build the tree again from them.";
        if (Values.Unwrap(item) is RearrangementScenario)
            return "Give its Steps instead. Each step is read as the gene order after that step.";
        if (GivenResult.OrNull(item) is not null)
            return takesPlaces
                ? "This needs genomes. To analyse its places as genomes, put ConvertTo-GeneOrder in between."
                : "This needs the genomes themselves. Export-ClusterSequence writes the sequences of results.";
        const string Kinds = "A genome is a GeneOrder, a list of numbers or names, or a string such as '1 -3 2'.";
        return Values.IsOfModule(item) ? Kinds : $"{Kinds} Rows of a table go through ConvertTo-GeneOrder.";
    }
}
