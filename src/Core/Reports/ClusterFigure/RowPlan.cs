using NestedIntervals.Genomes;

namespace NestedIntervals.Reports;

/// <summary>
/// Which rows a group gets: each turned to agree with the others, the same ones folded, and like beside like.
/// </summary>
internal sealed class RowPlan
{
    public const int MostGenesInRow = 5_000;
    public const int MostGenes = 500_000;

    /// <summary>With more rows, their order does not heed the identity of proteins.</summary>
    private const int MostRowsByIdentity = 200;

    public RowPlan(RegionGroup group, FigureOptions options, WorkContext context)
    {
        Group = group;
        var regions = options.Genomes is null
            ? group.Regions
            : [.. options.Genomes.Join(group.Regions, name => name, region => region.Genome, (_, region) => region)];
        List<Region[]> loci = group.IsWholeGenomes
            ? [.. regions.GroupBy(region => region.Genome).Select(same => same.ToArray())]
            : [.. regions.Select(region => new[] { region })];
        CheckSize(loci, options.Flank);

        var families = Family.AllOf(group, options);
        Anchor =
            options.Anchor is null ? null
            : families.TryGetValue(options.Anchor, out var named) ? named
            : families.Values.FirstOrDefault(family => family.IsCalled(options.Anchor));
        var rows = Oriented(
            [
                .. loci.Select(locus => new Row([
                    .. locus.Select(region => Segment.Of(region, options.Flank, families)),
                ])),
            ],
            context
        );
        rows = options.Folds ? Fold(rows) : rows;
        LocusCount = loci.Count;
        GenomeCount = loci.Select(locus => locus[0].Genome).Distinct().Count();
        Rows = options.Genomes is null
            ? LikeByLike([.. rows.OrderByDescending(row => row.Folded.Count).Take(options.MostRows)], context)
            : [.. rows.Take(options.MostRows)];
        Families = [.. Rows.SelectMany(row => row.Coloured).Select(gene => gene.Family!).Distinct()];
    }

    public RegionGroup Group { get; }

    /// <summary>The family that the user chose, if this group has it.</summary>
    public Family? Anchor { get; }

    public List<Row> Rows { get; }

    /// <summary>Those that are drawn, in the order in which they first appear.</summary>
    public List<Family> Families { get; }

    public int LocusCount { get; }

    public int GenomeCount { get; }

    public int LociLeftOut => LocusCount - Rows.Sum(row => 1 + row.Folded.Count);

    /// <summary>The families that the most rows have exactly once, in the order in which they first appear.</summary>
    public static List<Family> Commonest(IEnumerable<Row> rows)
    {
        var counts = rows.SelectMany(row =>
                row.Coloured.GroupBy(gene => gene.Family!)
                    .Select(copies => (Family: copies.Key, Weight: copies.Count() == 1 ? 2 : 1))
            )
            .GroupBy(
                entry => entry.Family,
                (family, entries) => (Family: family, Weight: entries.Sum(entry => entry.Weight))
            )
            .ToList();
        int most = counts.Select(entry => entry.Weight).DefaultIfEmpty().Max();
        return [.. counts.Where(entry => entry.Weight == most).Select(entry => entry.Family)];
    }

    private static void CheckSize(List<Region[]> loci, int flank)
    {
        long[] sizes =
        [
            .. loci.Select(locus =>
                locus.Sum(region =>
                    (long)Math.Min(flank, region.Before) + region.Length + Math.Min(flank, region.After)
                )
            ),
        ];
        if (sizes.Any(size => size > MostGenesInRow))
        {
            throw new GeneOrderException(
                ErrorCode.LimitExceeded,
                $"A row would have {Wording.Number(sizes.Max())} genes, and may have {Wording.Number(MostGenesInRow)}. Draw a cluster of these genomes, or draw them whole with Export-IntervalReport."
            );
        }

        Limits.Check(sizes.Sum(), MostGenes, "genes in the figure of a cluster");
    }

    private static List<Row> Fold(List<Row> rows) =>
        [
            .. rows.GroupBy(row => string.Join("\n\n", row.Segments.Select(segment => segment.Arrangement)))
                .Select(same =>
                {
                    same.First().Folded.AddRange(same.Skip(1).Select(row => row.Genome));
                    return same.First();
                }),
        ];

    private static List<Row> LikeByLike(List<Row> rows, WorkContext context)
    {
        long[][] traits = [.. rows.Select(TraitsOf)];
        bool heedsIdentity =
            rows.Count <= MostRowsByIdentity && rows.Exists(row => row.Segments[0].Region.Table.Identities is not null);
        double Unlikeness(Row one, Row other) =>
            1 - ((Links.Between(one.Coloured, other.Coloured, gene => gene).Average(link => link.Identity) ?? 0) / 100);
        double Distance(int one, int other) =>
            Seriation.Jaccard(traits[one], traits[other]) + (heedsIdentity ? Unlikeness(rows[one], rows[other]) : 0);
        return [.. Seriation.Order(rows.Count, Distance, keepsFirst: false, context).Select(index => rows[index])];
    }

    /// <summary>A row's families, and each pair of neighbours with their directions.</summary>
    private static long[] TraitsOf(Row row)
    {
        long[] genes =
        [
            .. row
                .Segments.SelectMany(segment => segment.Genes)
                .Where(gene => !gene.IsFlank)
                .Select(gene => gene.Family is null ? 1L : (3 * gene.Family.Index) + 3 + gene.Direction),
        ];
        return
        [
            .. row
                .Coloured.Select(gene => -1L - gene.Family!.Index)
                .Concat(genes.Zip(genes.Skip(1), (one, next) => (one << 32) + next))
                .Distinct()
                .OrderBy(trait => trait),
        ];
    }

    /// <summary>The fullest row in one piece sets the direction.</summary>
    private List<Row> Oriented(List<Row> rows, WorkContext context)
    {
        var consensus = new Consensus(Anchor, Anchor ?? Commonest(rows).FirstOrDefault());
        int[] leadersFirst =
        [
            .. Enumerable
                .Range(0, rows.Count)
                .OrderByDescending(index =>
                    rows[index].Segments.Max(segment => segment.Coloured.Select(gene => gene.Family).Distinct().Count())
                ),
        ];
        foreach (int index in leadersFirst)
        {
            context.Poll();
            rows[index] = consensus.Orient(rows[index].Segments);
        }

        var start = Anchor is null ? RingStart.Of(rows) : null;
        return start is null
            ? rows
            : rows.ConvertAll(row => new Row(row.Segments.ConvertAll(segment => segment.StartingAt(start))));
    }
}
