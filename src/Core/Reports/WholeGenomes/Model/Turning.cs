using NestedIntervals.Clusters;
using NestedIntervals.Genomes;
using NestedIntervals.Intervals;

namespace NestedIntervals.Reports.WholeGenomes.Model;

/// <summary>How a chromosome is laid down: from the gene at an offset, forward or backward.</summary>
internal readonly record struct Turn(Chromosome Chromosome, int Start, bool IsFlipped)
{
    /// <summary>The position in the genome's table of the gene that is so many cells from the left.</summary>
    public int Position(int cell) =>
        Chromosome.First + ((Start + (IsFlipped ? Chromosome.GeneCount - cell : cell)) % Chromosome.GeneCount);
}

/// <summary>
/// Lays genomes down to look as alike as they can: circles start at one gene, and chromosomes are flipped and sorted.
/// None of that changes an interval. The reference is never flipped or sorted, so that ranks rise from left to right.
/// </summary>
/// <param name="tree">The genomes.</param>
/// <param name="anchor">The rank of the gene that the user chose.</param>
/// <param name="region">The only genes that will be drawn.</param>
/// <param name="context">Cancellation.</param>
internal sealed class Turning(IntervalTree tree, int? anchor, RankRange? region, WorkContext context)
{
    private int GeneCount => tree.GeneCount;

    /// <summary>
    /// Genomes follow the reference, so that equal orders come out equal. Those with several chromosomes then follow
    /// the order before them, since a chromosome that the reference has in pieces could fall either way in two close
    /// relatives.
    /// </summary>
    public Track[] Tracks()
    {
        var maps = tree.Maps(context);
        var reference = Lay(maps[0], guide: null);
        Track[] tracks = [reference, .. maps.Skip(1).Select(map => Lay(map, reference))];
        if (Array.TrueForAll(tracks, track => track.Chromosomes.Length == 1))
            return tracks;

        var previous = reference;
        var alike = new SameOrder(track => track.Genes, context);
        foreach (var same in Enumerable.Range(0, tracks.Length).ToLookup(index => tracks[index], alike).Skip(1))
        {
            foreach (int index in same.Where(index => previous != reference && tracks[index].Chromosomes.Length > 1))
                tracks[index] = Lay(maps[index], previous);
            previous = tracks[same.First()];
        }

        return tracks;
    }

    private static int Median(int[] values)
    {
        Array.Sort(values);
        return values.Length == 0 ? int.MaxValue : values[values.Length / 2];
    }

    private Track Lay(GenomeMap map, Track? guide)
    {
        var placed = map.Genome.Parts.Select(chromosome =>
        {
            int[] ranks = ShownRanksOf(chromosome, map);
            bool isFlipped = guide is not null && Votes(map, ranks, guide).FirstOrDefault(vote => vote != 0) < 0;
            int place =
                guide is null || map.Genome.Parts.Length == 1 ? 0 : Median(Array.ConvertAll(ranks, guide.IndexOf));
            return (Turn: new Turn(chromosome, StartOf(chromosome, map, isFlipped), isFlipped), Place: place);
        });
        var turns = placed.OrderBy(entry => entry.Place).Select(entry => entry.Turn);
        return new Track(map, turns, tree.IsCircular, context);
    }

    private int[] ShownRanksOf(Chromosome chromosome, GenomeMap map) =>
        [
            .. Enumerable
                .Range(chromosome.First, chromosome.GeneCount)
                .Select(position => map.RankAt[position])
                .Where(rank => rank >= 0 && (region?.Contains(rank, GeneCount) ?? true)),
        ];

    /// <summary>The offset of the leftmost gene. A circle opens outside the region, so as not to cut it.</summary>
    private int StartOf(Chromosome chromosome, GenomeMap map, bool isFlipped)
    {
        int openingRank = anchor ?? (region is { } shown ? (shown.Start + shown.Size) % GeneCount : 0);
        int opening = map.PositionOfRank[openingRank] - chromosome.First;
        bool mayRotate = chromosome.IsCircular && (map.Genome.Parts.Length == 1 || tree.IsCircular);
        if (mayRotate && opening >= 0 && opening < chromosome.GeneCount)
            return opening;
        return isFlipped ? chromosome.GeneCount - 1 : 0;
    }

    /// <summary>Reasons to keep a chromosome as it is (above 0) or to flip it, the weightiest first.</summary>
    private IEnumerable<int> Votes(GenomeMap map, int[] ranks, Track guide)
    {
        if (map.Genome.HasStrands && guide.Map.Genome.HasStrands)
        {
            int Agreement(int rank) => map.IsReversed(rank) == guide.PointsLeft(rank) ? 1 : -1;
            yield return ranks.Where(rank => rank == anchor).Sum(Agreement);
            yield return ranks.Sum(Agreement);
            yield return ranks.Length == 0 ? 0 : Agreement(ranks.Min());
        }

        int[] places = Array.ConvertAll(ranks, guide.IndexOf);
        int CountSteps(Func<int, int, bool> isStep) => places.Zip(places.Skip(1), isStep).Count(step => step);
        bool Follows(int place, int next) => next == (place + 1) % GeneCount;
        yield return CountSteps(Follows) - CountSteps((place, next) => !Follows(place, next) && Follows(next, place));
    }
}
