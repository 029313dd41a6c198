using NestedIntervals.Genomes;
using NestedIntervals.Genomes.Naming;
using NestedIntervals.Search.Neighbours;
using NestedIntervals.Search.Strains.Backbones;

namespace NestedIntervals.Search.Strains.Islands;

/// <summary>Puts names and regions to a site's numbers, when they are read.</summary>
internal sealed class SiteFacts(FoundSite site, Backbone backbone, SearchScope scope)
{
    private readonly FamilySites genes = backbone.Sites;

    public FoundSite Found => site;

    public string[] Genomes => scope.Genomes.Names;

    public Occupants Occupants { get; } = new(site, backbone.Sites);

    public string Left => genes.NameOf(MarkerOrder.FamilyOf(site.Left));

    public string? Right => site.Right == MarkerOrder.NoEnd ? null : genes.NameOf(MarkerOrder.FamilyOf(site.Right));

    public string Label =>
        Borders.Right is null
            ? $"beside {Borders.Left.Label}"
            : $"between {Borders.Left.Label} and {Borders.Right.Label}";

    /// <summary>The islands of each genome, from left to right.</summary>
    public ILookup<int, (FoundIsland Island, int Direction)> IslandsOf =>
        field ??= site.Islands.OrderBy(one => one.Island.Genome).ThenBy(PlaceInSite).ToLookup(one => one.Island.Genome);

    private (SiteBorder Left, SiteBorder? Right) Borders =>
        field.Left is null ? field = (BorderAt(site.Left), Right is null ? null : BorderAt(site.Right)) : field;

    public SiteState StateOf(int genome) =>
        Occupants.StateOf(genome) ?? (site.Spans[genome].Stretch.Length > 0 ? SiteState.Empty : SiteState.Unknown);

    public SiteDoubt DoubtOf(int genome)
    {
        if (StateOf(genome) != SiteState.Unknown)
            return SiteDoubt.None;
        var lookout = new Lookout(backbone);
        Outlook[] outlooks =
        [
            lookout.From(site.Left, genome),
            Right is null ? Outlook.NoMarker : lookout.From(site.Right, genome),
        ];
        return outlooks.Contains(Outlook.ContigEnds) ? SiteDoubt.ContigEnds
            : outlooks.Contains(Outlook.NoMarker) ? SiteDoubt.BorderMissing
            : SiteDoubt.BordersApart;
    }

    public Region RegionOf(int genome, Stretch stretch, int direction) =>
        new(scope.Genomes.Names[genome], scope.Genomes.Orders[genome], stretch) { Direction = direction };

    /// <summary>What the site's islands are places of.</summary>
    public Result HeadingAt(int rank)
    {
        var islands = IslandsOf
            .OrderBy(own => Occupants.NumberOf(own.Key) ?? int.MaxValue)
            .SelectMany(own => own, (own, one) => RegionOf(own.Key, one.Island.Stretch, one.Direction));
        return IslandHeading.Of(Label, islands, scope.Genomes.Names) with
        {
            Id = new(() => new(ResultId.Hash(Left, Right), ResultId.Hash([scope.HashOfNames, .. Places()]))),
            Rank = rank,
            Tag = $"site {Wording.Digits(rank)}",
            Standings = new(() => [.. Enumerable.Range(0, scope.Genomes.Count).Select(StandingOf)]),
            Descent = scope.Background.Phylogeny,
            Files = scope.Files,
        };
    }

    public SiteLayout Layout() =>
        new(Borders.Left, Borders.Right, [.. Enumerable.Range(0, scope.Genomes.Count).Select(RowOf)]);

    /// <summary>Null if the two do not overlap.</summary>
    private static Stretch? Join(Stretch one, Stretch other)
    {
        int count = one.Chromosome.GeneCount;
        Stretch? From(Stretch first, Stretch second) =>
            (second.Offset - first.Offset + count) % count is var lead && lead < first.Length
                ? first with
                {
                    Length = Math.Min(count, Math.Max(first.Length, lead + second.Length)),
                }
                : null;
        return one.Chromosome == other.Chromosome ? From(one, other) ?? From(other, one) : null;
    }

    /// <summary>An island on the left border comes first, and then each by its distance from that border.</summary>
    private static int PlaceInSite((FoundIsland Island, int Direction) one) =>
        (one.Direction > 0 ? one.Island.Before : one.Island.After)?.Between
        ?? (int.MaxValue - (one.Island.Before ?? one.Island.After)?.Between ?? 0);

    private IEnumerable<object> Places() =>
        site.Islands.Select(one =>
            (object)(one.Island.Genome, one.Island.Stretch.Position(0), one.Island.Stretch.Length)
        );

    private SiteBorder BorderAt(int end)
    {
        int family = MarkerOrder.FamilyOf(end);
        var members = Enumerable
            .Range(genes.First(family), genes.CountOf(family))
            .Select(index => genes.All[index])
            .Select(one => (scope.Genomes.Orders[one.Genome].Table, one.Gene - genes.Road.Starts[one.Genome]));
        var words = FamilyWords.Of(genes.NameOf(family), members);
        return new(words.Name, words.Label);
    }

    private Standing StandingOf(int genome)
    {
        var state = StateOf(genome);
        var presence = state switch
        {
            SiteState.Occupied => PresenceState.Complete,
            SiteState.Cut => PresenceState.Partial,
            _ => PresenceState.Absent,
        };
        return new(presence, [])
        {
            // An island that lies over two sites is a place of one of them. The other has not lost it to a filter.
            PlaceCount = IslandsOf[genome].Count(one => one.Island.Site == site),
            IsUncertain = state is SiteState.Cut or SiteState.Unknown,
        };
    }

    private SiteRow RowOf(int genome)
    {
        var state = StateOf(genome);
        SiteView[] views = state switch
        {
            SiteState.Unknown => [],
            SiteState.Cut => [.. CutViews(genome)],
            _ => [WholeView(genome)],
        };
        return new(state, Occupants.NumberOf(genome), DoubtOf(genome), views);
    }

    private IEnumerable<SiteView> CutViews(int genome) =>
        IslandsOf[genome]
            .GroupBy(one => one.Island.Before is null == one.Direction < 0)
            .Select(side =>
            {
                var (island, direction) = side.OrderByDescending(one => one.Island.Stretch.Length).First();
                return new SiteView(RegionOf(genome, island.WithBorders(), direction), side.Key, !side.Key);
            });

    /// <summary>The span between the borders, widened to the islands that reach beyond it or have others.</summary>
    private SiteView WholeView(int genome)
    {
        var whole = IslandsOf[genome].Where(one => one.Island.IsWhole).ToList();
        var (stretch, direction) = site.Spans[genome];
        if (stretch.Length == 0)
            (stretch, direction) = (whole[0].Island.WithBorders(), whole[0].Direction);
        foreach (var (island, _) in whole)
            stretch = Join(stretch, island.WithBorders()) ?? stretch;
        return new(RegionOf(genome, stretch, direction), HasLeft: true, HasRight: true);
    }
}
