using NestedIntervals.Trees;

namespace NestedIntervals.Nesting;

/// <summary>The number of b-nested intervals for every b at once, in O(n log n).</summary>
/// <remarks>
/// Idea: the MinimumB of a run is fixed by its two heaviest links. Links are struck from a linked list, lightest
/// first. When one goes, the runs in which it comes second are those that hold it and exactly one of its two
/// neighbours in the list, and they are counted as two rectangles of starts and ends.
/// Invariant: every link between two neighbours in the list is struck, and so is no heavier than either.
/// </remarks>
internal static class Spectrum
{
    /// <summary>The count at b = 1 and at each b where it grows.</summary>
    public static List<(int B, long Count)> Of(NestedForest nested, SizeRange sizes, WorkContext context)
    {
        if (sizes.Wanted is not null)
            return OfWantedGenes(nested, sizes, context);
        var forest = nested.Forest;

        // For each b, the intervals whose MinimumB it is.
        long[] gained = new long[forest.GeneCount + 1];
        gained[1] = sizes.Contains(1) ? forest.GeneCount : 0;
        if (nested.WholeCircleB > 0 && sizes.Contains(forest.GeneCount))
            gained[nested.WholeCircleB]++;

        int visited = 0;
        for (var runs = new RunFinder(nested, int.MaxValue, sizes, strongOnly: true); runs.MoveNext(); )
        {
            context.PollAt(visited++);
            if (runs.Chain.IsPrime)
                gained[nested.StrongB(runs.Chain, runs.LastTo)]++;
        }

        for (int chain = 0; chain < forest.Count; chain++)
        {
            if (!forest.IsPrime[chain])
                AddRuns(nested, forest[chain], sizes, gained, context);
        }

        List<(int, long)> rows = [];
        long count = 0;
        for (int b = 1; b < gained.Length; b++)
        {
            context.PollAt(b);
            if (b == 1 || gained[b] > 0)
                rows.Add((b, count += gained[b]));
        }

        return rows;
    }

    /// <summary>The count can grow only where that of all intervals does, so it is taken there, in O(n) each.</summary>
    private static List<(int B, long Count)> OfWantedGenes(NestedForest nested, SizeRange sizes, WorkContext context)
    {
        List<(int B, long Count)> rows = [];
        foreach (var (b, _) in Of(nested, new SizeRange(sizes.Minimum, sizes.Maximum), context))
        {
            context.Poll();
            long count = IntervalCounter.Count(nested, b, sizes);
            if (rows.Count == 0 || count > rows[rows.Count - 1].Count)
                rows.Add((b, count));
        }

        return rows;
    }

    private static void AddRuns(NestedForest nested, Chain chain, SizeRange sizes, long[] gained, WorkContext context)
    {
        int links = chain.Links;
        var runs = new RunRectangles(nested, chain, sizes);

        // Distances to the neighbours in the list. On a line, the ends are at -1 and at the number of links.
        int[] back = new int[links],
            ahead = new int[links];
        for (int link = 0; link < links; link++)
        {
            context.PollAt(link);
            back[link] = ahead[link] = 1;
            gained[nested.LinkB(chain, link)] += runs.Count(link - 1, link, link, link + 1);
        }

        int[] lightestFirst = ByWeight(chain);
        for (int struck = 0; struck < links - 1; struck++)
        {
            context.PollAt(struck);
            int link = lightestFirst[struck],
                weight = chain.Weight(link);

            // Working in the second lap of a ring keeps every link number positive.
            int at = chain.IsRing ? link + links : link,
                before = at - back[link],
                after = at + ahead[link];
            if (before >= 0)
            {
                int heavier = before % links;
                int b = Math.Max(weight, nested.LinkB(chain, heavier));
                gained[b] += runs.Count(before - back[heavier], before, at, after);
                ahead[heavier] = after - before;
            }

            if (chain.IsRing || after < links)
            {
                // With two links left in a ring, the line above has just overwritten this distance.
                int heavier = after % links,
                    beyond = after - before == links && chain.IsRing ? at + links : after + ahead[heavier];
                int b = Math.Max(weight, nested.LinkB(chain, heavier));
                gained[b] += runs.Count(before, at, after, beyond);
                back[heavier] = after - before;
            }
        }
    }

    /// <summary>Most links weigh 1, and need no sorting.</summary>
    private static int[] ByWeight(Chain chain)
    {
        int[] order = new int[chain.Links],
            weights = new int[chain.Links];
        int light = 0,
            heavy = chain.Links;
        for (int link = 0; link < chain.Links; link++)
        {
            int index = chain.Weight(link) == 1 ? light++ : --heavy;
            (order[index], weights[index]) = (link, chain.Weight(link));
        }

        Array.Sort(weights, order, light, chain.Links - light);
        return order;
    }
}
