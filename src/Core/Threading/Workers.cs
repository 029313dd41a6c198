using System.Runtime.ExceptionServices;

namespace NestedIntervals.Threading;

/// <summary>Shares numbered items among threads. Worker 0 is the caller's thread, and alone reports.</summary>
internal static class Workers
{
    /// <summary>Each worker on a tree holds up to 24 bytes a gene, so two keep a long genome under 100.</summary>
    private const int MostForLongGenomes = 2;
    private const int MostForShortGenomes = 4;
    private const int LongGenome = 500_000;

    public delegate void Step(int worker, int item, WorkContext context);

    public static int CountFor(int items, WorkContext context) => Math.Max(1, Math.Min(items, context.MaximumThreads));

    public static int CountForGenomes(int genomes, int genes, WorkContext context) =>
        (long)genomes * genes < context.Thresholds.GenesToShareTree
            ? 1
            : Math.Min(genes < LongGenome ? MostForShortGenomes : MostForLongGenomes, CountFor(genomes, context));

    public static void ForEach(int items, int workers, WorkContext context, Step step)
    {
        if (workers > 1)
        {
            InParallel(items, workers, context, step);
            return;
        }

        for (int item = 0; item < items; item++)
        {
            context.Poll();
            step(0, item, context);
        }
    }

    private static void InParallel(int items, int workers, WorkContext context, Step step)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(context.Cancellation);
        ExceptionDispatchInfo? firstFault = null;
        int taken = -1;

        void Work(int worker)
        {
            var own = context.ForOneThread();
            own.Cancellation = stop.Token;
            own.OnProgress = worker == 0 ? context.OnProgress : null;
            try
            {
                for (int item; (item = Interlocked.Increment(ref taken)) < items; )
                {
                    own.Poll();
                    step(worker, item, own);
                }
            }
            catch (Exception fault)
            {
                Interlocked.CompareExchange(ref firstFault, ExceptionDispatchInfo.Capture(fault), null);
                stop.Cancel();
            }
        }

        Task[] others = [.. Enumerable.Range(1, workers - 1).Select(worker => Task.Run(() => Work(worker)))];
        Work(0);
        Task.WaitAll(others);
        firstFault?.Throw();
    }
}
