using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes.Naming;

namespace NestedIntervals.Formats.Orthogroups;

/// <summary>Which column of a <see cref="LongTable"/> holds what. A column that the table lacks is -1.</summary>
internal sealed class LongColumns
{
    private readonly int family;
    private readonly int genome;
    private readonly int symbol;
    private readonly int product;
    private readonly int protein;
    private readonly bool[] holdsLists;

    public LongColumns(string[] header, bool mayBeData, LongTable layout, ReadOptions options, TextSource source)
    {
        Keys = Array.ConvertAll(header, Fields.Key);
        family = options.FamilyColumn is { } name
            ? FamilyFormats.Chosen(header, mayBeData, name, source)
            : FamilyHeaders.Find(Keys, layout.NameHeaders);
        bool HoldsMembers(int column) => column != family && layout.MemberHeaders.Contains(Keys[column]);
        Members = options.MemberColumn is { } member
            ? [FamilyFormats.Chosen(header, mayBeData, member, source)]
            : [.. Enumerable.Range(0, Keys.Length).Where(HoldsMembers)];
        if (family < 0 || Members.Length == 0)
            throw source.Fault(
                ErrorCode.InvalidArgument,
                "Both ReadOptions.FamilyColumn and ReadOptions.MemberColumn are needed. The columns are "
                    + $"{Wording.Examples(header, 12)}."
            );
        genome = FamilyHeaders.Find(Keys, FamilyHeaders.Genome);
        symbol = FamilyHeaders.Find(Keys, FamilyHeaders.Symbol);
        product = FamilyHeaders.Find(Keys, FamilyHeaders.Product);
        protein = FamilyHeaders.Find(Keys, "aasequence");
        holdsLists = Array.ConvertAll(Members, column =>
            options.MemberColumn is not null || FamilyHeaders.Genes.Contains(Keys[column])
        );
    }

    public string[] Keys { get; }

    /// <summary>The columns that may hold the genes' ids.</summary>
    public int[] Members { get; }

    /// <summary>How many cells a row needs.</summary>
    public int Width => 1 + Math.Max(Members[0], Math.Max(family, genome));

    public TableFamily? FamilyOf(string[] row, Func<string, string> nameOf) =>
        Cell(row, family) is { } cell && !Fields.IsNoFamily(cell) && nameOf(cell) is [_, ..] name
            ? new TableFamily(name, Cell(row, symbol), Cell(row, product))
            : null;

    /// <summary>Null if the table does not tell genomes apart.</summary>
    public string? GenomeOf(string[] row) => genome < 0 ? null : NamePattern.Composed(Cell(row, genome) ?? "");

    /// <summary>The ids in one of the <see cref="Members"/>.</summary>
    public string[] IdsOf(string[] row, int member) =>
        Cell(row, Members[member]) is not { } cell ? []
        : holdsLists[member] ? FamilyTable.Ids(cell.Replace(';', ','))
        : [cell];

    /// <summary>anvi'o's summary has each protein as it is aligned, with gaps.</summary>
    public long LeastBasesOf(string[] row) => 3L * (Cell(row, protein)?.Count(char.IsLetter) ?? 0);

    private static string? Cell(string[] row, int column) =>
        column >= 0 && column < row.Length && !Fields.IsMissing(row[column]) ? row[column] : null;
}
