using System.Runtime.CompilerServices;

namespace NestedIntervals;

/// <summary>
/// How long work is stopped and how it reports. Callbacks run only on the thread that asked for the work.
/// </summary>
public sealed class WorkContext
{
    internal static readonly WorkContext Silent = new();

    /// <summary>Stops the work with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; set; }

    /// <summary>The most threads to use. The default is one for each core.</summary>
    public int MaximumThreads { get; set; } = Environment.ProcessorCount;

    /// <summary>Receives what may change the meaning of a result, such as genes set aside.</summary>
    public Action<string>? OnWarning { get; set; }

    /// <summary>
    /// Receives what every user should see but is no cause for worry, such as the share of genes that found a family.
    /// </summary>
    public Action<string>? OnInformation { get; set; }

    /// <summary>Receives facts about the input, such as the format that was recognised.</summary>
    public Action<string>? OnDetail { get; set; }

    /// <summary>Receives the name of a step and the share of it that is done. It is called often.</summary>
    public Action<string, double>? OnProgress { get; set; }

    /// <summary>Puts advice that is written into a page, where no callback sees it, into the caller's words.</summary>
    internal Func<string, string> RewordAdvice { get; init; } = advice => advice;

    internal Thresholds Thresholds { get; init; } = Thresholds.Usual;

    /// <summary>A context for one of several threads: it starts no others, and reports nothing.</summary>
    internal WorkContext ForOneThread() =>
        new()
        {
            Cancellation = Cancellation,
            MaximumThreads = 1,
            Thresholds = Thresholds,
        };

    internal void Warn(string message) => OnWarning?.Invoke(message);

    internal void Inform(string message) => OnInformation?.Invoke(message);

    internal void Detail(string message) => OnDetail?.Invoke(message);

    internal void Poll() => Cancellation.ThrowIfCancellationRequested();

    /// <summary>Polls at one index in 65,536, for loops whose steps are cheap.</summary>
    [MethodImpl(Compile.Inline)]
    internal void PollAt(long index)
    {
        if ((index & 0xFFFF) == 0)
            Poll();
    }

    internal void Report(string step, long done, long total)
    {
        Poll();
        OnProgress?.Invoke(step, total > 0 ? Math.Min(1, (double)done / total) : 0);
    }
}
