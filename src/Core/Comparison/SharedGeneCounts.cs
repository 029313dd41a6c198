namespace NestedIntervals.Comparison;

/// <summary>
/// Notices that pairs were compared on different numbers of genes. Raw distances grow with that number, so the closest
/// relatives, which share the most genes, can seem to be the furthest apart.
/// </summary>
internal sealed class SharedGeneCounts
{
    private int fewest = int.MaxValue;
    private int most;

    public void Add(int geneCount) => (fewest, most) = (Math.Min(fewest, geneCount), Math.Max(most, geneCount));

    public void WarnIfUnequal(string advice, WorkContext context)
    {
        if (fewest < most)
            context.Warn(
                $"The pairs share between {Wording.Number(fewest)} and {Wording.Number(most)} genes, so their raw "
                    + $"distances cannot be compared, and a tree built from them may be wrong. {advice}"
            );
    }
}
