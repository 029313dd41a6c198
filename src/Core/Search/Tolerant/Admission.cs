using System.Runtime.CompilerServices;
using NestedIntervals.Search.Descent;
using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search.Tolerant;

/// <summary>
/// Decides which families belong to a cluster, and which of those are its core. Genomes count by weight.
/// </summary>
internal sealed class Admission
{
    /// <summary>The least share of the cluster's genomes in which a family must lie beside it.</summary>
    private const double ShareToJoin = 1.0 / 3;

    /// <summary>The least share of a family's own genomes in which it must, which keeps out wandering genes.</summary>
    private const double ShareOfOwnGenomes = 1.0 / 5;

    /// <summary>From this share of the cluster's genomes, the tree is not asked.</summary>
    private const double ShareBeyondDoubt = 2.0 / 3;

    private readonly DescentModel model;
    private readonly FamilySites sites;
    private readonly Surroundings surroundings;
    private readonly int quorum;
    private readonly long[] familyWeights;
    private readonly StayingTest staying;
    private readonly RepeatTest repeats;

    /// <summary>For each family, the shares of their lineages that its genomes have.</summary>
    private readonly long[] familyShares;

    /// <summary>The genomes of this round, each with the number of places in and near its loci.</summary>
    private readonly List<(int Genome, int Places)> reaches = [];

    /// <summary>For each genome, the last round in which it had a locus.</summary>
    private readonly long[] lastRounds;

    /// <summary>For each genome, whether a locus of that round reached the end of a contig.</summary>
    private readonly bool[] endsContig;
    private long round;
    private long clusterWeight;
    private int familiesAtStart;

    [MethodImpl(Compile.Optimized)]
    public Admission(DescentModel model, Surroundings surroundings, int quorum)
    {
        (this.model, sites, this.surroundings) = (model, model.Sites, surroundings);
        (this.quorum, staying, repeats) = (quorum, new StayingTest(model), new RepeatTest(model));
        lastRounds = new long[model.Weights.Length];
        endsContig = new bool[model.Weights.Length];
        familyWeights = new long[sites.FamilyCount];
        familyShares = new long[sites.FamilyCount];
        for (int family = 0; family < familyWeights.Length; family++)
        {
            for (
                int site = sites.First(family), end = sites.End(family);
                site < end;
                site = sites.NextGenome(site, end)
            )
            {
                familyWeights[family] += model.Weights[sites.All[site].Genome];
                familyShares[family] += model.Lineages.Shares[sites.All[site].Genome];
            }
        }
    }

    private int PlacesAround => 2 * (model.Gap + 1);

    /// <summary>Takes the loci that the surroundings were surveyed from.</summary>
    public void StartRound(ClusterParts loci)
    {
        round++;
        clusterWeight = loci.Weigh(model.Weights);
        familiesAtStart = surroundings.MemberCount;
        reaches.Clear();
        foreach (var locus in loci.All)
        {
            var (genome, first, end) = locus;
            if (lastRounds[genome] != round)
                reaches.Add((genome, 0));

            // Across an origin the positions say nothing, and the genes are counted.
            int span = Math.Max(loci.Genes[end - 1] - loci.Genes[first], end - first - 1);
            reaches[^1] = (genome, reaches[^1].Places + span + PlacesAround);
            bool ends = loci.ReachesContigEnd(locus, sites.Road);
            endsContig[genome] = ends || (endsContig[genome] && lastRounds[genome] == round);
            lastRounds[genome] = round;
        }
    }

    public bool IsCore(int family) => 2 * surroundings.Measure(family).Weight >= clusterWeight;

    [MethodImpl(Compile.Optimized)]
    public bool Joins(int family)
    {
        var (genomes, weight) = surroundings.Measure(family);
        return genomes >= quorum
            && weight >= ShareToJoin * clusterWeight
            && weight >= ShareOfOwnGenomes * familyWeights[family]
            && !IsNearByChance(family)
            && (weight >= ShareBeyondDoubt * clusterWeight || Stays(family, weight));
    }

    public bool MayBeRepeat(int family) => repeats.MayApplyTo(family);

    /// <summary>
    /// Whether the loci in hand, which are those of a seed, are no more than a family's copies bring about. Each gene
    /// of the other family, in any genome, was a chance for that.
    /// </summary>
    public bool MeetsByChance(int family, int other)
    {
        if (!MayBeRepeat(family))
            return false;
        surroundings.Measure(family);
        repeats.Clear();
        foreach (var (genome, _) in reaches)
        {
            int places = sites.CopiesIn(other, genome) * PlacesAround;
            repeats.Add(genome, family, surroundings.GenesMeasuredIn(genome), places);
        }

        return repeats.Explains(familyShares[other]);
    }

    private bool IsNearByChance(int family)
    {
        if (!MayBeRepeat(family))
            return false;
        repeats.Clear();
        int joined = surroundings.MemberCount - familiesAtStart;
        foreach (var (genome, places) in reaches)
            repeats.Add(genome, family, surroundings.GenesMeasuredIn(genome), places + joined);
        return repeats.Explains();
    }

    /// <summary>
    /// False if the family leaves the cluster's side about as often as any neighbour by descent would.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    private bool Stays(int family, long weight)
    {
        long weightOfCuts = 0;
        for (int site = sites.First(family), end = sites.End(family), next; site < end; site = next)
        {
            int genome = sites.All[site].Genome;
            next = sites.NextGenome(site, end);
            if (lastRounds[genome] != round)
                continue;
            if (surroundings.GenesMeasuredIn(genome) > 0)
                staying.AddTogether(genome, next - site);
            else if (!sites.AnyAtContigEnd(site, next))
                staying.AddApart(genome);
            else if (endsContig[genome])
                weightOfCuts += model.Weights[genome];
        }

        // Where the locus and the family both end contigs, the assembly may be all that parts them.
        return staying.Passes() || weight >= ShareBeyondDoubt * (clusterWeight - weightOfCuts);
    }
}
