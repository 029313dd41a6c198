using NestedIntervals.Genomes.Naming;

namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>
/// What the user's labels and colours say of the genes and genomes of one figure. A gene's own names come before
/// its family's, and a key that is a name before a wildcard. As in <see cref="GeneLookup"/>, a wildcard reaches ids and
/// products only if it fits no symbol or family, so that 'atp*' leaves an ATP-binding protein alone.
/// </summary>
internal sealed class UserStyles
{
    private readonly NameTable labels;
    private readonly NameTable colours;
    private readonly Func<FigureFamily, string?> keyOf;

    /// <summary>The wildcards that fit some symbol or family of the figure.</summary>
    private readonly HashSet<string> wildcardsOfNames = [];

    /// <summary>The wildcards that gave some gene its label.</summary>
    private readonly HashSet<string> wildcardsUsed = [];

    public UserStyles(IEnumerable<DrawnGene> genes, FigureOptions options, Func<FigureFamily, string?> keyOf)
    {
        (labels, colours, this.keyOf) = (options.Labels, options.Colours, keyOf);
        if (labels.IsEmpty && colours.IsEmpty)
            return;
        string[] names = [.. genes.SelectMany(gene => NamesOf(gene, isInFamily: true).Names).Distinct()];
        wildcardsOfNames.UnionWith(labels.Wildcards(names).Concat(colours.Wildcards(names)).Select(entry => entry.Key));
    }

    /// <summary>
    /// The text of a gene's arrow, that of its entry in the legend, and its colour, each null if not given. A key that
    /// is a name renames what it names. A wildcard sorts genes into a class, in which those with names keep them.
    /// </summary>
    public (string? Name, string? Meaning, string? Colour) For(DrawnGene gene, bool hasName)
    {
        if (labels.IsEmpty && colours.IsEmpty)
            return default;
        var own = NamesOf(gene, isInFamily: false);
        string? name = labels.Named(own.All);
        string? meaning = gene.Family is null ? null : LabelOf(gene.Family);
        var wildcard = meaning is null ? WildcardFor(own, labels) : default;
        if (wildcard.Key is not null)
        {
            wildcardsUsed.Add(wildcard.Key);
            meaning = wildcard.Value;
            name ??= hasName && meaning.Length > 0 ? null : meaning;
        }

        // A family's colour goes to all its genes that have none, but for those that a wildcard put in a class.
        string? colour = ColourFor(own with { Names = [.. new[] { name, meaning }.OfType<string>(), .. own.Names] });
        if (wildcard.Key is null)
            colour ??= ColourFor(NamesOf(gene, isInFamily: true));
        return (name, meaning is "" ? null : meaning, colour);
    }

    public string? LabelOf(FigureFamily family) =>
        labels.Named(new[] { family.Name, family.Label, keyOf(family), family.Product }.OfType<string>());

    public string NameOf(string genome, IReadOnlyList<string> genomes) =>
        labels.OfGenome(genome, genomes, wildcardsUsed);

    private string? ColourFor(GeneKeys gene) => colours.Named(gene.All) ?? WildcardFor(gene, colours).Value;

    private (string Key, string Value) WildcardFor(GeneKeys gene, NameTable table)
    {
        var byOthers = table
            .Wildcards([gene.Id, .. gene.Products])
            .Where(entry => !wildcardsOfNames.Contains(entry.Key));
        return table.Wildcards(gene.Names).Concat(byOthers).FirstOrDefault();
    }

    /// <summary>
    /// What a gene goes by. One with a symbol does not answer to its family's label, which may be another gene's
    /// symbol, unless it is taken <paramref name="isInFamily"/>.
    /// </summary>
    private GeneKeys NamesOf(DrawnGene gene, bool isInFamily)
    {
        var family = isInFamily || gene.Symbol is null ? gene.Family : null;
        bool answersToName = family is not null || gene.Family?.IsNamedForSymbol != true;
        string?[] names =
        [
            gene.Symbol,
            gene.Table.SymbolAt(gene.Position),
            answersToName ? gene.Name : null,
            family?.Label,
            family is null ? null : keyOf(family),
        ];
        string?[] products = [gene.Product, family?.Product];
        return new(gene.Id, [.. names.OfType<string>()], [.. products.OfType<string>()]);
    }

    private sealed record GeneKeys(string Id, string[] Names, string[] Products)
    {
        /// <summary>From the most particular to the least.</summary>
        public IEnumerable<string> All => [Id, .. Names, .. Products];
    }
}
