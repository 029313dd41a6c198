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

    private const double StayingRate = 0.2;

    /// <summary>
    /// How much likelier staying must be, as a logarithm. It keeps out a gene that only a few twins have, which never
    /// had the time to leave. Among strains no gene has had the time, so islands are grown without it.
    /// </summary>
    private const double Margin = 0.5;

    private readonly DescentModel model;
    private readonly FamilySites sites;
    private readonly Surroundings surroundings;
    private readonly int quorum;
    private readonly double margin;
    private readonly long[] familyWeights;
    private readonly TreeLikelihood likelihood;
    private readonly Branch[] staying;
    private readonly Branch[] leaving;
    private readonly List<Sighting> seen = [];

    /// <summary>For each genome, the last round in which it had a locus.</summary>
    private readonly long[] lastRounds;

    /// <summary>For each genome, whether a locus of that round reached the end of a contig.</summary>
    private readonly bool[] endsContig;
    private long round;
    private long clusterWeight;

    [MethodImpl(Compile.Optimized)]
    public Admission(DescentModel model, Surroundings surroundings, ClusterOptions options)
    {
        (this.model, sites, this.surroundings) = (model, model.Sites, surroundings);
        (quorum, margin) = (options.Quorum, options.Accessory ? 0 : Margin);
        likelihood = new TreeLikelihood(model.Tree);
        staying = Branch.AllAt(StayingRate, model.Lengths);
        leaving = Branch.AllAt(1, model.Lengths);
        lastRounds = new long[model.Weights.Length];
        endsContig = new bool[model.Weights.Length];
        familyWeights = new long[sites.FamilyCount];
        for (int family = 0; family < familyWeights.Length; family++)
        {
            for (
                int site = sites.First(family), end = sites.End(family);
                site < end;
                site = sites.NextGenome(site, end)
            )
                familyWeights[family] += model.Weights[sites.All[site].Genome];
        }
    }

    /// <summary>Takes the loci that the surroundings were surveyed from.</summary>
    public void StartRound(ClusterParts loci)
    {
        round++;
        clusterWeight = loci.Weigh(model.Weights);
        foreach (var (genome, first, end) in loci.All)
        {
            bool ends = sites.Road.IsAtContigEnd(loci.Genes[first]) || sites.Road.IsAtContigEnd(loci.Genes[end - 1]);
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
            && (weight >= ShareBeyondDoubt * clusterWeight || Stays(family, weight));
    }

    /// <summary>
    /// False if the family leaves the cluster's side about as often as any neighbour by descent would.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    private bool Stays(int family, long weight)
    {
        seen.Clear();
        int holder = int.MaxValue;
        long weightOfCuts = 0;
        for (int site = sites.First(family), end = sites.End(family), next; site < end; site = next)
        {
            int genome = sites.All[site].Genome;
            next = sites.NextGenome(site, end);
            if (lastRounds[genome] != round)
                continue;
            if (surroundings.WasMeasured(genome))
            {
                seen.Add(model.Witness.Together(genome, next - site));
                holder = Math.Min(holder, model.Tips[genome]);
            }
            else if (!sites.AnyAtContigEnd(site, next))
            {
                seen.Add(model.Witness.Apart(genome));
            }
            else if (endsContig[genome])
            {
                weightOfCuts += model.Weights[genome];
            }
        }

        // Where the locus and the family both end contigs, the assembly may be all that parts them.
        if (weight >= ShareBeyondDoubt * (clusterWeight - weightOfCuts))
            return true;
        likelihood.Load(seen, holder);
        return likelihood.LogOdds(staying) - likelihood.LogOdds(leaving) >= margin;
    }
}
