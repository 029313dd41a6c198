using NestedIntervals.Genomes;
using NestedIntervals.Reports.ClusterFigure.Sites;
using NestedIntervals.Reports.Margins;

namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>The rows of one panel, in their order. Nothing here is measured in pixels.</summary>
internal abstract class RowPlan(Result result, FigureOptions options)
{
    public const int MostGenesInRow = 5_000;
    public const int MostGenes = 500_000;

    public Result Result { get; } = result;

    /// <summary>The tree that the rows follow, and the strips beside them.</summary>
    public GenomeMargin Margin { get; protected init; } = options.Margin;

    /// <summary>The family that the user chose, if this result has it.</summary>
    public FigureFamily? Anchor { get; protected init; }

    public List<DrawnRow> Rows { get; private set; } = [];

    /// <summary>Those that are drawn, in the order in which they first appear, with the neighbours last.</summary>
    public List<FigureFamily> Families { get; private set; } = [];

    /// <summary>Whether every gene has coordinates.</summary>
    public bool IsToScale { get; private set; }

    public int LocusCount { get; private set; }

    public int GenomeCount { get; private set; }

    /// <summary>Whether the rows are in an order that was given, so that a limit keeps the first.</summary>
    public bool IsOrderGiven { get; } = options.Margin.Tree is not null || options.Genomes is not null;

    public int EmptyRowsLeftOut { get; protected set; }

    public virtual int LociLeftOut =>
        LocusCount - Rows.Where(row => row is { IsQuery: false, Segments.Count: > 0 }).Sum(row => 1 + row.Folded.Count);

    /// <summary>Islands are turned as their site is, unless the user has chosen a gene to turn them by.</summary>
    public static RowPlan For(Result result, FigureOptions options, WorkContext context) =>
        result.Kind == ResultKind.Site || (result.Kind == ResultKind.Island && options.Anchor is null)
            ? new SitePlan(result, options, context)
            : new ClusterPlan(result, options, context);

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

    /// <summary>Counts the loci, and refuses one that is too long to draw.</summary>
    protected void Measure(List<Region[]> loci, int flank)
    {
        long longest = loci.Select(locus => locus.Sum(region => (long)region.LengthWith(flank))).DefaultIfEmpty().Max();
        if (longest > MostGenesInRow)
        {
            throw new GeneOrderException(
                ErrorCode.LimitExceeded,
                $"A row would have {Wording.Number(longest)} genes, but the limit is "
                    + $"{Wording.Number(MostGenesInRow)}. Draw a cluster of these genomes, or draw them whole "
                    + "with IntervalReport."
            );
        }

        bool HasCoordinates(Region region) =>
            region.IndexesWith(flank).All(index => region.Table.HasCoordinatesAt(region.Position(index)));
        LocusCount = loci.Count;
        GenomeCount = loci.Select(locus => locus[0].Genome).Distinct().Count();
        IsToScale = loci.SelectMany(locus => locus)
            .Concat(Result.Query is { } query ? [query] : [])
            .All(HasCoordinates);
    }

    /// <summary>Takes the finished rows, and gives each family its genes.</summary>
    protected void SetRows(List<DrawnRow> rows)
    {
        Limits.Check(rows.Sum(row => (long)row.GeneCount), MostGenes, "genes in the figure of a cluster");
        Rows = rows;
        foreach (var gene in rows.SelectMany(row => row.Genes))
            gene.Family?.Genes.Add(gene);
        var drawn = rows.SelectMany(row => row.Genes).Select(gene => gene.Family).OfType<FigureFamily>().Distinct();
        Families = [.. drawn.OrderBy(family => family.Role == FamilyRole.Neighbour)];
    }
}
