using NestedIntervals.Genomes.Naming;

namespace NestedIntervals.Genomes;

/// <summary>Keeps genomes of one name apart: the second 'Mus' becomes 'Mus (2)'. Unicode forms count alike.</summary>
internal sealed class DistinctNames(StringComparer comparer)
{
    private readonly Dictionary<string, int> uses = new(comparer);

    public static string[] Of(IEnumerable<GeneOrder> genomes)
    {
        var names = new DistinctNames(StringComparer.Ordinal);
        return [.. genomes.Select(genome => names.Claim(genome.Name))];
    }

    public string Claim(string name)
    {
        string key = NamePattern.Composed(name);
        string suffix = "";
        while (uses.ContainsKey(key + suffix))
            suffix = $" ({Wording.Digits(++uses[key])})";
        uses[key + suffix] = 1;
        return name + suffix;
    }
}
