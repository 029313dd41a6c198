using System.Runtime.CompilerServices;

namespace NestedIntervals.Tuning;

/// <summary>Hints to the JIT compiler, for the loops that touch every gene.</summary>
internal static class Compile
{
    /// <summary>
    /// AggressiveOptimization, which netstandard2.0 does not name and .NET Framework ignores: optimised from the first
    /// call.
    /// </summary>
    public const MethodImplOptions Optimized = (MethodImplOptions)512;

    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;
}
