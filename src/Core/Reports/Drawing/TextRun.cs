namespace NestedIntervals.Reports.Drawing;

/// <summary>A piece of a line of text. One that names a family or a genome says which, for a page to rename.</summary>
internal sealed record TextRun(string Text, string? Family = null, string? Genome = null)
{
    public static string Joined(IEnumerable<TextRun> runs) => string.Concat(runs.Select(run => run.Text));
}
