using System.Runtime.CompilerServices;

namespace NestedIntervals.Search.Ranking;

/// <summary>The diversity of any set of genomes: the length of their minimum spanning tree, by level.</summary>
/// <remarks>
/// Idea: put the genomes in a line, in the order of their single-linkage tree. The level of two genomes is then the
/// longest hop between their places, and the spanning tree of a set joins each member to the next in the line.
/// Cost: the tree comes from SLINK (Sibson 1973) in O(K²) time and O(K) memory. A sparse table of O(K log K) then
/// gives each level in O(1).
/// </remarks>
internal sealed class SingleLinkage
{
    /// <summary>
    /// Hops are whole multiples of 1 / this, so that a sum does not depend on the order of the genomes.
    /// </summary>
    private const double Unit = 1L << 40;

    /// <summary>A set with fewer than one genome in this many is sorted by comparison.</summary>
    private const int SparseShare = 24;

    /// <summary>Each genome's place in the line.</summary>
    private readonly int[] places;

    /// <summary>The longest of the 2ⁿ hops that start at each place.</summary>
    private readonly List<long[]> longest = [];
    private readonly byte[] logarithms;

    public SingleLinkage(SharedPairs pairs, WorkContext context)
    {
        int count = pairs.Counts.Length;
        var (joins, heights) = Link(pairs, context);

        places = new int[count];
        longest.Add(LineUp(joins, heights, places));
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

    /// <summary>Writes each genome's place, and returns the hop after each place.</summary>
    private static long[] LineUp(int[] joins, double[] heights, int[] places)
    {
        // Lowest first, each genome's group is put behind that of the later genome that it joins.
        int count = joins.Length;
        int[] next = new int[count];
        int[] tails = [.. Enumerable.Range(0, count)];
        long[] hopsAfterGenome = new long[count];
        foreach (int genome in Enumerable.Range(0, count - 1).OrderBy(genome => heights[genome]))
        {
            int tail = tails[joins[genome]];
            next[tail] = genome;
            hopsAfterGenome[tail] = (long)Math.Round(Math.Log10(heights[genome]) * Unit);
            tails[joins[genome]] = tails[genome];
        }

        long[] hops = new long[count];
        for (int place = 0, genome = count - 1; place < count; place++, genome = next[genome])
            (places[genome], hops[place]) = (place, hopsAfterGenome[genome]);
        return hops;
    }

    /// <summary>Many places are sorted fastest by a walk over all.</summary>
    [MethodImpl(Compile.Inline)]
    private static void Sort(int[] some, int count, byte[] marks)
    {
        if (SparseShare * count < marks.Length)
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

        // Workers count the shared pairs of a batch of genomes, and the genomes are then inserted in order.
        int batchSize = context.Thresholds.DistanceRowsInBatch;
        int[][] shared = [.. Enumerable.Range(0, Math.Min(count, batchSize)).Select(_ => new int[count])];
        for (int first = 0; first < count; first += batchSize)
        {
            context.Report("Comparing the genomes", (long)first * first, (long)count * count);
            int rows = Math.Min(batchSize, count - first);
            Workers.ForEach(rows, first == 0 ? 1 : Workers.CountFor(rows, context), context, (_, row, _) =>
                pairs.CountShared(first + row, shared[row])
            );
            for (int row = 0; row < rows; row++)
                Insert(first + row, shared[row], pairs.Counts, joins, heights, nearest);
        }

        return (joins, heights);
    }

    /// <summary>One round of SLINK. Distances stay ratios here: the logarithm keeps their order.</summary>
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
