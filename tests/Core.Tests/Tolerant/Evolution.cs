using NestedIntervals.Tests.Formats;

namespace NestedIntervals.Tests.Tolerant;

/// <summary>
/// Seeded genomes that descend from one ancestor by inversions and moves. Planted operons travel whole, and lose and
/// gain genes. Without them the genomes are neutral: all that they share is left over from their ancestors.
/// </summary>
internal sealed class Evolution(int seed)
{
    private readonly Random random = new(seed);

    public int LooseGenes { get; init; } = 300;

    /// <summary>The events on one branch of the tree.</summary>
    public int Events { get; init; } = 60;

    public int Operons { get; init; }

    /// <summary>Whether to cut every third genome into contigs.</summary>
    public bool HasDrafts { get; init; }

    public static string[] Operon(int number) =>
        [.. Enumerable.Range(0, 5 + (number % 4)).Select(at => $"o{number}x{at}")];

    public static GeneOrder[] Read(IEnumerable<string> orders) =>
        [.. Input.Parse(string.Concat(orders.Select((order, index) => $">G{index}\n{order}\n")))];

    /// <summary>The genomes as text. Each step splits a lineage in two, and both halves change.</summary>
    public List<string> Orders(int count)
    {
        var loose = Enumerable.Range(0, LooseGenes).Select(gene => new[] { gene % 50 == 0 ? "repeat" : $"g{gene}" });
        var units = loose.Concat(Enumerable.Range(0, Operons).Select(Operon));
        List<List<string[]>> lineages =
        [
            [.. units.OrderBy(_ => random.Next())],
        ];
        while (lineages.Count < count)
        {
            int parent = random.Next(lineages.Count);
            lineages.Add(Changed(lineages[parent]));
            lineages[parent] = Changed(lineages[parent]);
        }

        return [.. lineages.Select((lineage, index) => Text(lineage.SelectMany(Worn), HasDrafts && index % 3 == 0))];
    }

    private static string[] Flipped(string[] unit) =>
        [.. unit.Reverse().Select(gene => gene[0] == '-' ? gene[1..] : "-" + gene)];

    private List<string[]> Changed(List<string[]> parent)
    {
        List<string[]> units = [.. parent];
        for (int events = Events; events > 0; events--)
        {
            int first = random.Next(units.Count);
            bool inverts = random.Next(3) == 0;
            var part = units.GetRange(first, Math.Min(units.Count - first, 1 + random.Next(inverts ? 40 : 2)));
            units.RemoveRange(first, part.Count);
            if (inverts)
                units.InsertRange(first, part.Select(Flipped).Reverse());
            else
                units.InsertRange(random.Next(units.Count), part);
        }

        return units;
    }

    private IEnumerable<string> Worn(string[] unit) =>
        (unit.Length == 1 ? -1 : random.Next(5)) switch
        {
            0 => [.. unit[..2], .. unit[3..]],
            1 => [.. unit[..2], Gene.NoFamily, .. unit[2..]],
            _ => unit,
        };

    private string Text(IEnumerable<string> genes, bool isDraft) =>
        isDraft
            ? string.Join("\n", genes.Chunk(random.Next(15, 25)).Select(contig => string.Join(" ", contig) + " $"))
            : string.Join(" ", genes) + " @";
}
