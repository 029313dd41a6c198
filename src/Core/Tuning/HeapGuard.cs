namespace NestedIntervals.Tuning;

/// <summary>
/// Keeps garbage to a fifth of the heap, in a loop over many genomes. What one genome needs lives just long enough to
/// reach the oldest generation, which the runtime lets grow to twice its live size before it collects.
/// </summary>
internal sealed class HeapGuard
{
    private const long LeastSlack = 64 << 20;

    private long live = GC.GetTotalMemory(forceFullCollection: false);

    /// <summary>Call it between genomes, when the last one's objects are dead.</summary>
    public void Check()
    {
        if (GC.GetTotalMemory(forceFullCollection: false) < live + Math.Max(LeastSlack, live / 4))
            return;
        GC.Collect();
        live = GC.GetTotalMemory(forceFullCollection: false);
    }
}
