using System.Diagnostics;
using System.Text.Json;
using NestedIntervals.Comparison;
using NestedIntervals.Formats;
using NestedIntervals.Genomes;
using NestedIntervals.Rearrangements;

namespace NestedIntervals.Benchmarks;

/// <summary>
/// The length and time of scenarios between circles of 37 genes, and the time of a matrix by each metric.
/// </summary>
public static class Scenarios
{
    /// <summary>
    /// Names a JSON list of real pairs: "from" and "to" are gene orders as text, and "crex2" is the steps that CREx2
    /// takes.
    /// </summary>
    private const string PairsVariable = "NESTEDINTERVALS_SCENARIO_PAIRS";

    private const int Genes = 37;

    public static void PrintTables()
    {
        Console.WriteLine(
            "| Pairs | Count | Steps to beat | Steps | Pairs with more | Proven shortest | Mean ms | Worst ms |\n"
                + "|---|---|---|---|---|---|---|---|"
        );
        if (Environment.GetEnvironmentVariable(PairsVariable) is { Length: > 0 } path)
            PrintRow("real, against CREx2", RealPairs(path));
        foreach (int events in new[] { 1, 2, 3, 4, 6, 10 })
            PrintRow(
                $"simulated, against {events} events",
                [.. Enumerable.Range(0, 40).Select(seed => (Evolve(0, seed), Evolve(events, seed), events))]
            );
        PrintMatrixTimes();
    }

    private static List<(GeneOrder, GeneOrder, int)> RealPairs(string path)
    {
        using var pairs = JsonDocument.Parse(File.ReadAllText(path));
        var reader = new GeneOrderReader();
        GeneOrder Read(JsonElement pair, string side) => reader.ReadGenes(pair.GetProperty(side).GetString()!, side)[0];
        return
        [
            .. pairs
                .RootElement.EnumerateArray()
                .Select(pair => (Read(pair, "from"), Read(pair, "to"), pair.GetProperty("crex2").GetInt32())),
        ];
    }

    /// <summary>Each pair is a call of its own, and the first pays for compiling.</summary>
    private static void PrintRow(string name, List<(GeneOrder Source, GeneOrder Target, int ToBeat)> pairs)
    {
        var runs = pairs.ConvertAll(pair =>
        {
            var watch = Stopwatch.StartNew();
            return (
                Scenario: RearrangementScenario.Find(pair.Source, pair.Target),
                Time: watch.Elapsed.TotalMilliseconds,
                pair.ToBeat
            );
        });
        Console.WriteLine(
            $"| {name} | {runs.Count} | {runs.Sum(run => run.ToBeat)} | {runs.Sum(run => run.Scenario.StepCount)} | "
                + $"{runs.Count(run => run.Scenario.StepCount > run.ToBeat)} "
                + $"| {runs.Count(run => run.Scenario.IsShortest)} | {runs.Average(run => run.Time):F1} | "
                + $"{runs.Max(run => run.Time):F0} |"
        );
    }

    private static void PrintMatrixTimes()
    {
        GeneOrder[] genomes = [.. Enumerable.Range(0, 2000).Select(seed => Evolve(seed % 6, seed))];
        double Time(DistanceMetric metric)
        {
            var watch = Stopwatch.StartNew();
            DistanceMatrix.Of(
                new GenomeComparer(genomes, new ComparisonOptions { Metric = metric }),
                MatrixValue.Distance,
                WorkContext.Silent
            );
            return watch.Elapsed.TotalMilliseconds;
        }

        // In turn, so that a slow spell of the machine falls on all.
        var metrics = Enum.GetValues<DistanceMetric>();
        var times = Enumerable.Range(0, 3).SelectMany(_ => metrics).ToLookup(metric => metric, Time);
        Console.WriteLine("\n| All pairs of 2,000 circles | Best ms | Against Interval |\n|---|---|---|");
        foreach (var metric in metrics)
            Console.WriteLine(
                $"| {metric} | {times[metric].Min():F0} | "
                    + $"{times[metric].Min() / times[DistanceMetric.Interval].Min():F2} |"
            );
    }

    /// <summary>A circle after random events of the four kinds, each within a stretch of up to a third of it.</summary>
    private static GeneOrder Evolve(int events, int seed)
    {
        var random = new Random(seed);
        int[] order = [.. Enumerable.Range(1, Genes)];
        static IEnumerable<int> Inverted(int[] genes) => Enumerable.Reverse(genes).Select(gene => -gene);
        for (; events > 0; events--)
        {
            int start = random.Next(Genes),
                length = random.Next(2, 1 + (Genes / 3)),
                cut = random.Next(1, length);
            order = [.. order[start..], .. order[..start]];
            var changed = (RearrangementType)random.Next(4) switch
            {
                RearrangementType.Inversion => Inverted(order[..length]),
                RearrangementType.Transposition => order[cut..length].Concat(order[..cut]),
                RearrangementType.InverseTransposition => order[cut..length].Concat(Inverted(order[..cut])),
                _ => order[..length].OrderBy(_ => random.Next(2)),
            };
            order = [.. changed, .. order[length..]];
        }

        return GeneOrder.FromNumbers($"circle {seed}", order, Topology.Circular);
    }
}
