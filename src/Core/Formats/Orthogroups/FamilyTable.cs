using System.Runtime.CompilerServices;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Orthogroups;

/// <summary>A table of gene families, in whatever layout it came. The readers fill it.</summary>
/// <param name="title">The kind of table.</param>
/// <param name="source">Its text.</param>
/// <param name="wanted">The ids to keep, or null for all.</param>
internal sealed class FamilyTable(string title, TextSource source, WantedIds? wanted = null)
{
    public const string SharedIdsRemedy =
        "put each genome's name before its ids in the table, as in A|g1, or give it the columns genome, gene and "
        + "family.";

    private static readonly char[] Separators = [',', '\t', ' ', '\n', '"'];

    private readonly Dictionary<string, FamilyIndex> byGenome = new(StringComparer.Ordinal);

    /// <summary>The first family of each name.</summary>
    private readonly Dictionary<string, TableFamily> families = new(StringComparer.Ordinal);

    /// <summary>In a table with a row for each gene, the genes of a family may differ in symbol or product.</summary>
    private readonly Dictionary<TableFamily, TableFamily> variants = [];
    private TableFamily? latest;
    private long idCount;

    public string? Path => source.Path;

    public string Stem => source.Stem;

    /// <summary>Whether members were left out because no genome wanted them.</summary>
    public bool IsPartial { get; private set; }

    public IEnumerable<string> FamilyNames => families.Keys;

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

    /// <summary>Adds a gene whose family has nothing but a name.</summary>
    [MethodImpl(Compile.Optimized)]
    public void Add(FamilyIndex index, string id, string family)
    {
        // The wrong reading of two columns has few ids and a family for each gene. Those are not worth keeping.
        if (!Keeps(index, id, family) || (index.Conflict is not null && index.Find(id) is not null))
            return;
        if (!families.TryGetValue(family, out latest))
            latest = families[family] = new TableFamily(family);
        Store(index, new Member(id, latest, source.Line));
    }

    [MethodImpl(Compile.Optimized)]
    public void Add(FamilyIndex index, string id, TableFamily family, object? whole = null, long leastBases = 0)
    {
        if (!Keeps(index, id, family.Name))
            return;
        if (!ReferenceEquals(family, latest) && !families.TryGetValue(family.Name, out latest))
            latest = families[family.Name] = family;
        if (family != latest && !variants.TryGetValue(family, out latest))
            latest = variants[family] = family;
        Store(index, new Member(id, latest!, source.Line, whole) { LeastBases = leastBases });
    }

    /// <summary>Adds a cell's genes. Panaroo joins the fragments of one with semicolons.</summary>
    public void AddList(FamilyIndex index, string cell, TableFamily family)
    {
        foreach (string gene in cell.Length == 0 ? [] : Ids(cell))
        {
            if (gene.IndexOf(';') < 0)
                Add(index, gene, family);
            else
                AddFragments(index, gene.Split(';'), family);
        }
    }

    public void AddFragments(FamilyIndex index, string[] fragments, TableFamily family)
    {
        object? whole = fragments.Length > 1 ? new object() : null;
        foreach (string fragment in fragments)
            Add(index, fragment, family, whole);
    }

    /// <summary>The first ids are always kept, since their repeats show what a table's columns are.</summary>
    [MethodImpl(Compile.Inline)]
    private bool Keeps(FamilyIndex index, string id, string family)
    {
        Limits.CheckName(family.Length, source.Path, source.Line);

        // DBSCAN and its kin give the label -1 to all that is in no cluster.
        if (Fields.IsMissing(id) || id == "*" || family is "-1" or "-1.0")
            return false;
        if (wanted is null || ++idCount <= source.Context.Thresholds.IdsAlwaysKept || wanted.MayMatch(id, index))
            return true;
        IsPartial = true;
        return false;
    }

    [MethodImpl(Compile.Inline)]
    private void Store(FamilyIndex index, Member member)
    {
        var earlier = index.Add(member);
        if (earlier.Family.Name != member.Family.Name && !FirstFamilyCounts)
            index.Conflict ??= InTwoFamilies(index, earlier, member.Family);
    }

    private GeneOrderException InTwoFamilies(FamilyIndex index, Member earlier, TableFamily family)
    {
        string advice =
            Habits == IdHabits.CdHit && earlier.Id.Length == IdHabits.CdHitLength ? Habits.Remedy
            : index.Side > 0 ? $"{PairTable.Remedy} If genomes share ids, {SharedIdsRemedy}"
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
