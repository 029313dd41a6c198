using System.Runtime.CompilerServices;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Annotations;

/// <summary>
/// What GenBank and EMBL files share: records of headings, a feature table and a sequence, each ending in //.
/// </summary>
/// <param name="source">The text.</param>
/// <param name="format">The format's name with its article, for messages.</param>
/// <param name="firstWord">The word that starts a record.</param>
internal abstract class FlatFileReader(TextSource source, string format, string firstWord)
{
    /// <summary>The first line of the next record, where files were joined without a line end after the //.</summary>
    private string? joinedLine;

    /// <summary>Whether to keep what translation needs. Otherwise sequences and translations are passed over.</summary>
    public bool KeepsProteins { get; init; }

    /// <summary>Whether to keep each record's sequence, also where no translation needs it.</summary>
    public bool KeepsBases { get; init; }

    /// <inheritdoc cref="Locus.KeepsAliases"/>
    public bool KeepsAliases { get; init; } = true;

    public List<RawGenome> Read(RecordGrouping grouping) => FlatFileGrouping.Group([.. Records()], grouping, source);

    /// <summary>The records with their genes, one by one.</summary>
    public IEnumerable<FlatFileRecord> Records()
    {
        var table = new FeatureTable(source, KeepsProteins, KeepsAliases);
        var bases = new SliceBuilder();
        var nameUses = new Dictionary<string, int>(StringComparer.Ordinal);
        while (NextLine() is { } line)
        {
            if (StartsRecord(Slice.Of(line).Trim()))
            {
                var record = ReadRecord(line, table, bases);
                nameUses.TryGetValue(record.Chromosome.Name ?? "", out int uses);
                (record.Chromosome.Namesakes, nameUses[record.Chromosome.Name ?? ""]) = (uses, uses + 1);
                yield return record;
            }
            else if (nameUses.Count == 0 && Fields.Words(line, 2) is ["//"] or ["FEATURES" or "FT", _])
            {
                throw source.Malformed($"This belongs to a record that has no {firstWord} line.", line);
            }
            else if (nameUses.Count > 0 && !Fields.IsBlankOrComment(line))
            {
                throw source.Malformed($"A record starts with {firstWord}, not with {Wording.Quote(line)}.", line);
            }
        }

        if (nameUses.Count == 0)
            throw new GeneOrderException(
                ErrorCode.MalformedInput,
                $"There is no {firstWord} line, so this is not {format} file.",
                source.Path
            );
    }

    /// <summary>The columns that the blanks at the start of a line take.</summary>
    [MethodImpl(Compile.Inline)]
    protected static int Indent(Slice line, out Slice text)
    {
        int at = line.CountSpaces(),
            tabs = 0;
        for (; at < line.Length && line[at] <= ' '; at++)
            tabs += line[at] == '\t' ? 1 : 0;
        text = line.From(at).Trim();
        return at + (7 * tabs);
    }

    protected abstract FlatFileRecord Start(string firstLine, long line);

    /// <summary>Takes a trimmed line of the record. True if the sequence follows it.</summary>
    protected abstract bool Take(FlatFileRecord record, FeatureTable table, Slice text, int indent);

    /// <summary>Tells the first line of a record from a line of a value that starts with the same word.</summary>
    private static bool GivesLength(Slice text) =>
        text.ToString().IndexOf(" bp", StringComparison.OrdinalIgnoreCase) > 0;

    private string? NextLine()
    {
        (string? line, joinedLine) = (joinedLine, null);
        return line ?? source.ReadLine();
    }

    private bool StartsRecord(Slice text) =>
        text.StartsWith(firstWord) && text.Length > firstWord.Length && text[firstWord.Length] <= ' ';

    [MethodImpl(Compile.Optimized)]
    private FlatFileRecord ReadRecord(string firstLine, FeatureTable table, SliceBuilder bases)
    {
        var record = Start(firstLine, source.Line);
        int margin = Indent(Slice.Of(firstLine), out _);
        bool isInSequence = false,
            keepsBases = false;
        table.Open(record);
        bases.Clear();
        while ((!isInSequence || keepsBases || source.SkipTo('/', firstWord[0])) && source.NextLine(out var line))
        {
            int indent = Indent(line, out var text) - margin;
            if (text is ['/', '/'] || (text is ['/', '/', ..] && StartsRecord(text.From(2))))
            {
                joinedLine = text.Length > 2 ? text.From(2).ToString() : null;
                table.Close();
                record.Finish(bases.Text, source.Context);
                return record;
            }

            if (indent <= 0 && StartsRecord(text) && (!table.IsInQuotes || GivesLength(text)))
                break;
            if (text.Length == 0 || (indent <= 0 && text[0] == '#' && !table.IsInQuotes))
                continue;
            if (isInSequence && text is ['/', >= 'A', ..] && text.Contains('='))
                throw source.Malformed(
                    "This qualifier comes after the start of the sequence, where no genes are read. Move the line that "
                        + "starts the sequence below the last feature.",
                    text.ToString()
                );
            if (keepsBases)
            {
                bases.AppendLetters(text);
            }
            else if (!isInSequence && Take(record, table, text, indent))
            {
                table.Close();
                record.HasSequence = true;
                (isInSequence, keepsBases) = (true, KeepsBases || (KeepsProteins && record.LacksTranslations));
            }
        }

        throw source.Fault(
            ErrorCode.TruncatedInput,
            $"The record {Wording.Quote(record.Chromosome.Name ?? "")} that starts on line "
                + $"{Wording.Digits(record.Line)} does not end with '//'. The file is cut short. "
                + TextSource.GetItAgain
        );
    }
}
