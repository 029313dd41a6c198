using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Annotations;

/// <summary>Reads GenBank's and DDBJ's flat files, in which a heading at the margin starts a section.</summary>
internal sealed class GenBankReader(TextSource source) : FlatFileReader(source, "a GenBank", "LOCUS")
{
    /// <summary>The text under a heading starts in column 13.</summary>
    private const int TextIndent = 12;

    private const string Headings =
        @"^(?:ORIGIN|CONTIG|BASE COUNT|WGS\w*|TSA|TLS|MGA|COMMENT|FEATURES|REFERENCE|PRIMARY|DEFINITION|ACCESSION"
        + @"|VERSION|DBLINK|KEYWORDS|SOURCE)(?:(?<padding>$|\t|  )| )";

    private string section = "";
    private bool isInTable;

    public static bool IsFirstLine(string line) => line.TrimStart() is ['L', 'O', 'C', 'U', 'S', ' ' or '\t', ..];

    protected override FlatFileRecord Start(string firstLine, long line)
    {
        (section, isInTable) = ("", false);
        string[] words = Fields.Words(firstLine);
        int unit = Array.FindIndex(words, word => word is "bp" or "aa");
        return new FlatFileRecord(
            line,
            new ChromosomeDraft(words.ElementAtOrDefault(1))
            {
                BasePairs =
                    unit > 2 && Fields.IsPosition(words[unit - 1], out long length) && length > 0 ? length : null,
                IsCircular = words.Skip(2).Contains("circular", StringComparer.OrdinalIgnoreCase),
            }
        );
    }

    [MethodImpl(Compile.Optimized)]
    protected override bool Take(FlatFileRecord record, FeatureTable table, Slice text, int indent)
    {
        if (isInTable ? indent > 0 || !EndsTable(text.ToString(), table.IsInQuotes) : ResumesTable(text, indent))
        {
            isInTable = true;
            table.Add(text, indent);
            return false;
        }

        if (isInTable)
            table.Close();
        ReadHeading(record, text.ToString(), indent);
        isInTable = section == "FEATURES" && indent <= 0;
        return section == "ORIGIN";
    }

    /// <summary>
    /// Only a heading ends the table. Any other line at the margin has lost its indent. Within quotes, a heading's
    /// word may start a sentence, so it must stand alone or be padded to its column.
    /// </summary>
    private static bool EndsTable(string line, bool isInQuotes) =>
        Regex.Match(line, Headings) is { Success: true } heading
        && (!isInQuotes || (heading.Groups["padding"].Success && !line.Contains('"')));

    /// <summary>The heading of the table may be missing, or another may stand in the middle of it.</summary>
    private static bool ResumesTable(Slice text, int indent) => indent < TextIndent && FeatureTable.StartsGene(text);

    private void ReadHeading(FlatFileRecord record, string text, int indent)
    {
        if (indent <= 0)
            section = Fields.Words(text, 2)[0];
        if (section == "DEFINITION")
            record.Define(text);
        else if (section == "ACCESSION")
            record.IsExcerpt |= text.Contains("REGION:");
        else if (section == "VERSION" && Fields.Words(text) is [_, var version, ..])
            record.Version = version;
        else if (section == "SOURCE" && Fields.Words(text, 2) is ["ORGANISM", var organism])
            record.Organism = organism.Trim();
        else if (section == "DBLINK")
            record.Link(text);
        else if (section is "CONTIG" or ['W', 'G', 'S', ..])
            record.ListsContigs = true;
        else if (section == "COMMENT")
            record.Comment(text);
    }
}
