using System.Text.RegularExpressions;
using NestedIntervals.Formats.Recognition;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Orthogroups;

/// <summary>A layout with a row for each family and a column for each genome.</summary>
/// <param name="IsHeader">Knows the header by its keys.</param>
/// <param name="NameHeaders">Over the families' names, the likeliest first. Without any, families are numbered.</param>
internal sealed record WideTable(Predicate<string[]> IsHeader, params string[] NameHeaders)
{
    /// <summary>The columns of these programs that are no genome.</summary>
    private static readonly HashSet<string> Metadata =
    [
        .. Fields.Keys(
            """
            og genetreeparentclade
            nonuniquegenename annotation noisolates nosequences avgsequencesperisolate genomefragment
            orderwithinfragment accessoryfragment accessoryfragement accessoryorderwithfragment qc mingroupsizenuc
            maxgroupsizenuc avggroupsizenuc
            allelename consensusgenename consensusproduct threshold allelesatmaximumthreshold numbergenomes averagedose
            mindose maxdose genomescontainingfissions genomescontainingduplications numberfissionloci
            numberduplicatedloci noloci products genenames minlengthbp maxlengthbp averagelengthbp cluster clusterorder
            species genes algconn
            groupsize spingrp seedorthologcnt conflict
            """
        ),
    ];

    public static readonly WideTable Roary = new(
        keys => keys.Contains("gene") && keys.Contains("nonuniquegenename"),
        "gene"
    )
    {
        Describe = DescribeAsRoary,
        Habits = IdHabits.Roary,
        IsPadded = true,
        Quoting = Quoting.Lax,
    };

    /// <summary>Its first versions call the families' column cluster_family.</summary>
    public static readonly WideTable Pirate = new(
        keys => keys.Contains("allelename") && (keys.Contains("genefamily") || keys.Contains("clusterfamily")),
        "genefamily",
        "clusterfamily"
    )
    {
        Describe = DescribeAsPirate,
        Habits = IdHabits.Pirate,
        AddCell = AddAsPirate,
    };

    public static readonly WideTable Proteinortho = new(keys => keys is ["species", _, "algconn", ..]);

    /// <summary>Its first versions put a score after a colon.</summary>
    public static readonly WideTable SonicParanoid = new(
        keys => keys.Contains("groupid") && keys.Contains("spingrp"),
        "groupid"
    )
    {
        AddCell = (table, index, cell, family) =>
            table.AddList(index, Regex.Replace(cell, @":[01]\.[0-9]+(?=,|$)", ""), family),
    };

    /// <summary>OrthoFinder's first tables have no header over the families.</summary>
    public static readonly WideTable OrthoFinder = new(
        keys =>
            keys is ["orthogroup" or "hog", _, ..] or ["", [_, ..], [_, ..], ..]
            && FamilyHeaders.Find(keys, FamilyHeaders.Gene) < 0,
        "hog",
        "orthogroup",
        ""
    );

    /// <summary>Any other header that names the families' column, and none of genes.</summary>
    public static readonly WideTable Plain = new(
        keys => keys.Length > 1 && FamilyHeaders.Find(keys, FamilyHeaders.Family) >= 0 && !FamilyHeaders.IsLong(keys),
        FamilyHeaders.Family
    );

    /// <summary>Makes a family of its name and of the row's cells, which it asks for by key.</summary>
    private Func<string, Func<string, string?>, TableFamily> Describe { get; init; } =
        (name, _) => new TableFamily(name);

    private Action<FamilyTable, FamilyIndex, string, TableFamily> AddCell { get; init; } =
        (table, index, cell, family) => table.AddList(index, cell, family);

    /// <summary>Whether every row has all its cells, so that a short one shows a cut.</summary>
    private bool IsPadded { get; init; }

    private Quoting Quoting { get; init; }

    private IdHabits Habits { get; init; } = IdHabits.None;

    public bool IsIn(Opening text) => FamilyHeaders.Locate(text, IsHeader) is not null;

    public void Read(FamilyTable table, TextSource source, Opening text)
    {
        using var rows = FamilyHeaders
            .Rows(source, text, FamilyHeaders.Locate(text, IsHeader), Quoting)
            .GetEnumerator();
        string[] header = rows.MoveNext() ? rows.Current : [],
            keys = Array.ConvertAll(header, Fields.Key);
        int familyColumn = text.Options.FamilyColumn is { } chosen
            ? FamilyFormats.Chosen(header, mayBeData: true, chosen, source)
            : FamilyHeaders.Find(keys, NameHeaders);
        bool IsGenome(int column) => column != familyColumn && header[column].Length > 0 && !IsMetadata(keys[column]);
        int[] columns = [.. Enumerable.Range(0, header.Length).Where(IsGenome)];
        (table.Habits, table.FirstFamilyCounts) = (Habits, FamilyHeaders.IsBroccoli(keys));
        var indexes = Array.ConvertAll(columns, column => table.Open(new FamilyIndex(header[column])));

        // Roary has families whose names differ only in case, and gene names do not.
        var names = new DistinctNames(StringComparer.OrdinalIgnoreCase);
        for (int number = 1; rows.MoveNext(); number++)
        {
            string[] row = rows.Current;
            string name =
                familyColumn < 0
                    ? $"group_{Wording.Digits(number)}"
                    : Unguarded(row.ElementAtOrDefault(familyColumn) ?? "");
            bool isTooLong = row.Skip(header.Length).Any(cell => cell.Length > 0);
            if (name.Length == 0 || isTooLong || (IsPadded && row.Length < header.Length))
                throw source.Incomplete(
                    $"A row needs a family's name, and cells for the header's {Wording.Count(header.Length, "column")}",
                    string.Join(" ", row)
                );
            string? Cell(string key) =>
                row.ElementAtOrDefault(Array.IndexOf(keys, key)) is { } cell && !Fields.IsMissing(cell) ? cell : null;
            var family = Describe(name, Cell) with { Name = names.Claim(name) };
            for (int genome = 0; genome < columns.Length && columns[genome] < row.Length; genome++)
                AddCell(table, indexes[genome], row[columns[genome]], family);
        }
    }

    /// <summary>SonicParanoid's first versions have a column of scores beside each genome's.</summary>
    private static bool IsMetadata(string key) =>
        Metadata.Contains(key) || key.StartsWith("avgscoresp", StringComparison.Ordinal);

    /// <summary>
    /// FamilyTableWriter puts an apostrophe before a name that a spreadsheet would run, or that would pass for a
    /// comment.
    /// </summary>
    private static string Unguarded(string name) =>
        name is ['\'', var next, ..] && (next == '#' || Spreadsheet.WouldRun(name.Substring(1)))
            ? name.Substring(1)
            : name;

    /// <summary>
    /// A family is called after its symbol where it has one. PPanGGOLiN calls it after a member, and has the partition
    /// in place of other symbols.
    /// </summary>
    private static TableFamily DescribeAsRoary(string name, Func<string, string?> cell)
    {
        string? other = cell("nonuniquegenename");
        string? symbol =
            other is "persistent" or "shell" or "cloud" or "undefined" or ['S', >= '0' and <= '9' or '_'] ? null
            : name.StartsWith("group_", StringComparison.Ordinal) ? other
            : name;
        return new TableFamily(
            name,
            Symbol(symbol),
            cell("annotation")?.Split(';').FirstOrDefault(product => product.Length > 0)
        )
        {
            Lengths = Lengths(cell("mingroupsizenuc"), cell("maxgroupsizenuc")),
        };
    }

    private static TableFamily DescribeAsPirate(string name, Func<string, string?> cell) =>
        new(name, Symbol(cell("consensusgenename")), cell("consensusproduct"))
        {
            Lengths = Lengths(cell("minlengthbp"), cell("maxlengthbp")),
        };

    private static (long, long)? Lengths(string? least, string? most) =>
        Fields.IsPosition(least ?? "", out long from) && Fields.IsPosition(most ?? "", out long to) ? (from, to) : null;

    /// <summary>The first of Panaroo's 'a~~~b' or 'a;b', without Prokka's number for a copy.</summary>
    private static string? Symbol(string? names) =>
        TableFamily.WithoutCopyNumber(names?.Split(['~', ';'], StringSplitOptions.RemoveEmptyEntries).FirstOrDefault());

    /// <summary>PIRATE parts copies with semicolons, and writes fragments as (a:b).</summary>
    private static void AddAsPirate(FamilyTable table, FamilyIndex index, string cell, TableFamily family)
    {
        foreach (string gene in cell.Split(';'))
            table.AddFragments(index, gene is ['(', .., ')'] ? gene.Trim('(', ')').Split(':') : [gene], family);
    }
}
