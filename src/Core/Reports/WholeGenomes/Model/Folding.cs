namespace NestedIntervals.Reports;

/// <summary>Gathers genomes that would be drawn alike into one row.</summary>
internal static class Folding
{
    /// <summary>Rows with more genes in all keep the order of their first genomes.</summary>
    private const long MostToCompare = 200_000_000;

    /// <summary>
    /// The tracks of each row, the reference's first. Genomes stay in the order given, unless folding has broken it
    /// already:
    /// then like is put beside like, so that the ribbons between rows show few changes.
    /// </summary>
    /// <param name="report">The tracks.</param>
    /// <param name="genesOf">The genes of a track that are drawn, each in its cell.</param>
    public static List<Track[]> Rows(ReportModel report, Func<Track, IEnumerable<TrackGene>> genesOf)
    {
        List<Track[]> rows = report.Folds
            ?
            [
                .. report
                    .Tracks.GroupBy(track => track, new SameOrder(genesOf, report.Context))
                    .Select(same => same.ToArray()),
            ]
            : [.. report.Tracks.Select(track => new[] { track })];
        if (rows.Count == report.Tracks.Length || (long)rows.Count * rows.Sum(row => row[0].CellCount) > MostToCompare)
            return rows;
        long[][] neighbours = [.. rows.Select(row => NeighboursIn(row[0], genesOf(row[0])))];
        return
        [
            .. Seriation
                .Order(
                    rows.Count,
                    (one, other) => Seriation.Jaccard(neighbours[one], neighbours[other]),
                    keepsFirst: true,
                    report.Context
                )
                .Select(index => rows[index]),
        ];
    }

    /// <summary>Pairs of analysed genes, which ribbons follow, and pairs of any genes, which break ties.</summary>
    private static long[] NeighboursIn(Track track, IEnumerable<TrackGene> drawn)
    {
        static IEnumerable<long> Pairs(long[] genes, int kind) =>
            genes.Zip(genes.Skip(1), (one, next) => (one << 34) + (next << 2) + kind);
        long NameCode(TrackGene gene) =>
            track
                .Map.Genome.Table.NameAt(gene.Position)
                .Aggregate(0L, (code, c) => ((31 * code) + char.ToUpperInvariant(c)) & 0xFFFFFFF);

        TrackGene[] genes = [.. drawn];
        long[] ranks = [.. genes.Where(gene => gene.Rank >= 0).Select(gene => (3L * gene.Rank) + gene.Direction + 1)];
        return
        [
            .. Pairs(ranks, 0)
                .Concat(Pairs(ranks, 1))
                .Concat(Pairs(ranks, 2))
                .Concat(Pairs([.. genes.Select(NameCode)], 3))
                .Distinct()
                .OrderBy(pair => pair),
        ];
    }
}
