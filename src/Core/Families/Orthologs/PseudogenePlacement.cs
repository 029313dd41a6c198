using NestedIntervals.Families.Alignment;

namespace NestedIntervals.Families.Orthologs;

/// <summary>
/// Gives each pseudogene the family of the intact protein that it is most like. If its genome has that family intact,
/// the pseudogene must be a recent copy, since it is otherwise the remains of a paralog.
/// </summary>
/// <param name="targets">The intact proteins.</param>
/// <param name="familyOf">The family of each of those.</param>
/// <param name="usualIdentity">For a genome and a target, the usual identity of that genome and the target's.</param>
/// <param name="familiesIn">The families that a genome has intact.</param>
/// <param name="options">The sensitivity, and the least identity.</param>
internal sealed class PseudogenePlacement(
    ProteinSet targets,
    Func<int, int> familyOf,
    Func<int, int, double> usualIdentity,
    Func<int, IEnumerable<int>> familiesIn,
    FamilyOptions options
)
{
    private const int MostHits = 10;

    /// <summary>In per cent. An alignment runs on a little way past a frameshift, which lowers its identity.</summary>
    private const double IdentityOfCopies = 85;

    public Dictionary<(int Genome, int Position), int> Place(
        PseudogeneRemains remains,
        DiamondWorkspace workspace,
        WorkContext context
    )
    {
        List<LocalAlignment> alignments = [];
        string task = $"Aligning {Wording.Count(remains.Genes.Count, "pseudogene")} with DIAMOND";
        new SetSearch(task, SpeciesSearch.ForCloseProteins(options.Sensitivity), MostHits).Run(
            workspace,
            new ProteinSet(remains.Letters),
            targets,
            alignments.Add
        );
        var hitsOf = alignments.ToLookup(hit => hit.Query);

        Dictionary<(int Genome, int Position), int> placed = [];
        foreach (var genes in remains.Genes.GroupBy(gene => gene.Genome))
        {
            context.Poll();
            HashSet<int> intact = [.. familiesIn(genes.Key)];
            foreach (var gene in genes)
            {
                var hits = gene.Readings.SelectMany(reading => hitsOf[reading]);
                if (FamilyFor(gene, [.. hits.OrderBy(hit => (-hit.Score, hit.Target))], intact) is { } family)
                    placed[(gene.Genome, gene.Position)] = family;
            }
        }

        return placed;
    }

    private int? FamilyFor(PseudogeneRemains.Remnant gene, List<LocalAlignment> bestFirst, HashSet<int> intact)
    {
        foreach (var hit in bestFirst.TakeWhile(hit => hit.Score >= OrthologRule.LeastStanding * bestFirst[0].Score))
        {
            int family = familyOf(hit.Target);
            bool isAlike = intact.Contains(family)
                ? hit.Identity >= IdentityOfCopies
                : OrthologRule.IsPiece(hit.Identity, usualIdentity(gene.Genome, hit.Target), isCut: true);
            double coverage = hit.OnQuery.PercentOf(gene.Codons);
            if (isAlike && coverage >= OrthologRule.LeastCoverage && options.Rule.Admits(hit.Identity, coverage))
                return family;
        }

        return null;
    }
}
