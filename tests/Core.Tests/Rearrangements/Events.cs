using System.Collections.Concurrent;
using NestedIntervals.Rearrangements;

namespace NestedIntervals.Tests.Rearrangements;

/// <summary>
/// Rearrangements of the genes 1..n from their definitions, on plain arrays. A circle is tried from every start.
/// </summary>
public static class Events
{
    public static readonly RearrangementType[] AllTypes = Enum.GetValues<RearrangementType>();

    /// <summary>An event is defined by positions, so what it makes of 1..n tells what it makes of any order.</summary>
    private static readonly ConcurrentDictionary<(int, bool, RearrangementType), Outcomes> OfIdentity = [];

    /// <summary>The same number for every reading of a chromosome of up to 12 genes.</summary>
    public static long Key(int[] order, bool isCircular)
    {
        int one = Array.FindIndex(order, gene => Math.Abs(gene) == 1),
            size = order.Length;
        int direction = Math.Sign(order[one]),
            start = isCircular ? one
            : direction > 0 ? 0
            : size - 1;
        long key = 0;
        for (int offset = 0; offset < size; offset++)
            key = (key * 32) + 16 + (direction * order[(start + size + (direction * offset)) % size]);
        return key;
    }

    /// <summary>Whether two chromosomes read alike from some start and strand. Genes may repeat.</summary>
    public static bool AreSame(int[] one, int[] other, bool isCircular)
    {
        int[] text = isCircular ? [.. one, .. one] : one;
        bool Holds(int[] order) => text.AsSpan().IndexOf(order) >= 0;
        return one.Length == other.Length && (Holds(other) || Holds(Samples.Flipped(other)));
    }

    public static IEnumerable<int[]> From(int[] order, bool isCircular, RearrangementType type) =>
        OutcomesOf(order.Length, isCircular, type)
            .Orders.Select(moved =>
                Array.ConvertAll(moved, place => place > 0 ? order[place - 1] : -order[-place - 1])
            );

    /// <summary>Every set of genes that is contiguous, as bits.</summary>
    public static HashSet<ulong> Intervals(int[] order, bool isCircular)
    {
        HashSet<ulong> sets = [];
        for (int start = 0; start < order.Length; start++)
        {
            ulong set = 0;
            for (int end = start; end < (isCircular ? start + order.Length : order.Length); end++)
                sets.Add(set |= 1UL << Math.Abs(order[end % order.Length]));
        }

        return sets;
    }

    /// <summary>
    /// Whether one event of a type leads from an order to another, for orders too long to list their duplications.
    /// </summary>
    public static bool Explains(RearrangementType type, int[] before, int[] after, bool isCircular)
    {
        if (type != RearrangementType.TandemDuplicationRandomLoss)
        {
            // One of the two is -1, so this is the position from 1, with the sign of the strand.
            int PlaceOf(int gene) => Array.IndexOf(before, gene) - Array.IndexOf(before, -gene);
            string moved = Reading(Array.ConvertAll(after, PlaceOf), isCircular);
            return OutcomesOf(before.Length, isCircular, type).Readings.Contains(moved);
        }

        // What is left of two copies is what can be read from the two in a row.
        return new[] { after, Samples.Flipped(after) }
            .SelectMany(order => Starts(order, isCircular))
            .Any(order =>
                before
                    .Concat(before)
                    .Aggregate(0, (read, gene) => read < order.Length && order[read] == gene ? read + 1 : read)
                == order.Length
            );
    }

    /// <summary>The same text for every reading of a permutation: the one that has gene 1 forward.</summary>
    private static string Reading(int[] order, bool isCircular)
    {
        int[] forward = Array.IndexOf(order, 1) >= 0 ? order : Samples.Flipped(order);
        int start = isCircular ? Array.IndexOf(forward, 1) : 0;
        return new string(Array.ConvertAll(Samples.Rotated(forward, start), gene => (char)gene));
    }

    private static Outcomes OutcomesOf(int genes, bool isCircular, RearrangementType type) =>
        OfIdentity.GetOrAdd((genes, isCircular, type), _ =>
        {
            HashSet<string> readings = [];
            var orders = Apply(Samples.Identity(genes), isCircular, type);
            return new Outcomes([.. orders.Where(order => readings.Add(Reading(order, isCircular)))], readings);
        });

    private static IEnumerable<int[]> Apply(int[] order, bool isCircular, RearrangementType type) =>
        from line in Starts(order, isCircular)
        from start in Enumerable.Range(0, isCircular ? 1 : line.Length)
        from end in Enumerable.Range(start + 1, line.Length - start)

        // A stretch that passes the whole rest of a circle has not moved.
        where !(isCircular && end == line.Length && type == RearrangementType.InverseTransposition)
        from changed in Rearranged(line[start..end], type)
        select (int[])[.. line[..start], .. changed, .. line[end..]];

    private static IEnumerable<int[]> Starts(int[] order, bool isCircular) =>
        Enumerable.Range(0, isCircular ? order.Length : 1).Select(start => Samples.Rotated(order, start));

    private static IEnumerable<int[]> Rearranged(int[] genes, RearrangementType type)
    {
        var cuts = Enumerable.Range(1, genes.Length - 1);
        return type switch
        {
            RearrangementType.Inversion => [Samples.Flipped(genes)],
            RearrangementType.Transposition => cuts.Select(cut => Samples.Rotated(genes, cut)),
            RearrangementType.InverseTransposition => cuts.SelectMany(cut =>
                new int[][]
                {
                    [.. genes[cut..], .. Samples.Flipped(genes[..cut])],
                    [.. Samples.Flipped(genes[cut..]), .. genes[..cut]],
                }
            ),
            _ => Enumerable
                .Range(0, 1 << genes.Length)
                .Select(kept =>
                    genes.Index().OrderBy(gene => (kept >> gene.Index) & 1).Select(gene => gene.Item).ToArray()
                ),
        };
    }

    private sealed record Outcomes(int[][] Orders, HashSet<string> Readings);
}
