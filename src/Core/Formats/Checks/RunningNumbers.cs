using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Checks;

/// <summary>
/// Ids that only count along a genome, such as g1, g2 and g3. Two genomes have them in common by accident, and would
/// seem to have the same genes in the same order.
/// </summary>
internal static class RunningNumbers
{
    /// <summary>So many ids show the pattern, and so many shared ones the accident.</summary>
    public const int Fewest = 3;

    private const int SampleSize = 200;

    private static readonly char[] Digits = [.. "0123456789"];

    /// <summary>The first ids, if they count upward with hardly a break. Otherwise none.</summary>
    public static List<string> Among(IEnumerable<string> ids)
    {
        List<string> sample = [.. ids.Take(SampleSize)];
        var parts = sample.ConvertAll(Split);
        int steps = parts
            .Zip(parts.Skip(1), (one, next) => one.Stem == next.Stem && next.Number > one.Number)
            .Count(up => up);

        // Each new contig may start anew.
        return sample.Count >= Fewest && 10 * steps >= 9 * (sample.Count - 1) ? sample : [];
    }

    private static (string Stem, long? Number) Split(string id)
    {
        if (id is [.., '.', 't', '1'])
            id = id.Substring(0, id.Length - 3);
        string stem = id.TrimEnd(Digits);
        return (stem, Fields.IsPosition(id.Substring(stem.Length), out long number) ? number : null);
    }
}
