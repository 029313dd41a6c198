using NestedIntervals.Genomes;
using NestedIntervals.Search.Strains.Islands;

namespace NestedIntervals.Search.Strains;

/// <summary>A place in the backbone where some strains have an island.</summary>
public sealed class InsertionSite : ComparableValue
{
    private readonly SiteFacts facts;
    private readonly Func<FoundIsland, GenomicIsland> islandOf;

    internal InsertionSite(SiteFacts facts, int rank, Func<FoundIsland, GenomicIsland> islandOf) =>
        (this.facts, Rank, this.islandOf) = (facts, rank, islandOf);

    /// <summary>The place in the output, from 1. The most varied site comes first.</summary>
    public int Rank { get; }

    /// <summary>
    /// The backbone family on one side. Where both borders point the same way, it is the upstream one.
    /// </summary>
    public string Left => facts.Left;

    /// <summary>The backbone family on the other side. Null if every contig ends before one.</summary>
    public string? Right => facts.Right;

    /// <summary>The borders for people, as in 'between pheV and yghD'.</summary>
    public string Label => facts.Label;

    /// <summary>How many different islands the genomes have here, judged by their families.</summary>
    public int Occupants => facts.Occupants.Count;

    /// <summary>The number of different families in all the islands.</summary>
    public int Size => facts.Occupants.FamilyCount;

    /// <summary>The number of genomes that have an island between both borders.</summary>
    public int Occupied => Count(SiteState.Occupied);

    /// <summary>The number of genomes whose island runs into the end of a contig.</summary>
    public int Cut => Count(SiteState.Cut);

    /// <summary>The number of genomes that have both borders and no island between them.</summary>
    public int Empty => Count(SiteState.Empty);

    /// <summary>The number of genomes whose assembly does not tell.</summary>
    public int Unknown => Count(SiteState.Unknown);

    /// <summary>The islands, in the order of the genomes.</summary>
    public LazyList<GenomicIsland> Islands => Listed(facts.IslandsOf.SelectMany(own => own));

    /// <summary>A row for every genome.</summary>
    public LazyList<SiteOccupancy> Occupancy =>
        new(facts.Found.Spans.Length, genome => new SiteOccupancy(
            this,
            facts,
            genome,
            Listed(facts.IslandsOf[genome])
        ));

    /// <summary>What its islands are places of.</summary>
    internal Result Heading => field ??= facts.HeadingAt(Rank);

    /// <summary>The rank and the label.</summary>
    public override string ToString() => TextWatch.Report(this, $"site {Wording.Digits(Rank)} {Label}");

    internal Result ToResult() =>
        Heading with
        {
            Kind = ResultKind.Site,
            Site = new(facts.Layout),
            Regions =
            [
                .. facts.IslandsOf.SelectMany(
                    own => own,
                    (own, one) => facts.RegionOf(own.Key, one.Island.Stretch, one.Direction)
                ),
            ],
        };

    /// <summary>Sites are equal if they have the same borders and the same islands.</summary>
    private protected override IEnumerable<object?> ComparedParts()
    {
        foreach (object? border in InOneCase([Left, Right ?? ""]))
            yield return border;
        yield return Heading.Id.Value.Search;
    }

    private LazyList<GenomicIsland> Listed(IEnumerable<(FoundIsland Island, int Direction)> islands)
    {
        FoundIsland[] found = [.. islands.Select(one => one.Island)];
        return new(found.Length, index => islandOf(found[index]));
    }

    private int Count(SiteState state) =>
        Enumerable.Range(0, facts.Found.Spans.Length).Count(genome => facts.StateOf(genome) == state);
}
