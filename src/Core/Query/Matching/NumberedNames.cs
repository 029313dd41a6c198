using NestedIntervals.Genomes;

namespace NestedIntervals.Query.Matching;

/// <summary>Keeps the names of families apart, in any letter case: the second wzy becomes wzy_2.</summary>
/// <param name="reserved">Names that are in use already.</param>
internal sealed class NumberedNames(IEnumerable<string> reserved)
{
    private readonly HashSet<string> taken = new(reserved, StringComparer.OrdinalIgnoreCase) { Gene.NoFamily };

    public string Claim(string name)
    {
        string claimed = name;
        for (int number = 2; !taken.Add(claimed); number++)
            claimed = $"{name}_{Wording.Digits(number)}";
        return claimed;
    }
}
