using System.Globalization;

namespace NestedIntervals.Genomes;

/// <summary>
/// What tells results apart. It is a hash of their content, so it is the same in every session and in a stored copy.
/// </summary>
/// <param name="Subject">Stands for what the result is about: its families, or the proteins of a query.</param>
/// <param name="Search">
/// Stands for the places of a cluster, the genomes of an interval, or the limits of a search for hits. Hits leave their
/// genomes out, so that a search that was run in batches gives one result.
/// </param>
internal readonly record struct ResultId(ulong Subject, ulong Search)
{
    /// <summary>A hash of some texts and numbers, in their order.</summary>
    public static ulong Hash(params IEnumerable<object?> values)
    {
        ulong hash = 0;
        foreach (object? value in values)
        {
            foreach (char letter in Convert.ToString(value, CultureInfo.InvariantCulture))
                hash = SplitMix64.Mix(hash + letter);
            hash = SplitMix64.Mix(hash + SplitMix64.Gamma);
        }

        return hash;
    }
}
