using NestedIntervals.Genomes;

namespace NestedIntervals.Query.Matching;

/// <summary>An alignment of a query's protein with a gene of a genome.</summary>
/// <param name="Genome">The genome's index.</param>
/// <param name="Position">The gene's position in the genome as it was given.</param>
/// <param name="Family">The index of the protein's name in its query.</param>
/// <param name="Match">How good it is.</param>
/// <param name="Score">Its raw score.</param>
internal sealed record GeneAlignment(int Genome, int Position, int Family, QueryMatch Match, int Score)
{
    /// <summary>The best alignment of each gene, by genome and in order. The earlier protein wins a tie.</summary>
    public static IEnumerable<IGrouping<int, GeneAlignment>> BestByGenome(IEnumerable<GeneAlignment> alignments) =>
        alignments
            .OrderBy(one => (one.Genome, one.Position, -one.Score, one.Family))
            .GroupBy(one => (one.Genome, one.Position), (_, ofOneGene) => ofOneGene.First())
            .GroupBy(one => one.Genome);
}
