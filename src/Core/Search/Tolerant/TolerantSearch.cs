using NestedIntervals.Search.Descent;
using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search.Tolerant;

/// <summary>
/// Finds each unit once and whole. The links that a quorum of genomes share are seeds, heaviest first. Each that is
/// still free grows into a cluster and takes its genes, so no gene is in two. Then every cluster gets its E-value.
/// </summary>
internal static class TolerantSearch
{
    private const int GenesToCollectGarbage = 10_000_000;

    /// <summary>The mode that returns memory to the system, where the runtime has it.</summary>
    private static readonly GCCollectionMode Release = Enum.TryParse("Aggressive", out GCCollectionMode mode)
        ? mode
        : GCCollectionMode.Forced;

    public static List<GeneCluster> Run(SearchScope scope, ClusterOptions options, WorkContext context)
    {
        GenomeLimit.EValues.Check(scope.Genomes.Count);
        int gap = options.MaximumGap;
        CollectGarbageIfLarge(scope);
        var sites = new FamilySites(new GeneRoad(scope.Genomes, options.SameStrand, context), context);
        var sample = new LinkSample(sites.Road);
        var links = LinkScan.Run(sites, gap, (key, holders) => holders >= scope.Quorum || sample.MayHold(key), context);
        var model = new DescentModel(sites, gap, sample, links, context);
        CollectGarbageIfLarge(scope);
        scope.Background.Adopt(model);
        SetAside(scope.Excluded, sites);

        var seeds = new Seeds(links, model, scope.Quorum);
        var grown = GrowAll(seeds, new ClusterGrower(model, options, context), context);
        var isWanted = scope.FilterOf(options);
        var wanted = grown.FindAll(cluster => isWanted(cluster.Families, cluster.Loci));
        var clusters = Judge(wanted, scope, model, links, context);

        // The sort is stable, and the order of growth does not depend on that of the genomes.
        var ranked = clusters.OrderBy(cluster => cluster.Log10EValue).ToList();
        if (ranked.Count == 0)
            context.Warn("No cluster was found. " + WhyNone(grown.Count, seeds.Turns, options));
        else
            EValueAdvice.Tell(ranked.ConvertAll(cluster => cluster.Log10EValue), model, options, context);
        var listed = ranked.Where(cluster => options.AdmitsEValue(cluster.Log10EValue));
        return [.. listed.Select((facts, index) => new GeneCluster(facts, index + 1, null))];
    }

    /// <summary>
    /// Reading the genomes and comparing all pairs each leave up to a gigabyte behind. While memory is free, the
    /// runtime would put the next step's arrays on top of that.
    /// </summary>
    private static void CollectGarbageIfLarge(SearchScope scope)
    {
        if (scope.Genomes.Signed.Sum(genes => genes.Length) >= GenesToCollectGarbage)
            GC.Collect(GC.MaxGeneration, Release, blocking: true, compacting: true);
    }

    private static void SetAside(IEnumerable<int> families, FamilySites sites)
    {
        foreach (int family in families)
        {
            for (int site = sites.First(family); site < sites.End(family); site++)
                sites.Road.Take(sites.All[site].Gene);
        }
    }

    private static List<GrownCluster> GrowAll(Seeds seeds, ClusterGrower grower, WorkContext context)
    {
        for (int turn = 0; turn < seeds.Turns; turn++)
        {
            if (seeds.At(turn) is ({ } link, var inSeveralLineages) && grower.Grow(link, inSeveralLineages))
                context.Report("Growing clusters", turn, seeds.Turns);
        }

        return grower.Grown;
    }

    private static TolerantFacts[] Judge(
        List<GrownCluster> grown,
        SearchScope scope,
        DescentModel model,
        List<Link> links,
        WorkContext context
    )
    {
        var clusters = new TolerantFacts[grown.Count];
        var judges = new Significance?[scope.Genomes.CountWorkers(context)];
        Workers.ForEach(grown.Count, judges.Length, context, (worker, index, own) =>
        {
            own.Report("Working out E-values", index, grown.Count);
            var (families, loci, _) = grown[index];
            double log10EValue = (judges[worker] ??= new Significance(model, links)).Log10EValue(loci, own);
            clusters[index] = new TolerantFacts(scope, model, families, loci, log10EValue);
        });
        return clusters;
    }

    private static string WhyNone(int grown, int seeds, ClusterOptions options)
    {
        if (grown > 0)
            return $"There {(grown == 1 ? "is" : "are")} {Wording.Count(grown, "cluster")}, "
                + "but none passes ClusterOptions.Genes, ClusterOptions.References, "
                + "SizeRange.Minimum and SizeRange.Maximum.";
        if (seeds > 0)
            return "The families that are adjacent in enough genomes are left out by ClusterOptions.ExcludeGene, "
                + "or have so many copies that chance explains it.";
        string quorum = options.Quorum > 2 ? "Lower ClusterOptions.Quorum. " : "";
        return $"No two families are adjacent in {Wording.Count(options.Quorum, "genome")}. {quorum}"
            + "Genes match by name, so outside organelles they need families first: "
            + "see GeneFamilies.Resolve and GeneOrderReader with ReadOptions.OrthogroupPath.";
    }
}
