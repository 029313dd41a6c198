using NestedIntervals.Search;

namespace NestedIntervals.Tests.Tolerant;

/// <summary>
/// Parts, loci and states, straight from their definitions. A gene is its position in its genome, from 1.
/// </summary>
internal sealed class TolerantDefinitions(GeneOrder genome, int gap, bool sameStrand)
{
    private readonly Gene[] genes = [.. genome.Genes];

    private ILookup<int, int> Neighbours =>
        field ??= Enumerable
            .Range(1, genes.Length)
            .SelectMany(gene => Ahead(gene).SelectMany(other => new[] { (gene, other), (other, gene) }))
            .ToLookup(pair => pair.Item1, pair => pair.Item2);

    public string FamilyOf(int gene) => genes[gene - 1].Name;

    /// <summary>The runs of the free genes of some families, with at most the gap between two.</summary>
    public List<HashSet<int>> Parts(ICollection<string> families, Func<int, bool> isFree)
    {
        List<HashSet<int>> parts = [];
        foreach (
            int gene in Enumerable
                .Range(1, genes.Length)
                .Where(gene => families.Contains(FamilyOf(gene)) && isFree(gene))
        )
        {
            var near = parts.FindAll(part => part.Overlaps(Neighbours[gene]));
            parts.RemoveAll(near.Contains);
            parts.Add([gene, .. near.SelectMany(part => part)]);
        }

        return parts;
    }

    /// <summary>The state, and the parts that count as loci.</summary>
    public (PresenceState State, List<HashSet<int>> Loci) Judge(List<HashSet<int>> parts, ICollection<string> core)
    {
        int Held(IEnumerable<int> some) => some.Select(FamilyOf).Intersect(core).Count();
        var loci = parts.FindAll(part => 2 * Held(part) > core.Count);
        var atEnds = parts.FindAll(part => Held(part) > 0 && part.Any(IsAtEnd));
        int best = parts.Select(Held).DefaultIfEmpty().Max();
        int together = Held(atEnds.SelectMany(part => part));
        if (best == core.Count)
            return (PresenceState.Complete, loci);
        if (2 * together > core.Count && together > best && BelongTogether(atEnds, core))
            return (PresenceState.Split, [.. loci.Union(atEnds)]);
        if (loci.Count > 0)
            return (PresenceState.Partial, loci);
        return (
            2 * Held(Enumerable.Range(1, genes.Length)) > core.Count ? PresenceState.Scattered : PresenceState.Absent,
            []
        );
    }

    public static HashSet<int> GenesOf(ClusterLocus locus) => [.. locus.Region.Members.Select(locus.Region.Number)];

    /// <summary>Neighbours hold more than half of the core, or else the lone genes are too many for chance.</summary>
    private bool BelongTogether(List<HashSet<int>> atEnds, ICollection<string> core)
    {
        var parts = atEnds.ConvertAll(part => part.Select(FamilyOf).Intersect(core).ToList());
        var neighbours = parts.Where(part => part.Count > 1).SelectMany(part => part).ToHashSet();
        if (2 * neighbours.Count > core.Count || genes.Length < 50)
            return true;
        double share = Enumerable.Range(1, genes.Length).Average(gene => IsAtEnd(gene) ? 1.0 : 0);
        double[] chances =
        [
            .. core.Except(neighbours)
                .Select(family => 1 - Math.Pow(1 - share, genes.Count(gene => gene.Name == family))),
        ];
        Dictionary<(int, int), double> known = [];
        double AtLeast(int wanted, int next) =>
            wanted <= 0 ? 1
            : next == chances.Length ? 0
            : known.TryGetValue((wanted, next), out double chance) ? chance
            : known[(wanted, next)] =
                (chances[next] * AtLeast(wanted - 1, next + 1)) + ((1 - chances[next]) * AtLeast(wanted, next + 1));
        return AtLeast(parts.SelectMany(part => part).Except(neighbours).Count(), 0)
            <= (neighbours.Count > 0 ? 0.25 : 0.001);
    }

    private Chromosome ChromosomeOf(int gene) => genome.Parts.Last(chromosome => chromosome.First < gene);

    private bool IsAtEnd(int gene) =>
        ChromosomeOf(gene) is { IsCircular: false } line
        && (gene - line.First <= 2 || line.First + line.GeneCount - gene <= 1);

    /// <summary>The genes to which few enough steps forward lead.</summary>
    private IEnumerable<int> Ahead(int from)
    {
        var chromosome = ChromosomeOf(from);
        for (int gene = from, steps = 0; steps <= gap; steps++)
        {
            bool isLast = gene == chromosome.First + chromosome.GeneCount;
            gene = isLast ? chromosome.First + 1 : gene + 1;
            bool turns = genes[gene - 1].IsReversed != genes[from - 1].IsReversed;
            if ((isLast && !chromosome.IsCircular) || (sameStrand && turns))
                yield break;
            yield return gene;
        }
    }
}
