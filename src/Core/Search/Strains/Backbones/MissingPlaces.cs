using NestedIntervals.Genomes;
using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search.Strains.Backbones;

/// <summary>
/// Tells whether an assembly lacks the place where the other genomes have a cluster, so that the cluster's absence
/// proves nothing. A place is known by the markers on both sides of a locus.
/// </summary>
internal sealed class MissingPlaces
{
    /// <summary>A mobile element has a place in every genome, and the commonest speak for the rest.</summary>
    private const int MostPlaces = 8;

    /// <summary>A contig shows a place if it goes on for so many genes beyond where the cluster would begin.</summary>
    private const int GenesToShow = 3;

    /// <summary>
    /// A plasmid has no place, so its absence is doubted in a genome that lacks much of the backbone.
    /// </summary>
    private const double LeastCompleteness = 0.9;

    private readonly Backbone backbone;
    private readonly Lookout lookout;
    private readonly List<(int Loci, (int End, int Between)[] Sides)> places;

    public MissingPlaces(Backbone backbone, IEnumerable<(int Genome, Stretch Stretch)> loci)
    {
        (this.backbone, lookout) = (backbone, new Lookout(backbone));
        places =
        [
            .. loci.Select(locus => SidesOf(locus.Genome, locus.Stretch))
                .Where(sides => sides.Length > 0)
                .GroupBy(sides => sides.Aggregate(0UL, (key, side) => key + backbone.Order.KeyOf(side.End)))
                .OrderByDescending(same => same.Count())
                .ThenBy(same => same.Key)
                .Take(MostPlaces)
                .Select(same => (same.Count(), Farthest(same.SelectMany(sides => sides)))),
        ];
    }

    /// <summary>Whether the genome shows fewer than half of the places, counted by their loci.</summary>
    public bool AreMissingFrom(int genome)
    {
        if (places.Count == 0)
            return backbone.Families.Length > 0 && backbone.CompletenessOf(genome) < LeastCompleteness;
        return places.Sum(place => Array.Exists(place.Sides, side => Shows(genome, side)) ? place.Loci : -place.Loci)
            < 0;
    }

    private static (int End, int Between)[] Farthest(IEnumerable<(int End, int Between)> sides) =>
        [.. sides.GroupBy(side => side.End, (_, same) => same.Max())];

    private (int End, int Between)[] SidesOf(int genome, Stretch locus) =>
        [
            .. new[] { GeneRoad.Backward, GeneRoad.Forward }
                .Select(direction => lookout.NextMarker(genome, locus, direction))
                .OfType<(int, int)>(),
        ];

    private bool Shows(int genome, (int End, int Between) side)
    {
        foreach (int end in backbone.Order.AndBehind(side.End))
        {
            var outlook = lookout.From(end, genome, end == side.End ? side.Between + GenesToShow : Lookout.Horizon);
            if (outlook != Outlook.NoMarker)
                return outlook == Outlook.ContigGoesOn;
        }

        return false;
    }
}
