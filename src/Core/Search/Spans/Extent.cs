namespace NestedIntervals.Search.Spans;

/// <summary>The first and last slot of a span.</summary>
internal readonly record struct Extent(int First, int Last)
{
    public bool Holds(Extent inner) => First <= inner.First && inner.Last <= Last;

    public Extent Shifted(int slots) => new(First + slots, Last + slots);
}
