using NestedIntervals.Search.Neighbours;
using NestedIntervals.Search.Strains.Backbones;

namespace NestedIntervals.Search.Strains.Islands;

/// <summary>
/// Sorts islands into sites. The commonest pairs of borders come first, and each either joins a site that it overlaps
/// or founds one. Sites never merge, so a few islands with lost borders cannot chain a whole region together.
/// O(islands).
/// </summary>
internal sealed class SiteFinder(MarkerOrder order, FamilySites genes)
{
    /// <summary>Borders that lie further apart are treated like those of an inversion.</summary>
    private const int MostInner = 2 * MarkerOrder.Reach;

    private readonly List<FoundSite> sites = [];

    /// <summary>For each end, the sites that have it as a border or between their borders.</summary>
    private readonly List<(FoundSite Site, int Side)>?[] covering = new List<(FoundSite, int)>?[order.EndCount];

    public List<FoundSite> Sort(List<FoundIsland> islands)
    {
        var whole = islands
            .Where(island => island.IsWhole)
            .GroupBy(island => Oriented(island.Before!.Value.End, island.After!.Value.End))
            .OrderByDescending(same => same.Count())
            .ThenBy(same => order.CountBetween(same.Key.Left, same.Key.Right, MostInner) ?? int.MaxValue)
            .ThenBy(same => (order.KeyOf(same.Key.Left), order.KeyOf(same.Key.Right)));
        foreach (var same in whole)
        {
            var (left, right) = same.Key;
            var (site, side) = FindOverlapped(left, right) ?? (Found(left, right), 1);
            foreach (var island in same)
                Place(island, site, island.Before!.Value.End == left ? side : -side);
        }

        var cut = islands
            .Where(island => island.Before is null != island.After is null)
            .GroupBy(island => (island.Before ?? island.After)!.Value.End)
            .OrderByDescending(same => same.Count())
            .ThenBy(same => order.KeyOf(same.Key));
        foreach (var same in cut)
        {
            var (site, side) = FindBeside(same.Key, [.. same]) ?? FoundBeside(same.Key);
            foreach (var island in same)
                Place(island, site, island.Before is null ? -side : side);
        }

        return sites;
    }

    private static void Place(FoundIsland island, FoundSite site, int direction)
    {
        (island.Site, island.Direction) = (site, direction);
        site.Islands.Add((island, direction));
    }

    /// <summary>
    /// A site reads in the direction of its borders, and by their names if they point different ways.
    /// </summary>
    private (int Left, int Right) Oriented(int end, int other)
    {
        if (other == MarkerOrder.NoEnd)
            return (end, other);
        bool isInOrder =
            MarkerOrder.IsStop(end) != MarkerOrder.IsStop(other)
                ? MarkerOrder.IsStop(end)
                : StringComparer.OrdinalIgnoreCase.Compare(NameOf(end), NameOf(other)) <= 0;
        return isInOrder ? (end, other) : (other, end);
    }

    private string NameOf(int end) => genes.NameOf(MarkerOrder.FamilyOf(end));

    /// <summary>The side is 1 if <paramref name="left"/> is on the left of the site too, and else -1.</summary>
    private (FoundSite Site, int Side)? FindOverlapped(int left, int right)
    {
        var fromLeft = InwardFrom(left, right).SelectMany(end => covering[end] ?? []);
        var fromRight = InwardFrom(right, left).SelectMany(end => covering[end] ?? []);
        foreach (var (site, side) in fromLeft.Concat(fromRight.Select(seen => (seen.Site, -seen.Side))))
        {
            var (onLeft, onRight) = side > 0 ? (site.Left, site.Right) : (site.Right, site.Left);
            if (AreClose(left, onLeft) && AreClose(right, onRight))
                return (site, side);
        }

        return null;
    }

    /// <summary>
    /// The site of islands with one border. They may have lost or swallowed the markers that follow it.
    /// </summary>
    private (FoundSite Site, int Side)? FindBeside(int border, List<FoundIsland> islands)
    {
        for (int end = border, lost = 0; lost <= MarkerOrder.Reach; lost++)
        {
            if (covering[end] is [var first, ..])
                return first;
            int next = order.Faced(end);
            if (next == MarkerOrder.NoEnd || islands.Exists(island => HasElsewhere(island, MarkerOrder.FamilyOf(next))))
                return null;
            end = MarkerOrder.Opposite(next);
        }

        return null;
    }

    private bool HasElsewhere(FoundIsland island, int family)
    {
        var road = genes.Road;
        int inside = Enumerable
            .Range(0, island.Stretch.Length)
            .Count(index => road.FamilyAt(road.Starts[island.Genome] + island.Stretch.Position(index)) == family);
        return order.PositionsOf(family, island.Genome).Count() > inside;
    }

    private (FoundSite Site, int Side) FoundBeside(int border)
    {
        var (left, right) = Oriented(border, order.Faced(border));
        return (Found(left, right), left == border ? 1 : -1);
    }

    private FoundSite Found(int left, int right)
    {
        var site = new FoundSite(left, right, order.CountBetween(left, right, MostInner) ?? 0);
        sites.Add(site);
        File(site, left, right, 1);
        if (right != MarkerOrder.NoEnd)
            File(site, right, left, -1);
        return site;
    }

    private void File(FoundSite site, int border, int other, int side)
    {
        foreach (int end in InwardFrom(border, other))
            (covering[end] ??= []).Add((site, side));
    }

    /// <summary>
    /// A border, and the ends of the markers between it and the other border that point the same way.
    /// </summary>
    private IEnumerable<int> InwardFrom(int border, int other)
    {
        yield return border;
        int inner = order.Walk(border, other, MostInner) ?? 0;
        for (int end = border; inner > 0; inner--)
            yield return end = MarkerOrder.Opposite(order.Faced(end));
    }

    /// <summary>Whether one of two ends takes the place of the other when a few markers are lost.</summary>
    private bool AreClose(int end, int other) =>
        order.AndBehind(end).Contains(other) || order.AndBehind(other).Contains(end);
}
