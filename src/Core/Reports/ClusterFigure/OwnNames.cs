using NestedIntervals.Genomes;
using NestedIntervals.Genomes.Naming;

namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>
/// The names that arrows may show. A gene never shows another's symbol or id. A family in which no gene has a name
/// gets a key instead, which the legend explains and which cannot be taken for a name in the figure.
/// </summary>
internal static class OwnNames
{
    private const int Letters = 26;

    /// <summary>
    /// A gene's symbol. Without one, its family's name, if its own product bears that out or if its file says nothing
    /// else of its genes. In an annotated genome, that name has usually come from another gene.
    /// </summary>
    public static string? Of(DrawnGene gene, bool isQuery)
    {
        if (gene.Symbol is { } symbol)
            return symbol;
        if (isQuery)
            return gene.Name;
        if (gene.Name == Gene.NoFamily)
            return null;
        bool isAnnotated = gene.Table.Symbols is not null || gene.Table.Products is not null;
        bool isOwn = isAnnotated ? IsTellingId(gene) || IsInProduct(gene) : !IsBorrowed(gene);
        return isOwn ? gene.Name : null;
    }

    /// <summary>A key for each family that needs one, by its name, so that it is the same in every panel.</summary>
    public static Dictionary<string, string> KeysFor(List<RowPlan> plans)
    {
        HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);
        HashSet<string> named = new(StringComparer.OrdinalIgnoreCase);
        foreach (var row in plans.SelectMany(plan => plan.Rows))
        {
            foreach (var gene in row.Genes)
            {
                if (Of(gene, row.IsQuery) is not { } name)
                    continue;
                names.Add(name);
                named.Add(gene.Name);
            }
        }

        var families = plans
            .SelectMany(plan => plan.Families.Where(family => !family.SharesColour).Take(FamilyLegend.MostEntries))
            .ToList();
        names.UnionWith(families.Select(family => family.Label));
        string[] nameless = [.. families.Select(family => family.Name).Except(named, StringComparer.OrdinalIgnoreCase)];
        var keyAt = SeriesApartFrom(names, nameless.Length);
        return Enumerable
            .Range(0, nameless.Length)
            .ToDictionary(index => nameless[index], keyAt, StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>An alignment names a gene for a query protein, or for one gene of its family.</summary>
    private static bool IsBorrowed(DrawnGene gene) =>
        gene.Name != gene.Id
        && (
            gene.Match is not null || gene.Table.Proteins?[gene.Position] >= 0 || gene.Family?.IsNamedForOneGene == true
        );

    /// <summary>An id with a number is a locus tag, which says less than the legend does.</summary>
    private static bool IsTellingId(DrawnGene gene) =>
        gene.Name == gene.Id
        && (gene.Table.Ids is null ? !GeneNaming.IsSerial(gene.Name) : !gene.Name.Any(char.IsDigit));

    /// <summary>As ftsZ is in 'cell division protein FtsZ'. A letter or two could be there by chance.</summary>
    private static bool IsInProduct(DrawnGene gene) =>
        gene.Product is { } product
        && $" {product} ".IndexOf($" {gene.Name} ", StringComparison.OrdinalIgnoreCase) >= 0
        && !GeneNaming.IsSerial(gene.Name)
        && (gene.Name.Length > 2 || !IsBorrowed(gene));

    /// <summary>Letters, unless a gene is called by one, as in lambda; else numbers, marked if need be.</summary>
    private static Func<int, string> SeriesApartFrom(HashSet<string> names, int count)
    {
        var letters = Enumerable.Range(0, Math.Max(count, Letters)).Select(LetterOf);
        if (!letters.Any(names.Contains))
            return LetterOf;
        string mark = names.Any(name => name.Length > 0 && name.All(char.IsDigit)) ? "#" : "";
        while (Enumerable.Range(1, count).Any(number => names.Contains(mark + Wording.Digits(number))))
            mark += "#";
        return index => mark + Wording.Digits(index + 1);
    }

    /// <summary>A to Z, then AA.</summary>
    private static string LetterOf(int index) =>
        (index < Letters ? "" : LetterOf((index / Letters) - 1)) + (char)('A' + (index % Letters));
}
