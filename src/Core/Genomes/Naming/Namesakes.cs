namespace NestedIntervals.Genomes.Naming;

/// <summary>
/// Chooses among the families that share a name, such as groL and groL_2, by the names that were given with it: the one
/// whose genes most often lie near a gene of another name wins. O(genes).
/// </summary>
internal static class Namesakes
{
    /// <summary>How many genes apart two may lie and still be near.</summary>
    private const int Reach = 4;

    /// <summary>One family for each name. A name that is given twice gets two, if it has them.</summary>
    /// <param name="choices">The families of each name, the likeliest first, which is how ties fall.</param>
    /// <param name="genes">All genes, neighbour after neighbour.</param>
    public static IEnumerable<string> Choose(List<string[]> choices, IEnumerable<(GeneTable Table, int Position)> genes)
    {
        if (choices.TrueForAll(families => families.Length == 1))
            return choices.Select(families => families[0]);
        var company = CountCompany(choices, genes);
        var taken = new HashSet<string>(
            choices.Where(families => families.Length == 1).Select(families => families[0]),
            StringComparer.OrdinalIgnoreCase
        );
        return choices.ConvertAll(families =>
            families.OrderByDescending(family => company[family]).FirstOrDefault(taken.Add) ?? families[0]
        );
    }

    /// <summary>For each family, the pairs that its genes make with near genes of another name.</summary>
    private static Dictionary<string, int> CountCompany(
        List<string[]> choices,
        IEnumerable<(GeneTable Table, int Position)> genes
    )
    {
        var namesOf = choices
            .SelectMany((families, name) => families.Select(family => (family, name)))
            .ToLookup(pair => pair.family, pair => pair.name, StringComparer.OrdinalIgnoreCase);
        var company = namesOf.ToDictionary(family => family.Key, _ => 0, StringComparer.OrdinalIgnoreCase);
        bool CanBeTwoNames(string one, string other) =>
            !one.Equals(other, StringComparison.OrdinalIgnoreCase) && namesOf[one].Union(namesOf[other]).Skip(1).Any();

        List<(GeneTable Table, int Position)> recent = [];
        foreach (var (table, position) in genes.Where(gene => company.ContainsKey(gene.Table.NameAt(gene.Position))))
        {
            recent.RemoveAll(gene => !ReferenceEquals(gene.Table, table) || Math.Abs(position - gene.Position) > Reach);
            string family = table.NameAt(position);
            foreach (string near in recent.Select(gene => table.NameAt(gene.Position)))
            {
                if (!CanBeTwoNames(family, near))
                    continue;
                company[family]++;
                company[near]++;
            }

            recent.Add((table, position));
        }

        return company;
    }
}
