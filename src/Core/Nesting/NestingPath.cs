using NestedIntervals.Trees;

namespace NestedIntervals.Nesting;

/// <summary>
/// A witness that an interval is nested: intervals from one gene up to it, none adding more than its MinimumB.
/// It is found from the top: shed links until the heaviest is left, then go on with the largest interval in that.
/// O(size).
/// </summary>
internal static class NestingPath
{
    public static List<FoundInterval> To(
        FoundInterval target,
        NestedForest nested,
        LargestInside inside,
        WorkContext context
    )
    {
        var forest = nested.Forest;
        List<FoundInterval> path = [target];
        (int Chain, int From, int To)? run = target.Chain switch
        {
            FoundInterval.SingleGene => null,
            FoundInterval.WholeCircle => Without(forest, nested.WholeCircleGap),
            _ => (target.Chain, target.From, target.To),
        };

        while (run is var (index, from, to))
        {
            context.Poll();
            var chain = forest[index];
            int heaviest = Shed(nested, chain, from, to, path, context);
            var (slot, size) = inside.Of(index, chain.Slot(heaviest));
            run = size > 1 ? Without(forest, slot) : null;
            if (run is null)
                Append(path, nested.SingleGene(chain.Start(heaviest)));
        }

        path.Reverse();
        return path;
    }

    /// <summary>Appends ever shorter runs, and returns the link that is left.</summary>
    private static int Shed(
        NestedForest nested,
        Chain chain,
        int from,
        int to,
        List<FoundInterval> path,
        WorkContext context
    )
    {
        int heaviest = from;
        for (int link = from + 1; link < to; link++)
            heaviest = chain.Weight(link) > chain.Weight(heaviest) ? link : heaviest;

        // Growing outward gives each run's summary in O(1).
        List<FoundInterval> outward = [];
        var links = nested.Link(chain, heaviest);
        var (first, end) = (heaviest, heaviest + 1);
        while (true)
        {
            context.PollAt(end - first);
            bool isWhole = end - first == to - from;
            if (end - first >= nested.Forest.FewestLinks && (isWhole || !chain.IsPrime))
            {
                // A run must start in the first lap of a ring.
                int lap = first < chain.Links ? 0 : chain.Links;
                outward.Add(nested.Run(chain, first - lap, end - lap, links));
            }

            if (isWhole)
                break;
            int added = end < to ? end++ : --first;
            links = links.With(nested.Link(chain, added));
        }

        for (int index = outward.Count - 1; index >= 0; index--)
        {
            context.PollAt(index);
            Append(path, outward[index]);
        }

        return heaviest;
    }

    /// <summary>
    /// The target is met again as the first run, and a conserved ring less one adjacency is the whole circle.
    /// </summary>
    private static void Append(List<FoundInterval> path, FoundInterval found)
    {
        if (found.Size < path[path.Count - 1].Size)
            path.Add(found);
    }

    /// <summary>The run of all links of a chain but the one in a slot.</summary>
    private static (int Chain, int From, int To) Without(ChainForest forest, int slot)
    {
        var chain = forest[forest.ChainOf(slot)];
        int next = slot - chain.Slot(0) + 1,
            from = next < chain.Links ? next : 0;
        return (chain.Index, from, from + chain.MostLinks);
    }
}
