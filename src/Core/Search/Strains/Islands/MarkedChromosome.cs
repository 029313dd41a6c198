using NestedIntervals.Genomes;

namespace NestedIntervals.Search.Strains.Islands;

/// <summary>A chromosome of a genome, with the positions of its markers and its islands in their order.</summary>
internal sealed record MarkedChromosome(
    int Genome,
    Chromosome Chromosome,
    List<int> Markers,
    List<FoundIsland> Islands
);
