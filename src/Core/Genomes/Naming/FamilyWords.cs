namespace NestedIntervals.Genomes.Naming;

/// <summary>What a family is called, from what its genes are called. Every table, figure and page asks here.</summary>
/// <param name="name">The family's name.</param>
internal sealed class FamilyWords(string name)
{
    private readonly TextTally symbols = new();
    private readonly TextTally products = new();

    public string Name => name;

    /// <summary>The commonest symbol.</summary>
    public string? Symbol => symbols.Commonest;

    /// <summary>All its genes' symbols, commonest first.</summary>
    public IEnumerable<string> Symbols => symbols.Ranked;

    /// <summary>The commonest product that tells something, or else the commonest.</summary>
    public string? Product => products.Ranked.FirstOrDefault(SaysMore) ?? products.Commonest;

    /// <summary>The symbol, else a short product, and an id only when there is neither.</summary>
    public string Label => Symbol ?? GeneNaming.WithoutSymbol(name, Product);

    public static FamilyWords Of(string name, IEnumerable<(GeneTable Table, int Position)> genes)
    {
        var words = new FamilyWords(name);
        foreach (var (table, position) in genes)
            words.Add(table, position);
        return words;
    }

    public void Add(GeneTable table, int position)
    {
        symbols.Add(GeneNaming.SymbolOf(table, position));
        products.Add(table.ProductAt(position));
    }

    private bool SaysMore(string product) =>
        ShortProduct.IsTelling(product) && !product.Equals(Symbol ?? name, StringComparison.OrdinalIgnoreCase);
}
