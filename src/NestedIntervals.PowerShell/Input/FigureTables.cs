using System.Collections;
using System.Drawing;
using System.Globalization;
using System.Text.RegularExpressions;
using NestedIntervals.Genomes;
using NestedIntervals.Reports;

namespace NestedIntervals.PowerShell.Input;

/// <summary>Reads what users say of a figure's colours, labels and genomes.</summary>
internal static class FigureTables
{
    public static NameTable Colours(IDictionary? given) => Read(given, ColourOf);

    public static NameTable Labels(IDictionary? given) => Read(given, (_, label) => label);

    /// <summary>The names that some patterns choose, in the order of the patterns. Null if there are none.</summary>
    public static List<string>? Genomes(string[] patterns, List<RegionGroup> groups)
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

    public static void WarnOfUnusedKeys(FigureOptions options, WorkContext context)
    {
        foreach (var (parameter, table) in new[] { ("Color", options.Colours), ("Label", options.Labels) })
        {
            if (table.UnusedKeys.Any())
                context.Warn(
                    $"-{parameter} has keys that match nothing drawn: {Wording.Examples(table.UnusedKeys, 8)}."
                );
        }
    }

    private static NameTable Read(IDictionary? given, Func<string, string, string> convert)
    {
        var table = new NameTable();
        foreach (DictionaryEntry entry in given ?? new Hashtable())
        {
            string key = Values.Text(entry.Key);
            table.Add(
                key,
                Values.AsList(entry.Value) is null
                    ? convert(key, Values.Text(entry.Value))
                    : throw new GeneOrderException(
                        ErrorCode.InvalidArgument,
                        $"The key {Wording.Quote(key)} has a list of values, and takes one.",
                        token: key
                    )
            );
        }

        return table;
    }

    private static string ColourOf(string key, string text)
    {
        string colour = text.Trim().ToLowerInvariant();
        if (Regex.IsMatch(colour, "^#([0-9a-f]{3}){1,2}$"))
            return colour.Length == 7
                ? colour
                : "#" + string.Concat(colour.Skip(1).Select(digit => new string(digit, 2)));
        var named = Color.FromName(colour.Replace("grey", "gray"));
        return named.A == byte.MaxValue
            ? "#" + (named.ToArgb() & 0xFFFFFF).ToString("x6", CultureInfo.InvariantCulture)
            : throw new GeneOrderException(
                ErrorCode.InvalidArgument,
                $"{Wording.Quote(text)}, given for {Wording.Quote(key)}, is not a colour. Write one as '#0072b2', or by its web name, such as 'teal'.",
                token: text
            );
    }
}
