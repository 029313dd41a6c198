using NestedIntervals.Genomes.Naming;

namespace NestedIntervals.Genomes;

/// <summary>
/// The one way of keeping names apart. The second 'Mus' becomes 'Mus (2)', or 'Mus_2' where a name must stay one word.
/// Unicode forms count alike. A claim takes constant time on average.
/// </summary>
internal sealed class DistinctNames(StringComparer comparer, bool areWords = false)
{
    /// <summary>Each name in use, with the last number that was added to it.</summary>
    private readonly Dictionary<string, int> uses = new(comparer);

    public static string[] Of(IEnumerable<GeneOrder> genomes)
    {
        var names = new DistinctNames(StringComparer.Ordinal);
        return [.. genomes.Select(genome => names.Claim(genome.Name))];
    }

    /// <summary>For ids, families and files, which must differ in more than case.</summary>
    /// <param name="reserved">Names that are in use already.</param>
    public static DistinctNames OfWords(params IEnumerable<string> reserved)
    {
        var names = new DistinctNames(StringComparer.OrdinalIgnoreCase, areWords: true);
        names.Reserve(reserved.Append(Gene.NoFamily));
        return names;
    }

    public void Reserve(IEnumerable<string> names)
    {
        foreach (string name in names)
            TryClaim(name);
    }

    public bool IsTaken(string name) => uses.ContainsKey(NamePattern.Composed(name));

    /// <summary>Takes the name as it is. False if it is in use.</summary>
    public bool TryClaim(string name)
    {
        if (IsTaken(name))
            return false;
        uses.Add(NamePattern.Composed(name), 1);
        return true;
    }

    /// <summary>The name, with a number if it is in use.</summary>
    public string Claim(string name)
    {
        string claimed = name;
        while (!TryClaim(claimed))
        {
            string number = Wording.Digits(++uses[NamePattern.Composed(name)]);
            claimed = areWords ? $"{name}_{number}" : $"{name} ({number})";
        }

        return claimed;
    }

    /// <summary>Numbers are added once every plain name has been given out, since a_2 may be a name too.</summary>
    public string[] ClaimAll(IEnumerable<string> names)
    {
        string[] claimed = [.. names];
        bool[] isFree = Array.ConvertAll(claimed, TryClaim);
        return [.. claimed.Select((name, index) => isFree[index] ? name : Claim(name))];
    }
}
