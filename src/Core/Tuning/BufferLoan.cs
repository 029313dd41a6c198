namespace NestedIntervals.Tuning;

/// <summary>
/// The loan of an object with large buffers. One is kept for the next call, and let go if none comes soon.
/// </summary>
internal readonly struct BufferLoan<T> : IDisposable
    where T : class, new()
{
    private const int MillisecondsKept = 10_000;

    private static T? kept;
    private static Timer? expiry;

    private readonly bool isWorthKeeping;

    public BufferLoan(int genes, Thresholds thresholds)
    {
        isWorthKeeping = genes >= thresholds.GenesToReuseBuffers;
        Item = (isWorthKeeping ? Interlocked.Exchange(ref kept, null) : null) ?? new T();
    }

    public T Item { get; }

    public void Dispose()
    {
        if (!isWorthKeeping)
            return;
        Volatile.Write(ref kept, Item);
        LazyInitializer
            .EnsureInitialized(ref expiry, () => new Timer(_ => Volatile.Write(ref kept, null)))!
            .Change(MillisecondsKept, Timeout.Infinite);
    }
}
