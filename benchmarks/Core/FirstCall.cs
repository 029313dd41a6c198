using System.Diagnostics;
using System.Globalization;
using NestedIntervals.Clusters;

namespace NestedIntervals.Benchmarks;

/// <summary>
/// The first tree of a new process, which pays for compiling and for fresh memory, and so also shows all the memory
/// needed.
/// </summary>
internal static class FirstCall
{
    public const string Command = "first-call";

    private const int Processes = 3;

    public static void PrintTable()
    {
        Console.WriteLine(
            "| First call | K | ns a gene | CREx / ours | perm_tree / ours | Bytes a gene, with the count | "
                + "The same on two threads |"
        );
        Console.WriteLine("|---|---|---|---|---|---|---|");
        foreach (
            var (shape, genomes) in Enum.GetValues<Shape>()
                .SelectMany(_ => (int[])[2, 10, 100], (shape, genomes) => (shape, genomes))
        )
        {
            var runs = Enumerable.Range(0, Processes).Select(_ => InNewProcess(shape, genomes, threads: 1)).ToList();
            double seconds = Median(runs.Select(run => run.Seconds));
            string Ratio(string peer) =>
                Peer.Find(peer) is null
                    ? "-"
                    : $"{Median(runs.Select(_ => TimePeer(peer, shape, genomes))) / seconds:F1}";
            Console.WriteLine(
                $"| {shape} | {genomes} | {seconds * 1e9 / Shapes.Million:F0} | {Ratio("CREx")} | "
                    + $"{(genomes == 2 ? Ratio("perm_tree") : "-")} "
                    + $"| {runs[0].Bytes / Shapes.Million:F0} | "
                    + $"{InNewProcess(shape, genomes, threads: 2).Bytes / Shapes.Million:F0} |"
            );
        }
    }

    public static void Measure(Shape shape, int count, int threads)
    {
        var genomes = Shapes.Genomes(Shapes.Orders(shape, count, Shapes.Million));
        long allocated = GC.GetTotalAllocatedBytes(precise: true),
            start = Stopwatch.GetTimestamp();
        var tree = IntervalTree.Build(IntervalKind.Common, genomes, null, new WorkContext { MaximumThreads = threads });
        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        tree.CountNested(1);
        Console.WriteLine($"{seconds} {GC.GetTotalAllocatedBytes(precise: true) - allocated}");
    }

    private static (double Seconds, double Bytes) InNewProcess(Shape shape, int genomes, int threads)
    {
        using var process = Process.Start(
            new ProcessStartInfo(
                "dotnet",
                [typeof(FirstCall).Assembly.Location, Command, $"{shape}", $"{genomes}", $"{threads}"]
            )
            {
                RedirectStandardOutput = true,
            }
        )!;
        double[] figures =
        [
            .. process
                .StandardOutput.ReadToEnd()
                .Split(' ')
                .Select(text => double.Parse(text, CultureInfo.InvariantCulture)),
        ];
        return (figures[0], figures[1]);
    }

    private static double TimePeer(string name, Shape shape, int genomes)
    {
        using var peer = new Peer(name, Shapes.Orders(shape, genomes, Shapes.Million));
        long start = Stopwatch.GetTimestamp();
        peer.Build();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    private static double Median(IEnumerable<double> values) => values.Order().ElementAt(Processes / 2);
}
