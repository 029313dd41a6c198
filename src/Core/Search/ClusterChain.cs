using NestedIntervals.Genomes;
using NestedIntervals.Search.Spans;

namespace NestedIntervals.Search;

/// <summary>Why a locus is nested: a chain of loci from one family up to it.</summary>
/// <remarks>
/// Whether some of a cluster's families are a cluster too depends on those families alone. So the search runs again
/// with every other family as a cut, which makes the locus a piece, and notes the loci that it meets in that piece.
/// The cost is one pass over all genes, and the spans of the cluster's own families.
/// </remarks>
internal static class ClusterChain
{
    public static List<ClusterStep> To(
        SearchScope scope,
        FoundCluster cluster,
        (int Genome, Stretch Stretch) locus,
        WorkContext context
    )
    {
        var layout = new PieceLayout(scope.Genomes, KeepingOnly(cluster.Families, scope.Cutter), context);
        var piece = Array.Find(layout.Pieces, piece =>
            piece.Genome == locus.Genome && layout.Map.Positions[piece.First] == locus.Stretch.Position(0)
        );
        var chain = Descend(LociWithin(piece, new SpanSearch(layout, scope.Quorum, scope.B, context)), piece);
        chain.Add(CommonestFamily(layout.Slots, piece, chain[chain.Count - 1].Span, scope.Census));
        chain.Reverse();

        var regions = chain.ConvertAll(step => layout.Map.RegionOf(step.Span, scope.Cutter));
        string name = new ClusterLocus(regions[regions.Count - 1], null, 0).ToString();
        ClusterStep StepAt(int index) =>
            new(name, index + 1, regions[index], index > 0 ? regions[index - 1] : null, chain[index].Support);
        return [.. Enumerable.Range(0, chain.Count).Select(StepAt)];
    }

    private static PieceCutter KeepingOnly(int[] families, PieceCutter cutter)
    {
        var roles = Array.ConvertAll(cutter.Roles, role => role == Role.Kept ? Role.Cuts : role);
        foreach (int family in families)
            roles[family] = Role.Kept;
        return cutter with { Roles = roles };
    }

    /// <summary>The loci in a piece, for each size from 2.</summary>
    private static List<(Extent Span, int Support)[]> LociWithin(LaidPiece piece, SpanSearch search)
    {
        List<(Extent, int)[]> bySize = [];
        long noted = 0;
        while (search.Advance(collect: null))
        {
            Limits.Check(noted, Limits.ChainSpans, "smaller loci within the locus of a chain");
            var loci = search.Loci().Where(locus => locus.Span.Last >= piece.First && locus.Span.First < piece.End);
            bySize.Add([.. loci]);
            noted += bySize[bySize.Count - 1].Length;
        }

        return bySize;
    }

    /// <summary>Goes down, always to the largest locus inside, and of those to the one in most genomes.</summary>
    private static List<(Extent Span, int Support)> Descend(List<(Extent Span, int Support)[]> bySize, LaidPiece piece)
    {
        List<(Extent Span, int Support)> chain = [];
        int[] laps = [0, piece.Lap, -piece.Lap];
        bool IsInLast(Extent inner) =>
            chain.Count == 0 || Array.Exists(laps, shift => chain[chain.Count - 1].Span.Holds(inner.Shifted(shift)));
        foreach (var loci in Enumerable.Reverse(bySize))
        {
            var inside = Array.FindAll(loci, locus => IsInLast(locus.Span));
            if (inside.Length > 0)
                chain.Add(inside.OrderByDescending(locus => locus.Support).First());
        }

        return chain;
    }

    /// <summary>The copies of one family, side by side within a span.</summary>
    private static (Extent, int) CommonestFamily(Slot[] slots, LaidPiece piece, Extent span, FamilyCensus census)
    {
        // Of a whole ring, only the middle lap has all copies beside it.
        bool isWholeRing = piece.Lap > 0 && span.Last - span.First >= piece.Lap;
        var choices = isWholeRing
            ? Enumerable.Range(piece.First, piece.Lap)
            : Enumerable.Range(span.First, span.Last - span.First + 1);
        int first = choices.OrderByDescending(slot => census.Holders[slots[slot].Family]).First();
        int last = first;
        int family = slots[first].Family;
        while (slots[first - 1].Family == family)
            first--;
        while (slots[last + 1].Family == family)
            last++;
        return (new Extent(first, last), census.Holders[family]);
    }
}
