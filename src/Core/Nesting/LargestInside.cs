using NestedIntervals.Trees;

namespace NestedIntervals.Nesting;

/// <summary>
/// The largest strong interval directly inside each link, which is the best one to grow the link from.
/// A strong interval is named by the slot that it leaves out of its chain: for a node, the last one. O(n).
/// </summary>
internal sealed class LargestInside
{
    /// <summary>For each slot, 1 + the largest and the second largest chain in it, or 0.</summary>
    private int[] largest = [];
    private int[] runnerUp = [];
    private ChainForest forest = new();

    public LargestInside Compute(ChainForest newForest, WorkContext context)
    {
        forest = newForest;
        Buffers.ReserveZeros(ref largest, forest.SlotCount);
        Buffers.ReserveZeros(ref runnerUp, forest.SlotCount);
        for (int chain = 0; chain < forest.Count; chain++)
        {
            context.PollAt(chain);
            int slot = forest.ParentSlots[chain];
            if (slot < 0)
                continue;
            if (forest.SizeOf(chain) > Node(largest[slot]).Size)
                (largest[slot], runnerUp[slot]) = (chain + 1, largest[slot]);
            else if (forest.SizeOf(chain) > Node(runnerUp[slot]).Size)
                runnerUp[slot] = chain + 1;
        }

        return this;
    }

    /// <summary>What is left of the parent's ring without the link that a chain lies in.</summary>
    public static (int Slot, int Size) RestOfParent(ChainForest forest, int chain)
    {
        int slot = forest.ParentSlots[chain];
        return (slot, forest.GeneCount - (forest.Bounds[slot + 1] - forest.Bounds[slot]) + forest.Overlap);
    }

    /// <summary>
    /// The size is 0 if the link holds only single genes. Outside a chain lie its siblings and the rest of its parent's
    /// ring.
    /// </summary>
    public (int Slot, int Size) Of(int chain, int slot)
    {
        if (slot != forest.LastSlot(chain))
            return Node(largest[slot]);
        var rest = RestOfParent(forest, chain);
        var sibling = Node(largest[rest.Slot] == chain + 1 ? runnerUp[rest.Slot] : largest[rest.Slot]);
        return sibling.Size > rest.Size ? sibling : rest;
    }

    private (int Slot, int Size) Node(int stored) =>
        stored == 0 ? (-1, 0) : (forest.LastSlot(stored - 1), forest.SizeOf(stored - 1));
}
