using System.Runtime.CompilerServices;
using NestedIntervals.Genomes;
using NestedIntervals.Search.Neighbours;
using NestedIntervals.Search.Spans;
using NestedIntervals.Search.Strains.Backbones;

namespace NestedIntervals.Search.Strains.Islands;

/// <summary>Finds the islands of one genome at a time, with their borders. O(genes).</summary>
internal sealed class IslandFinder
{
    private const int AccessoryScore = 1;
    private const int BackboneScore = -2;

    /// <summary>What nearly all strains have was more likely deleted from a few than inserted in the rest.</summary>
    private const int CommonScore = -1;
    private const double CommonShare = 7.0 / 8;

    private readonly NumberedGenomes genomes;
    private readonly IslandOptions options;
    private readonly int[] familyScores;
    private readonly int[] scores;

    public IslandFinder(Backbone backbone, IslandOptions options)
    {
        (genomes, this.options) = (backbone.Sites.Road.Genomes, options);
        scores = new int[genomes.Orders.Max(genome => genome.GeneCount)];
        double leastCommon = options.Backbone is null
            ? Math.Max(2, CommonShare * backbone.EffectiveGenomes)
            : double.MaxValue;
        familyScores =
        [
            .. backbone.Holders.Select(
                (holders, family) =>
                    backbone.Has(family) ? BackboneScore
                    : holders >= leastCommon ? CommonScore
                    : AccessoryScore
            ),
        ];
    }

    /// <summary>The islands of a chromosome, by their offsets.</summary>
    /// <param name="genome">The genome.</param>
    /// <param name="chromosome">One of its chromosomes.</param>
    /// <param name="markers">The positions of the markers there.</param>
    [MethodImpl(Compile.Optimized)]
    public List<FoundIsland> Find(int genome, Chromosome chromosome, List<int> markers)
    {
        int[] signed = genomes.Signed[genome];
        var table = genomes.Orders[genome].Table;
        for (int offset = 0, position = chromosome.First; offset < chromosome.GeneCount; offset++, position++)
        {
            int score = familyScores[SignedNumber.Magnitude(signed[position])];
            scores[offset] = score > 0 && SaysNothing(table, position) ? 0 : score;
        }

        List<FoundIsland> islands = [];
        foreach (var (offset, length, score) in BestStretches.Find(scores, chromosome.GeneCount, chromosome.IsCircular))
        {
            var stretch = new Stretch(chromosome, offset, length);
            if (score < options.MinimumScore || IsTooShort(genome, stretch))
                continue;
            var before = BorderOf(stretch, GeneRoad.Backward, markers, signed);
            islands.Add(new(genome, stretch, score, before, BorderOf(stretch, GeneRoad.Forward, markers, signed)));
        }

        return islands;
    }

    /// <summary>These genes have no family that would show whether they belong to the backbone.</summary>
    private static bool SaysNothing(GeneTable table, int position) =>
        table.IsBrokenAt(position) || StructuralRna.IsAt(table, position);

    private static Border? BorderOf(Stretch island, int direction, List<int> markers, int[] signed)
    {
        var chromosome = island.Chromosome;
        int edge = island.Position(direction == GeneRoad.Forward ? island.Length - 1 : 0);
        int found = markers.BinarySearch(edge);
        int index = found >= 0 ? found + direction : ~found + Math.Min(0, direction);
        if (markers.Count == 0 || ((uint)index >= (uint)markers.Count && !chromosome.IsCircular))
            return null;
        int position = markers[(index + markers.Count) % markers.Count];
        int between = ((direction * (position - edge)) - 1 + chromosome.GeneCount) % chromosome.GeneCount;

        // Around a circle, the nearest marker may lie within the island itself.
        return between < chromosome.GeneCount - island.Length
            ? new Border(MarkerOrder.EndOf(signed[position], -direction), between)
            : null;
    }

    private bool IsTooShort(int genome, Stretch stretch) =>
        new Region(genomes.Names[genome], genomes.Orders[genome], stretch).CountBasePairs() < options.MinimumLength;
}
