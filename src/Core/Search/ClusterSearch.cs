using NestedIntervals.Clusters;
using NestedIntervals.Genomes;
using NestedIntervals.Search.Ranking;
using NestedIntervals.Search.Spans;
using NestedIntervals.Search.Strains.Modules;
using NestedIntervals.Search.Tolerant;

namespace NestedIntervals.Search;

/// <summary>
/// Finds the gene clusters that some of the genomes share. Genes may be missing or repeated, and chromosomes lines or
/// circles.
/// </summary>
/// <example>
/// <code>
/// var options = new ClusterOptions { Tolerant = true, MaximumEValue = 1 };
/// foreach (var cluster in ClusterSearch.Run(genomes, options))
///     Console.WriteLine($"{cluster.Label} is in {cluster.Support} genomes, E = {cluster.EValue:G2}");
/// </code>
/// </example>
public static class ClusterSearch
{
    /// <summary>
    /// The modules, the tolerant clusters, the leaders among the closed exact clusters, or all of these, best first.
    /// The result does not depend on the number of threads.
    /// </summary>
    /// <param name="genomes">The genomes. A gene's name is its family.</param>
    /// <param name="options">The settings and filters.</param>
    /// <param name="context">Cancellation, threads, and a warning that explains an empty result.</param>
    public static IReadOnlyList<GeneCluster> Run(
        IEnumerable<GeneOrder> genomes,
        ClusterOptions? options = null,
        WorkContext? context = null
    )
    {
        options ??= new ClusterOptions();
        context ??= WorkContext.Silent;
        options.Check();
        var shaped = new TreeOptions { Topology = options.Topology }.Shape(genomes);
        SearchAdvice.BeforeSearch(shaped, options, context);

        var scope = new SearchScope(new NumberedGenomes(shaped, context), options, context);
        var advice = new SearchAdvice(scope, options);
        advice.OnSetAside(context);
        if (options.Accessory)
            return ModuleSearch.Run(scope, options, context);
        if (options.Tolerant)
            return TolerantSearch.Run(scope, options, context);
        var layout = new PieceLayout(scope.Genomes, scope.Cutter, context);
        var filter = new ClusterFilter(scope.Genomes, layout.Map, options);
        var closed = ExactClusters.Find(scope, layout, filter, options, context);
        var wanted = closed.FindAll(cluster => cluster.Size <= options.Sizes.Maximum);
        if (wanted.Count == 0)
        {
            context.Warn(advice.WhyEmpty(filter, closed));
            return [];
        }

        var names = NameFamilies(wanted, layout);
        ClusterRanking.Score(wanted, layout, context);
        var ordered = ClusterRanking.Order(wanted, family => names[family]!, context);
        var listed = Present(
            scope,
            layout.Map,
            ordered,
            ClusterRanking.PickLeaders(ordered, layout.FamilyCount, context),
            options.All
        );
        return options.MaximumEValue is null ? listed : KeepSignificant(listed, options, scope, context);
    }

    /// <summary>The ranks stay as they are, since a variant refers to its leader's.</summary>
    private static List<GeneCluster> KeepSignificant(
        List<GeneCluster> listed,
        ClusterOptions options,
        SearchScope scope,
        WorkContext context
    )
    {
        var model = scope.Background.Fit(context);
        List<GeneCluster> kept = [];
        for (int index = 0; index < listed.Count; index++)
        {
            context.Report("Working out E-values", index, listed.Count);
            if (options.AdmitsEValue(listed[index].Log10EValue))
                kept.Add(listed[index]);
        }

        EValueAdvice.Tell(listed.ConvertAll(cluster => cluster.Log10EValue), model, options, context);
        return kept;
    }

    private static string?[] NameFamilies(List<FoundCluster> clusters, PieceLayout layout)
    {
        string?[] names = new string?[layout.FamilyCount];
        foreach (var locus in clusters.Select(cluster => cluster.LocusAt(0)))
        {
            for (int slot = locus.First; slot <= locus.Last; slot++)
                names[layout.Slots[slot].Family] ??= layout.Map.NameOf(slot);
        }

        return names;
    }

    private static List<GeneCluster> Present(
        SearchScope scope,
        SlotMap map,
        FoundCluster[] ordered,
        int[] leaders,
        bool listsAll
    )
    {
        List<GeneCluster> listed = [];
        var clusters = new GeneCluster[ordered.Length];
        for (int index = 0; index < ordered.Length; index++)
        {
            bool leads = leaders[index] == index;
            clusters[index] = new GeneCluster(
                new ExactFacts(scope, map, ordered[index]),
                leads || listsAll ? listed.Count + 1 : null,
                leads ? null : clusters[leaders[index]]
            );
            if (leads || listsAll)
                listed.Add(clusters[index]);
        }

        return listed;
    }
}
