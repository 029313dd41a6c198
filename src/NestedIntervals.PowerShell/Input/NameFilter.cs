using NestedIntervals.Genomes;

namespace NestedIntervals.PowerShell.Input;

/// <summary>Chooses genomes by name or wildcard, in any letter case.</summary>
internal static class NameFilter
{
    /// <summary>The indexes of the names that a pattern matches. A name such as 'strain [1]' matches itself.</summary>
    public static List<int> Find(string pattern, IReadOnlyList<string> names)
    {
        List<int> Where(Func<string, bool> matches) =>
            [.. Enumerable.Range(0, names.Count).Where(index => matches(names[index]))];
        return Where(name => name == pattern) is { Count: > 0 } exact ? exact
            : Where(Matcher(pattern)) is { Count: > 0 } matching ? matching
            : throw new GeneOrderException(
                ErrorCode.InvalidArgument,
                $"No genome is called {Wording.Quote(pattern)}. The names are {Wording.Examples(names, 8)}.",
                token: pattern
            );
    }

    public static bool IsMatch(string pattern, string name) => Matcher(pattern)(name);

    public static Func<string, bool> Matcher(string pattern)
    {
        WildcardPattern? wildcard = new(pattern, WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant);
        try
        {
            wildcard.IsMatch("");
        }
        catch (WildcardPatternException)
        {
            wildcard = null;
        }

        return name => name.Equals(pattern, StringComparison.OrdinalIgnoreCase) || wildcard?.IsMatch(name) == true;
    }

    /// <summary>Whether some pattern matches a name, or there are no patterns.</summary>
    public static bool Admits(string[] patterns, string name) =>
        patterns.Length == 0 || Array.Exists(patterns, pattern => IsMatch(pattern, name));

    /// <summary>
    /// The regions in chosen genomes. A pattern must match a genome that was searched, unless the group is only part of
    /// a result.
    /// </summary>
    public static IEnumerable<Region> Regions(RegionGroup group, string[] patterns, bool isPart)
    {
        if (isPart || patterns.Length == 0)
            return group.Regions.Where(region => Admits(patterns, region.Genome));
        HashSet<string> chosen = [.. Choose(group.Genomes, name => name, patterns)];
        return group.Regions.Where(region => chosen.Contains(region.Genome));
    }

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
