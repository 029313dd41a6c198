namespace NestedIntervals.Search.Descent;

/// <summary>The chances that a link holds and that it breaks along one branch.</summary>
internal readonly record struct Branch(double Holds, double Breaks)
{
    /// <summary>Added to every length, so that twins that differ in one link are not impossible.</summary>
    public const double LeastLength = 1e-4;

    /// <summary>
    /// No chance of holding is taken below e to the minus this, which keeps <see cref="Odds"/> exact.
    /// </summary>
    private const double MostBreaks = 100;

    /// <summary>The branch above each node of a tree, for links that break at a rate.</summary>
    public static Branch[] AllAt(double rate, double[] lengths) => Array.ConvertAll(lengths, length =>
        {
            double holds = Math.Exp(-Math.Min(MostBreaks, rate * (length + LeastLength)));
            return new Branch(holds, 1 - holds);
        });
}
