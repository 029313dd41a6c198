using System.Globalization;
using System.Numerics;

namespace NestedIntervals.Tests.Support;

/// <summary>The definitions of docs/algorithms.md, word for word. A set of genes is a bit mask.</summary>
public sealed class BruteForce
{
    public BruteForce(Sample input, IntervalKind kind)
    {
        var shared = Readings(input.Genomes[0], input.IsCircular, kind);
        foreach (int[][] genome in input.Genomes.Skip(1))
            shared.IntersectWith(Readings(genome, input.IsCircular, kind));
        foreach (ulong set in shared.Select(reading => reading.Genes).Distinct().OrderBy(Size))
        {
            int least = Size(set) == 1 ? 1 : int.MaxValue;
            foreach (var (inner, innerB) in MinimumB)
            {
                if (Contains(set, inner))
                    least = Math.Min(least, Math.Max(innerB, Size(set) - Size(inner)));
            }

            MinimumB[set] = least;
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
        // Largest first, so that whatever contains a set is inside one that is listed already.
        List<ulong> maximal = [];
        foreach (ulong set in Nested(b, 1).OrderByDescending(Size))
        {
            if (!maximal.Exists(other => Contains(other, set)))
                maximal.Add(set);
        }

        return maximal;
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
                    if (kind == IntervalKind.Common)
                        (first, last) = (0, 0);

                    // Of the two directions, the one that starts with the lesser gene stands for both.
                    readings.Add(first < -last ? (set, first, last) : (set, -last, -first));
                }
            }
        }

        return readings;
    }
}
