using NestedIntervals.Formats;
using NestedIntervals.Genomes;
using NestedIntervals.Search;
using NestedIntervals.Search.Strains;

namespace NestedIntervals.Benchmarks;

/// <summary>
/// Islands and sites beside modules, on strains that are read already. The time for each gene should stay level as the
/// strains grow tenfold.
/// </summary>
internal static class StrainBenchmark
{
    private const int Rounds = 3;
    private const int GenesExchanged = 10;
    private const int Founders = 9;

    /// <summary>The strains descend from those of a file with families, or else from simulated ones.</summary>
    public static void PrintTable(string? file)
    {
        Console.WriteLine(
            "| Strains | Genes | Islands | Sites | Modules | Islands and sites, s | Modules, s | Ratio | ns per gene |"
        );
        Console.WriteLine("|---|---|---|---|---|---|---|---|---|");
        var founders = file is null ? Read(Bacteria.Lines(Founders, 10 * Bacteria.StrainEvents)) : Read(file);
        foreach (int count in (int[])[100, 1_000])
            PrintRow(Read(Descendants(founders, count)));
    }

    private static void PrintRow(IReadOnlyList<GeneOrder> genomes)
    {
        var (islands, sites, modules) = (0, 0, 0);
        void FindSites()
        {
            var strains = StrainComparison.Run(genomes);
            (islands, sites) = (strains.Islands.Count, strains.Sites.Count);
        }

        void FindModules() => modules = ClusterSearch.Run(genomes, new() { Accessory = true }).Count;
        var rounds = Enumerable
            .Range(0, Rounds)
            .Select(_ => (Sites: Time(FindSites), Modules: Time(FindModules)))
            .ToList();
        double ofSites = rounds.Min(round => round.Sites);
        double ofModules = rounds.Min(round => round.Modules);
        long genes = genomes.Sum(genome => genome.GeneCount);
        Console.WriteLine(
            $"| {genomes.Count:N0} | {genes:N0} | {islands:N0} | {sites:N0} | {modules:N0} | {ofSites:F2} | "
                + $"{ofModules:F2} | {ofSites / ofModules:F2} | {1e9 * ofSites / genes:F0} |"
        );
    }

    /// <summary>Processor seconds, of all threads.</summary>
    private static double Time(Action work)
    {
        GC.Collect();
        var start = Environment.CpuUsage.TotalTime;
        work();
        return (Environment.CpuUsage.TotalTime - start).TotalSeconds;
    }

    /// <summary>Each further strain copies an earlier one, and replaces a run of its genes with another's.</summary>
    private static IEnumerable<string> Descendants(IReadOnlyList<GeneOrder> founders, int count)
    {
        var random = new Random(1);
        List<string[]> strains = [.. founders.Select(genome => genome.Genes.Select(gene => $"{gene}").ToArray())];
        while (strains.Count < count)
        {
            string[] genes = [.. strains[random.Next(strains.Count)]];
            string[] donor = strains[random.Next(strains.Count)];
            int lost = random.Next(genes.Length - GenesExchanged);
            Array.Copy(donor, random.Next(donor.Length - GenesExchanged), genes, lost, GenesExchanged);
            strains.Add(genes);
        }

        return strains.Select((genes, index) => $">strain {index + 1}\n{string.Join(" ", genes)} @");
    }

    private static IReadOnlyList<GeneOrder> Read(string file) => new GeneOrderReader().ReadFile(file);

    private static IReadOnlyList<GeneOrder> Read(IEnumerable<string> lines)
    {
        string file = Path.GetTempFileName();
        File.WriteAllLines(file, lines);
        var genomes = Read(file);
        File.Delete(file);
        return genomes;
    }
}
