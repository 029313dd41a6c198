namespace NestedIntervals.Search.Descent;

/// <summary>The chances that a link holds and that it breaks along one branch.</summary>
internal readonly record struct Branch(double Holds)
{
    /// <summary>
    /// The chance of a break on a branch of no length, so that twins may differ in a link. It is the same at every
    /// rate, or else many twins would add up to evidence.
    /// </summary>
    public const double Slip = 1e-4;

    /// <summary>
    /// No chance of holding is taken below e to the minus this, which keeps <see cref="Odds"/> exact.
    /// </summary>
    private const double MostBreaks = 100;

    public double Breaks => 1 - Holds;

    /// <summary>The branch above each node of a tree, for links that break at a rate.</summary>
    public static Branch[] AllAt(double rate, double[] lengths) =>
        Array.ConvertAll(lengths, length => new Branch((1 - Slip) * Math.Exp(-Math.Min(MostBreaks, rate * length))));
}
