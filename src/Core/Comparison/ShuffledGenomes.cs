using System.Runtime.CompilerServices;
using NestedIntervals.Genomes;

namespace NestedIntervals.Comparison;

/// <summary>
/// The null model: the reference as it is, and every other genome with its genes in uniformly random order and
/// strands, on chromosomes of the same sizes. Each (seed, trial, genome) has its own random stream, so a result
/// does not depend on which thread computes it.
/// </summary>
internal sealed class ShuffledGenomes(IPermutations observed, int[][] chromosomeSizes, int seed) : IPermutations
{
    public int Trial { get; set; }

    public int GeneCount => observed.GeneCount;

    public int GenomeCount => observed.GenomeCount;

    public bool IsCircular => observed.IsCircular;

    public bool IsReferenceSplit => observed.IsReferenceSplit;

    public int BufferLength => observed.BufferLength;

    public static int[][] ChromosomeSizes(IPermutations observed, WorkContext context)
    {
        int[] buffer = new int[observed.BufferLength];
        int[][] sizes = new int[observed.GenomeCount][];
        for (int genome = 0; genome < sizes.Length; genome++)
        {
            context.Poll();
            List<int> own = [];
            int length = observed.Read(genome, buffer, context);
            for (int start = 0; start < length; start += own[own.Count - 1] + 1)
            {
                int next = Array.IndexOf(buffer, Reduction.Break, start, length - start);
                own.Add((next < 0 ? length : next) - start);
            }

            sizes[genome] = [.. own];
        }

        return sizes;
    }

    [MethodImpl(Compile.Optimized)]
    public int Read(int genome, int[] buffer, WorkContext context)
    {
        ulong seedAndTrial = ((ulong)(uint)seed << 32) | (uint)Trial;
        ulong state = SplitMix64.Mix(SplitMix64.Mix(seedAndTrial) + (ulong)genome);
        for (int rank = 0, genes = GeneCount; rank < genes; rank++)
        {
            // Fisher-Yates, inside out. The lowest bit is the strand; the other 63 leave a bias below 2^-38.
            ulong random = SplitMix64.Next(ref state);
            int other = genome == 0 ? rank : Scale(random & ~1UL, rank + 1);
            buffer[rank] = buffer[other];
            buffer[other] = (rank << 1) | (genome == 0 ? 0 : (int)(random & 1));
        }

        // From the last chromosome to the second, each moves up to make room for the breaks before it.
        int[] sizes = chromosomeSizes[genome];
        for (int chromosome = sizes.Length - 1, end = GeneCount; chromosome > 0; chromosome--)
        {
            end -= sizes[chromosome];
            Array.Copy(buffer, end, buffer, end + chromosome, sizes[chromosome]);
            buffer[end + chromosome - 1] = Reduction.Break;
        }

        return GeneCount + sizes.Length - 1;
    }

    /// <summary>The high half of a 64 by 32 bit product: a number below <paramref name="range"/>.</summary>
    [MethodImpl(Compile.Inline)]
    private static int Scale(ulong random, int range) =>
        (int)((((random >> 32) * (uint)range) + (((random & uint.MaxValue) * (uint)range) >> 32)) >> 32);
}
