using NestedIntervals.Formats.Recognition;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Orthogroups;

/// <summary>How the files are known that lie beside a table of families, and are taken for one.</summary>
internal static class FamilyClues
{
    public const int HitColumns = 12;

    /// <summary>The twelve columns of BLAST and DIAMOND, or those of PAF.</summary>
    public static bool IsHitList(Opening text) =>
        text.First.Split('\t') is { Length: >= HitColumns } cells
        && !RowShapes.IsNumber(cells[0])
        && (
            (
                !RowShapes.IsNumber(cells[1])
                && cells
                    .Skip(2)
                    .Take(10)
                    .All(cell => RowShapes.IsNumber(cell.Trim()) || RowShapes.IsFraction(cell.Trim()))
                && cells.Any(RowShapes.IsFraction)
            )
            || (
                cells[4] is "+" or "-"
                && cells.Take(HitColumns).Where((_, column) => column is not (0 or 4 or 5)).All(RowShapes.IsNumber)
            )
        );

    /// <summary>
    /// Names above, a name in front, and small numbers that repeat: an .Rtab, or OrthoFinder's GeneCount.
    /// </summary>
    public static bool IsCountMatrix(Opening text) =>
        !text.StartsWithName
        && text.Content.Count > 2
        && "\t,;".Any(delimiter =>
            text.First.Contains(delimiter)
            && !DelimitedRows.Glance(text.First, delimiter).Any(RowShapes.IsNumber)
            && text.Content.Skip(1).Select(line => DelimitedRows.Glance(line, delimiter)).ToList() is var rows
            && rows.TrueForAll(row =>
                row.Length > 2 && row.Skip(1).All(cell => Fields.IsPosition(cell, out long count) && count < 100_000)
            )
            && 2 * rows.Count(row => row.Skip(1).Distinct().Count() < row.Length - 1) >= rows.Count
        );
}
