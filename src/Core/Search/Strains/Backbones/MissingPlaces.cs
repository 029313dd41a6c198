using NestedIntervals.Genomes;
using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search.Strains.Backbones;

/// <summary>
/// Tells whether an assembly lacks the place where the other genomes have a cluster, so that the cluster's absence
/// proves nothing. A place is known by the markers on both sides of a locus. Species keep no order, so among them only
/// a contig that ends at a marker right beside the cluster raises a doubt.
/// </summary>
internal sealed class MissingPlaces
{
    /// <summary>A mobile element has a place in every genome, and the commonest speak for the rest.</summary>
    private const int MostPlaces = 8;

    /// <summary>A contig shows a place if it has so many genes from where the cluster would begin.</summary>
    private const int GenesToShow = 3;

    /// <summary>
    /// A plasmid has no place, so its absence is doubted in a strain that lacks much of the backbone.
    /// </summary>
    private const double LeastCompleteness = 0.9;

    private readonly Backbone backbone;
    private readonly Lookout lookout;
    private readonly List<(int Loci, Border[] Sides)> places;

    private MissingPlaces(Backbone backbone, IEnumerable<(int Genome, Stretch Stretch)> loci)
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

    private bool AreStrains => backbone.WhyNotStrains is null;

    /// <summary>Marks as uncertain the genomes that lack both a cluster and its place. A circle is complete.</summary>
    /// <param name="standings">What each genome has.</param>
    /// <param name="genomes">The genomes.</param>
    /// <param name="loci">Where the cluster is.</param>
    /// <param name="backbone">Is asked only if some genome is in doubt.</param>
    public static void Mark(
        Standing[] standings,
        GeneOrder[] genomes,
        IEnumerable<(int Genome, Stretch Stretch)> loci,
        Func<Backbone> backbone
    )
    {
        MissingPlaces? places = null;
        for (int genome = 0; genome < standings.Length; genome++)
        {
            var standing = standings[genome];
            if (IsClosed(genomes[genome]) || standing.IsUncertain || PresenceRule.Has(standing.State))
                continue;
            if ((places ??= new MissingPlaces(backbone(), loci)).AreMissingFrom(genome))
                standings[genome] = standing with { IsUncertain = true };
        }
    }

    /// <summary>How many of the genomes that lack a family have its place. All of them, if it has none.</summary>
    public static int CountSeenAbsences(Backbone backbone, int family)
    {
        var (sites, road) = (backbone.Sites, backbone.Sites.Road);
        var genes = new ArraySegment<Site>(sites.All, sites.First(family), sites.CountOf(family));
        var own = new MissingPlaces(
            backbone,
            genes.Select(site => (site.Genome, road.StretchOf(site.Genome, site.Gene, site.Gene)))
        );
        return Enumerable
            .Range(0, road.Genomes.Count)
            .Except(genes.Select(site => site.Genome))
            .Count(genome =>
                own.places.Count == 0 || IsClosed(road.Genomes.Orders[genome]) || !own.AreMissingFrom(genome)
            );
    }

    private static bool IsClosed(GeneOrder genome) => Array.TrueForAll(genome.Parts, part => part.IsCircular);

    private static Border[] Farthest(IEnumerable<Border> sides) =>
        [.. sides.GroupBy(side => side.End, (end, same) => new Border(end, same.Max(side => side.Between)))];

    /// <summary>Whether the genome shows fewer than half of the places, counted by their loci.</summary>
    private bool AreMissingFrom(int genome)
    {
        if (places.Count == 0)
            return AreStrains && backbone.CompletenessOf(genome) < LeastCompleteness;
        bool IsShown(Border[] sides) => Array.Exists(sides, side => Shows(genome, side));
        return places.Sum(place => IsShown(place.Sides) ? place.Loci : -place.Loci) < 0;
    }

    private Border[] SidesOf(int genome, Stretch locus)
    {
        int horizon = AreStrains ? Lookout.Horizon : GenesToShow;
        Border?[] sides =
        [
            lookout.NextMarker(genome, locus, GeneRoad.Backward, horizon),
            lookout.NextMarker(genome, locus, GeneRoad.Forward, horizon),
        ];
        return [.. sides.OfType<Border>()];
    }

    private bool Shows(int genome, Border side)
    {
        var outlook = lookout.From(side.End, genome, side.Between + GenesToShow);
        if (!AreStrains)
            return outlook != Outlook.ContigEnds;
        foreach (int end in backbone.Order.AndBehind(side.End).Skip(1).TakeWhile(_ => outlook == Outlook.NoMarker))
            outlook = lookout.From(end, genome);
        return outlook == Outlook.ContigGoesOn;
    }
}
