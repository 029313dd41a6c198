using NestedIntervals.Genomes.Naming;

namespace NestedIntervals.PowerShell.Input;

/// <summary>Chooses genomes by name or wildcard, in any letter case.</summary>
internal static class NameFilter
{
    /// <summary>
    /// The indexes of the names that a pattern matches. A name as it is written means that genome alone.
    /// </summary>
    public static List<int> Find(string pattern, IReadOnlyList<string> names)
    {
        var wanted = new NamePattern(pattern);
        List<int> Where(Func<string, bool> matches) =>
            [.. Enumerable.Range(0, names.Count).Where(index => matches(names[index]))];
        return Where(name => NamePattern.Composed(name) == wanted.Plain) is [_, ..] exact ? exact
            : Where(wanted.IsMatch) is [_, ..] matching ? matching
            : throw new GeneOrderException(ErrorCode.InvalidArgument, DescribeMiss(pattern, names), token: pattern);
    }

    public static string DescribeMiss(string pattern, IEnumerable<string> names) =>
        $"No genome is called {Wording.Quote(pattern)}. {new NamePattern(pattern).Suggest(names)}";

    /// <summary>The items whose genome some pattern chooses, or all if there are no patterns.</summary>
    public static IEnumerable<T> Choose<T>(IReadOnlyList<T> items, Func<T, string> genomeOf, string[] patterns)
    {
        if (patterns.Length == 0)
            return items;
        string[] names = [.. items.Select(genomeOf)];
        return patterns
            .SelectMany(pattern => Find(pattern, names))
            .Distinct()
            .OrderBy(index => index)
            .Select(index => items[index]);
    }
}
