using NestedIntervals.Formats;
using NestedIntervals.Search;

namespace NestedIntervals.Benchmarks;

/// <summary>How often the tolerant search is right on simulated genomes. It measures no time.</summary>
internal static class AccuracyBenchmark
{
    private const int Seeds = 4;

    /// <summary>A planted cluster is looked for if so many genomes have it.</summary>
    private const int LeastSupport = 10;

    /// <summary>The share of their families that a result and a planted cluster must have in common.</summary>
    private const double LeastOverlap = 0.75;

    private const int BestResults = 50;

    public static void PrintTables()
    {
        var species = new Descendants
        {
            Count = 60,
            NearCopies = 20,
            PlantedClusters = 150,
        };
        Console.WriteLine(
            "| Genomes | Planted clusters found | Mean error in support | False results |\n|---|---|---|---|"
        );
        PrintFound("complete", species);
        PrintFound("drafts", species with { AreDrafts = true });

        var neutral = new Descendants { Count = 250 };
        Console.WriteLine(
            $"\n| Genomes | False results | Smallest E-value | Planted clusters among the best {BestResults} |"
        );
        Console.WriteLine("|---|---|---|---|");
        PrintFalse("one rate", neutral);
        PrintFalse("8 distant genomes", neutral with { Count = 8, Depth = 5 });
        PrintFalse("11 genomes and 99 near copies", neutral with { Count = 110, NearCopies = 99 });
        PrintFalse("uneven rates", neutral with { HasUnevenRates = true });
        PrintFalse("duplications", neutral with { Duplications = 0.5 });
        PrintFalse("transfers", neutral with { Transfers = 0.5 });
    }

    private static void PrintFound(string name, Descendants plan)
    {
        var scores = Runs(plan).ConvertAll(Score);
        Console.WriteLine(
            $"| {name} | {Range(scores.Select(score => score.Found))}% | {Range(scores.Select(score => score.Error))}% "
                + $"| {Range(scores.Select(score => (double)score.False))} |"
        );
    }

    /// <summary>The last column comes from other runs, in which clusters are planted as well.</summary>
    private static void PrintFalse(string name, Descendants plan)
    {
        var results = Runs(plan).ConvertAll(run => run.Results);
        var counts = results.Select(all => (double)all.Count(IsSignificant));
        var ranked = Runs(plan with { PlantedClusters = 2 * BestResults })
            .Select(run => (double)run.Results.Take(BestResults).Count(result => IsReal(result, run)));
        Console.WriteLine($"| {name} | {Range(counts)} | {results.Min(all => all[0].EValue):g2} | {Range(ranked)} |");
    }

    /// <summary>The percentage found, the percentage by which their support is off, and the false results.</summary>
    private static (double Found, double Error, int False) Score(Run run)
    {
        var significant = run.Results.Where(IsSignificant).ToList();
        var sought = run.Planted.FindAll(cluster => cluster.Support >= LeastSupport);
        List<double> errors = [];
        foreach (var (families, support) in sought)
        {
            if (significant.Find(result => Overlap(result, families) >= LeastOverlap) is { } found)
                errors.Add(Math.Abs(((double)found.Support / support) - 1));
        }

        return (
            100.0 * errors.Count / sought.Count,
            100 * errors.Average(),
            significant.Count(result => !IsReal(result, run))
        );
    }

    private static List<Run> Runs(Descendants plan) =>
        [
            .. Enumerable
                .Range(1, Seeds)
                .Select(plan.Evolve)
                .Select(made => new Run(
                    ClusterSearch.Run(new GeneOrderReader().ReadText(made.Text), new() { Tolerant = true }),
                    made.Planted
                )),
        ];

    private static bool IsSignificant(GeneCluster result) => result.EValue <= 1;

    private static bool IsReal(GeneCluster result, Run run) =>
        run.Planted.Exists(cluster => cluster.Families.Intersect(result.Genes).Count() > 1);

    private static double Overlap(GeneCluster result, string[] families) =>
        (double)families.Intersect(result.Genes).Count() / families.Union(result.Genes).Count();

    private static string Range(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Select(value => Math.Round(value)).Order()];
        return sorted[0] == sorted[^1] ? $"{sorted[0]}" : $"{sorted[0]} to {sorted[^1]}";
    }

    private sealed record Run(IReadOnlyList<GeneCluster> Results, List<(string[] Families, int Support)> Planted);
}
