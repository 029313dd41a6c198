namespace NestedIntervals.Genomes;

/// <summary>Consecutive genes of a chromosome, over the origin if need be.</summary>
internal readonly record struct Stretch(Chromosome Chromosome, int Offset, int Length)
{
    public bool PassesOrigin => Offset + Length > Chromosome.GeneCount;

    /// <summary>
    /// The position in the genome's table of the stretch's gene number <paramref name="index"/>, which is negative
    /// before the stretch.
    /// </summary>
    public int Position(int index) =>
        Chromosome.First + ((Offset + index + Chromosome.GeneCount) % Chromosome.GeneCount);
}
