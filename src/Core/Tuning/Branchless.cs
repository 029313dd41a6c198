using System.Runtime.CompilerServices;

namespace NestedIntervals.Tuning;

/// <summary>
/// Comparisons without a branch, which shuffled genes would mispredict. Each reads the sign of a difference, which
/// must fit an int. A mask is all ones or all zeros, so that <c>value &amp; mask</c> is the value or 0.
/// </summary>
internal static class Branchless
{
    [MethodImpl(Compile.Inline)]
    public static int OneIfLess(int a, int b) => (a - b) >>> 31;

    [MethodImpl(Compile.Inline)]
    public static int MaskIfLess(int a, int b) => (a - b) >> 31;

    [MethodImpl(Compile.Inline)]
    public static int MaskIfUnequal(int a, int b) => ((a - b) | (b - a)) >> 31;

    [MethodImpl(Compile.Inline)]
    public static int Min(int a, int b) => b + ((a - b) & ((a - b) >> 31));

    [MethodImpl(Compile.Inline)]
    public static int Max(int a, int b) => a - ((a - b) & ((a - b) >> 31));
}
