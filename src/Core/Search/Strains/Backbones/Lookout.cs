using NestedIntervals.Genomes;
using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search.Strains.Backbones;

/// <summary>What an assembly shows beyond one end of a marker. A better view has the larger value.</summary>
internal enum Outlook
{
    NoMarker,
    ContigEnds,
    ContigGoesOn,
}

/// <summary>Looks along contigs for the next marker.</summary>
internal sealed class Lookout(Backbone backbone)
{
    /// <summary>Few islands have more genes.</summary>
    public const int Horizon = 300;

    private readonly GeneRoad road = backbone.Sites.Road;

    /// <summary>Whether a genome's contig reaches another marker beyond an end, or at least so many genes.</summary>
    public Outlook From(int end, int genome, int genes = Horizon)
    {
        var best = Outlook.NoMarker;
        foreach (int position in backbone.Order.PositionsOf(MarkerOrder.FamilyOf(end), genome))
        {
            int signed = road.Genomes.Signed[genome][position];
            int direction = MarkerOrder.EndOf(signed, GeneRoad.Forward) == end ? GeneRoad.Forward : GeneRoad.Backward;
            var marker = road.StretchOf(genome, road.Starts[genome] + position, road.Starts[genome] + position);
            bool endsNear = direction == GeneRoad.Forward ? marker.EndsContig(genes) : marker.StartsContig(-genes);
            if (!endsNear || NextMarker(genome, marker, direction, genes) is not null)
                return Outlook.ContigGoesOn;
            best = Outlook.ContigEnds;
        }

        return best;
    }

    /// <summary>The nearest marker beyond a stretch, if it is among so many genes.</summary>
    public Border? NextMarker(int genome, Stretch stretch, int direction, int genes)
    {
        int[] signed = road.Genomes.Signed[genome];
        int edge = direction == GeneRoad.Forward ? stretch.Length - 1 : 0;
        int own = SignedNumber.Magnitude(signed[stretch.Position(edge)]);
        int others = stretch.Chromosome.GeneCount - stretch.Length;
        int room =
            stretch.Chromosome.IsCircular ? others
            : direction == GeneRoad.Forward ? others - stretch.Offset
            : stretch.Offset;
        for (int between = 0; between < Math.Min(genes, room); between++)
        {
            int gene = signed[stretch.Position(edge + (direction * (between + 1)))];
            if (SignedNumber.Magnitude(gene) != own && backbone.Order.IsMarker(SignedNumber.Magnitude(gene)))
                return new(MarkerOrder.EndOf(gene, -direction), between);
        }

        return null;
    }
}
