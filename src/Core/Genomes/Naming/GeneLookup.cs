namespace NestedIntervals.Genomes.Naming;

/// <summary>
/// Which genes and families a user means. Every name that <see cref="GeneNaming"/> and <see cref="FamilyWords"/> give
/// is accepted, also with the brackets or the sign that a label puts on it, and so is a whole label of several words.
/// </summary>
/// <remarks>
/// Names lie in three tiers, and the first tier with a match decides: families and labels; then ids; then products. So
/// 'b*' means bioA and bglX, and not every gene from b0001 on. Each tier costs O(genes) when it is first needed.
/// </remarks>
internal sealed class GeneLookup
{
    private const int MostFamiliesTold = 20;

    /// <summary>After a sieve, the nearest names come from this many of the first genes.</summary>
    private const int MostGenesSuggested = 100_000;

    private static readonly char[] OpeningMarks = ['(', '[', '{'];
    private static readonly char[] ClosingMarks = [')', ']', '}'];

    private readonly IEnumerable<(GeneTable Table, int Position)> genes;
    private readonly WorkContext context;
    private readonly Tier[] tiers;
    private readonly Dictionary<string, string?> shortProducts = [];

    /// <param name="genes">The genes, neighbour after neighbour. They are read more than once.</param>
    /// <param name="context">Cancellation, and messages on what names stand for.</param>
    public GeneLookup(IEnumerable<(GeneTable Table, int Position)> genes, WorkContext context)
    {
        (this.genes, this.context) = (genes, context);
        tiers = [NewTier(FamilyAndLabel), NewTier(IdAndSpelling), NewTier(Products)];
    }

    /// <summary>The two names that a gene has in one tier. Either may be null.</summary>
    private delegate (string? One, string? Other) NamesOfGene(GeneTable table, int position);

    /// <summary>All the genes, if the names are only those of the genes that passed a sieve.</summary>
    private IEnumerable<(GeneTable Table, int Position)>? Unsifted { get; init; }

    /// <summary>The families and labels, which is what tab completion offers.</summary>
    public IEnumerable<string> Names =>
        tiers[0].Index.Value.Names.Where(name => tiers[0].Index.Value.FamiliesOf(name).Any(IsFamily));

    public static GeneLookup Of(IEnumerable<GeneOrder> genomes, WorkContext context) => new(GenesIn(genomes), context);

    /// <summary>A look-up that answers only for some texts, and is far quicker to make for many genomes.</summary>
    public static GeneLookup For(IEnumerable<string> texts, IReadOnlyList<GeneOrder> genomes, WorkContext context)
    {
        var words = texts.SelectMany(text => SplitLabel(text).Append(text));
        NamePattern[] patterns = [.. words.SelectMany(PatternsOf)];
        return new(new GeneSieve(patterns).Sift(genomes, context), context) { Unsifted = GenesIn(genomes) };
    }

    /// <summary>The genes of some regions, and up to <paramref name="flank"/> on each side.</summary>
    public static GeneLookup Of(IEnumerable<Region> regions, int flank, WorkContext context) =>
        new(
            regions.SelectMany(
                region => region.IndexesWith(flank),
                (region, index) => (region.Table, region.Position(index))
            ),
            context
        );

    /// <summary>The families that a text means, the likeliest first. A gene without a family adds none.</summary>
    public IReadOnlyList<string> FamiliesOf(string text) => Distinct(WordsOf(text).SelectMany(FamiliesOfWord));

    /// <summary>
    /// A test for the genes that a text means: all of a family for its name or label, and otherwise those that bear
    /// the name, such as the one gene of an id.
    /// </summary>
    public Func<GeneTable, int, bool> GenesOf(string text)
    {
        List<Func<GeneTable, int, bool>> tests = [.. WordsOf(text).Select(Match).OfType<Meaning>().Select(TestFor)];
        return (table, position) => tests.Exists(test => test(table, position));
    }

    /// <summary>Why a text means no family, with the nearest names.</summary>
    public string DescribeMiss(string text)
    {
        if (Match(text) is not null)
            return $"{Wording.Quote(text)} names only genes without a family, which match no other gene.";
        var known = Unsifted is null ? this : new GeneLookup(Unsifted.Take(MostGenesSuggested).Concat(genes), context);
        var names = known.Names.Concat(known.tiers[1].Index.Value.Names);
        return $"No gene is called {Wording.Quote(text)}. {new NamePattern(Bare(text)).Suggest(names)}";
    }

    /// <summary>Every family that some names mean.</summary>
    /// <param name="names">The names. One that means none stands for itself, with a warning.</param>
    /// <param name="isStrict">Whether such a name is an error.</param>
    public string[] FindAll(IEnumerable<string> names, bool isStrict) =>
        Distinct(names.SelectMany(WordsOf).SelectMany(word => Require(word, isStrict)));

    /// <summary>
    /// The families of a cluster that some names spell out, with one for each name: see <see cref="Namesakes"/>. A
    /// wildcard gives all its families, and so does a name that stands alone.
    /// </summary>
    /// <inheritdoc cref="FindAll" path="/param"/>
    public string[] FindOneEach(IEnumerable<string> names, bool isStrict)
    {
        string[] words = [.. names.SelectMany(WordsOf)];
        List<string[]> choices = [];
        foreach (string word in words)
        {
            string[] families = Require(word, isStrict);
            if (words.Length == 1 || Match(word) is { IsWildcard: true })
                choices.AddRange(families.Select(family => new[] { family }));
            else
                choices.Add(families);
        }

        return Distinct(Namesakes.Choose(choices, Polled(Unsifted ?? genes)));
    }

    private static IEnumerable<(GeneTable Table, int Position)> GenesIn(IEnumerable<GeneOrder> genomes) =>
        genomes.SelectMany(genome => Enumerable.Range(0, genome.GeneCount), (genome, at) => (genome.Table, at));

    private static string[] SplitLabel(string text) =>
        text.Trim().Trim('{', '}').Split([' '], StringSplitOptions.RemoveEmptyEntries);

    private static NamePattern[] PatternsOf(string text) => [new(text), new(Bare(text))];

    private static bool IsFamily(string name) => name != Gene.NoFamily;

    private static string[] Distinct(IEnumerable<string> families) =>
        [.. families.Distinct(StringComparer.OrdinalIgnoreCase)];

    /// <summary>A name without the quotes, the pair of brackets or the sign that output puts on it.</summary>
    private static string Bare(string text)
    {
        string name = text.Trim();
        int mark = name.Length > 2 ? Array.IndexOf(OpeningMarks, name[0]) : -1;
        if (mark >= 0 && name[name.Length - 1] == ClosingMarks[mark])
            name = name.Substring(1, name.Length - 2);
        return QuotedName.UnquoteWhole(name is ['-' or '+', _, ..] ? name.Substring(1) : name);
    }

    private static (string?, string?) IdAndSpelling(GeneTable table, int position) =>
        (table.Ids?[position], table.SymbolAt(position));

    private (string?, string?) FamilyAndLabel(GeneTable table, int position)
    {
        string family = table.NameAt(position);
        string? symbol = GeneNaming.SymbolOf(table, position);
        if (symbol is not null || table.ProductAt(position) is not { } product)
            return (family, symbol);

        string name = IsFamily(family) ? family : table.IdAt(position);
        string label = GeneNaming.TellsNothing(name) ? Shortened(product) ?? name : name;
        return (family, label == name ? null : label);
    }

    private (string?, string?) Products(GeneTable table, int position) =>
        table.ProductAt(position) is { } product ? (product, Shortened(product)) : default;

    /// <summary>Shortening a product is slow, and many genes share theirs.</summary>
    private string? Shortened(string product)
    {
        if (!shortProducts.TryGetValue(product, out string? shortened))
            shortProducts.Add(product, shortened = ShortProduct.Of(product));
        return shortened;
    }

    private Tier NewTier(NamesOfGene namesOf) => new(namesOf, new(() => IndexOf(namesOf)));

    private NameIndex IndexOf(NamesOfGene namesOf)
    {
        var index = new NameIndex();
        foreach (var (table, position) in Polled(genes))
        {
            var (one, other) = namesOf(table, position);
            index.Add(one, table.NameAt(position));
            index.Add(other, table.NameAt(position));
        }

        return index;
    }

    private IEnumerable<T> Polled<T>(IEnumerable<T> items) =>
        items.Select(
            (item, count) =>
            {
                context.PollAt(count);
                return item;
            }
        );

    /// <summary>The text, or its words if it is no name and they all are.</summary>
    private string[] WordsOf(string text)
    {
        if (!text.Trim().Contains(' ') || Match(text) is not null)
            return [text];
        string[] words = SplitLabel(text);
        return Array.TrueForAll(words, word => Match(word) is not null) ? words : [text];
    }

    /// <summary>'[abc]' is the optional family abc if there is one, so names are tried before wildcards.</summary>
    private Meaning? Match(string text)
    {
        var patterns = PatternsOf(text);
        var meanings = tiers.SelectMany(tier =>
            patterns
                .Select(pattern => new Meaning(tier, tier.Index.Value.Literally(pattern), IsWildcard: false))
                .Concat(patterns.Select(pattern => new Meaning(tier, tier.Index.Value.ByWildcard(pattern), true)))
        );
        return meanings.FirstOrDefault(meaning => meaning.Names.Count > 0);
    }

    private IEnumerable<string> FamiliesOfWord(string word) => Match(word)?.Families ?? [];

    private string[] Require(string word, bool isStrict)
    {
        string[] families = Distinct(FamiliesOfWord(word));
        if (families.Length == 0)
        {
            if (isStrict)
                throw new GeneOrderException(ErrorCode.InvalidArgument, DescribeMiss(word), token: word);
            context.Warn(DescribeMiss(word));
            return [word];
        }

        if (families.Length > 1 || !families[0].Equals(word, StringComparison.OrdinalIgnoreCase))
            context.Detail($"{Wording.Quote(word)} stands for {Wording.Examples(families, MostFamiliesTold)}.");
        return families;
    }

    private Func<GeneTable, int, bool> TestFor(Meaning meaning)
    {
        var names = new HashSet<string>(meaning.Names, StringComparer.OrdinalIgnoreCase);
        var families = new HashSet<string>(
            meaning.Tier == tiers[0] ? meaning.Families : [],
            StringComparer.OrdinalIgnoreCase
        );
        bool IsMeant(string? name) => name is not null && names.Contains(NamePattern.Composed(name));
        return (table, position) =>
            families.Contains(table.NameAt(position))
            || (meaning.Tier.NamesOf(table, position) is var (one, other) && (IsMeant(one) || IsMeant(other)));
    }

    private sealed record Tier(NamesOfGene NamesOf, Lazy<NameIndex> Index);

    /// <summary>The names of one tier that a text matches.</summary>
    private sealed record Meaning(Tier Tier, List<string> Names, bool IsWildcard)
    {
        public IEnumerable<string> Families => Names.SelectMany(Tier.Index.Value.FamiliesOf).Where(IsFamily);
    }
}
