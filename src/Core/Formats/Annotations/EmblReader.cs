using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Annotations;

/// <summary>Reads ENA's flat files, in which each line starts with a code of two letters.</summary>
internal sealed class EmblReader(TextSource source) : FlatFileReader(source, "an EMBL", "ID")
{
    /// <summary>What a file for submission has where ENA will put the accession.</summary>
    private const string Placeholder = "XXX";

    private bool isInTable;

    /// <summary>UniProt's records start with ID too, but count amino acids.</summary>
    public static bool IsFirstLine(string line) =>
        line.TrimStart() is ['I', 'D', ' ' or '\t', ..]
        && Regex.IsMatch(line, @";.*\bBP\b|;\s*(?:linear|circular)\s*;");

    /// <summary>
    /// Reads 'ID X56734; SV 1; linear; mRNA; STD; PLN; 1859 BP.', and the older 'ID TRBG361 standard; circular DNA;
    /// PLN; 1859 BP.'.
    /// </summary>
    protected override FlatFileRecord Start(string firstLine, long line)
    {
        isInTable = false;
        string[][] fields = Array.ConvertAll(firstLine.Trim().Substring(2).Split(';'), field => Fields.Words(field));
        string? name = fields[0] is [not Placeholder and var given, ..] ? given : null;
        var chromosome = new ChromosomeDraft(name)
        {
            BasePairs =
                fields[fields.Length - 1] is [.., var digits, "BP." or "BP"]
                && Fields.IsPosition(digits, out long length)
                && length > 0
                    ? length
                    : null,
            IsCircular = fields.Skip(1).Any(field => field.Contains("circular", StringComparer.OrdinalIgnoreCase)),
        };
        return new FlatFileRecord(line, chromosome)
        {
            Version = fields is [_, ["SV", var version], ..] ? $"{name}.{version}" : null,
        };
    }

    [MethodImpl(Compile.Optimized)]
    protected override bool Take(FlatFileRecord record, FeatureTable table, Slice text, int indent)
    {
        if (text is ['F', 'T', <= ' ', ..])
        {
            int column = 2 + Indent(text.From(2), out var rest);
            isInTable = true;
            table.Add(rest, column);
            return false;
        }

        if (isInTable ? !HasCode(text, table.IsInQuotes) : FeatureTable.StartsGene(text))
        {
            isInTable = true;
            table.Add(text, indent);
            return false;
        }

        ReadHeading(record, Fields.Words(text.ToString(), 2));
        return text is ['S', 'Q'] or ['S', 'Q', <= ' ', ..];
    }

    /// <summary>
    /// A line of the table may have lost its FT. Within quotes, two capitals may start a sentence, so a code must
    /// stand alone or be padded to its column.
    /// </summary>
    private static bool HasCode(Slice line, bool isInQuotes) =>
        line is [>= 'A' and <= 'Z', >= 'A' and <= 'Z', ..]
        && (line.From(2) is [] or ['\t', ..] or [' ', ' ', ..] || (line[2] == ' ' && !isInQuotes));

    private static void ReadHeading(FlatFileRecord record, string[] codeAndText)
    {
        if (codeAndText is not [var code, var text])
            return;
        string[] items = text.Split([';', ' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        if (code == "AC" && items is ["*", var entry, ..])
            record.Chromosome.Name ??= entry is ['_', _, ..] ? entry.Substring(1) : entry;
        else if (code == "AC" && items is [not Placeholder and var accession, ..])
            record.Chromosome.Name ??= accession;
        else if (code == "SV" && items is [var version])
            record.Version = version;
        else if (code == "DE")
            record.Define(text);
        else if (code == "OS")
            record.Organism ??= Regex.Replace(text.Trim(), @" \([^()]*\)$", "");
        else if (code == "OG")
            record.Describe(Qualifier.Organelle, text.Trim());
        else if (code == "DR")
            record.Link(text);
        else if (code == "CO")
            record.ListsContigs = true;
        else if (code == "CC")
            record.Comment(text);
    }
}
