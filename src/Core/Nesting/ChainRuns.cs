using System.Runtime.CompilerServices;
using NestedIntervals.Trees;

namespace NestedIntervals.Nesting;

/// <summary>
/// The ends that a b-nested run of a wanted size may have, for ever later starts in one chain.
/// A run is b-nested if at most one of its links weighs more than b, and that link is b-nested itself. So the
/// ends for one start are consecutive and never move back, and two pointers find them all in O(links).
/// </summary>
internal struct ChainRuns(NestedForest nested, int b, SizeRange sizes, bool strongOnly)
{
    public Chain Chain;

    /// <summary>Runs start only at the links before this one.</summary>
    public int Starts;

    /// <summary>The ends of the shortest and the longest run from the latest start.</summary>
    public int FirstTo;
    public int LastTo;

    private readonly int overlap = nested.Forest.Overlap;
    private readonly int fewestLinks = nested.Forest.FewestLinks;
    private readonly int smallest = sizes.Minimum;
    private readonly int largest = Math.Min(sizes.Maximum, nested.LargestRun);
    private readonly WantedGenes? wanted = sizes.Wanted;
    private bool takesStrongOnly;

    /// <summary>The latest link found to weigh more than b.</summary>
    private int gap;

    [MethodImpl(Compile.Inline)]
    public void Open(int chain)
    {
        Chain = nested.Forest[chain];
        takesStrongOnly = strongOnly || Chain.IsPrime;
        Starts =
            Chain.MostLinks < fewestLinks ? 0
            : takesStrongOnly && !Chain.IsRing ? 1
            : Chain.Links;
        FirstTo = LastTo = 0;
        gap = -1;
    }

    /// <summary>Sets the ends for a start, and tells whether there are any.</summary>
    [MethodImpl(Compile.Inline)]
    public bool Find(int from) => takesStrongOnly ? FindStrong(from) : FindRuns(from);

    [MethodImpl(Compile.Inline)]
    private bool FindStrong(int from)
    {
        FirstTo = LastTo = from + Chain.MostLinks;
        int size = Chain.Size(from, LastTo);
        return size >= SmallestFrom(from) && size <= largest && nested.StrongB(Chain, LastTo) <= b;
    }

    [MethodImpl(Compile.Inline)]
    private bool FindRuns(int from)
    {
        // A run's size is the bound of its end less this origin.
        int origin = Chain.Bound(from) - overlap;
        int to = Branchless.Max(LastTo, from),
            horizon = Chain.Horizon(from);
        for (int bound = Chain.Bound(to); to < horizon; to++)
        {
            int next = Chain.Bound(to + 1);
            if (next - origin > largest)
                break;
            if (next - bound > b)
            {
                if (gap >= from || nested.LinkB(Chain, to) > b)
                    break;
                gap = to;
            }

            bound = next;
        }

        int first = Branchless.Max(FirstTo, from + fewestLinks),
            least = SmallestFrom(from);
        while (first <= to && Chain.Bound(first) - origin < least)
            first++;
        FirstTo = first;
        LastTo = to;
        return first <= to;
    }

    [MethodImpl(Compile.Inline)]
    private readonly int SmallestFrom(int from) =>
        wanted is null ? smallest : Math.Max(smallest, wanted.SmallestFrom(Chain.Start(from)));
}
