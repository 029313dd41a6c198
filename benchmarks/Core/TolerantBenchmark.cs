using System.Diagnostics;
using System.Globalization;
using NestedIntervals.Formats;
using NestedIntervals.Genomes;
using NestedIntervals.Search;

namespace NestedIntervals.Benchmarks;

/// <summary>
/// The tolerant search beside the exact one, on genomes that are read already. Each input has a process.
/// </summary>
internal static class TolerantBenchmark
{
    public const string Command = "tolerant-search";
    public const string DefaultsCommand = "tolerant-defaults";

    private const int Rounds = 3;
    private const int HighQuorum = 10;
    private const int LongGenome = 100_000;

    public static void PrintTable()
    {
        Console.WriteLine(
            "| Input | Clusters | First call, s | Peak, MB | Best, s | Exact, best, s | Tolerant / exact |"
        );
        Console.WriteLine("|---|---|---|---|---|---|---|");
        foreach (int count in (int[])[500, 1_500, 5_000])
            PrintRow($"{count} species", Bacteria.Lines(count, Bacteria.SpeciesEvents), quorum: 10);
        PrintRow("200 strains", Bacteria.Lines(200, Bacteria.StrainEvents), quorum: 10);
        PrintRow("200 near copies", Bacteria.NearCopies(200, genes: 4_000, edits: 5), quorum: 2);
        string genes = string.Join(" ", Enumerable.Range(1, LongGenome).Select(gene => $"f{gene}"));
        PrintRow("two identical genomes", [">A", genes, ">B", genes], quorum: 2);
    }

    /// <summary>The default quorum beside a high one, at two sizes. NESTEDINTERVALS_SPECIES sets the larger.</summary>
    public static void PrintDefaults()
    {
        string most = Environment.GetEnvironmentVariable("NESTEDINTERVALS_SPECIES") ?? "3000";
        int count = int.Parse(most, CultureInfo.InvariantCulture);
        Console.WriteLine($"| Input | Clusters | Default, s | Peak, MB | Quorum {HighQuorum}, s | Default / that |");
        Console.WriteLine("|---|---|---|---|---|---|");
        foreach (int species in (int[])[count / 10, count])
            PrintRow(
                $"{species} species",
                Bacteria.Lines(species, Bacteria.SpeciesEvents),
                HighQuorum,
                DefaultsCommand
            );
    }

    /// <summary>The default runs first, so that the peak of memory and the cost of compiling are its own.</summary>
    public static void MeasureDefaults(string file, int quorum)
    {
        var genomes = new GeneOrderReader().ReadFile(file);
        var usual = Time(genomes, new() { Tolerant = true });
        double peak = PeakMegabytes();
        double high = Time(genomes, new() { Tolerant = true, Quorum = quorum }).Seconds;
        Console.WriteLine(
            $"{usual.Clusters:N0} | {usual.Seconds:F1} | {peak:F0} | {high:F1} | {usual.Seconds / high:F2} |"
        );
    }

    /// <summary>
    /// The tolerant search runs first, so that the peak of memory is its own. Then the two take turns.
    /// </summary>
    public static void Measure(string file, int quorum)
    {
        var genomes = new GeneOrderReader().ReadFile(file);
        (double Seconds, int Clusters) Search(bool isTolerant) =>
            Time(genomes, new() { Quorum = quorum, Tolerant = isTolerant });

        var first = Search(isTolerant: true);
        double peak = PeakMegabytes();
        var rounds = Enumerable.Range(0, Rounds).Select(_ => (Exact: Search(false), Tolerant: Search(true))).ToList();
        double exact = rounds.Min(round => round.Exact.Seconds);
        double tolerant = rounds.Min(round => round.Tolerant.Seconds);
        Console.WriteLine(
            $"{first.Clusters:N0} | {first.Seconds:F2} | {peak:F0} | "
                + $"{tolerant:F2} | {exact:F2} | {tolerant / exact:F2} |"
        );
    }

    private static (double Seconds, int Clusters) Time(IEnumerable<GeneOrder> genomes, ClusterOptions options)
    {
        GC.Collect();
        long start = Stopwatch.GetTimestamp();
        int clusters = ClusterSearch.Run(genomes, options).Count;
        return (Stopwatch.GetElapsedTime(start).TotalSeconds, clusters);
    }

    private static double PeakMegabytes() => Process.GetCurrentProcess().PeakWorkingSet64 / 1e6;

    private static void PrintRow(string name, IEnumerable<string> lines, int quorum, string command = Command)
    {
        string file = Path.GetTempFileName();
        File.WriteAllLines(file, lines);
        Console.Write($"| {name} | ");
        string program = typeof(TolerantBenchmark).Assembly.Location;
        using (
            var process = Process.Start(
                "dotnet",
                [program, command, file, quorum.ToString(CultureInfo.InvariantCulture)]
            )
        )
            process.WaitForExit();
        File.Delete(file);
    }
}
