using System.Text.RegularExpressions;
using NestedIntervals.Formats.Names;
using NestedIntervals.Genomes;
using NestedIntervals.Genomes.Naming;

namespace NestedIntervals.Families.Orthologs;

/// <summary>
/// Gives an RNA gene the same name whichever program annotated it, by what its product, symbol or name says. A tRNA
/// goes by its amino acid alone, because many files do not give the anticodon.
/// </summary>
internal sealed class RnaNames
{
    /// <summary>So many genes that only organelles have make a genome one.</summary>
    private const int EnoughOrganelleGenes = 3;
    private const int MostOrganelleGenes = 500;

    private static readonly Regex Ribosomal = Pattern(
        @"(?<![0-9.])(?<size>[0-9]{1,2}(\.[0-9])?)S[ _-]?(rRNA|ribosomal)"
    );

    private static readonly Regex Vague = Pattern(
        @"^((small|long|antisense|regulatory|non.?coding|misc|nuclear|nucleolar|transfer|ribosomal|[a-z]{0,4}RNA"
            + @"|other|Xxx|Undet|pseudo)[\W_]*){1,6}$"
    );

    private static readonly (string Name, Regex Pattern)[] Others =
    [
        ("16S_rRNA", Pattern("^rrs[A-Z]?$")),
        ("23S_rRNA", Pattern("^rrl[A-Z]?$")),
        ("5S_rRNA", Pattern("^rrf[A-Z]?$")),
        ("trnU", Pattern("^(tRNA[ _-]?Se[cl]|selC$)")),
        ("ssrA", Pattern(@"^ssrA$|\btmRNA|transfer.messenger RNA")),
        ("rnpB", Pattern(@"^rnpB$|\b(RNase|ribonuclease).?P(\b|_)")),
        ("ffs", Pattern(@"^ffs$|signal recognition particle|(\b|_)SRP(\b|_)")),
        ("ssrS", Pattern(@"^ssrS$|^6S\b")),
    ];

    /// <summary>Genomes repeat the same few texts.</summary>
    private readonly Dictionary<string, string?> known = [];

    /// <summary>The import has given an organelle's RNA genes their standard names, which tell more.</summary>
    public static bool IsOrganelle(GeneOrder genome) =>
        genome.GeneCount <= MostOrganelleGenes
        && Enumerable.Range(0, genome.GeneCount).Count(at => IsOfOrganelle(genome.Table, at)) >= EnoughOrganelleGenes;

    /// <summary>
    /// The standard name, else the symbol, else a product that tells something, else the name that the gene has.
    /// </summary>
    public string Of(GeneTable genes, int position)
    {
        string? product = genes.ProductAt(position);
        return Standard(product)
            ?? Standard(genes.SymbolAt(position))
            ?? GeneNaming.SymbolOf(genes, position)
            ?? (product is null ? Standard(genes.NameAt(position)) : Specific(product))
            ?? genes.NameAt(position);
    }

    private static bool IsOfOrganelle(GeneTable genes, int position)
    {
        OrganelleGenes.Find(genes.LabelAt(position) ?? genes.NameAt(position), out var mitochondrial, out var plastid);
        return mitochondrial is { IsTelling: true } || plastid is { IsTelling: true };
    }

    private static Regex Pattern(string pattern) =>
        new(pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    /// <summary>As in 'RtT sRNA'. A product that only says that it is an RNA would join unrelated genes.</summary>
    private static string? Specific(string product) =>
        ShortProduct.IsTelling(product) && !Vague.IsMatch(product)
            ? Regex.Replace(product, @"[^\p{L}\p{N}.-]+", "_").Trim('_', '-')
            : null;

    private static string? Recognise(string text)
    {
        if (Ribosomal.Match(text) is { Success: true } ribosomal)
            return ribosomal.Groups["size"].Value + "S_rRNA";

        // Three tRNAs read CAU, and only some programs tell them apart.
        if (TrnaName.Parse(text, allowsLetter: false) is { } trna)
            return trna.AminoAcid == "fM" || trna.Anticodon == "CAT" ? "trnM" : trna.Numbered(0);
        return Array.Find(Others, other => other.Pattern.IsMatch(text)).Name;
    }

    private string? Standard(string? text) =>
        text is null ? null
        : known.TryGetValue(text, out string? name) ? name
        : known[text] = Recognise(text);
}
