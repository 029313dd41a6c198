namespace NestedIntervals.Genomes;

/// <summary>What a site has beyond its islands, which are the regions of its <see cref="Result"/>.</summary>
/// <param name="Left">The left border. A site that only contigs' ends show has no right one.</param>
/// <param name="Right">The right border.</param>
/// <param name="Rows">One for each of <see cref="Result.Genomes"/>.</param>
internal sealed record SiteLayout(SiteBorder Left, SiteBorder? Right, IReadOnlyList<SiteRow> Rows);

/// <summary>A backbone family beside a site, and what people call it.</summary>
internal sealed record SiteBorder(string Family, string Label);

/// <summary>One genome at a site.</summary>
/// <param name="State">What it has there.</param>
/// <param name="Occupant">
/// A number from 1, the commonest first, that genomes share if their islands have the same families. Null without an
/// island, and for a cut one that may be a piece of another occupant.
/// </param>
/// <param name="Doubt">Why the state is unknown.</param>
/// <param name="Views">One if occupied or empty, one for each side that shows an island if cut, else none.</param>
internal sealed record SiteRow(SiteState State, int? Occupant, SiteDoubt Doubt, IReadOnlyList<SiteView> Views);

/// <summary>
/// The genes from border to border, or from one border to the end of its contig. Once the region is turned by its
/// <see cref="Region.Direction"/>, the left border is its first gene and the right border its last. Where a genome has
/// lost a border, the next backbone gene stands in its place.
/// </summary>
internal sealed record SiteView(Region Region, bool HasLeft, bool HasRight);

/// <summary>Why an assembly does not tell what is at a site. Stored results hold these numbers.</summary>
internal enum SiteDoubt
{
    None,
    ContigEnds,
    BorderMissing,
    BordersApart,
}
