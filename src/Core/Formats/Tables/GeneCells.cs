using System.Text.RegularExpressions;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Tables;

/// <summary>Reads what one row of a table says of its gene.</summary>
internal sealed class GeneCells(TableHeader header, TextSource source)
{
    private readonly string namedBy = header.Describe(header.IndexOf(GeneColumn.Gene));
    private readonly bool trueIsReversed = header.Calls(GeneColumn.Strand, TableDialects.Reversed);
    private readonly bool zeroIsReversed = header.Calls(GeneColumn.Strand, TableDialects.Forward);

    private readonly int startsContigColumn = header.IndexOf("startscontig");
    private readonly int endsContigColumn = header.IndexOf("endscontig");

    private readonly int pseudogeneColumn = header.IndexOf("ispseudogene", "pseudogene", "pseudo");
    private readonly int evidenceColumn = header.IndexOf("evidence");
    private readonly int biotypeColumn = header.IndexOf([
        "class",
        "genetype",
        "genebiotype",
        "biotype",
        .. TableDialects.Types,
    ]);

    /// <summary>A column called gene holds ids as often as symbols, unless another one holds the ids.</summary>
    private readonly bool namesAreSymbols =
        header.Calls(GeneColumn.Gene, TableDialects.Symbols)
        || (header.Calls(GeneColumn.Gene, "gene") && header.Has(GeneColumn.Id));

    private readonly (int Index, string Title)[] idColumns =
    [
        .. TableDialects
            .Ids.Select(key => header.IndexOf(key))
            .Prepend(header.IndexOf(GeneColumn.Id))
            .Distinct()
            .Where(index => index >= 0 && index != header.IndexOf(GeneColumn.Gene))
            .Select(index => (index, header.Describe(index))),
    ];

    /// <summary>As in 190..255, 1-70, chr1:100-200 and complement(5..90).</summary>
    private static Regex Range =>
        field ??= new(
            @"^(?<complement>complement\()?(?:(?<chromosome>[^:]+):\s*)?<?(?<start>[0-9][0-9,]*)\s*(?:\.\."
                + @"|-)\s*>?(?<end>[0-9][0-9,]*)\)?$"
        );

    public static GroupCollection? AsRange(string cell) =>
        cell.Length < 500 && Range.Match(Typography.WithPlainDashes(cell)) is { Success: true } range
            ? range.Groups
            : null;

    /// <summary>All but the gene's place.</summary>
    public Locus Read(string[] row)
    {
        string name = header.Cell(row, GeneColumn.Gene);
        if (
            header.Dialect == TableDialects.Geneious
            && " " + TableHeader.Cell(row, header.IndexOf("type")) is var type
            && name.EndsWith(type, StringComparison.Ordinal)
        )
            name = name.Substring(0, name.Length - type.Length);
        bool? isReversed = IsReversed(header.Cell(row, GeneColumn.Strand));
        var locus =
            header.Dialect == TableDialects.Own && name.Length > 0
                ? new Locus { Name = name, IsReversed = isReversed }
                : Signed(name, isReversed);
        locus.NamedBy = namedBy;
        locus.Symbol = Given(header.Cell(row, GeneColumn.Symbol)) ?? (namesAreSymbols ? Given(locus.Name) : null);
        locus.Product = Given(header.Cell(row, GeneColumn.Product));
        locus.IsPseudogene = IsPseudogene(row, locus.Product);
        locus.IsBroken = locus.IsPseudogene && TableHeader.Cell(row, evidenceColumn) == nameof(GeneEvidence.Broken);
        foreach (var (index, title) in idColumns)
        {
            if (Given(TableHeader.Cell(row, index)) is not { } id)
                continue;
            if (locus.Id is null)
                (locus.Id, locus.IdentifiedBy) = (id, title);
            else
                locus.AddAlias(id);
        }

        return locus;
    }

    public bool IsCircular(string[] row) => IsCircular(header, row, source);

    public static bool IsCircular(TableHeader header, string[] row, TextSource source) =>
        header.Cell(row, GeneColumn.Topology) is var cell
        && cell.ToLowerInvariant() switch
        {
            "circular" or "true" or "yes" or "1" => true,
            "linear" or "false" or "no" or "0" => false,
            _ when Fields.IsMissing(cell) => false,
            _ => throw source.Malformed($"{Wording.Quote(cell)} is not a topology. Write circular or linear.", cell),
        };

    /// <summary>What a row of Get-Gene says of the ends of its sequence. Null if the table does not tell.</summary>
    public (bool Starts, bool Ends)? ContigEnds(string[] row) =>
        startsContigColumn < 0 || endsContigColumn < 0
            ? null
            : (IsTrue(TableHeader.Cell(row, startsContigColumn)), IsTrue(TableHeader.Cell(row, endsContigColumn)));

    private static bool IsTrue(string cell) => cell.ToLowerInvariant() is "true" or "yes" or "1";

    /// <summary>Bakta's table says it before the product.</summary>
    private bool IsPseudogene(string[] row, string? product) =>
        pseudogeneColumn >= 0
            ? IsTrue(TableHeader.Cell(row, pseudogeneColumn))
            : TableHeader.Cell(row, biotypeColumn).EndsWith("pseudogene", StringComparison.OrdinalIgnoreCase)
                || product?.StartsWith("(pseudo) ", StringComparison.Ordinal) == true;

    private static string? Given(string cell) => Fields.IsMissing(cell) ? null : cell;

    /// <summary>TRUE answers the header's question: is it forward, or is it reversed?</summary>
    private bool? IsReversed(string cell) =>
        cell.ToLowerInvariant() switch
        {
            "true" or "yes" => trueIsReversed,
            "false" or "no" => !trueIsReversed,
            "1" or "t" or "y" when trueIsReversed => true,
            "0" or "f" or "n" when trueIsReversed => false,
            "0" when zeroIsReversed => true,
            "none" or "*" => null,
            _ => Fields.IsReversed(cell, source),
        };

    private Locus Signed(string cell, bool? isReversed)
    {
        string name = Typography.WithPlainDashes(cell);
        if (name is not ['-' or '+', _, ..])
            return new Locus { Name = Fields.IsNoFamily(name) ? Gene.NoFamily : name, IsReversed = isReversed };
        return isReversed is null || isReversed == (name[0] == '-')
            ? new Locus { Name = name.Substring(1), IsReversed = name[0] == '-' }
            : throw source.Fault(
                ErrorCode.AmbiguousInput,
                $"The sign of {Wording.Quote(cell)} contradicts its strand.",
                cell
            );
    }
}
