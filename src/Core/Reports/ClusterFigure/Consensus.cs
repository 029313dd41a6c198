namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>
/// Turns rows to agree. It keeps the place and direction that each family had when it was first seen, and each further
/// segment is flipped if its genes vote so. O(genes).
/// </summary>
/// <param name="anchor">A family that must point right, if the user chose one.</param>
/// <param name="ringStart">The family at which whole circles start.</param>
/// <param name="options">The figure's options.</param>
internal sealed class Consensus(FigureFamily? anchor, FigureFamily? ringStart, FigureOptions options)
{
    private readonly Dictionary<FigureFamily, (int Place, int Direction)> seen = [];

    /// <summary>Flips each of a row's segments to agree, and puts them in the order of their families.</summary>
    public DrawnRow Orient(DrawnRow given)
    {
        // A query is drawn as the user wrote it.
        bool staysAsItIs = given.IsQuery && anchor is null;
        var row = staysAsItIs ? given : given with { Segments = [.. given.Segments.Select(Orient).OrderBy(MeanPlace)] };
        foreach (var gene in row.Members)
        {
            if (!seen.TryGetValue(gene.Family!, out var first))
                seen[gene.Family!] = (seen.Count, gene.Direction);
            else if (first.Direction == 0)
                seen[gene.Family!] = (first.Place, gene.Direction);
        }

        return row;
    }

    private Segment Orient(Segment segment)
    {
        var forward = segment.StartingAt(ringStart);
        int vote = Votes(forward).FirstOrDefault(vote => vote != 0);
        if (vote > 0 || (vote == 0 && seen.Count == 0))
            return forward;
        var backward = segment.Flipped().StartingAt(ringStart);
        if (vote < 0)
            return backward;

        // A tie must fall the same way for a locus and its mirror image, or they would not fold.
        int order = string.CompareOrdinal(RowFolding.WordsOf(forward, options), RowFolding.WordsOf(backward, options));
        return order <= 0 ? forward : backward;
    }

    /// <summary>Reasons to keep a segment as it is (above 0) or to flip it, the weightiest first.</summary>
    private IEnumerable<int> Votes(Segment segment)
    {
        var known = Known(segment).Select(gene => (gene.Direction, Seen: seen[gene.Family!])).ToList();
        yield return segment.Members.Where(gene => gene.Family == anchor).Sum(gene => gene.Direction);
        yield return known.Sum(gene => gene.Direction * gene.Seen.Direction);
        yield return known.Zip(known.Skip(1), (one, next) => Math.Sign(next.Seen.Place - one.Seen.Place)).Sum();
        yield return segment.Members.Sum(gene => gene.Direction);
    }

    private double MeanPlace(Segment segment) =>
        Known(segment).Average(gene => (double?)seen[gene.Family!].Place) ?? double.MaxValue;

    private IEnumerable<DrawnGene> Known(Segment segment) =>
        segment.Members.Where(gene => seen.ContainsKey(gene.Family!));
}
