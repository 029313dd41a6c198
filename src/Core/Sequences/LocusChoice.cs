using NestedIntervals.Families.Sequences;
using NestedIntervals.Genomes;
using NestedIntervals.Genomes.Naming;

namespace NestedIntervals.Sequences;

/// <summary>Decides which loci are written, with which genes, and which way round. No file is read for that.</summary>
internal static class LocusChoice
{
    public static List<ChosenLocus> Of(IReadOnlyList<Result> groups, SequenceOptions options, WorkContext context)
    {
        HashSet<string> genomes = [.. options.Genomes];
        List<Region> RegionsOf(Result group) =>
            [.. group.Regions.Where(region => genomes.Count == 0 || genomes.Contains(region.Genome))];

        var isWanted = GeneTest([.. groups.SelectMany(RegionsOf)], options, context);
        List<ChosenLocus> loci = [];
        for (int result = 0; result < groups.Count; result++)
        {
            var strands = new Dictionary<string, bool>(StringComparer.OrdinalIgnoreCase);
            foreach (var region in RegionsOf(groups[result]))
            {
                context.Poll();
                int[] indexes = [.. region.IndexesWith(options.Flank).Where(index => isWanted(region, index))];
                loci.Add(
                    new ChosenLocus(region, indexes)
                    {
                        Result = result,
                        Tag = TagOf(groups[result]),
                        IsTurned = options.Orient && Turns(region, strands),
                    }
                );
            }
        }

        return loci.FindAll(locus => locus.Indexes.Length > 0);
    }

    /// <summary>An interval's bare 4..9 would pass for bases.</summary>
    private static string? TagOf(Result group) =>
        group.IsWholeGenomes ? null
        : group.Query is not null ? "hit of " + group.Tag
        : group.Tag is [>= '0' and <= '9', ..] ? "interval " + group.Tag
        : group.Tag;

    /// <summary>A locus has all its genes. Families are those of the members, unless more is asked for.</summary>
    private static Func<Region, int, bool> GeneTest(List<Region> regions, SequenceOptions options, WorkContext context)
    {
        if (options.Genes.Count == 0 || regions.Count == 0)
            return options is { IsByFamily: true, Flank: 0 }
                ? (region, index) => region.IsMember(index)
                : (_, _) => true;
        var lookup = GeneLookup.Of(regions, options.Flank, context);
        Func<Region, int, bool> TestFor(string name)
        {
            var means = lookup.GenesOf(name);
            bool Test(Region region, int index) => means(region.Table, region.Position(index));
            return regions.Exists(region => region.IndexesWith(options.Flank).Any(index => Test(region, index)))
                ? Test
                : throw new GeneOrderException(ErrorCode.InvalidArgument, lookup.DescribeMiss(name), token: name);
        }

        var tests = options.Genes.Select(TestFor).ToList();
        return (region, index) => tests.Exists(test => test(region, index));
    }

    /// <summary>
    /// The members vote: first by the strands that their families have in the loci written so far, and failing that for
    /// the plus strand.
    /// </summary>
    /// <param name="region">The next locus.</param>
    /// <param name="strands">Whether each family met so far is written reversed. The locus adds its own.</param>
    private static bool Turns(Region region, Dictionary<string, bool> strands)
    {
        var members = region
            .Members.Select(region.Position)
            .Select(position =>
                (Family: region.Table.NameAt(position), IsReversed: region.Table.IsReversedAt(position))
            )
            .ToList();
        int agreement = members.Sum(gene =>
            !strands.TryGetValue(gene.Family, out bool isReversed) ? 0
            : isReversed == gene.IsReversed ? 1
            : -1
        );
        bool turns = agreement != 0 ? agreement < 0 : 2 * members.Count(gene => gene.IsReversed) > members.Count;
        foreach (var (family, isReversed) in members)
        {
            if (family != Gene.NoFamily && !strands.ContainsKey(family))
                strands[family] = isReversed != turns;
        }

        return turns;
    }
}
