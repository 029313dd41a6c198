using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Annotations;

/// <summary>Lines of GFF that run into the next, as cat leaves them after a file without a last line end.</summary>
internal sealed class LostLineEnds(TextSource source)
{
    /// <summary>Columns 2 to 8 of a row.</summary>
    private const string Row = @"\t[^\t]*\t[^\t]+(?:\t[<>]?[0-9]+){2}\t[^\t]*\t[-+.?]\t[012.](?=\t|$)";
    private const string SpacedRow = @"(?<! )(?: +\S+){2}(?: +[<>]?[0-9]+){2} +\S+ +[-+.?] +[012.](?= |$)";
    private const string Directive = @"##(?:gff-version|sequence-region|FASTA|#$)|#![a-z]";

    private long firstLine;
    private long firstLoss;
    private long count;

    private static Regex Starts => field ??= new($"(?<row>{Row})|{Directive}");

    private static Regex SpacedStarts => field ??= new($"(?<row>{SpacedRow})|{Directive}");

    /// <summary>A quick test, which every line passes that <see cref="Split"/> would part.</summary>
    [MethodImpl(Compile.Inline)]
    public static bool MayBeIn(GffColumns columns) =>
        columns.Attributes.Contains('\t') || columns.Attributes.Contains('#') || columns.Delimiter == ' ';

    /// <summary>The lines that a row's line is made of, or null if it is one. Slices of the text end here.</summary>
    public List<string>? Split(GffColumns columns, Slice whole)
    {
        var pattern = columns.Delimiter == ' ' ? SpacedStarts : Starts;
        if (!pattern.IsMatch(columns.Attributes.ToString()))
            return null;
        string line = whole.ToString(),
            own = columns.Sequence.ToString();
        var starts = pattern.Matches(line, Math.Max(0, line.Length - columns.Attributes.Length));
        string? next = source
            .LookAhead()
            .Where(GffReader.IsRow)
            .Select(row => Fields.Words(row, 2)[0])
            .FirstOrDefault();
        List<string> lines = [];
        int from = 0;
        bool isLost = false;
        foreach (Match start in starts)
        {
            string before = line.Substring(from, start.Index - from);
            int? name = start.Groups["row"].Success ? NameAtEnd(before, own, next) : 0;
            if (!isLost)
                lines.Add(before.Substring(0, before.Length - (name ?? 0)));
            from = start.Index - (name ?? 0);

            // After a tab come more columns of the same row, as bedtools adds them.
            isLost = name is null || (name > 0 && from > 0 && line[from - 1] == '\t');
            Note(isLost);
        }

        return isLost ? lines : [.. lines, line.Substring(from)];
    }

    /// <summary>A row behind a plain comment mark is meant to be left out, and one behind a directive is not.</summary>
    public void CheckComment(string line)
    {
        if (line.Contains('\t') && Regex.IsMatch(line, $"^(?:###|{Directive})[^\t]*(?:{Row})"))
            Note(isLost: true);
    }

    public void Report()
    {
        if (count == 0)
            return;
        string others = count == 1 ? "" : $" {Wording.Count(count, "line end")} in all are missing.";
        source.Warn(
            firstLoss > 0
                ? $"line {Wording.Digits(firstLoss)} runs into another row, which was left out, and its own last value "
                    + $"may be wrong. Put the line end back.{others}"
                : $"line {Wording.Digits(firstLine)} runs into the next, and was read as two. If files of several "
                    + $"genomes were joined, import them one by one.{others}"
        );
    }

    /// <summary>The length of the sequence's name that a text ends with, if the rows around leave no doubt.</summary>
    private static int? NameAtEnd(string text, params string?[] names) =>
        names.OfType<string>().Distinct().Where(name => text.EndsWith(name, StringComparison.Ordinal)).ToList()
            is [var only]
            ? only.Length
            : null;

    private void Note(bool isLost)
    {
        firstLine = count++ == 0 ? source.Line : firstLine;
        firstLoss = isLost && firstLoss == 0 ? source.Line : firstLoss;
    }
}
