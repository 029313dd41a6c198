using NestedIntervals.Genomes;
using NestedIntervals.Genomes.Naming;

namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>
/// Which rows a cluster gets, in five steps: its regions are gathered into loci, turned to agree, trimmed, folded where
/// they look the same, and put in order.
/// </summary>
internal sealed class ClusterPlan : RowPlan
{
    /// <summary>Rows that will fold only once they are turned must be held until then.</summary>
    private const int MostGenesHeld = 10 * MostGenes;

    private readonly FigureOptions options;
    private readonly WorkContext context;
    private readonly LocusStates states;

    public ClusterPlan(Result result, FigureOptions options, WorkContext context)
        : base(result, options)
    {
        (this.options, this.context) = (options, context);
        var genomes = new GenomeStates(result);
        states = new LocusStates(result, genomes);
        var chosen = options.Genomes?.Join(
            result.Regions,
            name => name,
            region => region.Genome,
            (_, region) => region
        );
        var loci = genomes.LociOf(chosen ?? result.Regions);
        Measure(loci, options.Flank);
        var families = new FigureFamilies(result, loci, options.Flank, context);
        Anchor = options.Anchor is { } anchor ? FindAnchor(anchor, families, loci) : null;

        // Copies fold before they are turned, so that many identical genomes cost no more memory than one.
        var rows = Oriented(Held(Folded(RowsOf(loci, families))));
        rows = [.. Folded(options.Trims ? rows.Select(row => row.Trimmed()) : rows)];
        SetRows(GreyLoneNeighbours(Ordered(rows), families));
    }

    private static List<DrawnRow> Held(IEnumerable<DrawnRow> rows)
    {
        List<DrawnRow> held = [];
        long genes = 0;
        foreach (var row in rows)
        {
            Limits.Check(genes += row.GeneCount, MostGenesHeld, "genes in the different loci of a figure");
            held.Add(row);
        }

        return held;
    }

    private FigureFamily? FindAnchor(string name, FigureFamilies families, List<Region[]> loci)
    {
        var meant = GeneLookup.Of(loci.SelectMany(locus => locus), flank: 0, context).FamiliesOf(name);
        return meant.Select(families.MemberNamed).FirstOrDefault(family => family is not null);
    }

    private IEnumerable<DrawnRow> RowsOf(List<Region[]> loci, FigureFamilies families)
    {
        if (Result.Query is { } query && loci.Count > 0)
            yield return new DrawnRow(query.Genome, [Segment.Of(query, flank: 0, families.Of)]) { IsQuery = true };
        foreach (var locus in loci)
        {
            context.Poll();
            List<Segment> segments = [.. locus.Select(region => Segment.Of(region, options.Flank, families.Of))];
            yield return new DrawnRow(locus[0].Genome, segments) { State = states.OfLocus(locus) };
        }
    }

    private IEnumerable<DrawnRow> Folded(IEnumerable<DrawnRow> rows) =>
        options.Folds ?? LocusCount > RowFolding.MostUnfolded ? RowFolding.Fold(rows, options, IsToScale) : rows;

    /// <summary>The loci that shared a neighbour may have been folded into one row, or left out.</summary>
    private static List<DrawnRow> GreyLoneNeighbours(List<DrawnRow> drawn, FigureFamilies families)
    {
        HashSet<FigureFamily> lone =
        [
            .. drawn
                .SelectMany(row => row.Genes.Select(gene => gene.Family).OfType<FigureFamily>().Distinct())
                .GroupBy(family => family)
                .Where(rows => rows.Count() == 1 && families.MemberNamed(rows.Key.Name) is null)
                .Select(rows => rows.Key),
        ];
        return drawn.ConvertAll(row =>
            row with
            {
                Segments = row.Segments.ConvertAll(segment => segment.Without(lone)),
            }
        );
    }

    /// <summary>The query, or else the fullest row in one piece, sets the direction.</summary>
    private List<DrawnRow> Oriented(List<DrawnRow> rows)
    {
        static int Fullness(DrawnRow row) =>
            row.IsQuery
                ? int.MaxValue
                : row.Segments.Max(segment => segment.Members.Select(gene => gene.Family).Distinct().Count());

        var consensus = new Consensus(Anchor, Anchor ?? Commonest(rows).FirstOrDefault(), options);
        int[] fullestFirst = [.. Enumerable.Range(0, rows.Count).OrderByDescending(index => Fullness(rows[index]))];
        foreach (int index in fullestFirst)
        {
            context.Poll();
            rows[index] = consensus.Orient(rows[index]);
        }

        var start = Anchor is null ? RingStart.Of(rows) : null;
        return rows.ConvertAll(row => row with { Segments = row.Segments.ConvertAll(ring => ring.StartingAt(start)) });
    }

    private List<DrawnRow> Ordered(List<DrawnRow> rows)
    {
        if (options.Margin.Tree is not null)
            return AlongTree(rows);
        if (options.Genomes is not null)
            return [.. rows.Take(options.MostRows)];
        var commonestFirst = rows.OrderByDescending(row => row.IsQuery).ThenByDescending(row => row.Folded.Count);
        return RowOrder.LikeByLike([.. commonestFirst.Take(options.MostRows)], context);
    }

    /// <summary>A genome without a locus gets an empty row. Where rows are limited, those go first.</summary>
    private List<DrawnRow> AlongTree(List<DrawnRow> rows)
    {
        var chosen = options.Genomes?.Intersect(Result.Genomes) ?? Result.Genomes;
        var empty = chosen
            .Except(rows.Where(row => !row.IsQuery).Select(row => row.Genome))
            .Select(genome => new DrawnRow(genome, []) { State = states.OfGenome(genome) })
            .ToList();
        int PlaceOf(DrawnRow row) => row.IsQuery ? -1 : options.Margin.PlaceOf(row.Genome);
        bool haveRoom = rows.Count + empty.Count <= options.MostRows;
        EmptyRowsLeftOut = haveRoom ? 0 : empty.Count;
        return [.. rows.Concat(haveRoom ? empty : []).OrderBy(PlaceOf).Take(options.MostRows)];
    }
}
