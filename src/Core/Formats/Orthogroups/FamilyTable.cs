using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Orthogroups;

/// <summary>A table of gene families, in whatever layout it came. The readers fill it.</summary>
internal sealed class FamilyTable(string title, TextSource source)
{
    private static readonly char[] Separators = [',', '\t', ' ', '\n', '"'];

    /// <summary>The kind of table, as in "Roary's table".</summary>
    public string Title => title;

    public List<FamilyIndex> Indexes { get; } = [];

    /// <summary>All ids together, for a table whose columns may or may not be genomes.</summary>
    public FamilyIndex? Pooled { get; set; }

    public static string[] Ids(string cell) => cell.Split(Separators, StringSplitOptions.RemoveEmptyEntries);

    public FamilyIndex Open(FamilyIndex index)
    {
        Indexes.Add(index);
        return index;
    }

    public void Add(FamilyIndex index, string id, Family family, object? whole = null)
    {
        Limits.CheckName(family.Name.Length, source.Path, source.Line);
        if (
            !Fields.IsMissing(id)
            && id != "*"
            && index.Add(new Member(id, family, source.Line, whole)) is var earlier
            && earlier.Family.Name != family.Name
        )
        {
            index.Conflict ??= source.Fault(
                ErrorCode.AmbiguousInput,
                $"Gene {Wording.Quote(id)} is in family {Wording.Quote(family.Name)} here, and in {Wording.Quote(earlier.Family.Name)} on line {Wording.Digits(earlier.Line)}."
                    + (index.Genome is null ? " If genomes share ids, add a 'genome' column." : ""),
                id
            );
        }
    }

    /// <summary>Adds a cell's genes. Panaroo joins the fragments of one with semicolons.</summary>
    public void AddList(FamilyIndex index, string cell, Family family)
    {
        foreach (string gene in Ids(cell))
            AddFragments(index, gene.Split(';'), family);
    }

    public void AddFragments(FamilyIndex index, string[] fragments, Family family)
    {
        object? whole = fragments.Length > 1 ? new object() : null;
        foreach (string fragment in fragments)
            Add(index, fragment, family, whole);
    }
}
