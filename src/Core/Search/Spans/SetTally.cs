using System.Runtime.CompilerServices;

namespace NestedIntervals.Search.Spans;

/// <summary>What is known of some spans that have one set of families.</summary>
internal struct SetTally(ulong hash)
{
    public readonly ulong Hash = hash;
    public int Genomes;
    public int Spans;

    /// <summary>The genome that was counted last, or -1.</summary>
    public int LastGenome = -1;

    /// <summary>
    /// Up to two families that lie beside every span, or -1. The set with one of them added covers this one.
    /// </summary>
    public int Neighbour;
    public int OtherNeighbour;

    /// <summary>Whether a neighbour is left: the sign bit survives only if both are -1.</summary>
    public readonly bool HasNeighbour => (Neighbour & OtherNeighbour) >= 0;

    [MethodImpl(Compile.Inline)]
    public readonly bool LiesBetween(int one, int other) => Neighbour == one && OtherNeighbour == other;

    /// <summary>Counts a genome unless it was the last. Genomes must come in rising order.</summary>
    [MethodImpl(Compile.Inline)]
    public void CountGenome(int genome)
    {
        Genomes += Branchless.OneIfLess(LastGenome, genome);
        LastGenome = genome;
    }

    /// <summary>Adds the tally of the same set in other genomes.</summary>
    [MethodImpl(Compile.Inline)]
    public void Add(in SetTally other)
    {
        if (Spans == 0)
            (Neighbour, OtherNeighbour) = (other.Neighbour, other.OtherNeighbour);
        else
            KeepNeighbours(other.Neighbour, other.OtherNeighbour);
        Genomes += other.Genomes;
        Spans += other.Spans;
    }

    /// <summary>
    /// Turns each neighbour that is neither of two families into -1. Genomes read a set in either direction at random,
    /// so a branch would be mispredicted.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public void KeepNeighbours(int one, int other)
    {
        if (!HasNeighbour)
            return;
        Neighbour |= MaskIfNeither(Neighbour, one, other);
        OtherNeighbour |= MaskIfNeither(OtherNeighbour, one, other);
    }

    [MethodImpl(Compile.Inline)]
    private static int MaskIfNeither(int family, int one, int other) =>
        Branchless.MaskIfUnequal(family, one) & Branchless.MaskIfUnequal(family, other);
}
