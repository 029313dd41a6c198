using NestedIntervals.Clusters;
using NestedIntervals.Genomes;
using NestedIntervals.Genomes.Naming;

namespace NestedIntervals.PowerShell.Input;

/// <summary>
/// -GenomeName on items that come one by one. A whole result knows its genomes, so a pattern that matches none is an
/// error at once. Of single genomes and places that is known only at the end.
/// </summary>
internal sealed class GenomeChoice(string[] patterns, WorkContext context)
{
    private readonly NamePattern[] wanted = Array.ConvertAll(patterns, pattern => new NamePattern(pattern));
    private readonly HashSet<string> seen = [];
    private IReadOnlyList<string>? lastSearched;

    public bool Admits(string genome)
    {
        if (wanted.Length == 0)
            return true;
        seen.Add(genome);
        return Array.Exists(wanted, pattern => pattern.IsMatch(genome));
    }

    /// <summary>The regions of a group that lie in chosen genomes.</summary>
    public IEnumerable<Region> Regions(Result group, bool isPart)
    {
        if (wanted.Length == 0)
            return group.Regions;

        // A genome that was searched in vain is no slip of the user's.
        if (!ReferenceEquals(lastSearched, group.Genomes))
            seen.UnionWith(lastSearched = group.Genomes);
        if (isPart)
            return group.Regions.Where(region => Admits(region.Genome));
        HashSet<string> chosen = [.. NameFilter.Choose(group.Genomes, name => name, patterns)];
        return group.Regions.Where(region => chosen.Contains(region.Genome));
    }

    /// <summary>The places of a result that lie in chosen genomes.</summary>
    public IEnumerable<IntervalOccurrence> Occurrences(object? item)
    {
        var result = GivenResult.Of(item);
        if (result.OwnOccurrences?.Invoke(context) is { } own)
        {
            seen.UnionWith(wanted.Length == 0 ? [] : own.Select(row => row.Genome));
            return NameFilter.Choose(own, row => row.Genome, patterns);
        }

        var group = result.ToResult(context);
        return Regions(group, result.IsPart).Select(region => new IntervalOccurrence(region, group));
    }

    /// <summary>Call this after the last item.</summary>
    public void WarnOfMisses()
    {
        foreach (var pattern in wanted.Where(pattern => seen.Count > 0 && !seen.Any(pattern.IsMatch)))
            context.Warn(NameFilter.DescribeMiss(pattern.Text, seen));
    }
}
