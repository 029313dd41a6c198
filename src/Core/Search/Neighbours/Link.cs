namespace NestedIntervals.Search.Neighbours;

/// <summary>Two families that are adjacent in some genome, with all the places where they are near.</summary>
/// <param name="One">The family with the higher number.</param>
/// <param name="Other">The other.</param>
/// <param name="Key">A hash of their names.</param>
/// <param name="Meetings">The places, genome after genome.</param>
/// <param name="Holders">The number of genomes in which they are adjacent.</param>
internal sealed record Link(int One, int Other, ulong Key, Meeting[] Meetings, int Holders)
{
    /// <summary>The order in which <see cref="LinkScan"/> lists links.</summary>
    private static readonly Comparer<Link> ByFamilies = Comparer<Link>.Create(
        (one, other) => one.One != other.One ? one.One - other.One : one.Other - other.Other
    );

    /// <summary>The genomes in which the families are near, ascending and each once.</summary>
    public LinkGenomes Keepers(GeneRoad road) => new(Meetings, road, mustBeAdjacent: false);

    /// <summary>The same for those in which they are adjacent.</summary>
    public LinkGenomes AdjacentIn(GeneRoad road) => new(Meetings, road, mustBeAdjacent: true);

    /// <summary>The link of two families among those of a scan, or null. O(log links).</summary>
    public static Link? Find(List<Link> links, int one, int other)
    {
        int index = links.BinarySearch(new Link(Math.Max(one, other), Math.Min(one, other), 0, [], 0), ByFamilies);
        return index >= 0 ? links[index] : null;
    }
}
