using NestedIntervals.Genomes;
using NestedIntervals.Search.Descent;
using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search.Tolerant;

/// <summary>A cluster of the tolerant search. The parts of a split genome count among its loci.</summary>
internal class TolerantFacts(
    SearchScope scope,
    DescentModel model,
    FamilySet families,
    ClusterParts loci,
    double log10EValue
) : ClusterFacts(scope)
{
    public override ResultKind Kind => ResultKind.TolerantCluster;

    public override int Size => families.All.Length;

    public override int Support { get; } = loci.CountGenomes();

    public override double Score { get; } =
        (families.All.Length - 1.0) * loci.Weigh(model.Weights) / DescentModel.WholeWeight;

    public override int LocusCount => loci.All.Count;

    public override double Log10EValue => log10EValue;

    private GeneRoad Road => model.Sites.Road;

    private HashSet<int> Core => field ??= [.. families.Core];

    public override int GenomeOf(int locus) => loci.All[locus].Genome;

    public override Region RegionOf(int locus) =>
        loci.RegionOf(loci.All[locus], Road, family => !Core.Contains(family));

    public override ClusterParts FindParts() => loci;

    public override IReadOnlyList<ClusterStep> ChainOf(int? locus, WorkContext context) =>
        throw new GeneOrderException(
            ErrorCode.InvalidInterval,
            "A tolerant cluster does not have to be nested, so it has no nesting chain. Give a cluster "
                + "of the exact search."
        );

    protected override ClusterWording Describe()
    {
        var arrangements = Arrangement.Ranked(loci, model);
        int[] order = FamilyOrder.Merge(arrangements.Select(one => one.FamiliesIn(loci, Road)), Size);
        if (RunsAgainstTranscription(order))
            Array.Reverse(order);
        var numbers = new FamilySet(order, Array.FindAll(order, Core.Contains));
        return new ClusterWording(Scope.Genomes, numbers, loci.All.Select(PositionsOf));
    }

    /// <summary>
    /// Each pair of neighbours on one strand votes. Turning a contig changes both factors of its vote.
    /// </summary>
    private bool RunsAgainstTranscription(int[] order)
    {
        var ranks = Enumerable.Range(0, order.Length).ToDictionary(rank => order[rank]);
        long votes = 0;
        foreach (var (genome, positions) in loci.All.Select(PositionsOf))
        {
            int[] signed = Scope.Genomes.Signed[genome];
            for (int index = 1; index < positions.Count; index++)
            {
                var (one, next) = (signed[positions[index - 1]], signed[positions[index]]);
                int strand = 1 - SignedNumber.ReversedBit(one) - SignedNumber.ReversedBit(next);
                votes += strand * Math.Sign(ranks[SignedNumber.Magnitude(next)] - ranks[SignedNumber.Magnitude(one)]);
            }
        }

        return votes < 0;
    }

    private (int Genome, List<int> Positions) PositionsOf(ClusterPart locus) =>
        (locus.Genome, [.. loci.GenesOf(locus).Select(gene => gene - Road.Starts[locus.Genome])]);
}
