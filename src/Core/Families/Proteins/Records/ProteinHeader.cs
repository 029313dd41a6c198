using System.Globalization;
using System.Text.RegularExpressions;
using NestedIntervals.Formats.Annotations;

namespace NestedIntervals.Families.Proteins.Records;

/// <summary>What a header in FASTA says of its protein.</summary>
internal sealed record ProteinHeader(string Id, string? Symbol, string? Product)
{
    /// <summary>MIBiG and antiSMASH: cluster|sequence|1-1083|+|locus tag|product_in_one_word|accession.</summary>
    private static readonly Regex Mibig = new(
        @"^[^|\s]+\|[^|\s]*\|[<>]?[0-9]+-[<>]?[0-9]+\|[-+]\|(?<tag>[^|\s]*)\|(?<product>[^|]*)\|(?<accession>[^|\s]*)"
    );

    /// <summary>MITOS: sequence; 21-203; +; cox1.</summary>
    private static readonly Regex Mitos = new(
        @"^(?<sequence>.+); (?<start>[0-9]{1,12})-(?<end>[0-9]{1,12}); (?<strand>[-+]); (?<gene>\S+)"
    );

    /// <summary>NCBI's, UniProt's, Ensembl's, CARD's and VFDB's.</summary>
    private static readonly Regex[] Symbols =
    [
        new(@"\[gene=(?<text>[^\]]+)\]"),
        new(@"\bGN=(?<text>\S+)"),
        new(@" gene_symbol:(?<text>\S+)"),
        new(@"\|ARO:[0-9]+\|(?<text>\S+)"),
        new(@"^VFG[0-9]+\S* \((?<text>\S+)\)"),
    ];

    /// <summary>
    /// NCBI's and our own, VEuPathDB's, Ensembl's and VFDB's. Failing those it is what follows the id, up to an
    /// [organism] or UniProt's OS=.
    /// </summary>
    private static readonly Regex[] Products =
    [
        new(@"\[(?:protein|product)=(?<text>[^\]]+)\]"),
        new(@"\| gene_product=(?<text>[^|]*[^| ])"),
        new(@"^\S+ pep (?:.* description:(?<text>.*?)(?: \[Source:|$)|\S+:)"),
        new(@"^VFG[0-9]+\S* \(\S+\) (?<text>.*?)(?: \[|$)"),
        new(@"^\S+\s+(?<text>[^\[#|\s].*?)(?:\s+\[|\s+OS=|$)"),
    ];

    public static ProteinHeader Of(string header)
    {
        if (header.Length > Limits.NameLength)
            header = header.Substring(0, Limits.NameLength);
        if (Mitos.Match(header) is { Success: true, Groups: var mitos })
            return new(mitos["gene"].Value, mitos["gene"].Value, Product: null);
        if (Mibig.Match(header) is not { Success: true, Groups: var mibig })
            return new(Fasta.IdOf(header), First(Symbols, header), First(Products, header));
        string? tag = Given(mibig["tag"].Value) is not "no_locus_tag" and var given ? given : null;
        return new(
            tag ?? Given(mibig["accession"].Value) ?? Fasta.IdOf(header),
            Symbol: null,
            Given(mibig["product"].Value.Replace('_', ' '))
        );
    }

    /// <summary>The id by which an annotation knows the protein.</summary>
    public static string IdInAnnotation(string header) =>
        (header.IndexOf('|') > 0 ? Given(Mibig.Match(header).Groups["accession"].Value) : null) ?? Fasta.IdOf(header);

    /// <summary>Where the gene lies, for a header that has this in place of an id. Otherwise null.</summary>
    public static (string Sequence, BaseRange Bases)? PlaceOf(string header)
    {
        if (Mitos.Match(header) is not { Success: true, Groups: var mitos })
            return null;
        long Position(string name) => long.Parse(mitos[name].Value, CultureInfo.InvariantCulture);
        return (mitos["sequence"].Value, new(Position("start"), Position("end"), mitos["strand"].Value == "-"));
    }

    private static string? First(Regex[] fields, string header) =>
        Given(fields.Select(field => field.Match(header)).FirstOrDefault(match => match.Success)?.Groups["text"].Value);

    private static string? Given(string? text) => text is [_, ..] ? text : null;
}
