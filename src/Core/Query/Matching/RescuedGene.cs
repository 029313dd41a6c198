using NestedIntervals.Genomes;

namespace NestedIntervals.Query.Matching;

/// <summary>A protein of the query that was found in a genome's DNA.</summary>
/// <param name="Chromosome">Where.</param>
/// <param name="Start">Its lowest base, from 1.</param>
/// <param name="End">Its highest base, which is less than the start across an origin.</param>
/// <param name="IsReversed">Whether it lies on the minus strand.</param>
/// <param name="Family">The index of the protein's name in its query.</param>
/// <param name="Match">How good it is, and whether it is whole.</param>
internal sealed record RescuedGene(
    Chromosome Chromosome,
    long Start,
    long End,
    bool IsReversed,
    int Family,
    QueryMatch Match
)
{
    /// <summary>The gene that the file has here without a protein, such as a pseudogene, if there is one.</summary>
    public int? Position { get; init; }
}
