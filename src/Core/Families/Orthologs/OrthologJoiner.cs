using NestedIntervals.Families.Alignment;

namespace NestedIntervals.Families.Orthologs;

/// <summary>
/// Joins representative proteins into families of orthologs, along their alignments from the strongest down. Two
/// families that occur side by side in the same genomes are different genes, and stay apart.
/// </summary>
internal sealed class OrthologJoiner
{
    /// <summary>Two families must share this much of the smaller one's core.</summary>
    private const double CoreCoverage = 30;

    private readonly DistinctProteins proteins;
    private readonly ProteinSites sites;
    private readonly AlignmentGraph graph;
    private readonly FamilyForest forest;
    private readonly FamilyRule rule;
    private readonly WorkContext context;

    /// <summary>At the root of each family, its genomes in order.</summary>
    private readonly int[][] genomes;

    /// <param name="proteins">All proteins.</param>
    /// <param name="sites">Where the representatives lie.</param>
    /// <param name="pairs">The alignments of those, in any order.</param>
    /// <param name="rule">The least identity and coverage.</param>
    /// <param name="context">Cancellation.</param>
    public OrthologJoiner(
        DistinctProteins proteins,
        ProteinSites sites,
        List<ProteinPair> pairs,
        FamilyRule rule,
        WorkContext context
    )
    {
        (this.proteins, this.sites, this.rule, this.context) = (proteins, sites, rule, context);
        var ranked = BestOfEachPair(pairs);
        graph = new AlignmentGraph(proteins, sites, ranked, context);
        forest = new FamilyForest(proteins.Lengths, proteins.RoomsOf(sites.Representatives), CoreCoverage);
        genomes = [.. sites.Genomes];
        JoinWholeProteins();
        JoinByNeighbours();
        AttachPieces(ranked);
        Families = Array.ConvertAll(sites.Representatives, forest.RootOf);
    }

    /// <summary>For each protein, a number that it shares with its family alone.</summary>
    public int[] Families { get; }

    /// <summary>That of a genome and the closest of those that have a representative protein.</summary>
    public double UsualIdentity(int genome, int protein) =>
        graph.UsualIdentity([sites.Species.Of[genome]], sites.SpeciesOf[protein]);

    /// <summary>The best first.</summary>
    private List<ProteinPair> BestOfEachPair(List<ProteinPair> pairs)
    {
        pairs.Sort(ProteinPair.BestFirst, context);
        HashSet<long> seen = [];
        return pairs.FindAll(pair => seen.Add(((long)pair.Longer * proteins.Count) + pair.Shorter));
    }

    private void JoinWholeProteins()
    {
        List<(double Weakness, int Index, bool AreCopies)> admitted = [];
        for (int index = 0; index < graph.Pairs.Count; index++)
        {
            context.PollAt(index);
            var evidence = graph.EvidenceAt(index);
            if (rule.Admits(evidence.Identity, evidence.Coverage) && OrthologRule.Admits(evidence))
                admitted.Add((-OrthologRule.Strength(evidence), index, OrthologRule.AreCopies(evidence)));
        }

        admitted.Sort((one, other) => one.CompareTo(other), context);
        foreach (var (_, index, areCopies) in admitted)
        {
            context.Poll();
            var pair = graph.Pairs[index];
            if (AreInOneFamily(pair))
                continue;
            if (areCopies || AreInOneGenome(pair) || !AreSideBySide(pair))
                Join(pair, narrows: !forest.IsCut(pair));
        }
    }

    private void JoinByNeighbours()
    {
        bool AreApart(int one, int other) => sites.Species.Overlap(genomes[one], genomes[other]) == 0;
        foreach (var pair in new NeighbourPairs(proteins, sites, forest.Roots()).Find(AreApart, context))
        {
            double usual = graph.UsualIdentity(pair);
            bool isAdmitted =
                rule.Admits(pair.Identity, graph.CoverageOf(pair))
                && OrthologRule.AdmitsAmongNeighbours(pair.Identity, usual);
            if (isAdmitted && !AreSideBySide(pair))
                Join(pair, narrows: true);
        }
    }

    /// <summary>
    /// Each family may attach to one longer protein. Both ends of a gene that lies on two contigs do. Of a gene that a
    /// frameshift has split only the better piece does, since the other then lies beside the family.
    /// </summary>
    private void AttachPieces(List<ProteinPair> ranked)
    {
        int[] before = forest.Roots();
        bool[] hasAttached = new bool[proteins.Count];
        foreach (var pair in ranked)
        {
            context.Poll();
            double coverage = pair.OnShorter.PercentOf(proteins.Lengths[pair.Shorter]);
            if (
                hasAttached[before[pair.Shorter]]
                || coverage < OrthologRule.PieceCoverage
                || !rule.Admits(pair.Identity, graph.CoverageOf(pair))
            )
                continue;
            double usual = graph.UsualIdentity(pair);
            bool isCut = forest.IsCut(pair);
            if (AreInOneFamily(pair) || !OrthologRule.IsPiece(pair.Identity, usual, isCut))
                continue;
            if (isCut || !AreSideBySide(pair))
                hasAttached[before[pair.Shorter]] = Join(pair, narrows: !isCut);
        }
    }

    private int[] GenomesOf(int protein) => genomes[forest.RootOf(protein)];

    private bool AreInOneFamily(ProteinPair pair) => forest.RootOf(pair.Longer) == forest.RootOf(pair.Shorter);

    /// <summary>Copies that are closer to each other than to anything in another genome arose in this one.</summary>
    private bool AreInOneGenome(ProteinPair pair) =>
        GenomesOf(pair.Longer) is [var one] && GenomesOf(pair.Shorter) is [var other] && one == other;

    private bool AreSideBySide(ProteinPair pair) =>
        sites.Species.Overlap(GenomesOf(pair.Longer), GenomesOf(pair.Shorter)) > OrthologRule.MostOverlap;

    private bool Join(ProteinPair pair, bool narrows)
    {
        var (one, other) = (GenomesOf(pair.Longer), GenomesOf(pair.Shorter));
        if (!forest.TryJoin(pair, narrows))
            return false;
        int[] both = [.. one.Union(other)];
        Array.Sort(both);
        genomes[forest.RootOf(pair.Longer)] = both;
        return true;
    }
}
