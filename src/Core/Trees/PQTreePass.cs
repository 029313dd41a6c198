using System.Runtime.CompilerServices;

namespace NestedIntervals.Trees;

/// <summary>The PQ-tree of the common intervals, from their profile, in one pass of O(n) without recursion.</summary>
/// <remarks>
/// Idea: the genes so far are cut into subtrees, the largest nodes found. A candidate is a subtree at which an interval
/// may yet start, because no later pair reaches below it. It becomes an interval when no later pair reaches beyond the
/// current gene either, and its subtrees are then joined under a new node.
/// <para>
/// Invariant: the candidates are a stack in the order of their starts. A node is written as soon as it is found, unless
/// it is open: a Q-node that may get more children, which wait on a stack of their own.
/// </para>
/// Cost: each gene is pushed once and popped at most once.
/// </remarks>
internal sealed class PQTreePass(ChainWriter writer)
{
    private Extrema[] reach = [];
    private Candidate[] candidates = [];

    /// <summary>Two more stacks: the starts of the subtrees, and those of the children of open nodes.</summary>
    private int[] subtrees = [];
    private int[] children = [];
    private int topCandidate;
    private int subtreeCount;
    private int childCount;

    [MethodImpl(Compile.Optimized)]
    public void Run(MinMaxProfile profile, WorkContext context)
    {
        int genes = profile.Length;
        reach = profile.Reach;
        (subtrees, children) = profile.SpareBuffers;
        Buffers.Reserve(ref candidates, genes + 2);

        // The bottom candidate is a sentinel that nothing pops, and a break after the last gene pops all others.
        candidates[0] = new Candidate(start: -genes - 2, subtree: -1, highest: genes + 1, firstChild: 0);
        candidates[1] = new Candidate(start: 0, subtree: 0, highest: 0, firstChild: 0);
        subtrees[0] = 0;
        (topCandidate, subtreeCount, childCount) = (1, 1, 0);
        reach[genes - 1] = new Extrema(-1, genes);
        for (int gene = 1; gene <= genes; )
        {
            context.Poll();
            for (int stop = Math.Min(gene + context.Thresholds.GenesBetweenPolls, genes + 1); gene < stop; )
            {
                var pair = reach[gene - 1];
                ref var top = ref candidates[topCandidate];
                if (top.Start > pair.Min && IsOpen(top))
                    Close(top, subtrees[top.Subtree + 1]);
                bool endsInterval = top.Start <= pair.Min && pair.Max <= gene && top.Highest <= gene;
                gene = endsInterval ? Join(gene) + 1 : Push(gene, stop);
            }
        }
    }

    /// <summary>
    /// Makes each gene a candidate, and pops those that its pair reaches below. Returns the first gene that ends a
    /// node or pops an open one. It calls nothing, so that its state stays in registers.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    private int Push(int gene, int stop)
    {
        var stack = candidates;
        int[] starts = subtrees;
        int top = topCandidate,
            subtree = subtreeCount;
        for (; gene < stop; gene++)
        {
            var pair = reach[gene - 1];
            ref var first = ref stack[top];
            int high = Branchless.Max(pair.Max, first.Highest);
            while (first.Start > pair.Min && !IsOpen(first))
            {
                first = ref stack[--top];
                high = Branchless.Max(high, first.Highest);
            }

            first.Highest = high;
            if (high <= gene || first.Start > pair.Min)
                break;
            starts[subtree] = gene;
            stack[++top] = new Candidate(gene, subtree++, gene, childCount);
        }

        topCandidate = top;
        subtreeCount = subtree;
        return gene;
    }

    /// <summary>
    /// Makes a node of a gene and the subtrees from the top candidate on, then its ancestors while no other gene comes
    /// between. Returns their last gene.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    private int Join(int gene)
    {
        var stack = candidates;
        int top = topCandidate,
            count = subtreeCount,
            lastStart = gene;
        while (true)
        {
            ref var first = ref stack[top];

            // The candidate below can become an interval no earlier than at this gene.
            int parentEnd = stack[top - 1].Highest;
            if (count > first.Subtree + 1)
                WritePrime(first, count, lastStart, gene);
            else if (IsOpen(first) || MayGrow(lastStart, gene, parentEnd))
                gene = Grow(first, lastStart, gene, parentEnd);
            else
                writer.WritePair(first.Start, lastStart, gene + 1);

            // The new node is the last child of its parent, or else the next gene may extend it at once.
            if (parentEnd <= gene)
            {
                (count, lastStart) = (first.Subtree, first.Start);
                top--;
                continue;
            }

            first.Highest = gene;
            count = first.Subtree + 1;
            if (reach[gene].Min < first.Start || reach[gene].Max > gene + 1)
                break;
            lastStart = ++gene;
        }

        topCandidate = top;
        subtreeCount = count;
        return gene;
    }

    /// <summary>Three subtrees or more make a P-node, which cannot grow.</summary>
    [MethodImpl(Compile.Optimized)]
    private void WritePrime(in Candidate first, int count, int lastStart, int gene)
    {
        if (IsOpen(first))
            Close(first, subtrees[first.Subtree + 1]);
        subtrees[count] = lastStart;
        subtrees[count + 1] = gene + 1;
        writer.Write(subtrees, first.Subtree, count + 1, isPrime: true);
    }

    /// <summary>
    /// Gives a Q-node a child, and the single genes that follow it: most genes of related genomes. Returns its last
    /// gene.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    private int Grow(in Candidate node, int lastStart, int gene, int parentEnd)
    {
        int[] starts = children;
        var pairs = reach;
        int count = childCount;
        if (!IsOpen(node))
            starts[count++] = node.Start;
        starts[count++] = lastStart;
        while (gene + 1 < parentEnd && pairs[gene].IsAdjacency)
            starts[count++] = ++gene;
        childCount = count;
        if (!MayGrow(starts[count - 1], gene, parentEnd))
            Close(node, gene + 1);
        return gene;
    }

    /// <summary>
    /// Another child would make an interval with the last one, so the next pair must not reach below that.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    private bool MayGrow(int lastStart, int gene, int parentEnd) => parentEnd > gene && reach[gene].Min >= lastStart;

    [MethodImpl(Compile.Inline)]
    private bool IsOpen(in Candidate top) => childCount > top.FirstChild;

    [MethodImpl(Compile.Inline)]
    private void Close(in Candidate top, int end)
    {
        children[childCount] = end;
        writer.Write(children, top.FirstChild, childCount, isPrime: false);
        childCount = top.FirstChild;
    }

    private struct Candidate(int start, int subtree, int highest, int firstChild)
    {
        public readonly int Start = start;

        /// <summary>Its place among the subtrees.</summary>
        public readonly int Subtree = subtree;

        /// <summary>How far the pairs up to the next candidate reach.</summary>
        public int Highest = highest;

        /// <summary>Where its children start on their stack. It has some there only while it is open.</summary>
        public readonly int FirstChild = firstChild;
    }
}
