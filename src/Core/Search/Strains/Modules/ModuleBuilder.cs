using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search.Strains.Modules;

/// <summary>
/// Sorts accessory families into modules. Neighbours join their groups, the strongest pair first, if the two groups as
/// wholes come and go together: one pair alone would chain the modules of a mosaic island. Then each module takes the
/// small groups that seldom lie anywhere but in it, which are its optional genes.
/// </summary>
internal sealed class ModuleBuilder(FamilySites sites, bool[] isAccessory, ClusterOptions options)
{
    private const double LeastAgreement = 0.7;

    /// <summary>A wider gap reaches over the mobile genes that often part two modules.</summary>
    private const int MostBetweenNeighbours = 1;

    private const int LargestOptionalGroup = 3;

    /// <summary>The least share of an optional group's own genomes in which it lies in the module.</summary>
    private const double ShareOfOwnGenomes = 2.0 / 3;

    /// <summary>The least share of the module's genomes in which it does.</summary>
    private const double ShareOfModule = 1.0 / 3;

    private readonly FamilyGroup?[] groups = new FamilyGroup?[sites.FamilyCount];
    private readonly AccessoryLinks links = new(
        sites,
        isAccessory,
        Math.Min(MostBetweenNeighbours, options.MaximumGap)
    );

    /// <summary>The families of each module. No family is in two.</summary>
    public List<int[]> Build(WorkContext context)
    {
        foreach (var (one, other) in links.Find(options.Quorum, context))
        {
            context.Poll();
            var (first, second) = (GroupOf(one), GroupOf(other));
            if (first != second && first.AgreementWith(second) >= LeastAgreement)
                Merge(first, second);
        }

        var modules = groups
            .OfType<FamilyGroup>()
            .Distinct()
            .OrderByDescending(group => (group.Families.Count, group.Key))
            .ToList();
        var finder = new PartFinder(sites, options.MaximumGap);
        HashSet<FamilyGroup> done = [];
        foreach (var module in modules.Where(module => module.Families.Count >= 2))
        {
            context.Report("Adding optional genes", done.Count, modules.Count);
            done.Add(module);
            foreach (var optional in FindOptional(module, finder).Where(group => !done.Contains(group)))
                Take(module, optional);
        }

        return [.. modules.Where(module => module.Families.Count >= 2).Select(module => module.Families.ToArray())];
    }

    private FamilyGroup GroupOf(int family) =>
        groups[family] ??= FamilyGroup.Of(family, sites.KeyOf(family), links.HoldersOf(family));

    private void Merge(FamilyGroup one, FamilyGroup other)
    {
        bool isLarger = one.Families.Count >= other.Families.Count;
        Take(isLarger ? one : other, isLarger ? other : one);
    }

    private void Take(FamilyGroup taker, FamilyGroup taken)
    {
        foreach (int family in taken.Families)
            groups[family] = taker;
        taker.Absorb(taken);
    }

    private List<FamilyGroup> FindOptional(FamilyGroup module, PartFinder finder)
    {
        var parts = new ClusterParts();
        int[] families = [.. module.Families];
        finder.Choose(new FamilySet(families, families));
        finder.FindPartsOf(2, parts);
        double leastGenomes = Math.Max(options.Quorum, ShareOfModule * parts.CountGenomes());
        var sightings = parts
            .All.SelectMany(
                part => GenesAround(part, parts),
                (part, gene) => (part.Genome, Family: sites.Road.FamilyAt(gene))
            )
            .Where(seen => isAccessory[seen.Family] && groups[seen.Family] != module)
            .Distinct();
        return
        [
            .. sightings
                .GroupBy(seen => GroupOf(seen.Family), (group, seen) => (Group: group, Seen: seen.Count()))
                .Where(one =>
                    one.Group.Families.Count <= LargestOptionalGroup
                    && one.Seen >= ShareOfOwnGenomes * one.Group.Holdings
                    && one.Seen >= leastGenomes * one.Group.Families.Count
                )
                .Select(one => one.Group),
        ];
    }

    /// <summary>The genes of a part, those between them, and one more on each side.</summary>
    private IEnumerable<int> GenesAround(ClusterPart part, ClusterParts parts)
    {
        var road = sites.Road;
        var (first, last) = (parts.Genes[part.First], parts.Genes[part.End - 1]);
        for (int gene = first; gene != last; gene = road.Step(gene, GeneRoad.Forward))
            yield return gene;
        foreach (int gene in (int[])[road.Step(first, GeneRoad.Backward), road.Step(last, GeneRoad.Forward)])
        {
            if (gene != GeneRoad.Nowhere)
                yield return gene;
        }
    }
}
