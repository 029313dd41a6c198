using System.Runtime.CompilerServices;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Annotations;

/// <summary>Reads GenBank's and DDBJ's flat files, in which a heading at the margin starts a section.</summary>
internal sealed class GenBankReader(TextSource source) : FlatFileReader(source, "a GenBank", "LOCUS")
{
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
        if (isInTable && indent > 0)
        {
            table.Add(text, indent);
            return false;
        }

        ReadHeading(record, text.ToString(), indent);
        isInTable = section == "FEATURES";
        return section == "ORIGIN";
    }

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
        else if (section == "DBLINK" && text.IndexOf("BioSample:", StringComparison.Ordinal) is >= 0 and var at)
            record.BioSample = text.Substring(at);
        else if (section == "COMMENT")
            record.Comment(text);
    }
}
