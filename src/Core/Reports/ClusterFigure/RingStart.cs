namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>
/// Chooses where whole circles are opened: at the common family that leaves the bands between them most upright.
/// </summary>
internal static class RingStart
{
    /// <summary>So many rings and families stand for all.</summary>
    private const int MostTried = 60;

    public static FigureFamily? Of(List<DrawnRow> rows)
    {
        Segment[] rings = [.. rows.SelectMany(row => row.Segments).Where(segment => segment.IsRing).Take(MostTried)];
        double Drift(FigureFamily start)
        {
            var places = Array.ConvertAll(rings, ring => PlacesIn(ring.StartingAt(start)));
            return places
                .Skip(1)
                .Sum(other =>
                    other.Sum(gene => places[0].TryGetValue(gene.Key, out int place) ? Math.Abs(place - gene.Value) : 0)
                );
        }

        return rings.Length == 0 ? null : RowPlan.Commonest(rows).Take(MostTried).OrderBy(Drift).FirstOrDefault();
    }

    private static Dictionary<FigureFamily, int> PlacesIn(Segment ring) =>
        ring
            .Members.Select((gene, place) => (Family: gene.Family!, place))
            .GroupBy(gene => gene.Family)
            .ToDictionary(copies => copies.Key, copies => copies.First().place);
}
