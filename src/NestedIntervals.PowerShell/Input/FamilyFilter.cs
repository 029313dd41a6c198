using NestedIntervals.Genomes;

namespace NestedIntervals.PowerShell.Input;

/// <summary>
/// Finds the families that a user means: by name or wildcard, and failing that by the genes' symbols, which labels
/// show.
/// </summary>
internal sealed class FamilyFilter
{
    private readonly HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);
    private readonly IReadOnlyList<GeneOrder> genomes;
    private readonly WorkContext context;

    public FamilyFilter(IReadOnlyList<GeneOrder> genomes, WorkContext context)
    {
        (this.genomes, this.context) = (genomes, context);
        foreach (var genome in genomes)
        {
            context.Poll();
            names.UnionWith(Enumerable.Range(0, genome.GeneCount).Select(genome.Table.NameAt));
        }

        names.Remove(Gene.NoFamily);
    }

    /// <summary>For each symbol, the families of its genes, the commonest first.</summary>
    private ILookup<string, string> FamiliesBySymbol =>
        field ??= genomes
            .Where(genome => genome.Table.Symbols is not null)
            .SelectMany(genome =>
                Enumerable
                    .Range(0, genome.GeneCount)
                    .Select(position =>
                        (Symbol: genome.Table.SymbolAt(position), Family: genome.Table.NameAt(position))
                    )
            )
            .Where(gene => gene.Symbol is not null && gene.Family != Gene.NoFamily)
            .GroupBy(gene => gene, (gene, same) => (Gene: gene, Count: same.Count()))
            .OrderByDescending(one => one.Count)
            .ToLookup(one => one.Gene.Symbol!, one => one.Gene.Family, StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// The families of some patterns. A pattern that matches nothing stands for itself, with a warning.
    /// </summary>
    /// <param name="patterns">Names, symbols or wildcards.</param>
    /// <param name="mostPerSymbol">How many of a symbol's families are meant.</param>
    /// <param name="isStrict">Whether a pattern that matches nothing is an error.</param>
    public string[] Find(string[] patterns, int mostPerSymbol, bool isStrict)
    {
        List<string> unknown = [];
        IEnumerable<string> FindOne(string pattern)
        {
            if (names.Contains(pattern))
                return [pattern];
            var matches = NameFilter.Matcher(pattern);
            List<string> found =
            [
                .. names.Where(matches),
                .. FamiliesBySymbol
                    .Where(symbol => matches(symbol.Key))
                    .SelectMany(symbol => symbol.Take(mostPerSymbol)),
            ];
            if (found.Count == 0)
                unknown.Add(pattern);
            else
                context.Detail($"{Wording.Quote(pattern)} stands for {Wording.Examples(found.Distinct(), 20)}.");
            return found.DefaultIfEmpty(pattern);
        }

        string[] families = [.. patterns.SelectMany(FindOne).Distinct(StringComparer.OrdinalIgnoreCase)];
        string message =
            $"No genome has a gene with the name or symbol {Wording.Examples(unknown)}. Their names are like {Wording.Examples(names)}.";
        if (unknown.Count > 0 && isStrict)
            throw new GeneOrderException(ErrorCode.InvalidArgument, message, token: unknown[0]);
        if (unknown.Count > 0)
            context.Warn(message);
        return families;
    }
}
