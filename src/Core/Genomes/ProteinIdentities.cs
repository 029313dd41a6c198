namespace NestedIntervals.Genomes;

/// <summary>
/// How alike the proteins of some genomes are. Identical proteins share a number. Never changed once its genomes exist.
/// </summary>
internal sealed class ProteinIdentities
{
    private readonly Dictionary<(int Low, int High), float> percents = [];

    public void Add(int one, int other, float percent) => percents[Key(one, other)] = percent;

    /// <summary>In per cent. Null if the two were not aligned, or if either is -1.</summary>
    public double? Between(int one, int other) =>
        one < 0 || other < 0 ? null
        : one == other ? 100
        : percents.TryGetValue(Key(one, other), out float percent) ? percent
        : null;

    private static (int, int) Key(int one, int other) => (Math.Min(one, other), Math.Max(one, other));
}
