using NestedIntervals.Genomes;

namespace NestedIntervals.Rearrangements;

/// <summary>How genomes are prepared before their orders are compared.</summary>
public class OrderOptions
{
    /// <summary>
    /// The shape to give every chromosome. If null, each keeps its own, but a genome of one line is closed when another
    /// is one circle.
    /// </summary>
    public Topology? Topology { get; set; }

    /// <summary>Tells by its name whether a gene is left out.</summary>
    public Func<string, bool>? ExcludeGene { get; set; }

    internal GeneOrder[] Shape(IEnumerable<GeneOrder> genomes, WorkContext context) =>
        [
            .. genomes
                .Select(genome => Topology is { } topology ? genome.WithTopology(topology) : genome)
                .Select(genome => WithoutExcluded(genome, context)),
        ];

    private GeneOrder WithoutExcluded(GeneOrder genome, WorkContext context)
    {
        if (ExcludeGene is not { } excludes)
            return genome;
        bool Keeps(int position) => !excludes(genome.Table.NameAt(position));
        return Enumerable.Range(0, genome.GeneCount).Any(Keeps)
            ? genome.Where(Keeps, context)
            : throw new GeneOrderException(
                ErrorCode.EmptyGenome,
                $"Every gene of {Wording.Quote(genome.Name)} is excluded."
            );
    }
}
