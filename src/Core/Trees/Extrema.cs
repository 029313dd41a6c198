using System.Runtime.CompilerServices;

namespace NestedIntervals.Trees;

/// <summary>The least and the greatest of some values.</summary>
internal readonly struct Extrema(int min, int max)
{
    public readonly int Min = min;
    public readonly int Max = max;

    /// <summary>Whether a pair with this reach reaches only itself.</summary>
    public bool IsAdjacency => Max - Min == 1;

    [MethodImpl(Compile.Inline)]
    public Extrema With(Extrema other) => new(Branchless.Min(Min, other.Min), Branchless.Max(Max, other.Max));

    /// <summary>Whether the other lies within these. One test of the sign bit serves both differences.</summary>
    [MethodImpl(Compile.Inline)]
    public bool Covers(Extrema other) => ((other.Min - Min) | (Max - other.Max)) >= 0;
}
