using NestedIntervals.Clusters;
using NestedIntervals.Genomes;
using NestedIntervals.Search.Spans;
using NestedIntervals.Search.Strains.Backbones;
using NestedIntervals.Search.Strains.Islands;

namespace NestedIntervals.Search.Strains;

/// <summary>
/// What differs among strains of one species, and where it sits: their backbone, each genome's islands, and the sites
/// that the islands share. It takes time linear in the genes.
/// </summary>
/// <example>
/// <code>
/// foreach (var site in StrainComparison.Run(genomes).Sites)
///     Console.WriteLine($"{site.Label}: {site.Occupants} different islands");
/// </code>
/// </example>
public sealed class StrainComparison
{
    private readonly SearchScope scope;
    private readonly Backbone backbone;
    private readonly Dictionary<FoundIsland, GenomicIsland> islands = [];
    private readonly List<FoundIsland> found;

    private StrainComparison(SearchScope scope, Backbone backbone, IslandOptions options, WorkContext context)
    {
        (this.scope, this.backbone) = (scope, backbone);
        var chromosomes = backbone.Families.Length > 0 ? FindIslands(options, context) : [];
        found = [.. chromosomes.SelectMany(chromosome => chromosome.Islands)];
        var ranked = Rank(FindSites(chromosomes, context), context);
        Sites = [.. ranked.Select((facts, index) => new InsertionSite(facts, index + 1, island => islands[island]))];
        var sites = Enumerable.Range(0, ranked.Count).ToDictionary(index => ranked[index].Found, index => Sites[index]);
        foreach (var island in found)
            islands.Add(island, Name(island, island.Site is null ? null : sites[island.Site]));
    }

    /// <summary>The families that every strain is taken to have.</summary>
    public LazyList<string> Backbone =>
        new(backbone.Families.Length, index => backbone.Sites.NameOf(backbone.Families[index]));

    /// <summary>The islands, genome after genome and along each chromosome.</summary>
    public LazyList<GenomicIsland> Islands => new(found.Count, index => islands[found[index]]);

    /// <summary>The sites, the most varied first.</summary>
    public IReadOnlyList<InsertionSite> Sites { get; }

    /// <summary>A summary of each genome, with its completeness.</summary>
    public IReadOnlyList<StrainSummary> Genomes => field ??= Summarise();

    /// <summary>
    /// Compares some strains. The result does not depend on their order, or on how their files are turned.
    /// </summary>
    /// <param name="genomes">The genomes. A gene's name is its family.</param>
    /// <param name="options">The settings.</param>
    /// <param name="context">Cancellation, the size of the backbone, and warnings about the genomes.</param>
    public static StrainComparison Run(
        IEnumerable<GeneOrder> genomes,
        IslandOptions? options = null,
        WorkContext? context = null
    )
    {
        options ??= new IslandOptions();
        context ??= WorkContext.Silent;
        options.Check();
        var shaped = new TreeOptions { Topology = options.Topology }.Shape(genomes);
        if (shaped.Length < 2)
        {
            throw new GeneOrderException(
                ErrorCode.TooFewGenomes,
                "An island is what some strains have and others lack, so one genome cannot show any. Give two or more."
            );
        }

        var scope = new SearchScope(new NumberedGenomes(shaped, context), new ClusterOptions(), context);
        var backbone = scope.FindBackbone(options.Backbone, context);
        BackboneAdvice.Tell(backbone, options.Strict, context);
        var strains = new StrainComparison(scope, backbone, options, context);
        if (backbone.Families.Length > 0 && strains.Sites.Count == 0)
            context.Inform(WhyNoSite(strains.found.Count, options));
        return strains;
    }

    private static string WhyNoSite(int islands, IslandOptions options) =>
        islands > 0
            ? "No island has a site: all lie on plasmids or contigs without a single-copy gene of the backbone."
            : $"No island was found. An island needs {Wording.Count(options.MinimumScore, "accessory gene")} or more, "
                + $"and {Wording.Number(options.MinimumLength)} base pairs where those are known. "
                + "For smaller ones, lower IslandOptions.MinimumScore and IslandOptions.MinimumLength.";

    private List<MarkedChromosome> FindIslands(IslandOptions options, WorkContext context)
    {
        var finder = new IslandFinder(backbone, options);
        List<MarkedChromosome> chromosomes = [];
        for (int genome = 0; genome < scope.Genomes.Count; genome++)
        {
            context.Report("Finding islands", genome, scope.Genomes.Count);
            foreach (var chromosome in scope.Genomes.Orders[genome].Parts)
            {
                var markers = backbone.Order.ListInPlace(genome, chromosome);
                chromosomes.Add(new(genome, chromosome, markers, finder.Find(genome, chromosome, markers)));
            }
        }

        return chromosomes;
    }

    private List<FoundSite> FindSites(List<MarkedChromosome> chromosomes, WorkContext context)
    {
        var sites = new SiteFinder(backbone.Order, backbone.Sites).Sort(found);
        var spans = new SpanFinder(sites, backbone);
        for (int index = 0; index < chromosomes.Count; index++)
        {
            context.Report("Finding sites", index, chromosomes.Count);
            spans.Survey(chromosomes[index], scope.Genomes.Signed[chromosomes[index].Genome]);
        }

        return sites;
    }

    private List<SiteFacts> Rank(List<FoundSite> sites, WorkContext context)
    {
        var facts = new SiteFacts[sites.Count];
        Workers.ForEach(sites.Count, scope.Genomes.CountWorkers(context), context, (_, index, _) =>
            facts[index] = new SiteFacts(sites[index], backbone, scope)
        );

        // The sort is stable, and the order in which sites were founded does not depend on that of the genomes.
        return [.. facts.OrderByDescending(site => (site.Occupants.Count, site.Occupants.FamilyCount))];
    }

    private GenomicIsland Name(FoundIsland island, InsertionSite? site)
    {
        string? FamilyOf(Border? border) =>
            border is { } known ? backbone.Sites.NameOf(MarkerOrder.FamilyOf(known.End)) : null;
        var region = new Region(scope.Genomes.Names[island.Genome], scope.Genomes.Orders[island.Genome], island.Stretch)
        {
            Direction = site is null ? null : island.Direction,
        };
        return new(region, site)
        {
            Left = FamilyOf(island.Before),
            Right = FamilyOf(island.After),
            Score = island.Score,
        };
    }

    private StrainSummary[] Summarise()
    {
        var own = found.ToLookup(island => island.Genome);
        double[] redundancy = backbone.Order.MeasureRedundancy();
        return
        [
            .. scope.Genomes.Orders.Select(
                (order, genome) =>
                    new StrainSummary(scope.Genomes.Names[genome], order)
                    {
                        Completeness = backbone.CompletenessOf(genome),
                        Redundancy = redundancy[genome],
                        IslandCount = own[genome].Count(),
                        IslandGeneCount = own[genome].Sum(island => island.Stretch.Length),
                    }
            ),
        ];
    }
}
