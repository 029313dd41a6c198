// Runs one group of benchmarks, and prints each time as a ratio to the baseline beside it.
using System.Globalization;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using NestedIntervals.Benchmarks;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
return args switch
{
    [FirstCall.Command, var shape, var genomes, var threads] => Done(() =>
        FirstCall.Measure(
            Enum.Parse<Shape>(shape),
            int.Parse(genomes, CultureInfo.InvariantCulture),
            int.Parse(threads, CultureInfo.InvariantCulture)
        )
    ),
    [ClusterBenchmark.Command, var file, var quorum] => Done(() =>
        ClusterBenchmark.Measure(file, int.Parse(quorum, CultureInfo.InvariantCulture))
    ),
    [TolerantBenchmark.Command, var file, var quorum] => Done(() =>
        TolerantBenchmark.Measure(file, int.Parse(quorum, CultureInfo.InvariantCulture))
    ),
    [TolerantBenchmark.DefaultsCommand, var file, var quorum] => Done(() =>
        TolerantBenchmark.MeasureDefaults(file, int.Parse(quorum, CultureInfo.InvariantCulture))
    ),
    ["Tolerant"] => Done(TolerantBenchmark.PrintTable),
    ["Defaults"] => Done(TolerantBenchmark.PrintDefaults),
    ["Accuracy"] => Done(AccuracyBenchmark.PrintTables),
    ["Strains"] or ["Strains", _] => Done(() => StrainBenchmark.PrintTable(args.ElementAtOrDefault(1))),
    ["Clusters"] => Done(ClusterBenchmark.PrintTable),
    ["FirstCall"] => Done(FirstCall.PrintTable),
    ["Trees"] => Run<TreeBenchmarks>(),
    ["Scaling"] => Run<ScalingBenchmarks>(),
    ["Threads"] => Run<ThreadBenchmarks>(),
    _ => throw new ArgumentException(
        "Name a group: Clusters, Tolerant, Strains, Defaults, Accuracy, Trees, FirstCall, Scaling or Threads."
    ),
};

static int Done(Action work)
{
    work();
    return 0;
}

static bool CanRun(BenchmarkCase benchmark) =>
    benchmark.Descriptor.WorkloadMethod.Name switch
    {
        nameof(TreeBenchmarks.Crex) => Peer.Find("CREx") is not null,
        nameof(TreeBenchmarks.PermTree) => Peer.Find("perm_tree") is not null
            && benchmark.Parameters[nameof(TreeBenchmarks.K)] is 2,
        _ => true,
    };

static int Run<T>()
{
    // A forced collection before each iteration would give every call fresh memory. One call an iteration lets a peer
    // free its tree untimed.
    var job = Job
        .Default.WithToolchain(new InProcessEmitToolchain(TimeSpan.FromHours(1), logOutput: false))
        .WithGcForce(false)
        .WithWarmupCount(1)
        .WithIterationCount(5)
        .WithInvocationCount(1)
        .WithUnrollFactor(1)
        .WithEvaluateOverhead(false);
    var config = ManualConfig
        .CreateEmpty()
        .AddJob(job)
        .AddFilter(new SimpleFilter(CanRun))
        .AddLogger(BenchmarkDotNet.Loggers.NullLogger.Instance)
        .WithArtifactsPath(Path.Combine(AppContext.BaseDirectory, "logs"));
    var summary = BenchmarkRunner.Run<T>(config);
    if (summary.Reports.Length == 0 || summary.Reports.Any(report => report.ResultStatistics is null))
        throw new InvalidOperationException($"A benchmark failed. See {summary.LogFilePath}.");

    // Fresh pages and a shared host only add time, so the best run is the warm one.
    RatioTable.Print(summary, "Best", times => times.Min);
    RatioTable.Print(summary, "Median", times => times.Median);
    return 0;
}
