using NestedIntervals.Genomes;
using NestedIntervals.Reports.Drawing;

namespace NestedIntervals.Reports.Matrix;

/// <summary>Orders the rows or the columns of a matrix so that patterns of presence form blocks.</summary>
internal static class LikeBesideLike
{
    /// <summary>Ordering costs items times filled cells. Beyond this, the fullest simply come first.</summary>
    private const long MostSteps = 500_000_000;

    public static int[] Columns(PresenceMatrix matrix, WorkContext context) =>
        Order(
            matrix.Columns.Count,
            matrix.Genomes.Names.Count,
            (column, genome) => Has(matrix, column, genome),
            context
        );

    public static int[] Genomes(PresenceMatrix matrix, WorkContext context) =>
        Order(
            matrix.Genomes.Names.Count,
            matrix.Columns.Count,
            (genome, column) => Has(matrix, column, genome),
            context
        );

    private static bool Has(PresenceMatrix matrix, int column, int genome) =>
        matrix.Columns[column].StateOf(genome) is { } state && PresenceRule.Has(state);

    /// <summary>A short path through the items, which starts at the fullest. The empty ones come last.</summary>
    private static int[] Order(int items, int members, Func<int, int, bool> has, WorkContext context)
    {
        long[] SetOf(int item) =>
            [.. Enumerable.Range(0, members).Where(member => has(item, member)).Select(member => (long)member)];

        long[][] sets = [.. Enumerable.Range(0, items).Select(SetOf)];
        int[] bySize = [.. Enumerable.Range(0, items).OrderByDescending(item => sets[item].Length)];
        int filled = sets.Count(set => set.Length > 0);
        if (filled * sets.Sum(set => set.Length + 1L) > MostSteps)
            return bySize;
        double Distance(int one, int other) => Seriation.Jaccard(sets[bySize[one]], sets[bySize[other]]);
        int[] path = Seriation.Order(filled, Distance, keepsFirst: true, context);
        return [.. path.Select(index => bySize[index]), .. bySize.Skip(filled)];
    }
}
