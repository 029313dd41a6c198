using System.Runtime.CompilerServices;

namespace NestedIntervals.Trees;

/// <summary>
/// The tree of the strong conserved intervals, from their profile, in one pass of O(n) without recursion.
/// </summary>
/// <remarks>
/// Idea: a candidate is a chain of frontiers, at first a single gene, from whose last frontier a step may yet start.
/// It takes a step when no pair since then reaches beyond the current gene, and is finished when one reaches below that
/// frontier.
/// <para>
/// Invariant: the candidates are a stack, inner ones on top, and their frontiers lie in that order on a second stack.
/// Each candidate knows where its own start there, and how high the pairs since its last frontier reach.
/// </para>
/// Cost: each gene is pushed once and popped once.
/// </remarks>
internal sealed class ConservedTreePass(ChainWriter writer)
{
    private int[] candidateReach = [];

    [MethodImpl(Compile.Optimized)]
    public void Run(MinMaxProfile profile, WorkContext context)
    {
        int genes = profile.Length;
        var reach = profile.Reach;
        (int[] frontiers, int[] firstFrontiers) = profile.SpareBuffers;
        int[] highest = Buffers.Reserve(ref candidateReach, genes + 2);

        // The bottom candidate is a sentinel that nothing pops.
        (frontiers[0], highest[0]) = (-genes - 2, genes + 1);
        (frontiers[1], firstFrontiers[1], highest[1]) = (0, 1, 0);
        int top = 1,
            last = 1;
        for (int gene = 1; gene <= genes; gene++)
        {
            context.PollAt(gene);

            // After the last gene comes a break, which finishes every chain.
            var pair = gene < genes ? reach[gene - 1] : new Extrema(-1, genes);
            int high = Branchless.Max(pair.Max, highest[top]);
            while (frontiers[last] > pair.Min)
            {
                int first = firstFrontiers[top];
                if (first < last)
                    writer.Write(frontiers, first, last, isPrime: false);
                last = first - 1;
                high = Branchless.Max(high, highest[--top]);
            }

            highest[top] = high;
            frontiers[++last] = gene;

            // The gene is the top candidate's next frontier, unless a pair reaches beyond it.
            if (high > gene)
            {
                firstFrontiers[++top] = last;
                highest[top] = gene;
            }
        }
    }
}
