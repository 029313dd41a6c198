namespace NestedIntervals.Nesting;

/// <summary>
/// The b-nested intervals that no other contains, by start, in O(n). Only the longest from each gene can be
/// one, and it is if it ends beyond all that start earlier.
/// </summary>
internal static class MaximalIntervals
{
    public static IEnumerable<FoundInterval> List(NestedForest nested, int b, SizeRange sizes, WorkContext context)
    {
        IEnumerable<FoundInterval> maximal = nested.IsWholeCircleNested(b)
            ? new[] { nested.WholeCircle }
            : Sweep(nested, b, context);
        return maximal.Where(found => sizes.Admits(found.Start, found.Size));
    }

    private static IEnumerable<FoundInterval> Sweep(NestedForest nested, int b, WorkContext context)
    {
        int genes = nested.Forest.GeneCount,
            visited = 0;
        var longest = new FoundInterval[genes];
        var window = new RunWindow(nested);

        // An arc over the origin covers the first genes before the sweep gets to it.
        int covered = 0;
        for (var runs = new RunFinder(nested, b, SizeRange.Default); runs.MoveNext(); )
        {
            context.PollAt(visited++);
            var links = window.Summarise(runs.Chain, runs.From, runs.LastTo);
            var found = nested.Run(runs.Chain, runs.From, runs.LastTo, links);
            if (found.Size > longest[found.Start].Size)
                longest[found.Start] = found;
            covered = Math.Max(covered, found.Start + found.Size - genes);
        }

        for (int rank = 0; rank < genes; rank++)
        {
            var found = longest[rank].Size > 0 ? longest[rank] : nested.SingleGene(rank);
            if (rank + found.Size <= covered)
                continue;
            covered = rank + found.Size;
            yield return found;
        }
    }
}
