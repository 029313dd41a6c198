using NestedIntervals.Families.Alignment;
using NestedIntervals.Genomes;

namespace NestedIntervals.Families;

/// <summary>
/// How many bases lie between a gene and the ends of its contig, before its start and after its stop.
/// </summary>
internal readonly record struct Room(long Before, long After)
{
    public static readonly Room Unlimited = new(long.MaxValue, long.MaxValue);

    public static Room[] OfGenes(GeneOrder genome)
    {
        var rooms = new Room[genome.GeneCount];
        foreach (var contig in genome.Parts)
        {
            for (int position = contig.First; position < contig.First + contig.GeneCount; position++)
                rooms[position] = Of(genome.Table, contig, position);
        }

        return rooms;
    }

    public Room Or(Room other) => new(Math.Max(Before, other.Before), Math.Max(After, other.After));

    /// <summary>
    /// Whether the contig ends within the first half of what a protein lacks of a longer one, at its worse end.
    /// </summary>
    public bool Cuts(Residues onLonger, int longerLength, Residues onShorter, int shorterLength)
    {
        int lackedBefore = onLonger.First - onShorter.First;
        int lackedAfter = longerLength - onLonger.Last - (shorterLength - onShorter.Last);
        static long HalfInBases(int residues) => 3L * residues / 2;
        return lackedBefore > lackedAfter ? Before < HalfInBases(lackedBefore) : After < HalfInBases(lackedAfter);
    }

    /// <summary>Without a length, the contig is taken to end with its last gene.</summary>
    private static Room Of(GeneTable genes, Chromosome contig, int position)
    {
        if (contig.IsCircular || !genes.HasCoordinatesAt(position))
            return Unlimited;
        long length = contig.BasePairs ?? genes.Ends![contig.First + contig.GeneCount - 1];
        var (left, right) = (genes.Starts![position] - 1, length - genes.Ends![position]);
        return genes.IsReversedAt(position) ? new Room(right, left) : new Room(left, right);
    }
}
