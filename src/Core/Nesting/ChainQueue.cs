using System.Runtime.CompilerServices;
using NestedIntervals.Trees;

namespace NestedIntervals.Nesting;

/// <summary>
/// Chains in the order of a rank that each has. A radix sort of two digits, so that few chains cost little among many
/// genes.
/// </summary>
internal sealed class ChainQueue
{
    private readonly int[] ranks;
    private readonly int[] chains;
    private readonly int genes;
    private int taken;

    [MethodImpl(Compile.Optimized)]
    private ChainQueue(int[] ranks, int genes, bool isOuterFirst)
    {
        (this.ranks, this.genes) = (ranks, genes);
        chains = new int[ranks.Length];
        for (int index = 0; index < chains.Length; index++)
            chains[index] = isOuterFirst ? chains.Length - 1 - index : index;

        // Half the bits of a rank make a digit.
        int bits = 0;
        while (genes >> (2 * bits) > 0)
            bits++;
        int[] byLowDigit = new int[chains.Length];
        SortByDigit(chains, byLowDigit, 0, bits);
        SortByDigit(byLowDigit, chains, bits, bits);
        NextRank = RankAt(0);
    }

    /// <summary>The rank of the next chain, or the number of genes once all are taken.</summary>
    public int NextRank { get; private set; }

    /// <summary>By first gene, and from inner to outer.</summary>
    [MethodImpl(Compile.Optimized)]
    public static ChainQueue Opening(ChainForest forest)
    {
        int[] ranks = new int[forest.Count];
        for (int chain = 0; chain < ranks.Length; chain++)
            ranks[chain] = forest.StartOf(chain);
        return new ChainQueue(ranks, forest.GeneCount, isOuterFirst: false);
    }

    /// <summary>
    /// By the first gene of the outside link, and from outer to inner. Lines have no such links, nor has a root.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    public static ChainQueue Closing(ChainForest forest)
    {
        int[] ranks = new int[forest.IsCircular ? Math.Max(0, forest.Count - 1) : 0];
        for (int chain = 0; chain < ranks.Length; chain++)
            ranks[chain] = forest.Bounds[forest.LastSlot(chain)] % forest.GeneCount;
        return new ChainQueue(ranks, forest.GeneCount, isOuterFirst: true);
    }

    [MethodImpl(Compile.Inline)]
    public int Take()
    {
        NextRank = RankAt(taken + 1);
        return chains[taken++];
    }

    [MethodImpl(Compile.Inline)]
    private int RankAt(int index) => index < chains.Length ? ranks[chains[index]] : genes;

    [MethodImpl(Compile.Optimized)]
    private void SortByDigit(int[] source, int[] sorted, int shift, int bits)
    {
        int mask = (1 << bits) - 1;
        int[] places = new int[mask + 2];
        foreach (int rank in ranks)
            places[((rank >> shift) & mask) + 1]++;
        for (int digit = 0; digit < mask; digit++)
            places[digit + 1] += places[digit];
        foreach (int chain in source)
            sorted[places[(ranks[chain] >> shift) & mask]++] = chain;
    }
}
