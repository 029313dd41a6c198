using NestedIntervals.Genomes;
using NestedIntervals.Genomes.Naming;
using NestedIntervals.Query.Hits;
using NestedIntervals.Search.Spans;
using NestedIntervals.Search.Strains.Backbones;

namespace NestedIntervals.Search;

/// <summary>
/// Looks for known clusters in some genomes. Preparing takes O(genes). A cluster then takes O(k log k) for the k genes
/// of its families, and memory follows the hits.
/// </summary>
/// <example>
/// <code>
/// var search = new KnownClusterSearch(genomes);
/// foreach (var hit in search.Search(["ureA", "ureB", "ureC"], new HitOptions { MinimumSize = 2 }).Hits)
///     Console.WriteLine($"{hit.Genome} has {hit.Found} of the genes");
/// </code>
/// </example>
public sealed class KnownClusterSearch
{
    /// <summary>The default for the maximum number of other genes between two genes of the cluster.</summary>
    public const int DefaultGap = 3;

    /// <summary>A gene that hits keep costs about as much as this many in the index.</summary>
    private const int GenesIndexedPerGeneKept = 8;

    private readonly GeneOrder[] genomes;
    private readonly FamilyPlaces places;
    private readonly WorkContext context;

    /// <summary>
    /// Only where some genome is in pieces, since hits would otherwise keep all the genomes for nothing.
    /// </summary>
    private readonly Lazy<SearchScope>? drafts;
    private long genesKept;

    /// <summary>Prepares the genomes.</summary>
    /// <param name="genomes">The genomes. A gene's name is its family.</param>
    /// <param name="context">Cancellation, and a message on the genomes without a hit.</param>
    public KnownClusterSearch(IEnumerable<GeneOrder> genomes, WorkContext? context = null)
    {
        this.context = context ?? WorkContext.Silent;
        this.genomes = [.. genomes];
        var numbered = new NumberedGenomes(this.genomes, this.context);
        places = new FamilyPlaces(numbered, this.context);
        if (Array.Exists(numbered.Orders, genome => genome.Parts.Count(part => !part.IsCircular) > 1))
            drafts = new(() => new SearchScope(numbered, new ClusterOptions(), WorkContext.Silent));
    }

    /// <summary>The hits of some families, genome by genome.</summary>
    /// <param name="families">The families.</param>
    /// <param name="minimumSize">The fewest of them in a hit. The default is half, rounded up.</param>
    /// <param name="maximumGap">The most other genes between two of theirs.</param>
    public IReadOnlyList<ClusterHit> Find(
        IEnumerable<string> families,
        int? minimumSize = null,
        int maximumGap = DefaultGap
    ) => Search(families, new HitOptions { MinimumSize = minimumSize, MaximumGap = maximumGap }).Hits;

    /// <summary>The hits of some families, and the state of each genome.</summary>
    /// <param name="families">The families.</param>
    /// <param name="options">What makes a hit.</param>
    public HitSet Search(IEnumerable<string> families, HitOptions? options = null) =>
        SearchEach([new("", [.. families.Distinct(StringComparer.OrdinalIgnoreCase)], [], [])], options).Single();

    /// <summary>
    /// The hits of some genes, given by any of their names: families, symbols, ids or products, with wildcards. If one
    /// name alone stands for several families, any one of them makes a hit.
    /// </summary>
    /// <param name="names">The names.</param>
    /// <param name="options">What makes a hit.</param>
    /// <param name="isStrict">Whether a name that no gene has is an error, and not just a warning.</param>
    public HitSet SearchGenes(IEnumerable<string> names, HitOptions? options = null, bool isStrict = false)
    {
        string[] given = [.. names];
        options ??= new HitOptions();
        bool isOneName = given is [var name] && !new NamePattern(name).HasWildcard && !name.Contains(' ');
        string[] families = GeneLookup.For(given, genomes, context).FindOneEach(given, isStrict);
        return Search(families, isOneName ? options.WithSizeUnlessGiven(1) : options);
    }

    /// <summary>
    /// The hits of each cluster in turn, whose optional families stay optional. A cluster that is too small for a hit,
    /// or lacks a required gene, is left out with a warning. If that applies to every cluster, it is an error.
    /// </summary>
    /// <param name="clusters">Clusters, of these genomes or of others with the same families.</param>
    /// <param name="options">What makes a hit.</param>
    public IEnumerable<HitSet> SearchClusters(IEnumerable<GeneCluster> clusters, HitOptions? options = null) =>
        SearchEach([.. clusters.Select(cluster => cluster.Heading)], options);

    internal IEnumerable<HitSet> SearchEach(IReadOnlyList<Result> known, HitOptions? options)
    {
        var report = new BatchReport(known.Count, "clusters", context);
        List<GeneOrderException> refusals = [];
        foreach (var one in known)
        {
            HitSet found;
            try
            {
                found = Search(one, options ?? new HitOptions(), report);
            }
            catch (GeneOrderException fault) when (fault.Code is ErrorCode.InvalidSize or ErrorCode.InvalidArgument)
            {
                refusals.Add(fault);
                continue;
            }

            yield return found;
        }

        if (refusals.Count > 0 && refusals.Count == known.Count)
            throw refusals[0];
        if (refusals.Count > 0)
            context.Warn(
                $"{Wording.Number(refusals.Count)} of the {Wording.Number(known.Count)} clusters can have no hit. "
                    + $"For the first of them: {refusals[0].Message}"
            );
        report.Complete();
    }

    /// <summary>Looks for the families of a result, which keep their labels, their core and their rank.</summary>
    private HitSet Search(Result known, HitOptions options, BatchReport report)
    {
        var (families, core) = (known.Families, known.Core);
        var sightings = places.Of(families);
        var labels = known.Labels ?? LabelsOf(families, sightings);
        var sought = new Result(string.Join(" ", labels), families, [], places.GenomeNames)
        {
            Kind = ResultKind.FamilyHits,
            Id = new(() => new(ResultId.Hash(families), ResultId.Hash(core))),
            Rank = known.Rank,
            Labels = labels,
            Core = core,
            Files = places.Files,
        };
        var genes = sightings.SelectMany(one => one.Genes, (one, gene) => (one.Order.Table, gene.Position));
        var rule = new HitRule(sought, options, genes);
        var hits = HitMaker.Make(rule, sightings, StandingsOf(rule, sightings), context);
        report.Add(sought, hits, MissReport.Of(rule, sightings, hits));
        return hits;
    }

    /// <summary>
    /// Most callers never ask, so genomes are judged on demand. The hits of a few searches keep the genes that were
    /// sought, and let the index go. Those of a batch share the index, which is then the smaller.
    /// </summary>
    private Lazy<IReadOnlyList<Standing>> StandingsOf(HitRule rule, List<SoughtGenes> sightings)
    {
        if (drafts is not null)
            return AmongDrafts(rule, places, drafts);
        long kept = Interlocked.Add(ref genesKept, sightings.Sum(one => one.Genes.Count));
        return kept * GenesIndexedPerGeneKept <= places.GeneCount
            ? FromGenes(rule, sightings)
            : FromIndex(rule, places);

        // Closures of one scope would hold both.
        static Lazy<IReadOnlyList<Standing>> FromGenes(HitRule rule, List<SoughtGenes> sightings) =>
            new(() => rule.JudgeAll(sightings));
        static Lazy<IReadOnlyList<Standing>> FromIndex(HitRule rule, FamilyPlaces places) =>
            new(() => rule.JudgeAll(places.Of(rule.Sought.Families)));
    }

    /// <summary>A draft may lack the place where the other genomes have their hits.</summary>
    private static Lazy<IReadOnlyList<Standing>> AmongDrafts(
        HitRule rule,
        FamilyPlaces places,
        Lazy<SearchScope> drafts
    ) =>
        new(() =>
        {
            var sightings = places.Of(rule.Sought.Families);
            var standings = rule.JudgeAll(sightings);
            var loci = sightings.SelectMany(rule.Choose, (sighting, hit) => (sighting.Genome, hit.Run.Stretch));
            MissingPlaces.Mark(standings, drafts.Value.Genomes.Orders, loci, () => drafts.Value.Backbone);
            return standings;
        });

    private static string[] LabelsOf(IReadOnlyList<string> families, List<SoughtGenes> sightings)
    {
        FamilyWords[] words = [.. families.Select(family => new FamilyWords(family))];
        foreach (var sighting in sightings)
        {
            foreach (var gene in sighting.Genes)
                words[gene.Family].Add(sighting.Order.Table, gene.Position);
        }

        return Array.ConvertAll(words, family => family.Label);
    }
}
