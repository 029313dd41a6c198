using System.Runtime.CompilerServices;

namespace NestedIntervals.Trees;

/// <summary>
/// One chain of a <see cref="ChainForest"/>. On a circle it is a ring, and link numbers go on into a second lap,
/// so that a run of links is always from..to with to excluded.
/// </summary>
internal readonly struct Chain
{
    public readonly int Index;

    /// <summary>The number of links, the outside one included.</summary>
    public readonly int Links;
    public readonly bool IsRing;
    public readonly bool IsPrime;

    private readonly int[] bounds;
    private readonly int firstSlot;
    private readonly int slotsPerLap;
    private readonly int genesPerLap;
    private readonly int overlap;

    [MethodImpl(Compile.Inline)]
    public Chain(ChainForest forest, int index)
    {
        Index = index;
        IsRing = forest.IsCircular;
        IsPrime = forest.IsPrime[index];
        bounds = forest.Bounds;
        firstSlot = forest.Offsets[index];
        genesPerLap = forest.GeneCount;
        overlap = forest.Overlap;
        int slots = forest.Offsets[index + 1] - firstSlot;
        bool hasOutside = IsRing && index < forest.Count - 1;
        Links = hasOutside ? slots : slots - 1;
        slotsPerLap = IsRing ? Links : slots;
    }

    /// <summary>The links of a strong interval: a whole chain, or a ring less one link.</summary>
    public int MostLinks => IsRing ? Links - 1 : Links;

    /// <summary>Where a link's entries are in the arrays of the forest.</summary>
    [MethodImpl(Compile.Inline)]
    public int Slot(int link) => firstSlot + (link < slotsPerLap ? link : link - slotsPerLap);

    /// <summary>The rank at which a link starts, counted on past the origin in the second lap.</summary>
    [MethodImpl(Compile.Inline)]
    public int Bound(int link) =>
        link < slotsPerLap ? bounds[firstSlot + link] : bounds[firstSlot + link - slotsPerLap] + genesPerLap;

    /// <summary>The genes that a link adds to a run.</summary>
    [MethodImpl(Compile.Inline)]
    public int Weight(int link) => Bound(link + 1) - Bound(link);

    [MethodImpl(Compile.Inline)]
    public int Size(int from, int to) => Bound(to) - Bound(from) + overlap;

    /// <summary>The rank of the first gene of a link.</summary>
    [MethodImpl(Compile.Inline)]
    public int Start(int link) => bounds[Slot(link)] == genesPerLap ? 0 : bounds[Slot(link)];

    /// <summary>The furthest that a run from this link can go.</summary>
    [MethodImpl(Compile.Inline)]
    public int Horizon(int from) => IsRing ? from + Links - 1 : Links;
}
