namespace NestedIntervals.Reports.Matrix;

/// <summary>Writes the lines of a matrix, in which users' text stays text.</summary>
internal sealed class DelimitedWriter(TextWriter output, char delimiter)
{
    /// <summary>Between tabs, quotes are left out where they can be, because many readers of TSV know none.</summary>
    public string Text(string text) =>
        delimiter == '\t' && !text.Contains('"')
            ? Spreadsheet.Guard(Wording.OneLine(text))
            : Spreadsheet.QuotedCell(text);

    public void Line(IEnumerable<string> cells) => output.Write(string.Join(delimiter.ToString(), cells) + "\n");
}
