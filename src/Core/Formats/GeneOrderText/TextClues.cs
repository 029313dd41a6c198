using NestedIntervals.Formats.Recognition;
using NestedIntervals.Formats.Tables;

namespace NestedIntervals.Formats.GeneOrderText;

/// <summary>
/// What shows that a text holds gene orders. Nearly any words could be genes, so something more must speak for it.
/// </summary>
internal static class TextClues
{
    public const string Advice =
        "If it is, put a '>name' line before each genome, or use ReadOptions.Format = GeneOrder.";

    /// <summary>More words in a line than a row of a table usually has.</summary>
    private const int LongRow = 13;

    public static readonly Clue[] All =
    [
        new(Evidence.Shape, text => text.StartsWithName || text.Rows.AreNumbers),
        new(Evidence.Shape, text =>
            MayBeGenes(text) && (HasNameLine(text) || HasMarks(text.Rows) || text.Rows.RepeatWords)
        ),
        new(Evidence.Faint, text => MayBeGenes(text) && (IsList(text.Rows) || RepeatsGenes(text))),
        new(Evidence.Resemblance, text => !text.Rows.AreColumns && !TableReader.HasCells(text) && !IsProse(text)),
    ];

    private static readonly HashSet<string> ProseWords = new(
        ["the", "this", "that", "is", "are", "of", "to", "and", "with", "not", "no"],
        StringComparer.OrdinalIgnoreCase
    );

    private static bool MayBeGenes(Opening text) =>
        !BedReader.HasRows(text)
        && !McScanXReader.HasRows(text)
        && !SequenceText.IsBare(text)
        && (HasNameLine(text) || (!text.Rows.AreColumns && !IsProse(text)));

    /// <summary>
    /// Below a title, which the reader will have its say on. Markdown quotes with a blank after the mark.
    /// </summary>
    private static bool HasNameLine(Opening text) => text.Content.Exists(line => line is ['>', not ' ', ..]);

    private static bool HasMarks(RowShapes rows) =>
        rows.HaveTerminators
        || rows.Lines.Exists(line => line is ['(' or '[', ..])
        || rows.Words.Exists(row =>
            Array.Exists(row, word =>
                RowShapes.Unsigned(word) is [var first, ..] name
                && name != word
                && char.IsLetterOrDigit(first)
                && !RowShapes.IsFraction(word)
            )
        );

    /// <summary>
    /// One line, one word to a line, or lines too long to compare here. So far there may be only comments.
    /// </summary>
    private static bool IsList(RowShapes rows) =>
        rows.Words.Count < 2 || rows.Words.TrueForAll(row => row.Length == 1) || rows.Words[0].Length >= LongRow;

    /// <summary>Whether a third of the words came before, as in genomes that take several lines each.</summary>
    private static bool RepeatsGenes(Opening text)
    {
        List<string> words = [.. text.Lines.SelectMany(line => RowShapes.Split(WithoutComment(line)))];
        return 3 * words.Distinct(StringComparer.OrdinalIgnoreCase).Count() <= 2 * words.Count;
    }

    private static bool IsProse(Opening text) =>
        text
            .Rows.Lines.SelectMany(line => RowShapes.Split(WithoutComment(line)))
            .Any(word => ProseWords.Contains(word) || word.Contains('=') || word is [not '.', .., '.' or '!']);

    private static string WithoutComment(string line) => line.Split(["#", "//"], 2, StringSplitOptions.None)[0];
}
