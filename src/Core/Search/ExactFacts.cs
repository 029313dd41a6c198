using NestedIntervals.Genomes;
using NestedIntervals.Search.Neighbours;
using NestedIntervals.Search.Spans;

namespace NestedIntervals.Search;

/// <summary>A cluster of the exact search. All that the search itself did not need is worked out when read.</summary>
internal sealed class ExactFacts(SearchScope scope, SlotMap map, FoundCluster found) : ClusterFacts(scope)
{
    private double? log10EValue;

    public override ResultKind Kind => ResultKind.ExactCluster;

    public override int Size => found.Size;

    public override int Support => found.Support;

    public override double Score => found.Score;

    public override int LocusCount => found.Loci.Count;

    public override double Log10EValue => log10EValue ??= Scope.Background.Log10EValueOf(FindParts());

    public override int GenomeOf(int locus) => map.GenomeOf(found.LocusAt(locus).First);

    public override Region RegionOf(int locus) => map.RegionOf(found.LocusAt(locus), Scope.Cutter);

    public override ClusterParts FindParts() => Scope.Background.FindParts(found.Families);

    public override IReadOnlyList<ClusterStep> ChainOf(int? locus, WorkContext context) =>
        ClusterChain.To(Scope, found, map.Locate(found.LocusAt(locus ?? TypicalLocus())), context);

    protected override ClusterWording Describe()
    {
        var (genome, positions) = KeptGenes(TypicalLocus());
        int[] signed = Scope.Genomes.Signed[genome];

        // Read as it is transcribed.
        if (2 * positions.Count(position => signed[position] < 0) > positions.Count)
            positions.Reverse();
        int[] order = [.. positions.Select(position => SignedNumber.Magnitude(signed[position])).Distinct()];
        return new ClusterWording(Scope.Genomes, new(order, order), Enumerable.Range(0, LocusCount).Select(KeptGenes));
    }

    /// <summary>A hash of the order of the families, alike for both directions.</summary>
    private static ulong OrderOf(List<int> positions, int[] signed)
    {
        ulong KeyAt(int index) => SplitMix64.At(SignedNumber.Magnitude(signed[positions[index]]));
        ulong forward = 0;
        ulong backward = 0;
        for (int index = 0; index < positions.Count; index++)
        {
            forward = (forward * SplitMix64.Gamma) + KeyAt(index);
            backward = (backward * SplitMix64.Gamma) + KeyAt(positions.Count - 1 - index);
        }

        return Math.Min(forward, backward);
    }

    /// <summary>
    /// The first locus of the commonest order. Of orders that are equally common, the first to get there.
    /// </summary>
    private int TypicalLocus()
    {
        Dictionary<ulong, (int FirstLocus, int Count)> orders = [];
        (int FirstLocus, int Count) commonest = (0, 0);
        for (int locus = 0; locus < LocusCount; locus++)
        {
            var (genome, positions) = KeptGenes(locus);
            ulong order = OrderOf(positions, Scope.Genomes.Signed[genome]);
            var tally = orders.TryGetValue(order, out var before) ? before : (FirstLocus: locus, Count: 0);
            tally.Count++;
            orders[order] = tally;
            commonest = tally.Count > commonest.Count ? tally : commonest;
        }

        return commonest.FirstLocus;
    }

    private (int Genome, List<int> Positions) KeptGenes(int locus)
    {
        var (genome, stretch) = map.Locate(found.LocusAt(locus));
        var positions = Enumerable.Range(0, stretch.Length).Select(stretch.Position);
        return (genome, [.. positions.Where(position => Scope.Cutter.Keeps(Scope.Genomes.Signed[genome][position]))]);
    }
}
