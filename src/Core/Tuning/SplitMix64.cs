using System.Runtime.CompilerServices;

namespace NestedIntervals.Tuning;

/// <summary>
/// The generator SplitMix64 (Steele, Lea and Flood 2014), for hashes and random numbers that are the same in every
/// process and on every runtime, which those of the framework are not.
/// </summary>
internal static class SplitMix64
{
    /// <summary>The step between two states: 2⁶⁴ over the golden ratio. Being odd, it is a fair multiplier.</summary>
    public const ulong Gamma = 0x9E3779B97F4A7C15;

    /// <summary>Scrambles bits, one to one. It keeps 0 as 0.</summary>
    [MethodImpl(Compile.Inline)]
    public static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    /// <summary>Advances a stream, and gives its next number.</summary>
    [MethodImpl(Compile.Inline)]
    public static ulong Next(ref ulong state) => Mix(state += Gamma);

    /// <summary>A number of the stream that starts at 0. The sum of these over a set is a hash of the set.</summary>
    [MethodImpl(Compile.Inline)]
    public static ulong At(int index) => Mix((ulong)(index + 1) * Gamma);
}
