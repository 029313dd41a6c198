using System.Text.RegularExpressions;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Drafts;

/// <summary>
/// An id made of a gene's place, for a gene whose own id is repeated or would not survive in a table or a FASTA header.
/// </summary>
internal static class PlaceId
{
    private static Regex Unsafe => field ??= new("[^A-Za-z0-9._-]");

    /// <summary>
    /// As in NC_001328.1_100_250, or chr2_17 for the 17th gene of a chromosome without coordinates. A second gene on
    /// the same bases ends in _2.
    /// </summary>
    /// <param name="chromosome">The gene's chromosome.</param>
    /// <param name="genes">The genes of its genome.</param>
    /// <param name="position">The gene's position among those.</param>
    public static string Of(Chromosome chromosome, GeneTable genes, int position) =>
        Unsafe.Replace(chromosome.Name, "_")
        + (
            genes.HasCoordinatesAt(position)
                ? $"_{Wording.Digits(genes.Starts![position])}_{Wording.Digits(genes.Ends![position])}"
                    + Copy(chromosome, genes, position)
                : $"_{Wording.Digits(position - chromosome.First + 1)}"
        );

    private static string Copy(Chromosome chromosome, GeneTable genes, int position)
    {
        (long, long) Bases(int at) => (genes.Starts![at], genes.Ends![at]);
        int first = position;
        while (first > chromosome.First && Bases(first - 1) == Bases(position))
            first--;
        return first == position ? "" : $"_{Wording.Digits(position - first + 1)}";
    }
}
