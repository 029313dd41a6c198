namespace NestedIntervals.Nesting;

/// <summary>
/// The b-nested intervals that no other contains, by start, in O(n). Only the longest from each gene can be
/// one, and it is if it ends beyond all that start earlier.
/// </summary>
internal static class MaximalIntervals
{
    public static IEnumerable<Hit> List(NestedForest nested, int b, SizeRange sizes, WorkContext context)
    {
        IEnumerable<Hit> maximal = nested.IsWholeCircleNested(b)
            ? new[] { nested.WholeCircle }
            : Sweep(nested, b, context);
        return maximal.Where(hit => sizes.Contains(hit.Size));
    }

    private static IEnumerable<Hit> Sweep(NestedForest nested, int b, WorkContext context)
    {
        int genes = nested.Forest.GeneCount,
            visited = 0;
        var longest = new Hit[genes];
        var window = new RunWindow(nested);

        // An arc over the origin covers the first genes before the sweep gets to it.
        int covered = 0;
        for (var runs = new RunFinder(nested, b, SizeRange.Default); runs.MoveNext(); )
        {
            context.PollAt(visited++);
            var hit = nested.Run(
                runs.Chain,
                runs.From,
                runs.LastTo,
                window.Summarise(runs.Chain, runs.From, runs.LastTo)
            );
            if (hit.Size > longest[hit.Start].Size)
                longest[hit.Start] = hit;
            covered = Math.Max(covered, hit.Start + hit.Size - genes);
        }

        for (int rank = 0; rank < genes; rank++)
        {
            var hit = longest[rank].Size > 0 ? longest[rank] : nested.SingleGene(rank);
            if (rank + hit.Size <= covered)
                continue;
            covered = rank + hit.Size;
            yield return hit;
        }
    }
}
