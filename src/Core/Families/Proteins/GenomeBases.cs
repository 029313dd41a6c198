using NestedIntervals.Genomes;

namespace NestedIntervals.Families.Proteins;

/// <summary>The bases of some chromosomes of one genome, at two bytes a base.</summary>
internal sealed class GenomeBases(Dictionary<SequenceKey, string> sequences)
{
    /// <summary>Of FASTA files that may be another genome's.</summary>
    public List<string> Warnings { get; init; } = [];

    /// <summary>Null if the chromosome's bases are not at hand.</summary>
    public long? LengthOf(Chromosome chromosome) => WholeOf(chromosome)?.Length;

    /// <summary>
    /// The bases from start to end, counted from 1, in capitals. An end before the start lies past the origin. Null if
    /// the chromosome's bases are not at hand, or if it lacks either position.
    /// </summary>
    public string? Cut(Chromosome chromosome, long start, long end, bool isReversed = false)
    {
        if (WholeOf(chromosome) is not { } whole || Math.Min(start, end) < 1 || Math.Max(start, end) > whole.Length)
            return null;
        string letters =
            start <= end
                ? whole.Substring((int)start - 1, (int)(end - start + 1))
                : whole.Substring((int)start - 1) + whole.Substring(0, (int)end);
        return isReversed ? Dna.ReverseComplement(letters) : letters.ToUpperInvariant();
    }

    private string? WholeOf(Chromosome chromosome) =>
        sequences.TryGetValue(SequenceKey.Of(chromosome.Layout), out string? whole) ? whole : null;
}
