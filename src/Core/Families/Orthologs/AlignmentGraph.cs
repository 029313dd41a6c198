using NestedIntervals.Families.Alignment;

namespace NestedIntervals.Families.Orthologs;

/// <summary>
/// The alignments between representative proteins, each weighed against its rivals and its genomes. The time is linear
/// in the alignments, times the genomes that their proteins are in.
/// </summary>
internal sealed class AlignmentGraph
{
    private readonly DistinctProteins proteins;
    private readonly ProteinSites sites;
    private readonly int[] selfScores;

    /// <summary>For each pair, its score over the best that either protein has in the other's genomes.</summary>
    private readonly float[] standings;

    private readonly HashSet<long> partners = [];
    private readonly Dictionary<(int, int), double> usualIdentities = [];

    /// <param name="proteins">All proteins.</param>
    /// <param name="sites">Where the representatives lie.</param>
    /// <param name="pairs">One alignment for each pair that has any.</param>
    /// <param name="context">Cancellation.</param>
    public AlignmentGraph(DistinctProteins proteins, ProteinSites sites, List<ProteinPair> pairs, WorkContext context)
    {
        (this.proteins, this.sites) = (proteins, sites);
        Pairs = pairs.FindAll(pair => CoverageOf(pair) >= OrthologRule.LeastCoverage);
        selfScores = new int[proteins.Count];
        standings = [.. Pairs.Select(_ => 1f)];
        MeasureStandings(context);
        for (int index = 0; index < Pairs.Count; index++)
        {
            if (standings[index] >= OrthologRule.LeastStanding && AreApart(Pairs[index]))
                partners.Add(KeyOf(Pairs[index].Longer, Pairs[index].Shorter));
        }

        MeasureUsualIdentities(context);
    }

    /// <summary>The alignments that cover enough of both proteins.</summary>
    public List<ProteinPair> Pairs { get; }

    public Evidence EvidenceAt(int index)
    {
        var pair = Pairs[index];
        bool areApart = AreApart(pair);
        var (one, other) = (sites.Neighbours[pair.Longer], sites.Neighbours[pair.Shorter]);
        return new Evidence(
            pair.Identity,
            CoverageOf(pair),
            OrthologRule.Likeness(pair.Score, SelfScore(pair.Longer), SelfScore(pair.Shorter)),
            UsualIdentity(pair),
            OrthologRule.IsSignificant(pair.Score, proteins.Lengths[pair.Shorter]),
            IsBestHit: areApart && standings[index] >= 1,
            SharedNeighbours: areApart ? Neighbourhoods.Shared(one, other, ArePartners) : 0
        );
    }

    public double UsualIdentity(ProteinPair pair) =>
        UsualIdentity(sites.SpeciesOf[pair.Longer], sites.SpeciesOf[pair.Shorter]);

    /// <summary>That of the closest two of some species. It is 0 for those that share no other gene.</summary>
    public double UsualIdentity(int[] species, int[] otherSpecies)
    {
        double highest = 0;
        foreach (int one in species)
        {
            foreach (int other in otherSpecies)
                highest = usualIdentities.TryGetValue((one, other), out double usual)
                    ? Math.Max(highest, usual)
                    : highest;
        }

        return highest;
    }

    public double CoverageOf(ProteinPair pair) =>
        Math.Min(
            pair.OnLonger.PercentOf(proteins.Lengths[pair.Longer]),
            pair.OnShorter.PercentOf(proteins.Lengths[pair.Shorter])
        );

    private bool AreApart(ProteinPair pair) =>
        sites.Species.Overlap(sites.Genomes[pair.Longer], sites.Genomes[pair.Shorter]) <= OrthologRule.MostOverlap;

    private bool ArePartners(int one, int other) => one == other || partners.Contains(KeyOf(one, other));

    private long KeyOf(int one, int other) => ((long)Math.Min(one, other) * proteins.Count) + Math.Max(one, other);

    private int SelfScore(int protein) =>
        selfScores[protein] > 0
            ? selfScores[protein]
            : selfScores[protein] = Blosum62.SelfScore(proteins.Letters[protein]);

    /// <summary>Where a protein is in several genomes, its rival's score is the mean of the best in each.</summary>
    private void MeasureStandings(WorkContext context)
    {
        var pairsOf = new List<int>?[proteins.Count];
        for (int index = 0; index < Pairs.Count; index++)
        {
            (pairsOf[Pairs[index].Longer] ??= []).Add(index);
            (pairsOf[Pairs[index].Shorter] ??= []).Add(index);
        }

        int[] best = new int[proteins.Genomes.Length];
        for (int protein = 0; protein < pairsOf.Length; protein++)
        {
            if (pairsOf[protein] is not { } own)
                continue;
            context.Poll();
            Array.Clear(best, 0, best.Length);
            Raise(best, sites.Genomes[protein], SelfScore(protein));
            foreach (int index in own)
                Raise(best, sites.Genomes[Pairs[index].Other(protein)], Pairs[index].Score);
            foreach (int index in own)
            {
                double rival = Mean(best, sites.Genomes[Pairs[index].Other(protein)]);
                standings[index] = Math.Min(standings[index], (float)(Pairs[index].Score / rival));
            }
        }
    }

    private static void Raise(int[] best, int[] genomes, int score)
    {
        foreach (int genome in genomes)
            best[genome] = Math.Max(best[genome], score);
    }

    private static double Mean(int[] best, int[] genomes)
    {
        long sum = 0;
        foreach (int genome in genomes)
            sum += best[genome];
        return (double)sum / genomes.Length;
    }

    /// <summary>
    /// Between species it is the median of their best hits. Within a lone genome, that of its closest relative.
    /// </summary>
    private void MeasureUsualIdentities(WorkContext context)
    {
        Dictionary<(int Low, int High), List<float>> bestHits = [];
        for (int index = 0; index < Pairs.Count; index++)
        {
            context.PollAt(index);
            if (standings[index] < 1)
                continue;
            var pair = Pairs[index];
            foreach (int one in sites.SpeciesOf[pair.Longer])
            {
                foreach (int other in sites.SpeciesOf[pair.Shorter].Where(other => other != one))
                {
                    var key = (Math.Min(one, other), Math.Max(one, other));
                    (bestHits.TryGetValue(key, out var identities) ? identities : bestHits[key] = []).Add(
                        pair.Identity
                    );
                }
            }
        }

        double[] closest = new double[sites.Species.Sizes.Length];
        foreach (var hits in bestHits)
        {
            var (low, high) = hits.Key;
            double median =
                usualIdentities[(low, high)] =
                usualIdentities[(high, low)] =
                    OrthologRule.Median(hits.Value);
            closest[low] = Math.Max(closest[low], median);
            closest[high] = Math.Max(closest[high], median);
        }

        for (int species = 0; species < closest.Length; species++)
        {
            bool isLone = sites.Species.Sizes[species] == 1 && closest[species] > 0;
            usualIdentities[(species, species)] = isLone ? closest[species] : OrthologRule.IdentityOfStrains;
        }
    }
}
