using NestedIntervals.Genomes;
using NestedIntervals.Search.Descent;
using NestedIntervals.Search.Neighbours;
using NestedIntervals.Search.Strains.Backbones;
using NestedIntervals.Search.Tolerant;

namespace NestedIntervals.Search.Strains.Modules;

/// <summary>
/// Finds the sets of accessory families that come and go together, the largest first. A module is a tolerant cluster
/// in all else: it has a core, partial and split loci, and a state in every genome.
/// </summary>
internal static class ModuleSearch
{
    /// <summary>Loci and core define each other, and nearly always agree after one turn.</summary>
    private const int MostTurns = 8;

    public static List<GeneCluster> Run(SearchScope scope, ClusterOptions options, WorkContext context)
    {
        GenomeLimit.EValues.Check(scope.Genomes.Count);
        var backbone = scope.FindBackbone(options.Backbone, context);
        BackboneAdvice.Tell(backbone, isStrict: false, context);
        var model = scope.Background.Fit(context);
        var sites = options.SameStrand
            ? new FamilySites(new GeneRoad(scope.Genomes, sameStrand: true, context), context)
            : backbone.Sites;

        var finder = new PartFinder(sites, options.MaximumGap);
        var candidates = new ModuleBuilder(sites, FindAccessory(scope, backbone), options).Build(context);
        List<(FamilySet Families, ClusterParts Loci)> modules = [];
        for (int index = 0; index < candidates.Count; index++)
        {
            context.Report("Finding the loci of modules", index, candidates.Count);
            var module = Settle(candidates[index], finder, model);
            if (module.Families.Core.Length >= 2 && module.Loci.CountGenomes() >= scope.Quorum)
                modules.Add(module);
        }

        var isWanted = scope.FilterOf(options);
        List<GeneCluster> listed =
        [
            .. modules
                .Where(module => isWanted(module.Families, module.Loci))
                .Select(module => new ModuleFacts(scope, model, module.Families, module.Loci))
                .Where(facts => options.MaximumEValue is null || options.AdmitsEValue(facts.Log10EValue))
                .OrderByDescending(facts => (facts.Size, facts.Support))
                .Select((facts, index) => new GeneCluster(facts, index + 1, null)),
        ];
        if (listed.Count == 0)
            context.Warn("No module was found. " + WhyNone(modules.Count, options));
        return listed;
    }

    private static bool[] FindAccessory(SearchScope scope, Backbone backbone)
    {
        var sites = backbone.Sites;
        bool IsRna(int family)
        {
            for (int site = sites.First(family); site < sites.End(family); site++)
            {
                var (gene, genome) = sites.All[site];
                if (!StructuralRna.IsAt(scope.Genomes.Orders[genome].Table, gene - sites.Road.Starts[genome]))
                    return false;
            }

            return true;
        }

        bool[] isAccessory =
        [
            .. backbone.Holders.Select(
                (holders, family) => holders >= scope.Quorum && !backbone.Has(family) && !IsRna(family)
            ),
        ];
        foreach (int family in scope.Excluded)
            isAccessory[family] = false;
        return isAccessory;
    }

    /// <summary>
    /// The first core is taken from all the parts of two families or more, and the later ones from loci.
    /// </summary>
    private static (FamilySet Families, ClusterParts Loci) Settle(int[] all, PartFinder finder, DescentModel model)
    {
        var loci = new ClusterParts();
        finder.Choose(new FamilySet(all, all));
        finder.FindPartsOf(2, loci);
        var families = FamiliesOf(loci, model) with { All = all };
        for (int turn = 0; families.Core.Length >= 2; turn++)
        {
            finder.Choose(families);
            finder.FindLoci(loci);
            finder.AddSplitParts(loci);
            var shown = FamiliesOf(loci, model);
            if (turn == MostTurns)
                return (shown with { Core = [.. families.Core.Intersect(shown.All)] }, loci);
            if (shown.Core.SequenceEqual(families.Core))
                return (shown, loci);
            families = shown with { All = all };
        }

        return (families, loci);
    }

    /// <summary>The families of some parts. The core are those of half of their genomes or more, by weight.</summary>
    private static FamilySet FamiliesOf(ClusterParts parts, DescentModel model)
    {
        Dictionary<int, (int LastGenome, long Weight)> seen = [];
        foreach (var (genome, first, end) in parts.All)
        {
            for (int index = first; index < end; index++)
            {
                int family = model.Sites.Road.FamilyAt(parts.Genes[index]);
                if (!seen.TryGetValue(family, out var old) || old.LastGenome != genome)
                    seen[family] = (genome, old.Weight + model.Weights[genome]);
            }
        }

        long whole = parts.Weigh(model.Weights);
        int[] all = [.. seen.Keys.OrderBy(family => family)];
        return new(all, Array.FindAll(all, family => 2 * seen[family].Weight >= whole));
    }

    private static string WhyNone(int found, ClusterOptions options)
    {
        if (found > 0)
        {
            return $"There {(found == 1 ? "is" : "are")} {Wording.Count(found, "module")}, but none passes "
                + "ClusterOptions.Genes, ClusterOptions.References, ClusterOptions.MaximumEValue, "
                + "SizeRange.Minimum and SizeRange.Maximum.";
        }

        return $"No two families outside the backbone lie together in {Wording.Count(options.Quorum, "genome")}. "
            + (options.Quorum > 2 ? "Lower ClusterOptions.Quorum. " : "")
            + "StrainComparison.Run also finds the islands that only one genome has.";
    }

    /// <summary>An E-value says little about strains, so it is worked out only when it is read.</summary>
    private sealed class ModuleFacts(SearchScope scope, DescentModel model, FamilySet families, ClusterParts loci)
        : TolerantFacts(scope, model, families, loci, double.NaN)
    {
        private double? log10EValue;

        public override ResultKind Kind => ResultKind.Module;

        public override double Log10EValue => log10EValue ??= Scope.Background.Log10EValueOf(FindParts());
    }
}
