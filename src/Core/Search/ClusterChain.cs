using NestedIntervals.Genomes;
using NestedIntervals.Search.Spans;

namespace NestedIntervals.Search;

/// <summary>
/// Why a locus is nested. Whether some of a cluster's families are a cluster too depends on those families alone,
/// so the search runs again with every other family as a cut, and notes the loci that it meets within this one.
/// </summary>
internal static class ClusterChain
{
    public static List<ClusterStep> To(
        SearchScope scope,
        FoundCluster cluster,
        (int Genome, Stretch Stretch) locus,
        WorkContext context
    )
    {
        var genomes = scope.Genomes;
        var roles = Array.ConvertAll(scope.Cutter.Roles, role => role == Role.Kept ? Role.Cuts : role);
        Array.ForEach(cluster.Families, family => roles[family] = Role.Kept);
        var layout = new PieceLayout(genomes, scope.Cutter with { Roles = roles }, context);
        var piece = Array.Find(layout.Pieces, piece =>
            piece.Genome == locus.Genome && layout.Map.Positions[piece.First] == locus.Stretch.Position(0)
        );
        var levels = LociWithin(piece, new SpanSearch(layout, scope.Quorum, scope.B, context));

        // Downwards, always to the largest locus inside, and of those to the one in most genomes.
        bool Holds(Extent outer, Extent inner) =>
            Array.Exists([0, piece.Lap, -piece.Lap], shift =>
                outer.First <= inner.First + shift && inner.Last + shift <= outer.Last
            );
        List<(Extent Span, int Genomes)> chain = [];
        foreach (var level in Enumerable.Reverse(levels))
            chain.AddRange(
                level
                    .Where(inner => chain.Count == 0 || Holds(chain[chain.Count - 1].Span, inner.Span))
                    .OrderByDescending(inner => inner.Genomes)
                    .Take(1)
                    .ToList()
            );
        chain.Add(CommonestFamily(layout.Slots, piece, chain[chain.Count - 1].Span, scope.Census));
        chain.Reverse();

        var regions = chain.ConvertAll(step => layout.Map.RegionOf(step.Span, scope.Cutter));
        string name = new ClusterLocus(regions[regions.Count - 1], null, 0).ToString();
        return
        [
            .. regions.Select(
                (region, index) =>
                    new ClusterStep(
                        name,
                        index + 1,
                        region,
                        index > 0 ? regions[index - 1] : null,
                        chain[index].Genomes
                    )
            ),
        ];
    }

    /// <summary>The loci in a piece, for each size from 2.</summary>
    private static List<(Extent Span, int Genomes)[]> LociWithin(LaidPiece piece, SpanSearch search)
    {
        List<(Extent, int)[]> levels = [];
        for (long noted = 0; search.Advance(null); noted += levels[levels.Count - 1].Length)
        {
            Limits.Check(noted, Limits.ChainSpans, "smaller loci within the locus of a chain");
            levels.Add([
                .. search.Loci().Where(locus => locus.Span.Last >= piece.First && locus.Span.First < piece.End),
            ]);
        }

        return levels;
    }

    /// <summary>The copies of one family, side by side within a span.</summary>
    private static (Extent, int) CommonestFamily(Slot[] slots, LaidPiece piece, Extent span, FamilyCensus census)
    {
        // Of a whole ring, only the middle lap has all copies beside it.
        var (from, count) =
            piece.Lap > 0 && span.Last - span.First >= piece.Lap
                ? (piece.First, piece.Lap)
                : (span.First, span.Last - span.First + 1);
        int first = Enumerable.Range(from, count).OrderByDescending(slot => census.Holders[slots[slot].Family]).First(),
            last = first;
        while (slots[first - 1].Family == slots[last].Family)
            first--;
        while (slots[last + 1].Family == slots[first].Family)
            last++;
        return (new Extent(first, last), census.Holders[slots[first].Family]);
    }
}
