using NestedIntervals.Genomes;

namespace NestedIntervals.Reports.ClusterFigure.Sites;

/// <summary>
/// Which rows a site gets, or some islands. Each occupant is drawn once, with its left border on the left. A few
/// genomes keep a row each beside the tree, and of many those with one occupant share a row. O(genes drawn).
/// </summary>
internal sealed class SitePlan : RowPlan
{
    /// <summary>So many genomes keep a row each, unless the figure is asked to fold.</summary>
    public const int MostUnfolded = 30;

    private readonly FigureOptions options;
    private readonly ILookup<string, Region> islands;

    public SitePlan(Result result, FigureOptions options, WorkContext context)
        : base(result, options)
    {
        if (options.Anchor is not null)
        {
            const string Cause =
                "A site is aligned on its borders, and takes no anchor. To choose one, draw its Islands.";
            throw new GeneOrderException(ErrorCode.InvalidArgument, Cause);
        }

        this.options = options;
        islands = result.Regions.ToLookup(island => island.Genome);
        var all = SiteEntry.AllOf(result);
        Chosen = [.. options.Genomes?.Join(all, name => name, entry => entry.Genome, (_, entry) => entry) ?? all];
        if (!IsOrderGiven && Chosen.Count > 2 && result is { Site: not null, Descent: { } descent })
            (Margin, UsesDescent) = (Margin.WithTree(descent.Value), true);

        var entries = Limited(Folded(Ordered()));
        List<Region[]> loci = [.. entries.Select(entry => entry.Views.Select(view => view.Region).ToArray())];
        Measure(loci.FindAll(locus => locus.Length > 0), options.Flank);
        LociLeftOut = Chosen.Count - entries.Sum(entry => 1 + entry.Folded.Count);
        var families = new SiteFamilies(result, entries, options.Flank, context);
        HasBlocks = families.HasBlocks;
        int firstIsland = entries.FindIndex(ShowsIsland);
        int lastIsland = entries.FindLastIndex(ShowsIsland);
        bool IsPassed(int row) => row > firstIsland && row < lastIsland && entries[row].Row.State == SiteState.Empty;
        SetRows([.. entries.Select((entry, row) => RowOf(entry, families) with { IsPassed = IsPassed(row) })]);
    }

    /// <summary>The genomes that were asked for, whether or not they have a row of their own.</summary>
    public List<SiteEntry> Chosen { get; }

    /// <summary>Whether the tree is the one that the search inferred.</summary>
    public bool UsesDescent { get; }

    /// <summary>Whether colours stand for blocks of families.</summary>
    public bool HasBlocks { get; }

    public override int LociLeftOut { get; }

    private static bool ShowsIsland(SiteEntry entry) => entry.Row.State != SiteState.Empty && entry.Views.Any();

    private List<SiteEntry> Ordered()
    {
        if (Margin.Tree is not null)
            return [.. Chosen.OrderBy(entry => Margin.PlaceOf(entry.Genome))];
        return IsOrderGiven
            ? Chosen
            : [.. Chosen.OrderBy(entry => (entry.Row.State, entry.Row.Occupant ?? int.MaxValue))];
    }

    private List<SiteEntry> Folded(List<SiteEntry> entries)
    {
        if (Result.Site is null || !(options.Folds ?? (Margin.Tree is null || entries.Count > MostUnfolded)))
            return entries;

        // A few cut islands are worth a row each, since each shows other genes.
        bool keepsPieces = options.Folds is null && entries.Count <= MostUnfolded;
        string Beside(SiteEntry entry) =>
            keepsPieces && entry.Row is { State: SiteState.Cut, Occupant: null }
                ? entry.Genome
                : Margin.StripsKey(entry.Genome);
        var alike = entries
            .GroupBy(entry => (entry.Row.State, entry.Row.Occupant, entry.Row.Doubt, Beside(entry)))
            .ToList();
        foreach (var same in alike)
            same.First().Folded.AddRange(same.Skip(1).Select(entry => entry.Genome));
        return alike.ConvertAll(same => same.First());
    }

    /// <summary>A limit keeps the commonest occupants. Each is drawn in the first of its rows.</summary>
    private List<SiteEntry> Limited(List<SiteEntry> entries)
    {
        var commonestFirst = entries.OrderByDescending(entry => (entry.Folded.Count, entry.Row.Views.Count > 0));
        HashSet<SiteEntry> kept = [.. commonestFirst.Take(options.MostRows)];
        entries = entries.FindAll(kept.Contains);
        var numbered = entries.Where(entry => entry.Row.Occupant is not null && options.Folds != false);
        foreach (var same in numbered.GroupBy(entry => entry.Row.Occupant))
        {
            foreach (var entry in same.Skip(1))
                entry.DrawnWith = same.First().Genome;
        }

        return entries;
    }

    private DrawnRow RowOf(SiteEntry entry, SiteFamilies families)
    {
        HashSet<int> inIslands = [.. islands[entry.Genome].SelectMany(island => island.Members.Select(island.Number))];
        Segment SegmentOf(SiteView view)
        {
            bool IsOutside(int index) =>
                SiteFamilies.RoleOf(view, index) == FamilyRole.Core && !inIslands.Contains(view.Region.Number(index));
            var segment = Segment
                .Of(view.Region, options.Flank, (_, index) => families.Of(view, index))
                .With(gene => gene with { IsOutsideIsland = IsOutside(gene.Index) });
            return view.Region.Direction < 0 ? segment.Flipped() : segment;
        }

        List<Segment> segments = [.. entry.Views.Select(SegmentOf)];
        HashSet<int> drawn =
        [
            .. segments.SelectMany(segment => segment.Genes).Select(gene => gene.Region.Number(gene.Index)),
        ];
        return new DrawnRow(entry.Genome, segments)
        {
            State = SiteWords.NoteOn(
                entry,
                [.. islands[entry.Genome].Where(island => drawn.Contains(island.Number(0)))]
            ),
            Folded = entry.Folded,
        };
    }
}
