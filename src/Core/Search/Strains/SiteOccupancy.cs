using NestedIntervals.Genomes;
using NestedIntervals.Search.Strains.Islands;

namespace NestedIntervals.Search.Strains;

/// <summary>What one genome has at one site.</summary>
public sealed class SiteOccupancy : ComparableValue
{
    private readonly InsertionSite site;
    private readonly SiteFacts facts;
    private readonly int genome;

    internal SiteOccupancy(InsertionSite site, SiteFacts facts, int genome, LazyList<GenomicIsland> islands) =>
        (this.site, this.facts, this.genome, Islands) = (site, facts, genome, islands);

    /// <summary>The rank of the site.</summary>
    public int Site => site.Rank;

    /// <summary>The genome's name.</summary>
    public string Genome => facts.Genomes[genome];

    /// <summary>Whether the genome has an island here.</summary>
    public SiteState State => facts.StateOf(genome);

    /// <summary>
    /// A number from 1, the commonest first, that genomes share if their islands have the same families. Null without
    /// an island, and for a cut one that may be a piece of another occupant.
    /// </summary>
    public int? Occupant => facts.Occupants.NumberOf(genome);

    /// <summary>Why the state is unknown. Null for the other states.</summary>
    public string? Reason =>
        facts.DoubtOf(genome) switch
        {
            SiteDoubt.ContigEnds => "a contig ends here",
            SiteDoubt.BorderMissing => "a border is missing",
            SiteDoubt.BordersApart => "the borders lie apart",
            _ => null,
        };

    /// <summary>The genome's islands here, from left to right.</summary>
    public LazyList<GenomicIsland> Islands { get; }

    internal Result Heading => site.Heading;

    internal Selection Selection => new(Heading, [.. Islands.Select(island => island.Region)]);

    /// <summary>The genome and its state, as in Escherichia:Empty.</summary>
    public override string ToString() => TextWatch.Report(this, $"{Genome}:{State}");

    private protected override IEnumerable<object?> ComparedParts() =>
        [Genome, facts.Left, facts.Right, State, .. Islands];
}
