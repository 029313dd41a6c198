namespace NestedIntervals.Tests.Strains;

/// <summary>
/// Seeded strains with a known backbone and known modules. Each module has a hotspot, which it shares with others, and
/// is in about half of the strains.
/// </summary>
internal sealed class Population(int seed, int backbone = 600, int modules = 24)
{
    private const int GenesBetweenHotspots = 50;

    private readonly Random random = new(seed);

    public static string[] Module(int number) => Strain.Split(Strain.Island($"m{number}x", 4 + (number % 7)));

    /// <summary>The genes of a strain. The first has every module, and the second none.</summary>
    public List<string> Genes(int strain)
    {
        List<string> genes = [];
        int hotspots = backbone / GenesBetweenHotspots;
        for (int gene = 0; gene < backbone; gene++)
        {
            genes.Add(gene % 7 < 3 ? $"-c{gene}" : $"c{gene}");
            for (
                int module = gene / GenesBetweenHotspots;
                gene % GenesBetweenHotspots == 0 && module < modules;
                module += hotspots
            )
                genes.AddRange(strain == 0 || (strain > 1 && random.Next(2) == 0) ? Module(module) : []);
        }

        return genes;
    }

    public string Circle(int strain) => string.Join(" ", Genes(strain)) + " @";

    /// <summary>Contigs of about a dozen genes, of which some are lost, and a few of another species.</summary>
    public string Bin(int strain, double completeness)
    {
        var genes = Genes(strain);
        List<string> contigs = [Strain.Island($"alien{strain}x", 6)];
        for (int first = 0, length; first < genes.Count; first += length)
        {
            length = Math.Min(genes.Count - first, 2 + random.Next(20));
            string contig = string.Join(" ", genes.GetRange(first, length).Where(_ => random.Next(100) > 0));
            if (contig.Length > 0 && random.NextDouble() < completeness)
                contigs.Add(random.Next(2) == 0 ? contig : Strain.Turned(contig));
        }

        return string.Join(" $ ", contigs) + " $";
    }

    /// <summary>Circles with inversions, lost genes and copies, and bins.</summary>
    public List<string> Messy(int count) =>
        [.. Enumerable.Range(0, count).Select(strain => strain % 3 == 2 ? Bin(strain, 0.85) : Damaged(strain))];

    /// <summary>
    /// The same genome with each contig on either strand, in any order, and each circle from any start.
    /// </summary>
    public string Rewritten(string order)
    {
        string end = order[^1..];
        var contigs = order.Split(end, StringSplitOptions.RemoveEmptyEntries).Select(Strain.Split).ToList();
        var turned = contigs
            .Select(genes => (Genes: genes, Start: end == "@" ? random.Next(genes.Length) : 0))
            .Select(contig => string.Join(" ", contig.Genes[contig.Start..].Concat(contig.Genes[..contig.Start])))
            .Select(text => random.Next(2) == 0 ? text : Strain.Turned(text));
        return string.Join(" ", turned.OrderBy(_ => random.Next()).Select(text => $"{text} {end}"));
    }

    private string Damaged(int strain)
    {
        var genes = Genes(strain);
        for (int change = 0; change < 12; change++)
        {
            genes.RemoveAt(random.Next(genes.Count));
            genes.Insert(random.Next(genes.Count), change % 3 == 0 ? genes[random.Next(genes.Count)] : "is1");
        }

        int first = random.Next(genes.Count - 100);
        string[] inverted = Strain.Split(Strain.Turned(string.Join(" ", genes.GetRange(first, 100))));
        return string.Join(" ", [.. genes[..first], .. inverted, .. genes[(first + 100)..], "@"]);
    }
}
