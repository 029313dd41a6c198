namespace NestedIntervals.Genomes.Naming;

/// <summary>Counts texts, in any letter case. The alphabet breaks ties, so the order of adding never matters.</summary>
internal sealed class TextTally
{
    private Dictionary<string, int>? uses;

    /// <summary>The different texts, commonest first, each in its commonest case.</summary>
    public IEnumerable<string> Ranked =>
        (uses ?? [])
            .OrderByDescending(use => use.Value)
            .ThenBy(use => use.Key, StringComparer.Ordinal)
            .GroupBy(use => use.Key, use => use.Value, StringComparer.OrdinalIgnoreCase)
            .OrderByDescending(spellings => spellings.Sum())
            .ThenBy(spellings => spellings.Key, StringComparer.OrdinalIgnoreCase)
            .Select(spellings => spellings.Key);

    public string? Commonest =>
        uses is null ? null
        : uses.Count == 1 ? uses.Keys.First()
        : Ranked.First();

    /// <summary>Null is not counted.</summary>
    public void Add(string? text)
    {
        if (text is null)
            return;
        uses ??= new(StringComparer.Ordinal);
        uses[text] = uses.TryGetValue(text, out int before) ? before + 1 : 1;
    }
}
