using NestedIntervals.Clusters;
using NestedIntervals.Genomes;

namespace NestedIntervals.Intervals;

/// <summary>Finds an interval in one genome, and tells how that genome reads it.</summary>
internal static class IntervalPlace
{
    /// <summary>The same region as the first occurrence has, without the maps of the genomes. O(log n).</summary>
    public static Region InReference(SharedGenes shared, int start, int size)
    {
        var genome = shared.Genomes[0];
        int first = shared.ReferencePosition(start),
            last = shared.ReferencePosition((start + size - 1) % shared.GeneCount);
        var chromosome = GenomeMap.ChromosomeAt(genome, first);
        int length = ((last - first + chromosome.GeneCount) % chromosome.GeneCount) + 1;
        var stretch = new Stretch(chromosome, first - chromosome.First, length);
        return new Region(genome.Name, genome, stretch, index => shared.IsAnalysedAt(stretch.Position(index)));
    }

    public static Region In(GenomeMap map, GeneInterval interval, GenomeMap reference)
    {
        var stretch = map.Locate(interval.Found.Start, interval.Size, interval.Tree.IsCircular);
        int[] ranks =
        [
            .. Enumerable
                .Range(0, stretch.Length)
                .Select(index => map.RankAt[stretch.Position(index)])
                .Where(rank => rank >= 0),
        ];
        int size = ranks.Length;

        // Without strands, or with none reversed anywhere, common intervals are oriented by order alone.
        bool haveStrands = map.Genome.HasStrands && reference.Genome.HasStrands;
        bool haveReversedGenes = map.HasReversedGenes || reference.HasReversedGenes;
        bool heedsSigns = interval.Kind == IntervalKind.Conserved || (haveStrands && haveReversedGenes);
        bool Reads(bool backward)
        {
            bool Has(int index, int rank) =>
                ranks[backward ? size - 1 - index : index] == rank
                && (!heedsSigns || (map.IsReversed(rank) != reference.IsReversed(rank)) == backward);

            if (!interval.Tree.IsCircular || size < interval.Tree.GeneCount)
                return Has(0, interval.Start - 1) && Has(size - 1, interval.End - 1);

            // A whole circle has no ends, so every gene must agree.
            int firstRank = ranks[backward ? size - 1 : 0];
            return Enumerable.Range(0, size).All(index => Has(index, (firstRank + index) % size));
        }

        return new Region(map.Name, map.Genome, stretch, index => map.RankAt[stretch.Position(index)] >= 0)
        {
            Direction =
                Reads(backward: false) ? 1
                : Reads(backward: true) ? -1
                : 0,
        };
    }
}
