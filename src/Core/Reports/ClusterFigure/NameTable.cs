using System.Collections.Concurrent;
using NestedIntervals.Genomes.Naming;

namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>
/// A table of the user's, whose keys are names or wildcards. It remembers what was looked up in it, so that a misspelt
/// key can be reported. Once it is filled, threads may share it.
/// </summary>
internal sealed class NameTable
{
    /// <summary>Longest first, since a hashtable has no order and the longer wildcard is the more particular.</summary>
    private readonly List<(NamePattern Key, string Value)> entries = [];

    /// <summary>For each name that was looked up, the places of the entries that match it.</summary>
    private readonly ConcurrentDictionary<string, int[]> matches = new(StringComparer.Ordinal);

    public bool IsEmpty => entries.Count == 0;

    public IEnumerable<string> Values => entries.Select(entry => entry.Value);

    public IEnumerable<string> UnusedKeys =>
        Enumerable
            .Range(0, entries.Count)
            .Except(matches.Values.SelectMany(places => places))
            .Select(place => entries[place].Key.Text)
            .OrderBy(key => key, StringComparer.Ordinal);

    public void Add(string key, string value)
    {
        bool Precedes(string other) =>
            other.Length == key.Length ? string.CompareOrdinal(other, key) < 0 : other.Length > key.Length;

        entries.Insert(entries.Count(entry => Precedes(entry.Key.Text)), (new NamePattern(key), value));
        matches.Clear();
    }

    /// <summary>The value of the first of some names that is itself a key.</summary>
    public string? Named(IEnumerable<string> names) =>
        IsEmpty ? null : names.Select(Named).ToList().Find(value => value is not null);

    /// <summary>The keys that match some of the names as wildcards, longest first, with their values.</summary>
    public IEnumerable<(string Key, string Value)> Wildcards(IEnumerable<string> names) =>
        (IsEmpty ? [] : names)
            .SelectMany(name => MatchesOf(name).Where(place => !entries[place].Key.IsLiterally(name)))
            .Distinct()
            .OrderBy(place => place)
            .Select(place => (entries[place].Key.Text, entries[place].Value));

    /// <summary>A wildcard renames a genome only if it was not meant for genes, and fits no other genome.</summary>
    public string OfGenome(string genome, IReadOnlyList<string> genomes, HashSet<string> wildcardsOfGenes)
    {
        bool FitsOne(string key) => !wildcardsOfGenes.Contains(key) && genomes.Count(new NamePattern(key).IsMatch) <= 1;
        return Named([genome]) ?? Wildcards([genome]).FirstOrDefault(entry => FitsOne(entry.Key)).Value ?? genome;
    }

    /// <summary>A sentence that gives the names that were looked up and are most like a key.</summary>
    public string Suggest(string key) => new NamePattern(key).Suggest(matches.Keys.Where(name => name.Length > 0));

    private string? Named(string name) =>
        MatchesOf(name)
            .Where(place => entries[place].Key.IsLiterally(name))
            .Select(place => entries[place].Value)
            .FirstOrDefault();

    private int[] MatchesOf(string name) =>
        matches.GetOrAdd(name, asked =>
            [.. Enumerable.Range(0, entries.Count).Where(place => entries[place].Key.IsMatch(asked))]
        );
}
