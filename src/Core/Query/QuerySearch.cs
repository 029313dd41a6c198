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
    /// <summary>The hits of one query, and how each genome stands to it.</summary>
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

        HitRule[] rules = [.. queries.Select(query => RuleOf(query, genomes, options, alignment))];
        var diamond = Diamond.Find(alignment.DiamondPath, context);
        var found = DiamondWorkspace.Use(diamond, context, workspace =>
        {
            var proteins = new GenomeProteins(genomes, workspace, alignment, context);
            var bases = options.AnnotatedOnly ? null : new BaseFinder(genomes, alignment);
            var steps = new Steps(proteins, bases, workspace, alignment, context);
            var alignments = proteins.Align(queries, alignment.Sensitivity);
            return queries.Select((query, index) => steps.HitsOf(query, rules[index], alignments[index])).ToList();
        });
        context.Detail(diamond.TimesWithin(clock.Elapsed));
        return found;
    }

    private static HitRule RuleOf(
        ProteinQuery query,
        IReadOnlyList<GeneOrder> genomes,
        HitOptions options,
        FamilyOptions alignment
    )
    {
        var row = query.Region;
        var id = new ResultId(
            ResultId.Hash([.. query.Proteins, .. query.Sequences.Select(protein => protein.Letters)]),
            ResultId.Hash(
                alignment.MinimumIdentity,
                alignment.MinimumCoverage,
                alignment.Sensitivity,
                options.AnnotatedOnly
            )
        );
        var sought = query.ToSought(genomes) with { Kind = ResultKind.QueryHits, Id = new(() => id) };
        return new(sought, options, row.Members.Select(index => (row.Table, row.Position(index))));
    }

    /// <summary>What follows the alignment, for each query. Without a finder of bases, no DNA is searched.</summary>
    private sealed class Steps(
        GenomeProteins proteins,
        BaseFinder? bases,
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

            if (bases is not null)
                matched = new DnaSearch(query, rule, workspace, options, context).Complete(matched, bases);
            var sightings =
                rule.Flank > 0
                    ? FlankFamilies.Assign(matched, rule, proteins, Resolve, context)
                    : matched.ConvertAll(genome => genome.SoughtGenes);

            // The standings are judged now, so that the tables of genomes without a hit can go.
            var found = HitMaker.Make(rule, sightings, Ready(rule.JudgeAll(sightings)), context);
            MissReport.Tell(rule, sightings, found, context);
            if (found.Hits.Count > 0)
                return found;
            if (WeakMatches.Advise(alignments, sightings, proteins.Genomes, rule, options) is { } advice)
                context.Inform(advice);
            return found;
        }

        private static Lazy<IReadOnlyList<Standing>> Ready(Standing[] standings) => new(() => standings);

        private FoundFamilies Resolve(Proteome[] proteomes) => new(proteomes, workspace, options, context);
    }
}
