using NestedIntervals.Trees;

namespace NestedIntervals.Nesting;

/// <summary>
/// A witness that an interval is nested: intervals from one gene up to it, none adding more than its MinimumB.
/// It is found from the top: shed links until the heaviest is left, then go on with the largest interval in that.
/// O(size).
/// </summary>
internal static class NestingPath
{
    public static List<Hit> To(Hit target, NestedForest nested, LargestInside inside, WorkContext context)
    {
        var forest = nested.Forest;
        List<Hit> path = [target];
        (int Chain, int From, int To)? run = target.Chain switch
        {
            Hit.SingleGene => null,
            Hit.WholeCircle => Without(forest, nested.WholeCircleGap),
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
    private static int Shed(NestedForest nested, Chain chain, int from, int to, List<Hit> path, WorkContext context)
    {
        int heaviest = from;
        for (int link = from + 1; link < to; link++)
            heaviest = chain.Weight(link) > chain.Weight(heaviest) ? link : heaviest;

        // Growing outward gives each run's summary in O(1).
        List<Hit> outward = [];
        var links = nested.Link(chain, heaviest);
        for (
            int first = heaviest, end = heaviest + 1;
            ;
            links = links.With(nested.Link(chain, end < to ? end++ : --first))
        )
        {
            context.PollAt(end - first);
            bool isWhole = end - first == to - from;
            if (end - first >= nested.Forest.FewestLinks && (isWhole || !chain.IsPrime))
                outward.Add(
                    first < chain.Links
                        ? nested.Run(chain, first, end, links)
                        : nested.Run(chain, first - chain.Links, end - chain.Links, links)
                );
            if (isWhole)
                break;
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
    private static void Append(List<Hit> path, Hit hit)
    {
        if (hit.Size < path[path.Count - 1].Size)
            path.Add(hit);
    }

    private static (int Chain, int From, int To) Without(ChainForest forest, int slot)
    {
        var chain = forest[forest.ChainOf(slot)];
        int next = slot - chain.Slot(0) + 1,
            from = next < chain.Links ? next : 0;
        return (chain.Index, from, from + chain.MostLinks);
    }
}
