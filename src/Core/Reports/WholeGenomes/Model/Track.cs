using NestedIntervals.Intervals;

namespace NestedIntervals.Reports.WholeGenomes.Model;

/// <summary>
/// One genome, turned and laid out in a row of cells: one for each gene, set aside or not, and an empty one between
/// chromosomes.
/// It finds a cluster in O(1), where <see cref="GenomeMap.Locate"/> walks it: all clusters together may have n² genes.
/// </summary>
internal sealed class Track
{
    private readonly bool isCircular;
    private readonly int[] chromosomeStarts;

    /// <summary>The rank and the cell of each analysed gene, by its index along the row.</summary>
    private readonly int[] ranks;
    private readonly int[] cells;

    /// <summary>Prefix sums, over the ranks, of those indices.</summary>
    private readonly long[] indexSums;

    /// <summary>The chromosome of the last analysed gene, which on a circle has them all.</summary>
    private readonly CellRange ring;

    public Track(GenomeMap map, IEnumerable<Turn> turns, bool isCircular, WorkContext context)
    {
        context.Poll();
        Map = map;
        this.isCircular = isCircular;
        Chromosomes = [.. SideBySide(turns)];
        chromosomeStarts = Array.ConvertAll(Chromosomes, part => part.Cells.From);
        ranks = new int[map.PositionOfRank.Length];
        cells = new int[ranks.Length];
        indexSums = new long[ranks.Length + 1];

        int next = 0;
        foreach (var (turn, range) in Chromosomes)
        {
            for (int cell = range.From; cell < range.To; cell++)
            {
                int rank = map.RankAt[turn.Position(cell - range.From)];
                if (rank < 0)
                    continue;
                (ranks[next], cells[next]) = (rank, cell);
                indexSums[rank + 1] = next;
                ring = range;
                HasAnalysedCircle |= turn.Chromosome.IsCircular;
                next++;
            }
        }

        for (int rank = 0; rank < ranks.Length; rank++)
            indexSums[rank + 1] += indexSums[rank];
    }

    public GenomeMap Map { get; }

    public (Turn Turn, CellRange Cells)[] Chromosomes { get; }

    public bool HasAnalysedCircle { get; }

    public int CellCount => Chromosomes[Chromosomes.Length - 1].Cells.To;

    public IEnumerable<TrackGene> Genes => Chromosomes.SelectMany(part => GenesOf(part.Turn, part.Cells));

    /// <summary>A gene's place among the analysed genes of the row.</summary>
    public int IndexOf(int rank) => (int)(indexSums[rank + 1] - indexSums[rank]);

    public int CellOf(int rank) => cells[IndexOf(rank)];

    public bool PointsLeft(int rank) => Map.IsReversed(rank) != Chromosomes[ChromosomeOf(rank)].Turn.IsFlipped;

    /// <summary>The index in <see cref="Chromosomes"/> of the one that has a gene.</summary>
    public int ChromosomeOf(int rank) =>
        Array.BinarySearch(chromosomeStarts, CellOf(rank)) is var found && found >= 0 ? found : ~found - 1;

    /// <summary>Whether a cluster's last gene in the reference comes before its first here.</summary>
    public bool RunsBackward(Cluster cluster)
    {
        int first = FirstIndex(cluster);
        int genes = ranks.Length;
        int Place(int rank) => (IndexOf(rank % genes) - first + genes) % genes;
        return !(isCircular && cluster.Size == genes) && Place(cluster.Start + cluster.Size - 1) < Place(cluster.Start);
    }

    /// <summary>The cells from a cluster's first gene to its last. Across the origin, To is not beyond From.</summary>
    public CellRange Locate(Cluster cluster)
    {
        if (isCircular && cluster.Size == ranks.Length)
            return ring;
        int first = FirstIndex(cluster);
        return new CellRange(cells[first], cells[(first + cluster.Size - 1) % cells.Length] + 1);
    }

    /// <summary>A cluster's cells as one range, or as those before and after the origin.</summary>
    public CellRange[] Pieces(Cluster cluster)
    {
        var place = Locate(cluster);
        return place.From < place.To ? [place] : [place with { To = ring.To }, place with { From = ring.From }];
    }

    /// <summary>The analysed genes on either side of a cluster, taking the track for a circle.</summary>
    public (int Before, int After) RanksBeside(Cluster cluster)
    {
        int first = FirstIndex(cluster);
        return (ranks[(first + ranks.Length - 1) % ranks.Length], ranks[(first + cluster.Size) % ranks.Length]);
    }

    private static IEnumerable<(Turn, CellRange)> SideBySide(IEnumerable<Turn> turns)
    {
        int from = 0;
        foreach (var turn in turns)
        {
            int to = from + turn.Chromosome.GeneCount;
            yield return (turn, new CellRange(from, to));
            from = to + 1;
        }
    }

    private IEnumerable<TrackGene> GenesOf(Turn turn, CellRange range)
    {
        for (int cell = range.From; cell < range.To; cell++)
        {
            int position = turn.Position(cell - range.From);
            int direction = Map.Genome.Table.IsReversedAt(position) != turn.IsFlipped ? -1 : 1;
            yield return new(cell, position, Map.RankAt[position], Map.Genome.HasStrands ? direction : 0, turn);
        }
    }

    /// <summary>An arc across the origin starts where the rest of the circle ends.</summary>
    private int FirstIndex(Cluster cluster)
    {
        int genes = ranks.Length;
        int rest = genes - cluster.Size;
        return rest > 0 && cluster.Contains(ranks[0], genes) && cluster.Contains(ranks[genes - 1], genes)
            ? LeastIndex((cluster.Start + cluster.Size) % genes, rest) + rest
            : LeastIndex(cluster.Start, cluster.Size);
    }

    /// <summary>The indices of an interval are consecutive, so their sum gives the least.</summary>
    private int LeastIndex(int start, int size)
    {
        int end = Math.Min(start + size, ranks.Length);
        long sum = indexSums[end] - indexSums[start] + indexSums[start + size - end];
        return (int)((sum - ((long)size * (size - 1) / 2)) / size);
    }
}

/// <summary>
/// A gene in its cell. Its rank is -1 if it was set aside; it points right for +1, left for -1, and has no strand for
/// 0.
/// </summary>
internal readonly record struct TrackGene(int Cell, int Position, int Rank, int Direction, Turn Turn);

/// <summary>Cells of a track, with To excluded.</summary>
internal readonly record struct CellRange(int From, int To);
