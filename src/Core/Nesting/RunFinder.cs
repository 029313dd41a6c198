using System.Runtime.CompilerServices;
using NestedIntervals.Trees;

namespace NestedIntervals.Nesting;

/// <summary>
/// Visits, chain by chain, every link from which a b-nested run of a wanted size starts. O(n), without allocating.
/// </summary>
internal struct RunFinder(NestedForest nested, int b, SizeRange sizes, bool strongOnly = false)
{
    public int From;

    private readonly int chains = nested.Forest.Count;
    private ChainRuns runs = new(nested, b, sizes, strongOnly);
    private int nextChain;

    public readonly Chain Chain => runs.Chain;

    public readonly int FirstTo => runs.FirstTo;

    public readonly int LastTo => runs.LastTo;

    [MethodImpl(Compile.Inline)]
    public bool MoveNext()
    {
        while (true)
        {
            while (++From < runs.Starts)
            {
                if (runs.Find(From))
                    return true;
            }

            if (nextChain == chains)
                return false;
            runs.Open(nextChain++);
            From = -1;
        }
    }
}
