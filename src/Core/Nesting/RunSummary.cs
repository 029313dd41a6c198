using System.Runtime.CompilerServices;

namespace NestedIntervals.Nesting;

/// <summary>
/// The nesting rule. A run of links grows outward from its heaviest link, one link at a time, so its MinimumB
/// is the larger of that link's own MinimumB and the second largest weight. Summaries combine in any order.
/// </summary>
internal readonly struct RunSummary(int heaviest, int minimumB)
{
    public readonly int Heaviest = heaviest;

    /// <summary>
    /// Never more than <see cref="Heaviest"/>, which is why a lighter link's own MinimumB cannot matter.
    /// </summary>
    public readonly int MinimumB = minimumB;

    [MethodImpl(Compile.Inline)]
    public RunSummary With(RunSummary other) =>
        other.Heaviest > Heaviest
            ? new RunSummary(other.Heaviest, Branchless.Max(Heaviest, other.MinimumB))
            : new RunSummary(Heaviest, Branchless.Max(other.Heaviest, MinimumB));

    /// <summary>
    /// The MinimumB of a strong interval of these links. A P-node adds all its other children in one step.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public int OfStrong(bool isPrime, int weight) => isPrime ? Branchless.Max(MinimumB, weight - Heaviest) : MinimumB;
}
