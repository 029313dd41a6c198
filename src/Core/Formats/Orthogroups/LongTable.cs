using NestedIntervals.Formats.Recognition;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Orthogroups;

/// <summary>
/// A layout with a header, and in each row a family and one gene or a list of them. The columns may come in any order.
/// </summary>
/// <param name="IsHeader">Knows the header by its keys.</param>
/// <param name="MemberHeaders">Over the genes. A genome uses whichever such column holds its ids.</param>
/// <param name="NameHeaders">Over the families' names, the likeliest first.</param>
internal sealed record LongTable(Predicate<string[]> IsHeader, string[] MemberHeaders, string[] NameHeaders)
{
    public static readonly LongTable Plain = new(
        FamilyHeaders.IsLong,
        [.. FamilyHeaders.Gene, .. FamilyHeaders.Genes],
        FamilyHeaders.Family
    );

    /// <summary>Its descriptions hold stray quotes.</summary>
    public static readonly LongTable EggNog = new(EggNogGroups.IsHeader, ["query", "queryname"], ["eggnogogs", "ogs"])
    {
        NameOf = EggNogGroups.Widest,
        Complete = EggNogGroups.Complete,
        Quoting = Quoting.None,
        HeedsCase = true,
    };

    public static readonly LongTable Anvio = Plain with
    {
        IsHeader = keys =>
            FamilyHeaders.Find(keys, "genecallersid", "genecallerid") >= 0
            && FamilyHeaders.Find(keys, "geneclusterid", "geneclustername") >= 0,
        Habits = IdHabits.Anvio,
        Quoting = Quoting.None,
    };

    /// <summary>BUSCO's table for a set of proteins, where a missing family's row is short.</summary>
    public static readonly LongTable Busco = new(
        keys => keys is ["buscoid", "status", "sequence", ..],
        ["sequence"],
        ["buscoid"]
    )
    {
        MayBeShort = true,
    };

    private Func<string, string> NameOf { get; init; } = cell => cell;

    /// <summary>Adds the headers that a program leaves out.</summary>
    private Func<string[], string[]> Complete { get; init; } = header => header;

    private Quoting Quoting { get; init; }

    private IdHabits Habits { get; init; } = IdHabits.None;

    private bool MayBeShort { get; init; }

    /// <summary>
    /// Whether names that differ only in case are two families, which the names of genes cannot tell apart.
    /// </summary>
    private bool HeedsCase { get; init; }

    public bool IsIn(Opening text) => FamilyHeaders.Locate(text, IsHeader) is not null;

    public void Read(FamilyTable table, TextSource source, Opening text)
    {
        var options = text.Options;
        bool HasChosen(string[] keys) =>
            new[] { options.FamilyColumn, options.MemberColumn }.Any(chosen =>
                chosen is not null && !RowShapes.IsNumber(chosen) && keys.Contains(Fields.Key(chosen))
            );
        var place = FamilyHeaders.Locate(text, IsHeader) ?? FamilyHeaders.Locate(text, HasChosen);
        var quoting = place?.Delimiter == '\t' ? Quoting : Quoting.Strict;
        using var rows = FamilyHeaders.Rows(source, text, place, quoting).GetEnumerator();
        if (!rows.MoveNext())
            return;
        var columns = new LongColumns(Complete(rows.Current), mayBeData: place is null, this, options, source);
        (table.Habits, table.FirstFamilyCounts) = (Habits, FamilyHeaders.IsBroccoli(columns.Keys));
        table.HasRowsOfGenes = true;
        var nameOf = options.FamilyColumn is null ? Namer() : cell => cell;
        var byGenome = new Dictionary<string, FamilyIndex[]>(StringComparer.Ordinal);

        // With columns chosen by number there may be no header. If there is one, it makes a family that no gene is in.
        for (bool hasRow = place is null || rows.MoveNext(); hasRow; hasRow = rows.MoveNext())
        {
            string[] row = rows.Current;
            if (row.Length < columns.Width && !MayBeShort)
                throw source.Incomplete("A row needs a gene and its family", string.Join(" ", row));
            if (columns.FamilyOf(row, nameOf) is not { } family)
                continue;
            string? genome = columns.GenomeOf(row);
            if (!byGenome.TryGetValue(genome ?? "", out var indexes))
                byGenome[genome ?? ""] = indexes = Array.ConvertAll(columns.Members, _ =>
                    table.Open(new FamilyIndex(genome))
                );
            long leastBases = columns.LeastBasesOf(row);
            for (int index = 0; index < indexes.Length; index++)
            {
                foreach (string id in columns.IdsOf(row, index))
                    table.Add(indexes[index], id, family, leastBases: leastBases);
            }
        }
    }

    private Func<string, string> Namer()
    {
        if (!HeedsCase)
            return NameOf;
        var distinct = new DistinctNames(StringComparer.OrdinalIgnoreCase);
        var given = new Dictionary<string, string>(StringComparer.Ordinal);
        return cell =>
            NameOf(cell) is var name && given.TryGetValue(name, out string? own)
                ? own
                : given[name] = distinct.Claim(name);
    }
}
