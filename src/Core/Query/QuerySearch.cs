using System.Diagnostics;
using NestedIntervals.Families.Alignment;
using NestedIntervals.Families.Proteins;
using NestedIntervals.Genomes;
using NestedIntervals.Query.Hits;
using NestedIntervals.Query.Matching;
using NestedIntervals.Search;

namespace NestedIntervals.Families.Query;

/// <summary>
/// Searches by example, in genomes that need no families. DIAMOND aligns the query's proteins with theirs, each gene
/// that matches is named for its best protein, and hits are then found as for known families. Time is linear in the
/// genomes, whose proteins are kept on disk.
/// </summary>
/// <example>
/// <code>
/// var query = ProteinQuery.Read("cluster.faa")[0];
/// foreach (var hit in QuerySearch.Find(genomes, query, new HitOptions { Flank = 5 }).Hits)
///     Console.WriteLine($"{hit} is {hit.State}, at {hit.Identity:F0}%");
/// </code>
/// </example>
public static class QuerySearch
{
    /// <summary>The hits of one query, and the state of each genome.</summary>
    /// <param name="genomes">
    /// Genomes whose files are still as they were read, unless <paramref name="alignment"/> gives their proteins.
    /// </param>
    /// <param name="query">What to look for.</param>
    /// <param name="options">What makes a hit.</param>
    /// <param name="alignment">
    /// Where proteins come from, and how alike they must be. Coverage is that of the query's protein.
    /// </param>
    /// <param name="context">Cancellation, threads, messages and progress.</param>
    public static HitSet Find(
        IReadOnlyList<GeneOrder> genomes,
        ProteinQuery query,
        HitOptions? options = null,
        FamilyOptions? alignment = null,
        WorkContext? context = null
    ) => FindEach(genomes, [query], options, alignment, context)[0];

    /// <summary>As <see cref="Find"/> for each of several queries, with one pass over the genomes' proteins.</summary>
    /// <param name="genomes">The genomes.</param>
    /// <param name="queries">What to look for.</param>
    /// <param name="options">What makes a hit.</param>
    /// <param name="alignment">Where proteins come from, and how alike they must be.</param>
    /// <param name="context">Cancellation, threads, messages and progress.</param>
    public static IReadOnlyList<HitSet> FindEach(
        IReadOnlyList<GeneOrder> genomes,
        IReadOnlyList<ProteinQuery> queries,
        HitOptions? options = null,
        FamilyOptions? alignment = null,
        WorkContext? context = null
    )
    {
        var clock = Stopwatch.StartNew();
        options ??= new HitOptions();
        alignment ??= new FamilyOptions();
        context ??= WorkContext.Silent;
        alignment.Check();
        if (genomes.Count == 0)
            throw new GeneOrderException(ErrorCode.TooFewGenomes, "No genomes were given.");
        if (queries.Count == 0)
            return [];

        string[] names = new DistinctNames(StringComparer.OrdinalIgnoreCase).ClaimAll(queries.Select(one => one.Name));
        string[] searched = DistinctNames.Of(genomes);
        string?[] files = [.. genomes.Select(genome => genome.Source)];
        var sought = queries.Zip(names, (query, name) =>
            query.ToSought(name) with
            {
                Genomes = searched,
                Files = files,
            }
        );
        HitRule[] rules = [.. sought.Select(one => RuleOf(one, options, alignment))];
        var report = new BatchReport(queries.Count, "queries", context);
        var diamond = Diamond.Find(alignment.DiamondPath, context);
        var found = DiamondWorkspace.Use(diamond, context, workspace =>
        {
            var proteins = new GenomeProteins(genomes, workspace, alignment, context);
            var alignments = proteins.Align(queries, alignment.Sensitivity);
            var bases = options.AnnotatedOnly ? null : new BaseFinder(genomes, alignment);
            var dna = bases is null ? null : new DnaSearch(bases, workspace, alignment, context);
            var steps = new Steps(proteins, dna, report, workspace, alignment, context);
            var hits = queries.Select((query, index) => steps.HitsOf(query, rules[index], alignments[index])).ToList();
            dna?.TellOfUnreadGenomes();
            return hits;
        });
        report.Complete();
        context.Detail(diamond.TimesWithin(clock.Elapsed));
        return found;
    }

    /// <summary>Hits that were aligned under other limits are another result.</summary>
    private static HitRule RuleOf(Result sought, HitOptions options, FamilyOptions alignment)
    {
        object[] limits = [alignment.MinimumIdentity, alignment.MinimumCoverage, alignment.Sensitivity];
        var id = sought.Id.Value with { Search = ResultId.Hash([.. limits, options.AnnotatedOnly]) };
        var row = sought.Query!;
        var genes = row.Members.Select(index => (row.Table, row.Position(index)));
        return new(sought with { Id = new(() => id) }, options, genes);
    }

    /// <summary>What follows the alignment, for each query.</summary>
    private sealed class Steps(
        GenomeProteins proteins,
        DnaSearch? dna,
        BatchReport report,
        DiamondWorkspace workspace,
        FamilyOptions options,
        WorkContext context
    )
    {
        public HitSet HitsOf(ProteinQuery query, HitRule rule, List<GeneAlignment> alignments)
        {
            List<MatchedGenome> matched = [];
            foreach (var genes in GeneAlignment.BestByGenome(alignments.Where(one => options.Admits(one.Match))))
            {
                context.Poll();
                matched.Add(new MatchedGenome(proteins.Genomes[genes.Key], query, [.. genes], rescued: []));
            }

            matched = dna?.Complete(query, rule, matched) ?? matched;
            var sightings =
                rule.Flank > 0
                    ? FlankFamilies.Assign(matched, rule, proteins, Resolve, context)
                    : matched.ConvertAll(genome => genome.SoughtGenes);

            // The standings are judged now, so that the tables of genomes without a hit can go.
            var found = HitMaker.Make(rule, sightings, Ready(rule.JudgeAll(sightings)), context);
            string? ofWeakMatches =
                found.Hits.Count == 0 && report.IsHeard
                    ? WeakMatches.Advise(alignments, sightings, proteins.Genomes, rule, options)
                    : null;
            report.Add(
                rule.Sought,
                found,
                MissReport.Of(rule, sightings, found).Append(ofWeakMatches).OfType<string>()
            );
            return found;
        }

        private static Lazy<IReadOnlyList<Standing>> Ready(Standing[] standings) => new(() => standings);

        private FoundFamilies Resolve(Proteome[] proteomes) => new(proteomes, workspace, options, context);
    }
}
