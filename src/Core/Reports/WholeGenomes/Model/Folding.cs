using NestedIntervals.Reports.Drawing;

namespace NestedIntervals.Reports.WholeGenomes.Model;

/// <summary>Gathers genomes that would be drawn alike into one row.</summary>
internal static class Folding
{
    /// <summary>Rows with more genes in all keep the order of their first genomes.</summary>
    private const long MostToCompare = 200_000_000;

    /// <summary>
    /// The tracks of each row, the reference's first. Genomes stay in the order given, unless folding has broken it
    /// already: then like is put beside like, so that the ribbons between rows show few changes.
    /// </summary>
    /// <param name="report">The tracks.</param>
    /// <param name="genesOf">The genes of a track that are drawn, each in its cell.</param>
    public static List<Track[]> Rows(ReportModel report, Func<Track, IEnumerable<TrackGene>> genesOf)
    {
        var alike = report.Folds ? new SameOrder(genesOf, report.Context) : null;
        List<Track[]> rows = [.. report.Tracks.GroupBy(track => track, alike).Select(same => same.ToArray())];
        if (rows.Count == report.Tracks.Length || (long)rows.Count * rows.Sum(row => row[0].CellCount) > MostToCompare)
            return rows;
        long[][] neighbours = [.. rows.Select(row => NeighboursIn(row[0], genesOf(row[0])))];
        double Likeness(int one, int other) => Seriation.Jaccard(neighbours[one], neighbours[other]);
        int[] order = Seriation.Order(rows.Count, Likeness, keepsFirst: true, report.Context);
        return [.. order.Select(index => rows[index])];
    }

    /// <summary>Pairs of analysed genes, which ribbons follow, and pairs of any genes, which break ties.</summary>
    private static long[] NeighboursIn(Track track, IEnumerable<TrackGene> drawn)
    {
        // A pair is one number: 30 bits for the left gene, 32 for the right, and 2 for the copy.
        static IEnumerable<long> Pairs(long[] genes, int copy) =>
            genes.Zip(genes.Skip(1), (one, next) => (one << 34) + (next << 2) + copy);
        static long HashOf(string name) =>
            name.Aggregate(0L, (hash, c) => ((31 * hash) + char.ToUpperInvariant(c)) & 0xFFFFFFF);

        TrackGene[] genes = [.. drawn];
        long[] ranks = [.. genes.Where(gene => gene.Rank >= 0).Select(gene => (3L * gene.Rank) + gene.Direction + 1)];
        long[] names = [.. genes.Select(gene => HashOf(track.Map.Genome.Table.NameAt(gene.Position)))];

        // Three copies give a pair of analysed genes three times the weight.
        var pairs = Enumerable.Range(0, 3).SelectMany(copy => Pairs(ranks, copy)).Concat(Pairs(names, copy: 3));
        return [.. pairs.Distinct().OrderBy(pair => pair)];
    }
}
