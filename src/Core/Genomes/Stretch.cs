using System.Runtime.CompilerServices;

namespace NestedIntervals.Genomes;

/// <summary>Consecutive genes of a chromosome, over the origin if need be.</summary>
internal readonly record struct Stretch(Chromosome Chromosome, int Offset, int Length)
{
    /// <summary>Two genomes may have equal chromosomes, and their stretches are still different places.</summary>
    public bool Equals(Stretch other) =>
        ReferenceEquals(Chromosome, other.Chromosome) && (Offset, Length) == (other.Offset, other.Length);

    public override int GetHashCode() => (RuntimeHelpers.GetHashCode(Chromosome), Offset, Length).GetHashCode();

    /// <summary>
    /// The position in the genome's table of the stretch's gene number <paramref name="index"/>, which is negative
    /// before the stretch.
    /// </summary>
    public int Position(int index) =>
        Chromosome.First + ((Offset + index + Chromosome.GeneCount) % Chromosome.GeneCount);

    /// <summary>Whether the sequence has no gene before the stretch's gene number <paramref name="index"/>.</summary>
    public bool StartsContig(int index) =>
        !Chromosome.IsCircular && !Chromosome.Layout.ContinuesBefore && Offset + index <= 0;

    public bool EndsContig(int index) =>
        !Chromosome.IsCircular && !Chromosome.Layout.ContinuesAfter && Offset + index >= Chromosome.GeneCount - 1;
}
