using System.Runtime.CompilerServices;

namespace NestedIntervals.Search.Neighbours;

/// <summary>The genomes of some meetings, for a foreach loop that allocates nothing.</summary>
internal struct LinkGenomes(Meeting[] meetings, GeneRoad road, bool mustBeAdjacent)
{
    private int next;
    private int endOfGenome;

    public int Current { get; private set; }

    public readonly LinkGenomes GetEnumerator() => this;

    [MethodImpl(Compile.Inline)]
    public bool MoveNext()
    {
        while (next < meetings.Length)
        {
            var meeting = meetings[next++];
            if (meeting.Gene < endOfGenome || (mustBeAdjacent && !meeting.IsAdjacent))
                continue;
            Current = road.GenomeOf(meeting.Gene);
            endOfGenome = road.Starts[Current + 1];
            return true;
        }

        return false;
    }
}
