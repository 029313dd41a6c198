using System.Runtime.CompilerServices;

namespace NestedIntervals.Trees;

/// <summary>
/// Either tree, in flat arrays. An inner node is a chain of links: the children of a PQ-node, or the steps
/// between the frontiers of a strong conserved interval. Children come before their parents, so a plain loop
/// goes bottom-up and its reverse top-down.
/// </summary>
/// <remarks>
/// A chain of m links owns m + 1 consecutive slots of <see cref="Bounds"/>: where each link starts, and where
/// the last one ends. On a circle the last chain is the root and spans the circle; in any other chain the last
/// slot is one more link, which stands for everything outside.
/// </remarks>
internal sealed class ChainForest
{
    public IntervalKind Kind;
    public bool IsCircular;
    public int GeneCount;
    public int Count;

    /// <summary>The first slot of each chain, and one entry more.</summary>
    public int[] Offsets = [];
    public int[] Bounds = [];

    /// <summary>P-nodes: no run of their links is an interval, short of the whole node.</summary>
    public bool[] IsPrime = [];

    private readonly object gate = new();
    private ParentFinder? ownFinder;
    private int[] parentSlots = [];
    private volatile bool hasParents;

    /// <summary>
    /// The slot of the link that each chain lies in, or -1. Nodes and notation do without, so they are found at first
    /// use.
    /// </summary>
    public int[] ParentSlots => hasParents ? parentSlots : FindParents();

    public int SlotCount => Offsets[Count];

    /// <summary>
    /// Size minus weight. Steps share their frontiers, so a run of them has one gene more than its weight.
    /// </summary>
    public int Overlap => Kind == IntervalKind.Conserved ? 1 : 0;

    /// <summary>A run of one child is that child, but one step is an interval of its own.</summary>
    public int FewestLinks => 2 - Overlap;

    public Chain this[int index]
    {
        [MethodImpl(Compile.Inline)]
        get => new(this, index);
    }

    public int LastSlot(int chain) => Offsets[chain + 1] - 1;

    public int StartOf(int chain) => Bounds[Offsets[chain]];

    /// <summary>The genes under a node. The root of a circle counts its first frontier once.</summary>
    public int SizeOf(int chain) => Math.Min(GeneCount, Bounds[LastSlot(chain)] - StartOf(chain) + Overlap);

    public int ChainOf(int slot)
    {
        int found = Array.BinarySearch(Offsets, 0, Count, slot);
        return found >= 0 ? found : ~found - 1;
    }

    /// <summary>For a forest that is written again and again, and so keeps a finder.</summary>
    public void ForgetParents(ParentFinder finder) => (ownFinder, hasParents) = (finder, false);

    /// <summary>A forest that owns its arrays, so that this one can be written again.</summary>
    public ChainForest Detach()
    {
        int slots = SlotCount;
        return new ChainForest
        {
            Kind = Kind,
            IsCircular = IsCircular,
            GeneCount = GeneCount,
            Count = Count,
            Offsets = Take(ref Offsets, Count + 1),
            Bounds = Take(ref Bounds, slots),
            IsPrime = Take(ref IsPrime, Count),
        };
    }

    /// <summary>Hands over an array that is mostly used, and copies from one that is not.</summary>
    private static T[] Take<T>(ref T[] array, int used)
    {
        var taken = array;
        if (used > array.Length / 2)
        {
            array = [];
            return taken;
        }

        var copy = new T[used];
        Array.Copy(taken, copy, used);
        return copy;
    }

    private int[] FindParents()
    {
        lock (gate)
        {
            if (hasParents)
                return parentSlots;
            Buffers.Reserve(ref parentSlots, Count);
            if (ownFinder is not null)
            {
                ownFinder.Find(this, parentSlots);
            }
            else
            {
                using var finder = new BufferLoan<ParentFinder>(GeneCount, Thresholds.Usual);
                finder.Item.Find(this, parentSlots);
            }

            hasParents = true;
            return parentSlots;
        }
    }
}
