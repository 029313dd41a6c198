using System.Runtime.CompilerServices;

namespace NestedIntervals.Search.Ranking;

/// <summary>
/// The genomes in the order of their single-linkage tree, in which the level of two genomes is the longest hop between
/// their places. Built by SLINK (Sibson 1973) in O(K²) time and O(K) memory, from distances that workers count ahead.
/// </summary>
internal sealed class SingleLinkage
{
    /// <summary>
    /// Hops are whole multiples of 1 / this, so that a sum does not depend on the order of the genomes.
    /// </summary>
    private const double Unit = 1L << 40;
    private const int RowsAhead = 64;

    private readonly int[] places;

    /// <summary>The longest of the 2ⁿ hops that start at each place.</summary>
    private readonly List<long[]> longest = [];
    private readonly byte[] logarithms;

    public SingleLinkage(SharedPairs pairs, WorkContext context)
    {
        int count = pairs.Counts.Length;
        var (joins, heights) = Link(pairs, context);

        // Lowest first, each genome's group is put behind that of the later genome that it joins.
        int[] next = new int[count],
            tails = [.. Enumerable.Range(0, count)];
        long[] hopsAfter = new long[count];
        foreach (int genome in Enumerable.Range(0, count - 1).OrderBy(genome => heights[genome]))
        {
            int tail = tails[joins[genome]];
            (next[tail], hopsAfter[tail], tails[joins[genome]]) = (
                genome,
                (long)Math.Round(Math.Log10(heights[genome]) * Unit),
                tails[genome]
            );
        }

        places = new int[count];
        longest.Add(new long[count]);
        for (int place = 0, genome = count - 1; place < count; place++, genome = next[genome])
            (places[genome], longest[0][place]) = (place, hopsAfter[genome]);
        for (int half = 1; 2 * half <= count; half *= 2)
        {
            long[] shorter = longest[longest.Count - 1];
            longest.Add([.. shorter.Zip(shorter.Skip(half), Math.Max)]);
        }

        logarithms = new byte[count + 1];
        for (int length = 2; length <= count; length++)
            logarithms[length] = (byte)(logarithms[length / 2] + 1);
    }

    /// <summary>The length of a minimum spanning tree over some genomes, by level.</summary>
    /// <param name="genomes">The genomes, and room for one more. They are overwritten.</param>
    /// <param name="count">How many they are.</param>
    /// <param name="marks">A zero for each of all the genomes.</param>
    [MethodImpl(Compile.Optimized)]
    public double Diversity(int[] genomes, int count, byte[] marks)
    {
        for (int index = 0; index < count; index++)
            genomes[index] = places[genomes[index]];
        Sort(genomes, count, marks);
        long length = 0;
        for (int index = 1; index < count; index++)
        {
            int from = genomes[index - 1],
                to = genomes[index],
                power = logarithms[to - from];
            long[] hops = longest[power];
            length += Math.Max(hops[from], hops[to - (1 << power)]);
        }

        return length / Unit;
    }

    /// <summary>Many places are sorted fastest by a walk over all.</summary>
    [MethodImpl(Compile.Inline)]
    private static void Sort(int[] some, int count, byte[] marks)
    {
        if (24 * count < marks.Length)
        {
            Array.Sort(some, 0, count);
            return;
        }

        for (int index = 0; index < count; index++)
            marks[some[index]] = 1;
        for (int place = 0, found = 0; place < marks.Length; place++)
        {
            some[found] = place;
            found += marks[place];
        }

        Array.Clear(marks, 0, marks.Length);
    }

    /// <summary>
    /// For each genome, the distance at which it stops being the last of its group, and the last of the group then.
    /// </summary>
    private static (int[] Joins, double[] Heights) Link(SharedPairs pairs, WorkContext context)
    {
        int count = pairs.Counts.Length;
        int[] joins = new int[count];
        double[] heights = new double[count],
            nearest = new double[count];
        int[][] shared = [.. Enumerable.Range(0, Math.Min(count, RowsAhead)).Select(_ => new int[count])];
        for (int first = 0; first < count; first += RowsAhead)
        {
            context.Report("Comparing the genomes", (long)first * first, (long)count * count);
            int rows = Math.Min(RowsAhead, count - first);
            Workers.ForEach(rows, first == 0 ? 1 : Workers.CountFor(rows, context), context, (_, row, _) =>
                pairs.CountShared(first + row, shared[row])
            );
            for (int row = 0; row < rows; row++)
                Insert(first + row, shared[row], pairs.Counts, joins, heights, nearest);
        }

        return (joins, heights);
    }

    /// <summary>Distances stay ratios here: the logarithm keeps their order.</summary>
    [MethodImpl(Compile.Optimized)]
    private static void Insert(int genome, int[] shared, int[] counts, int[] joins, double[] heights, double[] nearest)
    {
        (joins[genome], heights[genome]) = (genome, double.PositiveInfinity);
        for (int other = 0; other < genome; other++)
            nearest[other] = (counts[genome] + counts[other] + 1.0) / ((2.0 * shared[other]) + 1);
        for (int other = 0; other < genome; other++)
        {
            double height = heights[other],
                distance = nearest[other],
                passed = height >= distance ? height : distance;
            if (passed < nearest[joins[other]])
                nearest[joins[other]] = passed;
            if (height >= distance)
                (joins[other], heights[other]) = (genome, distance);
        }

        for (int other = 0; other < genome; other++)
        {
            if (heights[other] >= heights[joins[other]])
                joins[other] = genome;
        }
    }
}
