using System.Runtime.CompilerServices;

namespace NestedIntervals.Trees;

/// <summary>Fills a <see cref="ChainForest"/>, children first.</summary>
internal sealed class ChainWriter
{
    private readonly ChainForest forest = new();
    private readonly ParentFinder parentFinder = new();

    // The forest's own arrays and counts, one step nearer.
    private int[] offsets = [];
    private int[] bounds = [];
    private bool[] primes = [];
    private int chains;
    private int slots;

    public void Reset(IntervalKind kind, int genes, bool isCircular)
    {
        forest.Kind = kind;
        forest.GeneCount = genes;
        forest.IsCircular = isCircular;
        chains = slots = 0;

        // A PQ-tree has under n inner nodes and 2n links; conserved chains have two or more frontiers, and share none.
        int most = kind == IntervalKind.Common ? genes : (genes / 2) + 1;
        offsets = Buffers.Reserve(ref forest.Offsets, most + 1);
        primes = Buffers.Reserve(ref forest.IsPrime, most);
        bounds = Buffers.Reserve(ref forest.Bounds, kind == IntervalKind.Common ? 3 * genes : genes + 1);
        offsets[0] = 0;
    }

    /// <summary>
    /// Adds the chain whose bounds are source[first..last], both included. A node of two children is a P-node.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    public void Write(int[] source, int first, int last, bool isPrime)
    {
        int links = last - first;
        Array.Copy(source, first, bounds, slots, links + 1);
        primes[chains] = isPrime || (links == 2 && forest.Kind == IntervalKind.Common);
        slots += links + 1;
        offsets[++chains] = slots;
    }

    /// <summary>As <see cref="Write"/>, for a node of a PQ-tree with two children.</summary>
    [MethodImpl(Compile.Inline)]
    public void WritePair(int start, int middle, int end)
    {
        int chain = chains,
            slot = slots;
        int[] written = bounds;
        written[slot] = start;
        written[slot + 1] = middle;
        written[slot + 2] = end;
        primes[chain] = true;
        chains = chain + 1;
        slots = slot + 3;
        offsets[chain + 1] = slot + 3;
    }

    /// <summary>Puts the gene at which the circles were cut back, as the last link of the root of a PQ-tree.</summary>
    public void RestoreLastGene()
    {
        if (forest.GeneCount == 2)
        {
            WritePair(0, 1, 2);
        }
        else if (forest.GeneCount > 2)
        {
            // Any three links of a ring are in order, so a root of two children becomes a Q-node.
            int children = slots - offsets[chains - 1] - 1;
            primes[chains - 1] &= children > 2;
            bounds[slots++] = forest.GeneCount;
            offsets[chains] = slots;
        }
    }

    /// <summary>The forest, which lasts until the next <see cref="Reset"/> unless it is detached.</summary>
    public ChainForest Complete()
    {
        forest.Count = chains;
        forest.ForgetParents(parentFinder);
        return forest;
    }
}
