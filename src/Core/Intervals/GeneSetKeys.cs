using System.Globalization;
using NestedIntervals.Genomes;

namespace NestedIntervals.Intervals;

/// <summary>
/// Gives a set of genes a key that does not depend on their order: its size, and the sum of the hashes of its names.
/// O(n) once, and then O(1) for any interval. Users store keys, so they must never change.
/// </summary>
internal sealed class GeneSetKeys
{
    /// <summary>For each rank, the sum over all the genes before it.</summary>
    private readonly ulong[] sums;

    public GeneSetKeys(IReadOnlyList<string> genes)
    {
        sums = new ulong[genes.Count + 1];
        for (int rank = 0; rank < genes.Count; rank++)
            sums[rank + 1] = unchecked(sums[rank] + ResultId.Hash(genes[rank].ToUpperInvariant()));
    }

    /// <summary>The key of some genes from a rank on, over the origin if need be.</summary>
    public string Of(int start, int size)
    {
        int genes = sums.Length - 1,
            beforeOrigin = Math.Min(genes, start + size),
            afterOrigin = start + size - beforeOrigin;
        ulong sum = unchecked(sums[beforeOrigin] - sums[start] + sums[afterOrigin]);
        return $"{Wording.Digits(size)}-{sum.ToString("x16", CultureInfo.InvariantCulture)}";
    }
}
