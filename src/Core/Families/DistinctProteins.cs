using System.Text;
using NestedIntervals.Families.Proteins;
using NestedIntervals.Genomes;

namespace NestedIntervals.Families;

/// <summary>
/// The different proteins of some genomes, numbered from the longest down and then by letters: alike in any order of
/// genomes.
/// </summary>
internal sealed class DistinctProteins
{
    /// <summary>
    /// Keeps a byte for each distinct letter, and no proteome: they may be read as they are asked for.
    /// </summary>
    public DistinctProteins(IEnumerable<Proteome> proteomes, WorkContext context)
    {
        var arrivals = new Dictionary<byte[], int>(SameLetters.Instance);
        int NumberOf(string? protein)
        {
            if (protein is null)
                return -1;
            byte[] letters = Encoding.ASCII.GetBytes(protein);
            return arrivals.TryGetValue(letters, out int number) ? number : arrivals[letters] = arrivals.Count;
        }

        var read = proteomes
            .Select(one => (one.Genome, one.Kinds, Numbers: Array.ConvertAll(one.Proteins, NumberOf)))
            .ToList();
        Genomes = [.. read.Select(one => one.Genome)];
        Kinds = [.. read.Select(one => one.Kinds)];
        OfGenes = [.. read.Select(one => one.Numbers)];

        var sorted = arrivals.ToList();
        sorted.Sort((one, other) => SameLetters.LongestFirst(one.Key, other.Key), context);
        Letters = [.. sorted.Select(protein => protein.Key)];
        Lengths = Array.ConvertAll(Letters, protein => protein.Length);
        Renumber([.. sorted.Select(protein => protein.Value)], context);
        Rooms = new Room[Count];
        for (int genome = 0; genome < Genomes.Length; genome++)
            MeasureRooms(Genomes[genome], OfGenes[genome]);
    }

    public int Count => Letters.Length;

    /// <summary>In ASCII.</summary>
    public byte[][] Letters { get; }

    public int[] Lengths { get; }

    public GeneOrder[] Genomes { get; }

    /// <summary>For each genome, what its file says of each gene.</summary>
    public GeneKind[][] Kinds { get; }

    /// <summary>For each genome, the number of each gene's protein, or -1.</summary>
    public int[][] OfGenes { get; }

    /// <summary>For each protein, the most room that any of its genes has.</summary>
    public Room[] Rooms { get; }

    /// <summary>The same, where each representative has the most room of any protein that it stands for.</summary>
    public Room[] RoomsOf(int[] representatives)
    {
        Room[] rooms = [.. Rooms];
        for (int member = 0; member < Count; member++)
            rooms[representatives[member]] = rooms[representatives[member]].Or(Rooms[member]);
        return rooms;
    }

    private void MeasureRooms(GeneOrder genome, int[] numbers)
    {
        var rooms = Room.OfGenes(genome);
        for (int position = 0; position < rooms.Length; position++)
        {
            if (numbers[position] is >= 0 and var protein)
                Rooms[protein] = Rooms[protein].Or(rooms[position]);
        }
    }

    private void Renumber(int[] arrivals, WorkContext context)
    {
        int[] numbers = new int[Count];
        for (int number = 0; number < Count; number++)
            numbers[arrivals[number]] = number;
        foreach (int[] genes in OfGenes)
        {
            context.Poll();
            for (int position = 0; position < genes.Length; position++)
                genes[position] = genes[position] < 0 ? -1 : numbers[genes[position]];
        }
    }
}
