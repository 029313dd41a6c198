using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Orthogroups;

/// <summary>
/// Reads two columns as MCL's clusters, none of which has more than two genes. Only the single genes at the end tell
/// those from genes with their families, and only if no cell comes twice.
/// </summary>
internal sealed class SmallClusters(TextSource source)
{
    /// <summary>Null once the rows cannot be clusters.</summary>
    private FamilyIndex? genes = new(null);
    private GeneOrderException? firstShortRow;

    /// <summary>Null unless the rows so far are clusters, and can be nothing else.</summary>
    public FamilyIndex? Proven => firstShortRow is null ? null : genes;

    /// <summary>Takes any row, and throws if a short one is now known to be a fault.</summary>
    public void Add(string[] row)
    {
        if (genes is not null && !(MayFollow(row) && TryAdd(genes, row)))
            genes = null;
        if (row.Length < 2 || !PpanggolinTable.HasOnlyFlag(row))
            firstShortRow ??= source.Incomplete(
                "A row needs a gene and its family, as those above it have",
                string.Join(" ", row)
            );
        if (genes is null && firstShortRow is not null)
            throw firstShortRow;
    }

    /// <summary>Larger clusters come first. One short row without a line end is a file cut short.</summary>
    private bool MayFollow(string[] row) =>
        firstShortRow is null ? row.Length == 2 || (row.Length == 1 && !source.IsAtUnendedLine) : row.Length == 1;

    private bool TryAdd(FamilyIndex index, string[] row)
    {
        Limits.CheckName(row[0].Length, source.Path, source.Line);
        var family = new TableFamily(row[0]);
        return row.Select(id => new Member(id, family, source.Line))
            .All(member => !Fields.IsNoFamily(member.Id) && index.Add(member) == member);
    }
}
