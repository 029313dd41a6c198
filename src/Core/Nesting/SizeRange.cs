namespace NestedIntervals.Nesting;

/// <summary>The sizes of interval to report, in genes.</summary>
public sealed class SizeRange
{
    /// <summary>Makes a range. Single genes are reported only if the minimum is 1.</summary>
    /// <param name="minimum">The fewest genes.</param>
    /// <param name="maximum">The most genes.</param>
    public SizeRange(int minimum = 2, int maximum = int.MaxValue)
    {
        if (minimum < 1)
            throw new GeneOrderException(
                ErrorCode.InvalidSize,
                $"The minimum size must be 1 or more, not {Wording.Digits(minimum)}."
            );
        if (maximum < minimum)
            throw new GeneOrderException(
                ErrorCode.InvalidSize,
                $"The maximum size, {Wording.Digits(maximum)}, is less than the minimum size, "
                    + $"{Wording.Digits(minimum)}."
            );
        Minimum = minimum;
        Maximum = maximum;
    }

    /// <summary>Two genes or more.</summary>
    public static SizeRange Default { get; } = new();

    /// <summary>The fewest genes.</summary>
    public int Minimum { get; }

    /// <summary>The most genes.</summary>
    public int Maximum { get; }

    /// <summary>If set, an interval must also be long enough to reach one of these genes.</summary>
    internal WantedGenes? Wanted { get; private init; }

    internal SizeRange Reaching(WantedGenes genes) => new(Minimum, Maximum) { Wanted = genes };

    /// <summary>Whether to report the interval of some size that starts at a rank.</summary>
    internal bool Admits(int start, int size) => Contains(size) && size >= (Wanted?.SmallestFrom(start) ?? 1);

    internal bool Contains(int size) => size >= Minimum && size <= Maximum;
}
