using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Orthogroups;

/// <summary>A table of gene families, in whatever layout it came. The readers fill it.</summary>
internal sealed class FamilyTable(string title, TextSource source)
{
    public const string SharedIdsRemedy =
        "put each genome's name before its ids in the table, as in A|g1, or give it the columns genome, gene and "
        + "family.";

    private static readonly char[] Separators = [',', '\t', ' ', '\n', '"'];

    private readonly Dictionary<string, FamilyIndex> byGenome = new(StringComparer.Ordinal);

    /// <summary>The kind of table, as in "Roary's table".</summary>
    public string Title => title;

    public List<FamilyIndex> Indexes { get; } = [];

    /// <summary>All ids together, for a table whose columns may or may not be genomes.</summary>
    public FamilyIndex? Pooled { get; set; }

    /// <summary>Of the indexes that are opened from now on.</summary>
    public IdHabits Habits { get; set; } = IdHabits.None;

    /// <summary>Whether the program means it if it lists a gene in several families, as it does a fusion.</summary>
    public bool FirstFamilyCounts { get; set; }

    /// <summary>Whether a row is a gene's, and so has a cell for a family even if there is none.</summary>
    public bool HasRowsOfGenes { get; set; }

    public static string[] Ids(string cell) => cell.Split(Separators, StringSplitOptions.RemoveEmptyEntries);

    public FamilyIndex Open(FamilyIndex index)
    {
        index.Habits = Habits;
        Indexes.Add(index);
        return index;
    }

    /// <summary>The one index of a genome, or of the genes that name none. The first call opens it.</summary>
    public FamilyIndex IndexFor(string? genome) =>
        byGenome.TryGetValue(genome ?? "", out var index) ? index : byGenome[genome ?? ""] = Open(new(genome));

    /// <summary>Drops the other readings of a table that could be read in several ways.</summary>
    public void KeepOnly(FamilyIndex index)
    {
        Indexes.Clear();
        Indexes.Add(index);
    }

    public void Add(FamilyIndex index, string id, TableFamily family, object? whole = null, long leastBases = 0)
    {
        Limits.CheckName(family.Name.Length, source.Path, source.Line);

        // DBSCAN and its kin give the label -1 to all that is in no cluster.
        if (Fields.IsMissing(id) || id == "*" || family.Name is "-1" or "-1.0")
            return;
        var earlier = index.Add(new Member(id, family, source.Line, whole) { LeastBases = leastBases });
        if (earlier.Family.Name != family.Name && !FirstFamilyCounts)
            index.Conflict ??= InTwoFamilies(index, earlier, family);
    }

    /// <summary>Adds a cell's genes. Panaroo joins the fragments of one with semicolons.</summary>
    public void AddList(FamilyIndex index, string cell, TableFamily family)
    {
        foreach (string gene in Ids(cell))
            AddFragments(index, gene.Split(';'), family);
    }

    public void AddFragments(FamilyIndex index, string[] fragments, TableFamily family)
    {
        object? whole = fragments.Length > 1 ? new object() : null;
        foreach (string fragment in fragments)
            Add(index, fragment, family, whole);
    }

    private GeneOrderException InTwoFamilies(FamilyIndex index, Member earlier, TableFamily family)
    {
        string advice =
            Habits == IdHabits.CdHit && earlier.Id.Length == IdHabits.CdHitLength ? Habits.Remedy
            : index.Genome is null ? $"If genomes share ids, {SharedIdsRemedy}"
            : "Keep it in one.";
        return source.Fault(
            ErrorCode.AmbiguousInput,
            $"Gene {Wording.Quote(earlier.Id)} is in family {Wording.Quote(family.Name)} here, and in "
                + $"{Wording.Quote(earlier.Family.Name)} on line {Wording.Digits(earlier.Line)}. {advice}",
            earlier.Id
        );
    }
}
