using System.Runtime.CompilerServices;
using NestedIntervals.Genomes;
using static NestedIntervals.Genomes.SignedCode;

namespace NestedIntervals.Rearrangements.Distances;

/// <summary>
/// The adjacencies of two genomes of the same genes, on any chromosomes. It gives the breakpoint distance, and the
/// double-cut-and-join distance N - cycles - odd paths / 2 of Bergeron, Mixtacki and Stoye (2006). O(n), on reused
/// buffers.
/// </summary>
internal sealed class AdjacencyGraph
{
    private const int Telomere = -1;

    /// <summary>For each genome and each end of a gene, the end that it touches.</summary>
    private readonly int[][] partners =
    [
        [],
        [],
    ];
    private readonly int[] adjacencies = new int[2];
    private int[] visited = [];
    private int ends;

    /// <summary>The adjacencies of the genome that has more.</summary>
    public int MostAdjacencies => Math.Max(adjacencies[0], adjacencies[1]);

    /// <summary>
    /// Takes one genome as <see cref="IPermutations.Read"/> writes it, and whether each of its chromosomes is a circle.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    public void Load(int genome, int geneCount, int[] order, int length, bool[] isCircle)
    {
        ends = 2 * geneCount;
        int[] partner = Buffers.Reserve(ref partners[genome], ends);
        int lines = 0;
        for (int first = 0, chromosome = 0; first < length; chromosome++)
        {
            int last = first;
            for (; last + 1 < length && order[last + 1] != Reduction.Break; last++)
                Join(partner, order[last], order[last + 1]);
            if (isCircle[chromosome])
            {
                Join(partner, order[last], order[first]);
            }
            else
            {
                partner[order[first]] = partner[Flipped(order[last])] = Telomere;
                lines++;
            }

            // The next chromosome starts after a break.
            first = last + 2;
        }

        adjacencies[genome] = geneCount - lines;
    }

    [MethodImpl(Compile.Optimized)]
    public int CountShared()
    {
        int[] first = partners[0],
            second = partners[1];
        int shared = 0;
        for (int end = 0; end < ends; end++)
            shared += first[end] == second[end] && first[end] != Telomere ? 1 : 0;
        return shared / 2;
    }

    /// <summary>The pairs of genes that are neighbours in both genomes, on whichever strands.</summary>
    [MethodImpl(Compile.Optimized)]
    public int CountSharedUnsigned()
    {
        int[] first = partners[0],
            second = partners[1];
        static int Same(int end, int other) => end != Telomere && RankOf(end) == RankOf(other) ? 1 : 0;

        // A gene's two neighbours are matched with those in the other genome either as they stand or crosswise.
        int shared = 0;
        for (int end = 0; end < ends; end += 2)
            shared += Math.Max(
                Same(first[end], second[end]) + Same(first[end + 1], second[end + 1]),
                Same(first[end], second[end + 1]) + Same(first[end + 1], second[end])
            );
        return shared / 2;
    }

    [MethodImpl(Compile.Optimized)]
    public int DcjDistance()
    {
        int[] first = partners[0],
            second = partners[1],
            seen = Buffers.ReserveZeros(ref visited, ends);
        int oddPaths = 0,
            cycles = 0;
        for (int genome = 0; genome < 2; genome++)
        {
            // A path is odd if it joins a telomere of each genome.
            bool hasTelomeres = adjacencies[genome] < ends / 2;
            for (int end = 0; hasTelomeres && end < ends; end++)
            {
                if (partners[genome][end] == Telomere && seen[end] == 0)
                    oddPaths += WalkPath(end, genome ^ 1) != genome ? 1 : 0;
            }
        }

        for (int start = 0; start < ends; start++)
        {
            cycles += 1 - seen[start];
            for (int end = start; seen[end] == 0; end = second[first[end]])
                seen[end] = seen[first[end]] = 1;
        }

        return (ends / 2) - cycles - (oddPaths / 2);
    }

    /// <summary>The end by which one gene is left touches that by which the next is entered.</summary>
    [MethodImpl(Compile.Inline)]
    private static void Join(int[] partner, int code, int next) =>
        (partner[Flipped(code)], partner[next]) = (next, Flipped(code));

    /// <summary>Follows the two genomes in turn, and returns the one in which the path meets a telomere.</summary>
    private int WalkPath(int end, int genome)
    {
        visited[end] = 1;
        while (partners[genome][end] != Telomere)
        {
            end = partners[genome][end];
            visited[end] = 1;
            genome ^= 1;
        }

        return genome;
    }
}
