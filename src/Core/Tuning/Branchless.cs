using System.Runtime.CompilerServices;

namespace NestedIntervals.Tuning;

/// <summary>
/// Comparisons without a branch, which shuffled genes would mispredict. The difference must fit an int.
/// </summary>
internal static class Branchless
{
    [MethodImpl(Compile.Inline)]
    public static int Min(int a, int b) => b + ((a - b) & ((a - b) >> 31));

    [MethodImpl(Compile.Inline)]
    public static int Max(int a, int b) => a - ((a - b) & ((a - b) >> 31));
}
