namespace NestedIntervals.Reports;

/// <summary>
/// The order and directions of families in the rows seen so far, by which each further row is turned.
/// </summary>
/// <param name="anchor">A family that must point right, if the user chose one.</param>
/// <param name="ringStart">The family at which whole circles start.</param>
internal sealed class Consensus(Family? anchor, Family? ringStart)
{
    private readonly Dictionary<Family, (int Place, int Direction)> seen = [];

    /// <summary>Flips each of a row's segments to agree, and puts them in the order of their families.</summary>
    public Row Orient(IEnumerable<Segment> segments)
    {
        var row = new Row([.. segments.Select(Orient).OrderBy(MeanPlace)]);
        foreach (var gene in row.Coloured.Where(gene => !seen.ContainsKey(gene.Family!)))
            seen[gene.Family!] = (seen.Count, gene.Direction);
        return row;
    }

    private Segment Orient(Segment segment)
    {
        Segment forward = segment.StartingAt(ringStart),
            backward = segment.Flipped().StartingAt(ringStart);
        int vote = Votes(forward).FirstOrDefault(vote => vote != 0);

        // A tie must fall the same way for a locus and its mirror image, or they would not fold.
        return
            vote > 0
            || (vote == 0 && (seen.Count == 0 || string.CompareOrdinal(forward.Arrangement, backward.Arrangement) <= 0))
            ? forward
            : backward;
    }

    /// <summary>Reasons to keep a segment as it is (above 0) or to flip it, the weightiest first.</summary>
    private IEnumerable<int> Votes(Segment segment)
    {
        var known = segment
            .Coloured.Where(gene => seen.ContainsKey(gene.Family!))
            .Select(gene => (gene.Direction, Seen: seen[gene.Family!]))
            .ToList();
        yield return segment.Coloured.Where(gene => gene.Family == anchor).Sum(gene => gene.Direction);
        yield return known.Sum(gene => gene.Direction * gene.Seen.Direction);
        yield return known.Zip(known.Skip(1), (one, next) => Math.Sign(next.Seen.Place - one.Seen.Place)).Sum();
        yield return segment.Coloured.Sum(gene => gene.Direction);
    }

    private double MeanPlace(Segment segment) =>
        segment
            .Coloured.Where(gene => seen.ContainsKey(gene.Family!))
            .Average(gene => (double?)seen[gene.Family!].Place)
        ?? double.MaxValue;
}
