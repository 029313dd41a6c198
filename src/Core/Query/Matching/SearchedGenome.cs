using NestedIntervals.Families.Proteins;
using NestedIntervals.Genomes;

namespace NestedIntervals.Query.Matching;

/// <summary>A genome, and the little that is kept of its proteome once that is written.</summary>
/// <param name="Index">Its place among the genomes.</param>
/// <param name="Name">Its distinct name.</param>
/// <param name="Order">The genome as it was given.</param>
/// <param name="Kinds">What each gene is.</param>
/// <param name="HasProtein">Whether each gene had a protein to align.</param>
internal sealed record SearchedGenome(int Index, string Name, GeneOrder Order, GeneKind[] Kinds, bool[] HasProtein)
{
    public int GeneticCode { get; init; }
}
