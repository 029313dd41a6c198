using System.Collections;
using System.Globalization;
using System.Text.RegularExpressions;
using NestedIntervals.Formats.Metadata;
using NestedIntervals.Formats.Phylogenies;
using NestedIntervals.Genomes;

namespace NestedIntervals.PowerShell.Input;

/// <summary>Reads the values of -Tree and -Metadata, which mean the same to every cmdlet that has them.</summary>
internal static class MarginInput
{
    private static readonly Regex TreeStart = new(@"^\s*(\[.*\]\s*)?\(.*,");
    private static readonly Regex Extension = new(@"\.[A-Za-z]\w*$");

    /// <summary>From a path, a file object, Newick or NEXUS as text or as lines, or a tree that was read.</summary>
    public static Phylogeny? Tree(PSCmdlet cmdlet, object? given, WorkContext context)
    {
        if (given is null)
            return null;
        object?[] items = [.. Values.Items(given).Select(Values.Unwrap)];
        return items switch
        {
            [Phylogeny tree] => tree,
            [FileSystemInfo file] => PhylogenyReader.ReadFile(file.FullName, context),
            [string path] when !IsTreeText(path) => PhylogenyReader.ReadFile(
                FilePaths.ResolveOne(cmdlet, path),
                context
            ),
            [string, ..] when AreLines(items) => PhylogenyReader.ReadText(string.Join("\n", items), context),
            _ => throw Refusal("-Tree takes one Newick or NEXUS file, or its text", items),
        };
    }

    /// <summary>From a path, a file object, a table as text or as lines, or rows as objects or hashtables.</summary>
    public static GenomeMetadata? Metadata(PSCmdlet cmdlet, object? given, WorkContext context)
    {
        if (given is null)
            return null;
        object?[] items = [.. Values.Items(given).Select(Values.Unwrap)];
        return items switch
        {
            [GenomeMetadata table] => table,
            [FileSystemInfo file] => MetadataReader.ReadFile(file.FullName, context),
            [string path] when !path.Contains('\n') => MetadataReader.ReadFile(
                FilePaths.ResolveOne(cmdlet, path),
                context
            ),
            [string, ..] when AreLines(items) => MetadataReader.ReadText(string.Join("\n", items), context),
            [_, ..] when Array.TrueForAll(items, IsRow) => FromRows([
                .. Values.Items(given).Select(row => CellsOf(row!)),
            ]),
            _ => throw Refusal(
                "-Metadata takes one CSV or TSV file, or objects with a property of genome names",
                items
            ),
        };
    }

    /// <summary>A file may be called '(1, final).nwk', but its name does not end as a tree does.</summary>
    private static bool IsTreeText(string text) =>
        text.Contains('\n') || text.TrimEnd() is [.., ';'] || (TreeStart.IsMatch(text) && !Extension.IsMatch(text));

    private static bool AreLines(object?[] items) => Array.TrueForAll(items, item => item is string);

    private static bool IsRow(object? item) => item is not (null or string or FileSystemInfo or IConvertible);

    /// <summary>A row may lack what others have. The headings come in the order in which they are first met.</summary>
    private static GenomeMetadata FromRows(List<(string Heading, string Value)>[] rows)
    {
        var anyCase = StringComparer.OrdinalIgnoreCase;
        string[] headings = [.. rows.SelectMany(row => row).Select(cell => cell.Heading).Distinct(anyCase)];
        var byHeading = rows.Select(row => row.ToLookup(cell => cell.Heading, cell => cell.Value, anyCase));
        return new(headings, byHeading.Select(row => headings.Select(heading => row[heading].FirstOrDefault())));
    }

    private static List<(string Heading, string Value)> CellsOf(object row)
    {
        if (Values.Unwrap(row) is not IDictionary table)
            return [.. PSObject.AsPSObject(row).Properties.Select(property => (property.Name, TextOf(property.Value)))];

        // A plain hashtable has another order in every session, and the picture should not.
        var cells = table.Keys.Cast<object>().Select(key => (Heading: Values.Text(key), TextOf(table[key])));
        return [.. table is Hashtable ? cells.OrderBy(cell => cell.Heading, StringComparer.OrdinalIgnoreCase) : cells];
    }

    private static string TextOf(object? value) =>
        Values.Unwrap(value) is DateTime date
            ? date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)
            : string.Join(" ", Values.Items(value).Select(Values.Text));

    private static GeneOrderException Refusal(string wanted, object?[] items)
    {
        string got = items is [var only] ? Values.Describe(only) : Wording.Count(items.Length, "value");
        return new(ErrorCode.InvalidArgument, $"{wanted}, and got {got}.");
    }
}
