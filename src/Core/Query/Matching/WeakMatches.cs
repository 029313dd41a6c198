using NestedIntervals.Families;
using NestedIntervals.Query.Hits;

namespace NestedIntervals.Query.Matching;

/// <summary>When a query finds nothing, says which lower limits of identity and coverage would give a hit.</summary>
internal static class WeakMatches
{
    /// <param name="alignments">All the alignments, also those below the limits.</param>
    /// <param name="admitted">The genes that are within the limits.</param>
    /// <param name="genomes">The genomes.</param>
    /// <param name="rule">What makes a hit.</param>
    /// <param name="options">The limits.</param>
    /// <returns>Null if lower limits would not bring more proteins together.</returns>
    public static string? Advise(
        List<GeneAlignment> alignments,
        List<SoughtGenes> admitted,
        SearchedGenome[] genomes,
        HitRule rule,
        FamilyOptions options
    )
    {
        var best = GeneAlignment.BestByGenome(alignments).ToList();
        var ofGene = best.SelectMany(genes => genes).ToDictionary(gene => (gene.Genome, gene.Position));
        List<GeneAlignment> AlignmentsOf(SoughtRun run) =>
            run.Genes.ConvertAll(gene => ofGene[(run.SoughtGenes.Genome, gene.Position)]);
        var unlimited = best.Select(genes => new SoughtGenes(
            genes.Key,
            genomes[genes.Key].Name,
            genomes[genes.Key].Order,
            [.. genes.Select(gene => new SoughtGene(gene.Position, gene.Family))]
        ));
        var run = MissReport
            .BestRuns(rule, unlimited, rule.MaximumGap)
            .ThenByDescending(one => AlignmentsOf(one).Sum(gene => gene.Score))
            .FirstOrDefault();
        int withinLimits = MissReport.BestRuns(rule, admitted, rule.MaximumGap).FirstOrDefault()?.Families.Length ?? 0;
        if (run is null || run.Families.Length <= withinLimits)
            return null;

        static string? Lowered(string setting, double needed, double limit) =>
            needed < limit ? $"{setting} = {Wording.Digits((int)needed)}" : null;
        var matches = AlignmentsOf(run).ConvertAll(gene => gene.Match);
        string settings = MissReport.SettingsFor(
            run,
            rule,
            Lowered("FamilyOptions.MinimumIdentity", matches.Min(match => match.Identity), options.MinimumIdentity),
            Lowered("FamilyOptions.MinimumCoverage", matches.Min(match => match.Coverage), options.MinimumCoverage)
        );
        return $"Some alignments are below the limits: {settings} gives a hit with "
            + $"{Wording.Count(run.Families.Length, "protein")}, in {MissReport.Place(run)}.";
    }
}
