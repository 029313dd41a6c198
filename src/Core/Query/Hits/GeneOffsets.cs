using NestedIntervals.Genomes;

namespace NestedIntervals.Query.Hits;

/// <summary>Numbers the genes of several genomes from 0, one genome after another.</summary>
internal sealed class GeneOffsets
{
    private readonly int[] firsts;

    public GeneOffsets(IReadOnlyList<GeneOrder> genomes)
    {
        GenomeLimit.Query.Check(genomes.Count, genomes.Sum(genome => (long)genome.GeneCount));
        firsts = new int[genomes.Count];
        for (int genome = 0; genome < firsts.Length; genome++)
        {
            firsts[genome] = Count;
            Count += genomes[genome].GeneCount;
        }
    }

    public int Count { get; }

    public int NumberOf(int genome, int position) => firsts[genome] + position;

    public (int Genome, int Position) Locate(int gene)
    {
        int found = Array.BinarySearch(firsts, gene);
        int genome = found >= 0 ? found : ~found - 1;
        return (genome, gene - firsts[genome]);
    }
}
