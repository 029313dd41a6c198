namespace NestedIntervals.Genomes;

/// <summary>
/// How alike the proteins of some genomes are. Identical proteins share a number. Threads may share it.
/// </summary>
/// <param name="measure">Gives the identity of a pair that was not added, if it has one. It is asked once.</param>
internal sealed class ProteinIdentities(Func<int, int, float?>? measure = null)
{
    private readonly Dictionary<(int Low, int High), float?> percents = [];

    /// <summary>A pair that is added twice has the higher identity. Nothing is added once the genomes exist.</summary>
    public void Add(int one, int other, float percent)
    {
        if (!percents.TryGetValue(Key(one, other), out float? known) || known < percent)
            percents[Key(one, other)] = percent;
    }

    /// <summary>In per cent. Null if the two do not align, or if either is -1.</summary>
    public double? Between(int one, int other)
    {
        if (one < 0 || other < 0)
            return null;
        if (one == other)
            return 100;
        var key = Key(one, other);
        lock (percents)
            return percents.TryGetValue(key, out float? percent)
                ? percent
                : percents[key] = measure?.Invoke(one, other);
    }

    private static (int, int) Key(int one, int other) => (Math.Min(one, other), Math.Max(one, other));
}
