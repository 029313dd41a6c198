using System.Globalization;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Recognition;

/// <summary>
/// What the first rows of a text without a header are made of. It tells columns of values from rows of genes.
/// </summary>
internal sealed class RowShapes
{
    /// <summary>So much of a line shows its shape.</summary>
    private const int LongestRow = 4000;

    /// <summary>Shorter than nearly any gene, and more than neighbours in a list of genes differ by.</summary>
    private const int ShortestSpan = 20;

    private static readonly char[] Separators = [' ', '\t', ',', ';'];

    public RowShapes(List<string> content)
    {
        Lines =
        [
            .. content
                .Where(line => !IsHeading(line))
                .Select(line => line.Length > LongestRow ? line.Substring(0, LongestRow) : line)
                .Where(line => Split(line).Length > 0),
        ];
        Words = Lines.ConvertAll(Split);
        HaveTerminators = Words.Exists(row =>
            IsTerminator(row[row.Length - 1])
            || row[row.Length - 1] is [.., '$' or '@']
            || (row[0] is ['(' or '[', ..] && row[row.Length - 1] is [.., ')' or ']'])
        );
        AreNumbers =
            Words.Count > 0
            && Words.TrueForAll(row => Array.TrueForAll(row, word => IsNumber(word) || IsTerminator(word)));
        RepeatWords = Words.Count > 1 && Repeat(Words[0], Words[1]);
    }

    public List<string> Lines { get; }

    public List<string[]> Words { get; }

    public bool HaveTerminators { get; }

    public bool AreNumbers { get; }

    /// <summary>
    /// Genomes, with or without a label in front, have the same words in every row. Rows of values do not.
    /// </summary>
    public bool RepeatWords { get; }

    /// <summary>
    /// Whether the rows have one width, and a column of numbers or strands beside one of text. The first may be a
    /// header.
    /// </summary>
    public bool AreColumns => !HaveTerminators && !AreLabelledPermutations && (HaveColumns(0) || HaveColumns(1));

    private bool AreLabelledPermutations => RepeatWords && Words.TrueForAll(row => row.Skip(1).All(IsNumber));

    /// <summary>UCSC's lines above the rows of a track.</summary>
    public static bool IsHeading(string line) =>
        Fields.IsBlankOrComment(line) || Fields.Words(line, 3) is ["track" or "browser", ..] or [_, "chromStart", ..];

    public static string[] Split(string line) => line.Split(Separators, StringSplitOptions.RemoveEmptyEntries);

    public static string Unsigned(string word) =>
        word.Length > 1 && (word[0] == '+' || Typography.IsMinus(word[0])) ? word.Substring(1) : word;

    public static bool IsNumber(string word) => Fields.IsPosition(Unsigned(word), out _);

    public static bool IsFraction(string word) =>
        word.IndexOfAny(['.', 'e', 'E']) > 0
        && Unsigned(word) is [>= '0' and <= '9', ..]
        && double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out _);

    /// <summary>Whether over two thirds of one row's words are in the other.</summary>
    public static bool Repeat(string[] one, string[] other)
    {
        var words = new HashSet<string>(Array.ConvertAll(other, Unsigned), StringComparer.OrdinalIgnoreCase);
        return 3 * Array.FindAll(one, word => words.Remove(Unsigned(word))).Length > 2 * one.Length;
    }

    /// <summary>
    /// Whether the rows are those of a format that has a start in the given column, and the end in the next.
    /// </summary>
    public bool HoldPositions(Predicate<string> isRow, int start)
    {
        if (HaveTerminators || AreLabelledPermutations || Lines is [var only] && !only.Contains('\t'))
            return false;

        // If the first row does not fit, it takes tabs to tell, and the format's reader then names the fault.
        var fitting = Lines.FindAll(isRow);
        if (
            fitting is not [var first, ..]
            || 2 * fitting.Count < Lines.Count
            || (first != Lines[0] && (fitting.Count == 1 || !first.Contains('\t')))
        )
            return false;
        return !AreNumbers
            || (
                Words.Count > 1
                && !RepeatWords
                && Words.TrueForAll(row => row.Length == Words[0].Length && row.Length is >= 4 and <= 12)
                && (Words.Take(5).All(row => row[0] == Words[0][0]) || (Words.Count > 2 && Ascend(start, ShortestSpan)))
            );
    }

    /// <summary>Whether in every row the column after the given one is greater by so much.</summary>
    public bool Ascend(int column, int by = 0) =>
        Words.TrueForAll(row =>
            row.Length > column + 1
            && Fields.IsPosition(row[column], out long start)
            && Fields.IsPosition(row[column + 1], out long end)
            && end >= start + by
        );

    /// <summary>How many different values a column has.</summary>
    public int Distinct(int column) =>
        Lines.Select(line => Fields.Columns(line, 3).ElementAtOrDefault(column)).Distinct().Count();

    private static bool IsTerminator(string word) => word is "$" or "|" or "@" or ")";

    private static bool IsValue(string cell) => IsNumber(cell) || IsFraction(cell) || cell is "+" or "-";

    private bool HaveColumns(int firstRow)
    {
        char? delimiter = "\t,;"
            .Cast<char?>()
            .FirstOrDefault(mark => Lines.Skip(firstRow).All(line => line.Contains(mark!.Value)));
        List<string[]> rows =
        [
            .. Lines
                .Skip(firstRow)
                .Select(line => delimiter is { } mark ? DelimitedRows.Glance(line, mark) : Split(line)),
        ];
        int width = rows.Count > 1 ? rows.Min(row => row.Length) : 0;
        if (width < 2 || (delimiter != '\t' && rows.Exists(row => row.Length != width)))
            return false;
        bool[] holdsValues =
        [
            .. Enumerable.Range(0, width).Select(column => rows.TrueForAll(row => IsValue(row[column]))),
        ];

        // qMGR puts a count before each row of genes.
        return holdsValues.Contains(true)
            && (holdsValues.Skip(1).Contains(true) || !RepeatWords)
            && Enumerable.Range(0, width).Any(column => rows.TrueForAll(row => !IsNumber(row[column])));
    }
}
