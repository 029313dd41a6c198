using System.Collections;
using NestedIntervals.Genomes;
using NestedIntervals.Reports;
using NestedIntervals.Reports.Drawing;

namespace NestedIntervals.PowerShell.Input;

/// <summary>Reads what users say of a figure's colours, labels and genomes.</summary>
internal static class FigureTables
{
    /// <summary>Takes -Color and -Label. A bad colour is refused now, before the search upstream has run.</summary>
    public static void Fill(ClusterFigureOptions options, IDictionary? colours, IDictionary? labels)
    {
        foreach (var (key, colour) in Entries(colours))
            options.Colors[key] = ColourNames.Read(key, colour);
        foreach (var (key, label) in Entries(labels))
            options.Labels[key] = label;
    }

    /// <summary>The names that some patterns choose, in the order of the patterns. Null if there are none.</summary>
    public static List<string>? Genomes(string[] patterns, IReadOnlyList<Result> groups)
    {
        if (patterns.Length == 0 || groups.Count == 0)
            return null;
        string[] names =
        [
            .. groups.Select(group => group.Genomes).Distinct().SelectMany(genomes => genomes).Distinct(),
        ];
        return
        [
            .. patterns.SelectMany(pattern => NameFilter.Find(pattern, names)).Distinct().Select(index => names[index]),
        ];
    }

    /// <summary>Null if neither switch is given, which leaves it to the number of rows.</summary>
    public static bool? Folding(bool fold, bool noFold)
    {
        if (fold && noFold)
            throw new GeneOrderException(ErrorCode.InvalidArgument, "Give -Fold or -NoFold, not both.");
        return fold || noFold ? fold : null;
    }

    /// <summary>A hashtable's keys and values as text.</summary>
    private static IEnumerable<(string Key, string Value)> Entries(IDictionary? given)
    {
        foreach (DictionaryEntry entry in given ?? new Hashtable())
        {
            string key = Values.Text(entry.Key);
            if (Values.AsList(entry.Value) is not null)
            {
                string cause = $"The key {Wording.Quote(key)} has a list of values, but it may have only one value.";
                throw new GeneOrderException(ErrorCode.InvalidArgument, cause, token: key);
            }

            yield return (key, Values.Text(entry.Value));
        }
    }
}
