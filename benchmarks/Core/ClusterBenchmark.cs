using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using NestedIntervals.Formats;
using NestedIntervals.Search;

namespace NestedIntervals.Benchmarks;

/// <summary>
/// The cluster search on genomes that are read already, each input in a process of its own. docs/performance.md has the
/// method.
/// </summary>
internal static class ClusterBenchmark
{
    public const string Command = "cluster-search";

    private const int Quorum = 10;
    private const int LongGenome = 100_000;

    public static void PrintTable()
    {
        Console.WriteLine(
            "| Input | Genes | Closed clusters | First call, s | Best of 3, s | Peak memory, MB | Peer, s | "
                + "Peer / first call | Peer / best |"
        );
        Console.WriteLine("|---|---|---|---|---|---|---|---|---|");
        if (Environment.GetEnvironmentVariable("NESTEDINTERVALS_GENOMES") is { Length: > 0 } folder)
        {
            foreach (string file in Directory.GetFiles(folder).Order())
                PrintRow(Path.GetFileName(file), file, Quorum);
        }
        else
        {
            foreach (int count in (int[])[150, 500, 1500])
                PrintRow($"{count} species", Bacteria.Lines(count, Bacteria.SpeciesEvents), Quorum);
            PrintRow("200 strains", Bacteria.Lines(200, Bacteria.StrainEvents), Quorum);
        }

        PrintRow("200 near copies", Bacteria.NearCopies(200, genes: 4_000, edits: 5), 2);
        foreach (var shape in (Shape[])[Shape.Random, Shape.Identity])
            PrintRow(
                $"2 long genomes, {shape}",
                Shapes
                    .Orders(shape, 2, LongGenome)
                    .Select((order, index) => $">genome {index + 1}\n{Shapes.Text(order, "f")} $"),
                2
            );
    }

    public static void Measure(string file, int quorum)
    {
        var genomes = new GeneOrderReader().ReadFile(file);
        (double Seconds, int Clusters) Search()
        {
            GC.Collect();
            long start = Stopwatch.GetTimestamp();
            int clusters = ClusterSearch.Run(genomes, new ClusterOptions { Quorum = quorum, All = true }).Count;
            return (Stopwatch.GetElapsedTime(start).TotalSeconds, clusters);
        }

        var first = Search();
        long peak = Process.GetCurrentProcess().PeakWorkingSet64;
        Console.WriteLine(
            $"{genomes.Sum(genome => genome.GeneCount)} {first.Clusters} {first.Seconds} "
                + $"{new[] { first, Search(), Search() }.Min().Seconds} {peak / 1e6}"
        );
    }

    private static void PrintRow(string name, IEnumerable<string> lines, int quorum)
    {
        string file = Path.GetTempFileName();
        File.WriteAllLines(file, lines);
        PrintRow(name, file, quorum);
        File.Delete(file);
    }

    private static void PrintRow(string name, string file, int quorum)
    {
        using var process = Process.Start(
            new ProcessStartInfo("dotnet", [typeof(ClusterBenchmark).Assembly.Location, Command, file, $"{quorum}"])
            {
                RedirectStandardOutput = true,
            }
        )!;
        double[] ours = [.. process.StandardOutput.ReadToEnd().Split(' ').Select(Number)];

        // The peer needs minutes for two identical genomes.
        double? peer = quorum == Quorum && Peer.Find("quorum") is { } program ? TimePeer(program, file, ours[1]) : null;
        Console.WriteLine(
            $"| {name} | {ours[0]:N0} | {ours[1]:N0} | {ours[2]:F2} | {ours[3]:F2} | {ours[4]:F0} | {peer:F1} | "
                + $"{peer / ours[2]:F1} | {peer / ours[3]:F1} |"
        );
    }

    private static double TimePeer(string program, string file, double clusters)
    {
        var start = new ProcessStartInfo(program, [$"{Quorum}", "1", "1", "0", "2"])
        {
            RedirectStandardInput = true,
            RedirectStandardError = true,
            Environment = { ["COUNT_ONLY"] = "1" },
        };
        using var process = Process.Start(start)!;
        using (var input = File.OpenRead(file))
            input.CopyTo(process.StandardInput.BaseStream);
        process.StandardInput.Close();
        var told = Regex.Match(process.StandardError.ReadToEnd(), @"(\d+) closed.*total (\S+) s");
        return told.Success && Number(told.Groups[1].Value) == clusters
            ? Number(told.Groups[2].Value)
            : throw new InvalidOperationException($"The peer disagrees on {file}: {told.Value}");
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
