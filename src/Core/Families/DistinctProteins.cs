using System.Runtime.CompilerServices;
using NestedIntervals.Families.Proteins;
using NestedIntervals.Genomes;

namespace NestedIntervals.Families;

/// <summary>
/// How many bases lie between a gene and the ends of its contig, before its start and after its stop.
/// </summary>
internal readonly record struct Room(long Before, long After)
{
    public static readonly Room Unlimited = new(long.MaxValue, long.MaxValue);

    public Room Or(Room other) => new(Math.Max(Before, other.Before), Math.Max(After, other.After));
}

/// <summary>
/// The different proteins of some genomes, numbered from the longest down and then by letters: alike in any order of
/// genomes.
/// </summary>
internal sealed class DistinctProteins
{
    public DistinctProteins(Proteome[] proteomes, WorkContext context)
    {
        var numbers = new Dictionary<string, int>(new SameString());
        foreach (var proteome in proteomes)
        {
            context.Poll();
            foreach (string protein in proteome.Proteins.OfType<string>())
                numbers[protein] = 0;
        }

        List<string> sorted = [.. numbers.Keys];
        sorted.Sort(
            (one, other) => one.Length != other.Length ? other.Length - one.Length : string.CompareOrdinal(one, other),
            context
        );
        Letters = [.. sorted];
        for (int number = 0; number < Letters.Length; number++)
            numbers[Letters[number]] = number;
        OfGenes = proteomes.Map(
            proteome => Array.ConvertAll(proteome.Proteins, protein => protein is null ? -1 : numbers[protein]),
            context
        );
        Rooms = new Room[Letters.Length];
        for (int genome = 0; genome < proteomes.Length; genome++)
            MeasureRooms(proteomes[genome].Genome, OfGenes[genome]);
    }

    public string[] Letters { get; }

    /// <summary>For each genome, the number of each gene's protein, or -1.</summary>
    public int[][] OfGenes { get; }

    /// <summary>For each protein, the most room that any of its genes has.</summary>
    public Room[] Rooms { get; }

    /// <summary>Without a length, the contig is taken to end with its last gene.</summary>
    private static Room RoomOf(GeneTable genes, Chromosome contig, int position)
    {
        if (contig.IsCircular || !genes.HasCoordinatesAt(position))
            return Room.Unlimited;
        long length = contig.BasePairs ?? genes.Ends![contig.First + contig.GeneCount - 1];
        var (left, right) = (genes.Starts![position] - 1, length - genes.Ends![position]);
        return genes.IsReversedAt(position) ? new Room(right, left) : new Room(left, right);
    }

    private void MeasureRooms(GeneOrder genome, int[] numbers)
    {
        foreach (var contig in genome.Parts)
        {
            for (int position = contig.First; position < contig.First + contig.GeneCount; position++)
            {
                if (numbers[position] is >= 0 and var protein)
                    Rooms[protein] = Rooms[protein].Or(RoomOf(genome.Table, contig, position));
            }
        }
    }

    /// <summary>
    /// <see cref="ProteinFinder"/> gives equal proteins one string, so their letters need not be hashed again.
    /// </summary>
    private sealed class SameString : IEqualityComparer<string>
    {
        public bool Equals(string? one, string? other) => ReferenceEquals(one, other);

        public int GetHashCode(string text) => RuntimeHelpers.GetHashCode(text);
    }
}
