using System.Runtime.CompilerServices;

namespace NestedIntervals.Search.Spans;

/// <summary>
/// Loci by their last slot, in which those that end late enough and have enough support are found without a look at
/// the others. Each slot has a linked list, and a binary tree over the slots holds the most support below each node.
/// Adding a locus, and finding each slot, is O(log slots).
/// </summary>
internal sealed class RivalLoci
{
    private const int Root = 1;

    /// <summary>Entry 0 ends every list. It has no support, so no search passes it.</summary>
    private Entry[] entries = new Entry[16];
    private int count;

    /// <summary>For each leaf, its latest entry.</summary>
    private int[] heads = [];

    /// <summary>Node n has the children 2n and 2n + 1. The leaves are the second half.</summary>
    private int[] mostSupport = [];
    private int leaves;
    private int firstSlot;

    /// <summary>Makes room for loci that end within some slots.</summary>
    public void Clear(int first, int end)
    {
        (firstSlot, count, leaves) = (first, 1, 1);
        while (leaves < end - first)
            leaves *= 2;
        Buffers.ReserveZeros(ref heads, leaves);
        Buffers.ReserveZeros(ref mostSupport, 2 * leaves);
    }

    [MethodImpl(Compile.Optimized)]
    public void Add(int last, int cluster, int support)
    {
        if (count == entries.Length)
            Array.Resize(ref entries, 2 * count);
        int leaf = last - firstSlot;
        int next = heads[leaf];
        entries[count] = new Entry(cluster, support, Math.Max(support, entries[next].MostFromHere), next);
        heads[leaf] = count++;
        for (int node = leaves + leaf; node >= Root && mostSupport[node] < support; node /= 2)
            mostSupport[node] = support;
    }

    /// <summary>Tries the clusters with some support whose locus ends at or after a slot, until one passes.</summary>
    [MethodImpl(Compile.Optimized)]
    public bool Any(int slot, int support, Func<int, bool> passes)
    {
        for (int leaf = NextLeaf(slot - firstSlot, support); leaf < leaves; leaf = NextLeaf(leaf + 1, support))
        {
            for (var entry = entries[heads[leaf]]; entry.MostFromHere >= support; entry = entries[entry.Next])
            {
                if (entry.Support >= support && passes(entry.Cluster))
                    return true;
            }
        }

        return false;
    }

    /// <summary>The first leaf with some support from this one on, or else the number of leaves.</summary>
    [MethodImpl(Compile.Inline)]
    private int NextLeaf(int leaf, int support)
    {
        if (leaf == leaves)
            return leaves;
        int node = leaves + leaf;
        while (mostSupport[node] < support)
        {
            // Up while the node is a right child, and then to the subtree on its right.
            while (node % 2 == 1)
                node /= 2;
            if (node < Root)
                return leaves;
            node++;
        }

        while (node < leaves)
            node = mostSupport[2 * node] >= support ? 2 * node : (2 * node) + 1;
        return node - leaves;
    }

    private readonly record struct Entry(int Cluster, int Support, int MostFromHere, int Next);
}
