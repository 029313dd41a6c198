using NestedIntervals.Genomes;
using NestedIntervals.Genomes.Naming;

namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>
/// Which rows a group gets, in five steps: its regions are gathered into loci, turned to agree, trimmed, folded where
/// they look the same, and put in order. Nothing here is measured in pixels.
/// </summary>
internal sealed class RowPlan
{
    public const int MostGenesInRow = 5_000;
    public const int MostGenes = 500_000;

    /// <summary>Rows that will fold only once they are turned must be held until then.</summary>
    private const int MostGenesHeld = 10 * MostGenes;

    private readonly FigureOptions options;
    private readonly WorkContext context;
    private readonly LocusStates states;

    public RowPlan(Result group, FigureOptions options, WorkContext context)
    {
        (Group, this.options, this.context) = (group, options, context);
        var genomes = new GenomeStates(group);
        states = new LocusStates(group, genomes);
        var chosen = options.Genomes?.Join(group.Regions, name => name, region => region.Genome, (_, region) => region);
        var loci = genomes.LociOf(chosen ?? group.Regions);
        CheckLengths(loci);
        LocusCount = loci.Count;
        GenomeCount = loci.Select(locus => locus[0].Genome).Distinct().Count();
        IsToScale = loci.SelectMany(locus => locus).Concat(group.Query is { } query ? [query] : []).All(HasCoordinates);

        var families = new FigureFamilies(group, loci, options.Flank, context);
        Anchor = options.Anchor is { } anchor ? FindAnchor(anchor, families, loci) : null;

        // Copies fold before they are turned, so that many identical genomes cost no more memory than one.
        var rows = Oriented(Held(Folded(RowsOf(loci, families))));
        rows = [.. Folded(options.Trims ? rows.Select(row => row.Trimmed()) : rows)];
        Rows = Ordered(rows);
        Limits.Check(Rows.Sum(row => (long)row.GeneCount), MostGenes, "genes in the figure of a cluster");

        GreyLoneNeighbours(families);
        foreach (var gene in Rows.SelectMany(row => row.Genes))
            gene.Family?.Genes.Add(gene);
        var drawn = Rows.SelectMany(row => row.Genes).Select(gene => gene.Family).OfType<FigureFamily>().Distinct();
        Families = [.. drawn.OrderBy(family => family.Role == FamilyRole.Neighbour)];
    }

    public Result Group { get; }

    /// <summary>The family that the user chose, if this group has it.</summary>
    public FigureFamily? Anchor { get; }

    public List<DrawnRow> Rows { get; }

    /// <summary>Those that are drawn, in the order in which they first appear, with the neighbours last.</summary>
    public List<FigureFamily> Families { get; }

    /// <summary>Whether every gene has coordinates.</summary>
    public bool IsToScale { get; }

    public int LocusCount { get; }

    public int GenomeCount { get; }

    /// <summary>Whether the rows are in an order that was given, so that a limit keeps the first.</summary>
    public bool IsOrderGiven => options.Margin.Tree is not null || options.Genomes is not null;

    public int EmptyRowsLeftOut { get; private set; }

    public int LociLeftOut =>
        LocusCount - Rows.Where(row => row is { IsQuery: false, Segments.Count: > 0 }).Sum(row => 1 + row.Folded.Count);

    /// <summary>The families that the most rows have exactly once, in the order in which they first appear.</summary>
    public static List<FigureFamily> Commonest(IEnumerable<DrawnRow> rows)
    {
        var weights = rows.SelectMany(row => row.Members.GroupBy(gene => gene.Family!))
            .GroupBy(copies => copies.Key, copies => copies.Count() == 1 ? 2 : 1)
            .Select(family => (Family: family.Key, Weight: family.Sum()))
            .ToList();
        int most = weights.Select(entry => entry.Weight).DefaultIfEmpty().Max();
        return [.. weights.Where(entry => entry.Weight == most).Select(entry => entry.Family)];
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

    private void CheckLengths(List<Region[]> loci)
    {
        long longest = loci.Select(locus => locus.Sum(region => (long)region.LengthWith(options.Flank)))
            .DefaultIfEmpty()
            .Max();
        if (longest > MostGenesInRow)
        {
            throw new GeneOrderException(
                ErrorCode.LimitExceeded,
                $"A row would have {Wording.Number(longest)} genes, and may have {Wording.Number(MostGenesInRow)}. "
                    + "Draw a cluster of these genomes, or draw them whole with IntervalReport."
            );
        }
    }

    private bool HasCoordinates(Region region) =>
        region.IndexesWith(options.Flank).All(index => region.Table.HasCoordinatesAt(region.Position(index)));

    private IEnumerable<DrawnRow> RowsOf(List<Region[]> loci, FigureFamilies families)
    {
        if (Group.Query is { } query && loci.Count > 0)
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
    private void GreyLoneNeighbours(FigureFamilies families)
    {
        HashSet<FigureFamily> lone =
        [
            .. Rows.SelectMany(row => row.Genes.Select(gene => gene.Family).OfType<FigureFamily>().Distinct())
                .GroupBy(family => family)
                .Where(rows => rows.Count() == 1 && families.MemberNamed(rows.Key.Name) is null)
                .Select(rows => rows.Key),
        ];
        foreach (var row in Rows)
        {
            for (int index = 0; index < row.Segments.Count; index++)
                row.Segments[index] = row.Segments[index].Without(lone);
        }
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
        var chosen = options.Genomes?.Intersect(Group.Genomes) ?? Group.Genomes;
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
