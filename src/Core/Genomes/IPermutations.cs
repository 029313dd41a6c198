namespace NestedIntervals.Genomes;

/// <summary>
/// K signed permutations of the ranks 0..n-1, of which the first is the identity. They are read one at a time,
/// so that nobody holds Kn integers.
/// </summary>
internal interface IPermutations
{
    int GeneCount { get; }

    int GenomeCount { get; }

    /// <summary>Whether every genome is one circle. Otherwise all chromosomes are lines.</summary>
    bool IsCircular { get; }

    /// <summary>Whether the reference may have several chromosomes. If not, reading it adds nothing.</summary>
    bool IsReferenceSplit { get; }

    /// <summary>
    /// The room that <see cref="Read"/> needs: the largest <see cref="Reduction.BufferLength"/> of a genome.
    /// </summary>
    int BufferLength { get; }

    /// <summary>
    /// Writes 2 * rank for each gene, plus 1 if its strand differs from the reference's, with
    /// <see cref="Reduction.Break"/> between chromosomes. Returns the length.
    /// </summary>
    int Read(int genome, int[] buffer, WorkContext context);
}
