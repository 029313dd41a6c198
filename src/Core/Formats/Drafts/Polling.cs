namespace NestedIntervals.Formats.Drafts;

/// <summary>Passes over all the genes of a genome that can be stopped. Millions of genes take seconds.</summary>
internal static class Polling
{
    public static TResult[] Map<T, TResult>(this IReadOnlyList<T> items, Func<T, TResult> convert, WorkContext context)
    {
        var results = new TResult[items.Count];
        for (int index = 0; index < results.Length; index++)
        {
            context.Poll();
            results[index] = convert(items[index]);
        }

        return results;
    }

    /// <summary>O(n) if the items are in order already, as those of most files are.</summary>
    public static void Sort<T>(this List<T> items, Comparison<T> compare, WorkContext context)
    {
        for (int index = 1; index < items.Count; index++)
        {
            context.Poll();
            if (compare(items[index - 1], items[index]) > 0)
            {
                SortAll(items, compare, context);
                return;
            }
        }
    }

    private static void SortAll<T>(List<T> items, Comparison<T> compare, WorkContext context)
    {
        try
        {
            items.Sort(
                (one, other) =>
                {
                    context.Poll();
                    return compare(one, other);
                }
            );
        }
        catch (InvalidOperationException wrapper) when (wrapper.InnerException is OperationCanceledException stop)
        {
            throw stop;
        }
    }
}
