using System.Runtime.CompilerServices;

namespace NestedIntervals.Trees;

/// <summary>Finds the link that each chain of a forest lies in, from positions alone. O(n).</summary>
internal sealed class ParentFinder
{
    /// <summary>For each rank, 1 + the latest chain that starts there, or 0.</summary>
    private int[] chainAt = [];

    public void Find(ChainForest forest, int[] parents)
    {
        if (forest.Kind == IntervalKind.Common)
            AmongNodes(forest, parents, Buffers.Reserve(ref chainAt, forest.GeneCount));
        else
            AmongSteps(forest, parents, Buffers.ReserveZeros(ref chainAt, forest.GeneCount + 1));
    }

    /// <summary>
    /// A link of several genes is a child, so it reads only entries of <paramref name="latest"/> that this call wrote.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    private static void AmongNodes(ChainForest forest, int[] parents, int[] latest)
    {
        int[] bounds = forest.Bounds,
            offsets = forest.Offsets;
        for (int chain = 0, slot = 0, count = forest.Count; chain < count; chain++, slot++)
        {
            int first = bounds[slot];
            for (int start = first, last = offsets[chain + 1] - 1; slot < last; slot++)
            {
                int end = bounds[slot + 1];
                if (end - start > 1)
                    parents[latest[start] - 1] = slot;
                start = end;
            }

            parents[chain] = -1;
            latest[first] = chain + 1;
        }
    }

    /// <summary>A step holds any number of chains, with single genes between them.</summary>
    [MethodImpl(Compile.Optimized)]
    private static void AmongSteps(ChainForest forest, int[] parents, int[] latest)
    {
        int[] bounds = forest.Bounds,
            offsets = forest.Offsets;
        for (int chain = 0; chain < forest.Count; chain++)
        {
            for (int slot = offsets[chain], last = offsets[chain + 1] - 1; slot < last; slot++)
            {
                for (int rank = bounds[slot] + 1, end = bounds[slot + 1]; rank < end; rank++)
                {
                    int child = latest[rank] - 1;
                    if (child < 0)
                        continue;
                    parents[child] = slot;
                    rank = bounds[offsets[child + 1] - 1];
                }
            }

            parents[chain] = -1;
            latest[bounds[offsets[chain]]] = chain + 1;
        }
    }
}
