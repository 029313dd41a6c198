using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Copies;

/// <summary>
/// The two arms of a chromosome's longest inverted repeat: pairs of genes of one name on opposite strands, each pair
/// within the last. The chromosome is taken for a circle, wherever its file starts it. O(n log n).
/// </summary>
/// <param name="Pairs">
/// Indexes within the chromosome, from the large single-copy region inward to the small one.
/// </param>
internal sealed record InvertedRepeat(List<(int Left, int Right)> Pairs)
{
    private const int FewestPairs = 3;

    /// <summary>The farthest step from one pair to the next, over genes that are annotated in one arm only.</summary>
    private const int LongestStep = 6;

    /// <summary>A family with more copies is a mobile element, and pairs up by chance.</summary>
    private const int MostCopies = 8;

    public static InvertedRepeat? Find(GeneTable genes, Chromosome chromosome, WorkContext context)
    {
        int count = chromosome.GeneCount;
        int Span((int Left, int Right) pair) => (pair.Right - pair.Left + count) % count;
        var candidates =
            from copies in Enumerable
                .Range(0, count)
                .GroupBy(index => genes.NameAt(chromosome.First + index), StringComparer.OrdinalIgnoreCase)
            where copies.Key != Gene.NoFamily && copies.Count() <= MostCopies
            from left in copies
            from right in copies
            where genes.IsReversedAt(chromosome.First + left) != genes.IsReversedAt(chromosome.First + right)
            select (Left: left, Right: right);

        // On a circle each repeat is found twice. Going by span makes the one around the small region win.
        var chains = new Dictionary<(int, int), NestedPairs>();
        NestedPairs? longest = null;
        foreach (var pair in candidates.OrderBy(Span))
        {
            context.Poll();
            NestedPairs? inner = null;
            for (int forward = 1; forward <= LongestStep; forward++)
            {
                for (int back = 1; back <= LongestStep && forward + back < Span(pair); back++)
                {
                    var within = ((pair.Left + forward) % count, (pair.Right - back + count) % count);
                    if (chains.TryGetValue(within, out var chain) && chain.Length > (inner?.Length ?? 0))
                        inner = chain;
                }
            }

            var own = chains[pair] = new NestedPairs(pair, inner, 1 + (inner?.Length ?? 0));
            longest = own.Length > (longest?.Length ?? 0) ? own : longest;
        }

        List<(int, int)> pairs = [];
        for (var link = longest; link is not null; link = link.Inner)
            pairs.Add(link.Pair);
        return pairs.Count >= FewestPairs ? new InvertedRepeat(pairs) : null;
    }

    /// <summary>A pair, and the longest run of pairs within it.</summary>
    private sealed record NestedPairs((int, int) Pair, NestedPairs? Inner, int Length);
}
