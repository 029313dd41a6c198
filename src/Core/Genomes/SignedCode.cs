using System.Runtime.CompilerServices;

namespace NestedIntervals.Genomes;

/// <summary>
/// A gene of a permutation as one int: twice its rank, plus 1 if it is reversed. A place is the same for a position.
/// A code also names the end by which its gene is entered, and the flipped code the end by which it is left.
/// </summary>
internal static class SignedCode
{
    /// <summary>The strand is 0, or 1 for reversed.</summary>
    [MethodImpl(Compile.Inline)]
    public static int CodeOf(int rank, int strand) => (rank << 1) | strand;

    [MethodImpl(Compile.Inline)]
    public static int CodeOf(int rank, bool isReversed) => CodeOf(rank, isReversed ? 1 : 0);

    [MethodImpl(Compile.Inline)]
    public static int ForwardCode(int rank) => rank << 1;

    [MethodImpl(Compile.Inline)]
    public static int RankOf(int code) => code >> 1;

    [MethodImpl(Compile.Inline)]
    public static int PositionOf(int place) => place >> 1;

    [MethodImpl(Compile.Inline)]
    public static int StrandOf(int code) => code & 1;

    [MethodImpl(Compile.Inline)]
    public static bool IsReversed(int code) => (code & 1) == 1;

    /// <summary>The same gene on the other strand.</summary>
    [MethodImpl(Compile.Inline)]
    public static int Flipped(int code) => code ^ 1;

    /// <summary>
    /// From a code to the next in a strip, which is a stretch that reads as in the reference: 2, or -2 if reversed.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public static int StepInStrip(int code) => 2 - ((code & 1) << 2);
}
