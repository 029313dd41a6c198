using System.Runtime.CompilerServices;
using NestedIntervals.Search.Descent;
using NestedIntervals.Search.Neighbours;
using Grown = (
    NestedIntervals.Search.Neighbours.FamilySet Families,
    NestedIntervals.Search.Neighbours.ClusterParts Loci
);

namespace NestedIntervals.Search.Tolerant;

/// <summary>
/// Finds each unit once and whole. The links that a quorum of genomes share are seeds, heaviest first. Each that is
/// still free grows into a cluster and takes its genes, so no gene is in two. Then every cluster gets its E-value.
/// </summary>
internal static class TolerantSearch
{
    /// <summary>A family of more than this share of the genomes is backbone, and not accessory.</summary>
    private const double Backbone = 0.95;

    public static List<GeneCluster> Run(SearchScope scope, ClusterOptions options, WorkContext context)
    {
        Limits.Check(scope.Genomes.Count, DescentModel.MostGenomes, "genomes in a tolerant search");
        int gap = options.MaximumGap;
        var sites = new FamilySites(new GeneRoad(scope.Genomes, options.SameStrand, context), context);
        var sample = new LinkSample(sites.Road);
        var links = LinkScan.Run(sites, gap, (key, holders) => holders >= scope.Quorum || sample.MayHold(key), context);
        var model = new DescentModel(sites, gap, sample, links, context);
        scope.Background.Adopt(model);
        SetAside(scope.Excluded, sites);
        if (options.Accessory)
            SetAside(BackboneOf(scope), sites);

        var seeds = HeaviestFirst(links.FindAll(link => link.Holders >= scope.Quorum), model.Weights);
        var grown = GrowAll(seeds, new ClusterGrower(model, options, context), context);
        var wanted = grown.FindAll(FilterOf(scope, options));
        var clusters = Judge(wanted, scope, model, context);

        // The sort is stable, and the order of growth does not depend on that of the genomes.
        var ranked = clusters
            .OrderByDescending(cluster => options.Accessory ? cluster.Size : 0)
            .ThenBy(cluster => cluster.Log10EValue)
            .ToList();
        if (ranked.Count == 0)
            context.Warn("No cluster was found. " + WhyNone(grown.Count, options));
        else
            EValueAdvice.Tell(ranked.ConvertAll(cluster => cluster.Log10EValue), model, options, context);
        var listed = ranked.Where(cluster => options.AdmitsEValue(cluster.Log10EValue));
        return [.. listed.Select((facts, index) => new GeneCluster(facts, index + 1, null))];
    }

    private static IEnumerable<int> BackboneOf(SearchScope scope) =>
        Enumerable
            .Range(0, scope.Genomes.FamilyCount)
            .Where(family => scope.Census.Holders[family] > Backbone * scope.Genomes.Count);

    private static void SetAside(IEnumerable<int> families, FamilySites sites)
    {
        foreach (int family in families)
        {
            for (int site = sites.First(family); site < sites.End(family); site++)
                sites.Road.Take(sites.All[site].Gene);
        }
    }

    [MethodImpl(Compile.Optimized)]
    private static Link[] HeaviestFirst(List<Link> links, long[] weights)
    {
        // The weight fills the high bits of a sort key, and the link's key breaks ties in the rest.
        const int TieBits = 28;
        ulong[] sortKeys = new ulong[links.Count];
        for (int index = 0; index < sortKeys.Length; index++)
        {
            long weight = 0;
            int last = -1;
            foreach (var meeting in links[index].Meetings)
            {
                if (meeting.IsAdjacent && meeting.Genome != last)
                    weight += weights[last = meeting.Genome];
            }

            sortKeys[index] = ~(((ulong)weight << TieBits) | (links[index].Key & ((1 << TieBits) - 1)));
        }

        var seeds = links.ToArray();
        Array.Sort(sortKeys, seeds);
        return seeds;
    }

    private static List<Grown> GrowAll(Link[] seeds, ClusterGrower grower, WorkContext context)
    {
        List<Grown> grown = [];
        for (int index = 0; index < seeds.Length; index++)
        {
            if (grower.Grow(seeds[index]) is not { } cluster)
                continue;
            grown.Add(cluster);
            context.Report("Growing clusters", index, seeds.Length);
        }

        return grown;
    }

    private static Predicate<Grown> FilterOf(SearchScope scope, ClusterOptions options)
    {
        HashSet<int>? families = options.Genes is null ? null : [.. options.Genes.Select(scope.Genomes.Find)];
        HashSet<int>? references = options.References is null ? null : [.. options.References];
        return cluster =>
            cluster.Families.All.Length >= options.Sizes.Minimum
            && cluster.Families.All.Length <= options.Sizes.Maximum
            && (families is null || Array.Exists(cluster.Families.All, families.Contains))
            && (references is null || cluster.Loci.All.Exists(locus => references.Contains(locus.Genome)));
    }

    private static TolerantFacts[] Judge(List<Grown> grown, SearchScope scope, DescentModel model, WorkContext context)
    {
        var clusters = new TolerantFacts[grown.Count];
        var judges = new Significance?[scope.Genomes.CountWorkers(context)];
        Workers.ForEach(grown.Count, judges.Length, context, (worker, index, own) =>
        {
            own.Report("Working out E-values", index, grown.Count);
            var (families, loci) = grown[index];
            double log10EValue = (judges[worker] ??= new Significance(model)).Log10EValue(loci, own);
            clusters[index] = new TolerantFacts(scope, model, families, loci, log10EValue);
        });
        return clusters;
    }

    private static string WhyNone(int grown, ClusterOptions options)
    {
        if (grown > 0)
            return $"There {(grown == 1 ? "is" : "are")} {Wording.Count(grown, "cluster")}, "
                + "but none passes ClusterOptions.Genes, ClusterOptions.References, "
                + "SizeRange.Minimum and SizeRange.Maximum.";
        string families = options.Accessory ? "accessory families" : "families";
        string quorum = options.Quorum > 2 ? "Lower ClusterOptions.Quorum. " : "";
        string backbone = options.Accessory
            ? "Without ClusterOptions.Accessory, the families of nearly all genomes count too. "
            : "";
        return $"No two {families} are adjacent in {Wording.Count(options.Quorum, "genome")}. {quorum}{backbone}"
            + "Genes match by name, so outside organelles they need families first: "
            + "see GeneFamilies.Resolve and GeneOrderReader with ReadOptions.OrthogroupPath.";
    }
}
