using NestedIntervals.Genomes;

namespace NestedIntervals.Intervals;

/// <summary>Where the analysed genes lie in one genome, among all its genes.</summary>
internal sealed class GenomeMap
{
    private GenomeMap(SharedGenes shared, int index, string name, WorkContext context)
    {
        Genome = shared.Genomes[index];
        Name = name;
        PositionOfRank = shared.PositionsIn(index, context);
        RankAt = new int[Genome.GeneCount];
        for (int position = 0; position < RankAt.Length; position++)
            RankAt[position] = -1;
        for (int rank = 0; rank < PositionOfRank.Length; rank++)
            RankAt[PositionOfRank[rank]] = rank;
        HasReversedGenes = Array.Exists(Genome.Table.Signed, gene => gene < 0);
    }

    public GeneOrder Genome { get; }

    /// <summary>The genome's name, made distinct from the others'.</summary>
    public string Name { get; }

    public int[] PositionOfRank { get; }

    /// <summary>The rank of the gene at each position, or -1 for one set aside.</summary>
    public int[] RankAt { get; }

    public bool HasReversedGenes { get; }

    public static GenomeMap[] OfAll(SharedGenes shared, WorkContext context)
    {
        string[] names = DistinctNames.Of(shared.Genomes);
        var maps = new GenomeMap[names.Length];
        for (int index = 0; index < maps.Length; index++)
        {
            context.Report("Locating genes", index, maps.Length);
            maps[index] = new GenomeMap(shared, index, names[index], context);
        }

        return maps;
    }

    /// <summary>The chromosome that has the gene at a position, by binary search.</summary>
    public static Chromosome ChromosomeAt(GeneOrder genome, int position)
    {
        int low = 0;
        for (int high = genome.Parts.Length; high - low > 1; )
        {
            int middle = (low + high) / 2;
            (low, high) = genome.Parts[middle].First <= position ? (middle, high) : (low, middle);
        }

        return genome.Parts[low];
    }

    public bool IsReversed(int rank) => Genome.Table.IsReversedAt(PositionOfRank[rank]);

    /// <summary>
    /// The stretch of a chromosome that an interval occupies, from its first analysed gene to its last.
    /// </summary>
    public Stretch Locate(int start, int size, bool isCircular)
    {
        int genes = PositionOfRank.Length,
            seed = PositionOfRank[start];
        var chromosome = ChromosomeAt(Genome, seed);
        if (isCircular && size == genes)
            return new Stretch(chromosome, 0, chromosome.GeneCount);

        bool IsOnChromosome(int offset) => isCircular || (offset >= 0 && offset < chromosome.GeneCount);
        bool IsInInterval(int rank) => (rank - start + genes) % genes < size;

        // Walks from one gene of the interval until an analysed gene that is not in it.
        int Reach(int direction)
        {
            int reached = seed - chromosome.First;
            for (int offset = reached + direction; IsOnChromosome(offset); offset += direction)
            {
                int rank = RankAt[chromosome.First + ((offset + chromosome.GeneCount) % chromosome.GeneCount)];
                if (rank < 0)
                    continue;
                if (!IsInInterval(rank))
                    break;
                reached = offset;
            }

            return reached;
        }

        int first = Reach(-1),
            last = Reach(+1);
        return new Stretch(chromosome, (first + chromosome.GeneCount) % chromosome.GeneCount, last - first + 1);
    }
}
