using System.Globalization;
using NestedIntervals.Search.Spans;

namespace NestedIntervals.Search;

/// <summary>The exact search on numbers: from laid-out pieces to the closed clusters.</summary>
internal static class ExactClusters
{
    // A search is slow if it has visited this many spans for each gene, and still has one for every few genes.
    private const int SpansToAGeneWhenSlow = 50;
    private const int GenesToALivingSpanWhenSlow = 3;

    /// <summary>The closed clusters that pass a filter, smallest first.</summary>
    public static List<FoundCluster> Find(
        SearchScope scope,
        PieceLayout layout,
        ClusterFilter filter,
        ClusterOptions options,
        WorkContext context
    )
    {
        SharedRuns.MarkJumps(layout, scope.Census, scope.B, context);
        var search = new SpanSearch(layout, scope.Quorum, scope.B, context);
        var clusters = new ClosedClusters(layout, filter.Admits, context);
        bool hasSaidSlow = false;
        while (search.Advance(clusters.Add))
        {
            if (clusters.Outweighs(options.ResultLimit))
                throw SearchAdvice.TooMuch(clusters.Count, search.Size - 1, options);
            if (hasSaidSlow || !IsSlow(search, layout.KeptGenes, context))
                continue;
            context.Inform(SearchAdvice.WhySlow(options));
            hasSaidSlow = true;
        }

        var closed = clusters.Close();
        string chance = search.ChanceOfFalseMatch.ToString("0.0E+0", CultureInfo.InvariantCulture);
        context.Detail(
            $"{Wording.Count(search.SpansVisited, "span")} gave {Wording.Count(closed.Count, "closed cluster")}. "
                + $"The chance that two sets of families were confused is below {chance}."
        );
        return closed;
    }

    private static bool IsSlow(SpanSearch search, long genes, WorkContext context) =>
        search.SpansVisited > Math.Max(context.Thresholds.SpansBeforeNotice, SpansToAGeneWhenSlow * genes)
        && search.Spans * GenesToALivingSpanWhenSlow > genes;
}
