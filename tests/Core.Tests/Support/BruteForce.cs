using System.Globalization;
using System.Numerics;

namespace NestedIntervals.Tests.Support;

/// <summary>The definitions of docs/algorithms.md, word for word. A set of genes is a bit mask.</summary>
public sealed class BruteForce
{
    public BruteForce(Sample input, IntervalKind kind)
    {
        var intervals = input
            .Genomes.Select(genome => Readings(genome, input.IsCircular, kind))
            .Aggregate((shared, next) => [.. shared.Intersect(next)])
            .Select(reading => reading.Genes)
            .Distinct();
        foreach (ulong set in intervals.OrderBy(Size))
        {
            MinimumB[set] =
                Size(set) == 1
                    ? 1
                    : MinimumB
                        .Where(inner => Contains(set, inner.Key))
                        .Min(inner => Math.Max(inner.Value, Size(set) - Size(inner.Key)));
        }
    }

    public Dictionary<ulong, int> MinimumB { get; } = [];

    public static int Size(ulong set) => BitOperations.PopCount(set);

    public static bool Contains(ulong outer, ulong inner) => outer != inner && (outer & inner) == inner;

    public static ulong SetOf(IEnumerable<int> genes) =>
        genes.Aggregate(0UL, (set, gene) => set | (1UL << Math.Abs(gene)));

    public static ulong SetOf(IEnumerable<string> genes) =>
        SetOf(genes.Select(gene => int.Parse(gene, CultureInfo.InvariantCulture)));

    public IEnumerable<ulong> Nested(int b, int smallest = 2, int largest = int.MaxValue) =>
        MinimumB
            .Where(entry => entry.Value <= b && Size(entry.Key) >= smallest && Size(entry.Key) <= largest)
            .Select(entry => entry.Key);

    public IEnumerable<ulong> Maximal(int b)
    {
        var nested = Nested(b, 1).ToList();
        return nested.Where(set => !nested.Any(other => Contains(other, set)));
    }

    /// <summary>
    /// Every stretch of a genome. For conserved intervals, with its signed ends as read in either direction.
    /// </summary>
    private static HashSet<(ulong Genes, int First, int Last)> Readings(
        int[][] genome,
        bool isCircular,
        IntervalKind kind
    )
    {
        HashSet<(ulong, int, int)> readings = [];
        foreach (int[] chromosome in genome)
        {
            int n = chromosome.Length;
            for (int start = 0; start < n; start++)
            {
                ulong set = 0;
                for (int size = 1; size <= (isCircular ? n : n - start); size++)
                {
                    int first = chromosome[start],
                        last = chromosome[(start + size - 1) % n];
                    set |= 1UL << Math.Abs(last);
                    readings.UnionWith(
                        kind == IntervalKind.Common ? [(set, 0, 0)] : [(set, first, last), (set, -last, -first)]
                    );
                }
            }
        }

        return readings;
    }
}
