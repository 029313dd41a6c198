using NestedIntervals.Genomes.Naming;

namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>What the legend says of the genes of one family that have one colour.</summary>
internal static class LegendWords
{
    private static readonly StringComparer AnyCase = StringComparer.OrdinalIgnoreCase;

    /// <summary>
    /// The family's label as the tables have it, the other names on its arrows, and a product. A label that is only
    /// the product in short is not repeated, and one that is an id follows the product.
    /// </summary>
    public static (string[] Names, string Words) Of(DrawnGene[] genes, GeneStyles styles)
    {
        if (genes[0].Family?.Block is not null)
            return OfBlock(genes, styles);
        var words = WordsOf(genes);
        var family = genes[0].Family;
        string label = family?.Genes.Count == genes.Length ? family.Label : words.Label;
        string product = ProductOf(genes, words, label) ?? "";
        var onArrows = genes.Select(gene => styles[gene].Name ?? "").Where(name => name.Length > 0).Distinct(AnyCase);
        string[] names = [.. onArrows.OrderByDescending(name => AnyCase.Equals(name, label))];

        if (names.Contains(product, AnyCase))
            product = "";
        if (names.Contains(label, AnyCase) || IsShortFor(label, product))
            return (names, product);
        bool isId = GeneNaming.IsSerial(label) || Array.Exists(genes, gene => gene.Id == label);
        if (isId)
            return (names, product.Length == 0 ? label : $"{product} ({label})");
        return ([label, .. names], product);
    }

    /// <summary>The names on a block's arrows, or else its first telling product. It may have neither.</summary>
    private static (string[] Names, string Words) OfBlock(DrawnGene[] genes, GeneStyles styles)
    {
        string[] names =
        [
            .. genes.Select(gene => styles[gene].Name ?? "").Where(name => name.Length > 0).Distinct(AnyCase),
        ];
        var families = genes.Select(gene => gene.Family!).Distinct().ToList();
        string? product = families
            .Select(family => family.Product)
            .OfType<string>()
            .FirstOrDefault(ShortProduct.IsTelling);
        bool showsProduct = names.Length == 0 && product is not null;
        return (names, showsProduct ? $"{product}, and {Wording.Number(families.Count - 1)} more" : "");
    }

    /// <summary>Where the genes have several symbols, the product is that of the one that stands first.</summary>
    private static string? ProductOf(DrawnGene[] genes, FamilyWords words, string label)
    {
        var namesakes = Array.FindAll(genes, gene => AnyCase.Equals(gene.Symbol, label));
        bool isMixed = namesakes.Length > 0 && words.Symbols.Skip(1).Any();
        return (isMixed ? WordsOf(namesakes).Product : null) ?? words.Product;
    }

    private static bool IsShortFor(string label, string product) =>
        AnyCase.Equals(label, product) || AnyCase.Equals(label, ShortProduct.Of(product));

    private static FamilyWords WordsOf(DrawnGene[] genes) =>
        FamilyWords.Of(genes[0].Name, genes.Select(gene => (gene.Table, gene.Position)));
}
