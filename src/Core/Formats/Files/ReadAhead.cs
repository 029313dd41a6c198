namespace NestedIntervals.Formats.Files;

/// <summary>
/// Works on several files at once, and gives the caller's thread their results and messages as if it had done them one
/// by one.
/// </summary>
internal static class ReadAhead
{
    /// <summary>Beyond this the disk is the limit, and each thread holds a whole file's features.</summary>
    private const int MostThreads = 8;
    private const int MillisecondsBetweenPolls = 50;

    /// <summary>
    /// For each file in order, what gives its result or throws its fault. Ending the enumeration ends the work.
    /// </summary>
    public static IEnumerable<Func<TResult>> Of<TFile, TResult>(
        List<TFile> files,
        Func<TFile, WorkContext, TResult> read,
        WorkContext context
    ) =>
        Math.Min(MostThreads, Workers.CountFor(files.Count, context)) is > 1 and var threads
            ? InParallel(files, read, threads, context)
            : files.Select(file => (Func<TResult>)(() => read(file, context)));

    private static IEnumerable<Func<TResult>> InParallel<TFile, TResult>(
        List<TFile> files,
        Func<TFile, WorkContext, TResult> read,
        int threads,
        WorkContext context
    )
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(context.Cancellation);
        var scheduler = new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, threads).ConcurrentScheduler;
        var waiting = new Queue<(Task<TResult> Result, HeldMessages Messages)>();
        try
        {
            for (int done = 0, started = 0; done < files.Count; done++)
            {
                // More files than threads are under way, so that a long one keeps no thread idle.
                while (started < files.Count && waiting.Count < 3 * threads)
                {
                    var (file, messages) = (files[started++], new HeldMessages(context, stop.Token));
                    waiting.Enqueue(
                        (
                            Task.Factory.StartNew(
                                () => read(file, messages.Context),
                                stop.Token,
                                TaskCreationOptions.None,
                                scheduler
                            ),
                            messages
                        )
                    );
                }

                var (result, held) = waiting.Peek();
                do
                {
                    context.Report(
                        $"Reading {Wording.Count(files.Count, "file")}",
                        (100L * done) + (long)(100 * held.Share),
                        100L * files.Count
                    );
                } while (Task.WaitAny([result], MillisecondsBetweenPolls, context.Cancellation) < 0);
                held.Release();
                yield return waiting.Dequeue().Result.GetAwaiter().GetResult;
            }
        }
        finally
        {
            // No thread may outlive the call, and hold a file open.
            stop.Cancel();
            foreach (var (result, _) in waiting)
                Task.WaitAny(result);
        }
    }

    private sealed class HeldMessages
    {
        private readonly List<(Action<string> Receiver, string Text)> messages = [];

        public HeldMessages(WorkContext caller, CancellationToken stop) =>
            Context = new WorkContext
            {
                Cancellation = stop,
                MaximumThreads = 1,
                OnWarning = Hold(caller.OnWarning),
                OnInformation = Hold(caller.OnInformation),
                OnDetail = Hold(caller.OnDetail),
                OnProgress = caller.OnProgress is null ? null : (_, share) => Share = (float)share,
            };

        public WorkContext Context { get; }

        public float Share { get; private set; }

        public void Release() => messages.ForEach(message => message.Receiver(message.Text));

        private Action<string>? Hold(Action<string>? receiver) =>
            receiver is null ? null : text => messages.Add((receiver, text));
    }
}
