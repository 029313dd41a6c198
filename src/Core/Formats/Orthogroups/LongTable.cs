using NestedIntervals.Formats.Recognition;
using NestedIntervals.Formats.Text;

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
    public static readonly LongTable EggNog = new(
        keys => keys is ["query" or "queryname", ..] && (keys.Contains("eggnogogs") || keys.Contains("ogs")),
        ["query", "queryname"],
        ["eggnogogs", "ogs"]
    )
    {
        NameOf = WidestGroup,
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

    private Quoting Quoting { get; init; }

    private bool MayBeShort { get; init; }

    public bool IsIn(Opening text) => FamilyHeaders.Locate(text, IsHeader) is not null;

    public void Read(FamilyTable table, TextSource source, Opening text)
    {
        var options = text.Options;
        var place = FamilyHeaders.Locate(text, IsHeader)
            ?? FamilyHeaders.Locate(text, keys =>
                new[] { options.FamilyColumn, options.MemberColumn }.Any(chosen =>
                    chosen is not null && !RowShapes.IsNumber(chosen) && keys.Contains(Fields.Key(chosen))
                )
            );
        using var rows = FamilyHeaders
            .Rows(source, text, place, place?.Delimiter == '\t' ? Quoting : Quoting.Strict)
            .GetEnumerator();
        if (!rows.MoveNext())
            return;

        // With columns chosen by number there may be no header. If there is one, it makes a family that no gene is in.
        string[] header = rows.Current,
            keys = Array.ConvertAll(header, Fields.Key);
        int family = options.FamilyColumn is { } name
            ? FamilyFormats.Chosen(header, name, source)
            : FamilyHeaders.Find(keys, NameHeaders);
        int[] members = options.MemberColumn is { } member
            ? [FamilyFormats.Chosen(header, member, source)]
            :
            [
                .. Enumerable
                    .Range(0, keys.Length)
                    .Where(column => column != family && MemberHeaders.Contains(keys[column])),
            ];
        if (family < 0 || members.Length == 0)
            throw source.Fault(
                ErrorCode.InvalidArgument,
                $"Both -FamilyColumn and -MemberColumn are needed. The columns are {Wording.Examples(header, 12)}."
            );

        int genome = FamilyHeaders.Find(keys, FamilyHeaders.Genome),
            symbol = FamilyHeaders.Find(keys, "preferredname", "predictedgenename", "symbol", "genesymbol"),
            product = FamilyHeaders.Find(keys, "product", "description", "annotation");
        bool[] holdsLists = Array.ConvertAll(members, column =>
            FamilyHeaders.Genes.Contains(keys[column]) || options.MemberColumn is not null
        );
        var byGenome = new Dictionary<string, FamilyIndex[]>(StringComparer.Ordinal);
        var families = new Dictionary<Family, Family>();
        for (bool hasRow = place is null || rows.MoveNext(); hasRow; hasRow = rows.MoveNext())
        {
            string[] row = rows.Current;
            string? Cell(int column) =>
                row.ElementAtOrDefault(column) is { } cell && !Fields.IsMissing(cell) ? cell : null;
            if (row.Length <= Math.Max(members[0], Math.Max(family, genome)) && !MayBeShort)
                throw source.Incomplete("A row needs a gene and its family", string.Join(" ", row));
            if (
                Cell(family) is not { } cell
                || (options.FamilyColumn is null ? NameOf(cell) : cell) is not [_, ..] title
            )
                continue;
            string owner = Cell(genome) ?? "";
            if (!byGenome.TryGetValue(owner, out var indexes))
                byGenome[owner] = indexes = Array.ConvertAll(members, _ =>
                    table.Open(new FamilyIndex(genome < 0 ? null : owner))
                );
            var own = new Family(title, Cell(symbol), Cell(product));
            own = families.TryGetValue(own, out var known) ? known : families[own] = own;
            for (int index = 0; index < members.Length; index++)
            {
                if (holdsLists[index])
                    Array.ForEach(FamilyTable.Ids((Cell(members[index]) ?? "").Replace(';', ',')), id =>
                        table.Add(indexes[index], id, own)
                    );
                else
                    table.Add(indexes[index], Cell(members[index]) ?? "", own);
            }
        }
    }

    /// <summary>
    /// Of 'COG0001@1|root,1MU0X@1224|Proteobacteria', the group at the root, which holds across all taxa.
    /// </summary>
    private static string WidestGroup(string cell) =>
        cell.Split(',')
            .OrderByDescending(group => group.Split('|')[0].Split('@') is [_, "1" or "NOG"])
            .First()
            .Split('@')[0];
}
