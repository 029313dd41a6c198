using NestedIntervals.Families.Alignment;
using NestedIntervals.Families.Orthologs;

namespace NestedIntervals.Families.Known;

/// <summary>
/// Gives genes the known families that they match. Each genome is matched on its own, so a gene gets the same family in
/// whichever batch its genome comes.
/// </summary>
internal sealed class KnownMatches
{
    private readonly KnownFamilies known;
    private readonly DistinctProteins proteins;
    private readonly KnownHits hits;
    private readonly FamilyRule rule;

    public KnownMatches(
        KnownFamilies known,
        DistinctProteins proteins,
        DiamondWorkspace workspace,
        FamilyOptions options,
        WorkContext context
    )
    {
        (this.known, this.proteins, rule) = (known, proteins, options.Rule);
        hits = new KnownHits(known, proteins, workspace, options, context);
        UsualIdentities = proteins.OfGenes.Map(UsualIdentityOf, context);
        OfGenes = new int[proteins.Genomes.Length][];
        Workers.ForEach(OfGenes.Length, Workers.CountFor(OfGenes.Length, context), context, (_, genome, _) =>
            OfGenes[genome] = Match(genome)
        );
    }

    /// <summary>For each genome, the known family of each gene, or -1.</summary>
    public int[][] OfGenes { get; }

    /// <summary>For each genome, the median identity of its proteins' best matches.</summary>
    public double[] UsualIdentities { get; }

    /// <summary>The proteins of the genes that have no known family, in order.</summary>
    public int[] Unmatched() =>
        [
            .. proteins
                .OfGenes.SelectMany(
                    (genes, genome) => genes.Where((protein, at) => protein >= 0 && OfGenes[genome][at] < 0)
                )
                .Distinct()
                .OrderBy(protein => protein),
        ];

    private double UsualIdentityOf(int[] genes)
    {
        List<float> identities = [];
        foreach (int protein in genes.Where(protein => protein >= 0))
        {
            if (hits.CopiedFamilies[protein] >= 0)
                identities.Add((float)OrthologRule.IdentityOfStrains);
            else if (hits.Of(protein) is [var best, ..])
                identities.Add(best.Alignment.Identity);
        }

        return identities.Count == 0 ? 0 : OrthologRule.Median(identities);
    }

    private int[] Match(int genome)
    {
        int[] genes = proteins.OfGenes[genome];
        int[] families = Array.ConvertAll(genes, protein => protein < 0 ? -1 : hits.CopiedFamilies[protein]);
        int[] open = [.. Enumerable.Range(0, genes.Length).Where(at => genes[at] >= 0 && families[at] < 0)];
        var rooms = Room.OfGenes(proteins.Genomes[genome]);
        if (rule.IsOfOrthologs)
        {
            var offers = open.SelectMany(at => hits.Of(genes[at]), (at, hit) => (at, hit)).ToList();
            MatchOrthologs(genome, offers, families);
            MatchPieces(genome, offers, rooms, families);
        }
        else
            Array.ForEach(open, at => families[at] = HomologOf(hits.Of(genes[at]), rooms[at]));
        return families;
    }

    /// <summary>By the three rounds of <see cref="FamilyJoiner"/>.</summary>
    private int HomologOf(IReadOnlyList<KnownHit> bestFirst, Room room)
    {
        var admitted = bestFirst.Where(hit => rule.Admits(hit.Identity, hit.CoverageOfShorter)).ToList();
        var whole = admitted.Where(hit => hit.Coverage >= Math.Max(FamilyJoiner.FullCoverage, rule.LeastCoverage));
        var most = admitted.Where(hit => hit.Coverage >= rule.LeastCoverage);
        var pieces = admitted.Where(hit => hit.Identity >= FamilyJoiner.PieceIdentity || hit.IsCutBy(room));
        return whole.Concat(most).Concat(pieces).Select(hit => hit.Family).DefaultIfEmpty(-1).First();
    }

    /// <summary>From the strongest match down. A family that the genome has already takes only recent copies.</summary>
    private void MatchOrthologs(int genome, List<(int At, KnownHit Hit)> offers, int[] families)
    {
        int[] genes = proteins.OfGenes[genome];
        var neighbours = Neighbourhoods.AroundEach(proteins.Genomes[genome], at => genes[at] >= 0);
        var bestOfFamily = offers
            .GroupBy(offer => offer.Hit.Family)
            .ToDictionary(same => same.Key, same => same.Max(offer => offer.Hit.Alignment.Score));
        int BestOfGene(int at) => hits.Of(genes[at])[0].Alignment.Score;
        bool Pairs(int at, int family) =>
            hits.CopiedFamilies[genes[at]] == family
            || hits.Of(genes[at])
                .Any(hit => hit.Family == family && hit.Alignment.Score >= OrthologRule.LeastStanding * BestOfGene(at));
        Evidence Weigh(int at, KnownHit hit) =>
            new(
                hit.Identity,
                hit.Coverage,
                hit.Likeness,
                UsualIdentities[genome],
                OrthologRule.IsSignificant(hit.Alignment.Score, Math.Min(hit.Length, hit.KnownLength)),
                IsBestHit: hit.Alignment.Score >= Math.Max(BestOfGene(at), bestOfFamily[hit.Family]),
                Neighbourhoods.Shared([.. neighbours[at]], known.Neighbours[hit.Family], Pairs)
            );

        var ranked =
            from offer in offers
            where
                offer.Hit.Coverage >= OrthologRule.LeastCoverage && rule.Admits(offer.Hit.Identity, offer.Hit.Coverage)
            let evidence = Weigh(offer.At, offer.Hit)
            where OrthologRule.Admits(evidence)
            orderby OrthologRule.Strength(evidence) descending, genes[offer.At]
            select (offer.At, offer.Hit.Family, AreCopies: OrthologRule.AreCopies(evidence));
        var holders = HoldersOf(genes, families);
        foreach (var (at, family, areCopies) in ranked)
        {
            if (families[at] < 0 && (MayHold(holders, family, genes[at]) || areCopies))
                families[at] = family;
        }
    }

    /// <summary>
    /// Both ends of a gene on two contigs match, and the better piece of one that a frameshift has split.
    /// </summary>
    private void MatchPieces(int genome, List<(int At, KnownHit Hit)> offers, Room[] rooms, int[] families)
    {
        int[] genes = proteins.OfGenes[genome];
        var holders = HoldersOf(genes, families);
        foreach (
            var (at, hit) in offers
                .OrderByDescending(offer => offer.Hit.Alignment.Score)
                .ThenBy(offer => genes[offer.At])
        )
        {
            bool isCut = hit.IsCutBy(rooms[at]);
            bool isPiece =
                hit.CoverageOfShorter >= OrthologRule.PieceCoverage
                && rule.Admits(hit.Identity, hit.Coverage)
                && OrthologRule.IsPiece(hit.Identity, UsualIdentities[genome], isCut);
            if (families[at] < 0 && isPiece && (MayHold(holders, hit.Family, genes[at]) || isCut))
                families[at] = hit.Family;
        }
    }

    /// <summary>For each family that a genome has, one of its proteins there.</summary>
    private static Dictionary<int, int> HoldersOf(int[] genes, int[] families) =>
        Enumerable
            .Range(0, genes.Length)
            .Where(at => families[at] >= 0)
            .GroupBy(at => families[at])
            .ToDictionary(same => same.Key, same => same.Min(at => genes[at]));

    /// <summary>The first protein to ask for a family gets it, with all its identical copies.</summary>
    private static bool MayHold(Dictionary<int, int> holders, int family, int protein) =>
        (holders.TryGetValue(family, out int holder) ? holder : holders[family] = protein) == protein;
}
