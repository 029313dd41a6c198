namespace NestedIntervals.Genomes.Naming;

/// <summary>Names, in any letter case and Unicode form, each with the families of the genes that bear it.</summary>
internal sealed class NameIndex
{
    private readonly Dictionary<string, TextTally> familiesByName = new(StringComparer.OrdinalIgnoreCase);

    public IEnumerable<string> Names => familiesByName.Keys;

    /// <summary>Notes one gene under a name, unless that is null.</summary>
    public void Add(string? name, string family)
    {
        if (name is null or Gene.NoFamily)
            return;
        string composed = NamePattern.Composed(name);
        if (!familiesByName.TryGetValue(composed, out var families))
            familiesByName.Add(composed, families = new TextTally());
        families.Add(family);
    }

    /// <summary>The name itself, if some gene bears it. O(1).</summary>
    public List<string> Literally(NamePattern pattern) =>
        familiesByName.ContainsKey(pattern.Plain) ? [pattern.Plain] : [];

    /// <summary>The names that a wildcard matches, in the order in which they came. O(names).</summary>
    public List<string> ByWildcard(NamePattern pattern) => pattern.HasWildcard ? [.. Names.Where(pattern.IsMatch)] : [];

    /// <summary>The family of that very name first, and then those with the most genes that bear it.</summary>
    public IEnumerable<string> FamiliesOf(string name) =>
        familiesByName[name]
            .Ranked.OrderByDescending(family => family.Equals(name, StringComparison.OrdinalIgnoreCase));
}
