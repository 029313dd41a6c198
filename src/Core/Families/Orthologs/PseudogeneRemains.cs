using System.Text;
using NestedIntervals.Families.Proteins;
using NestedIntervals.Genomes;

namespace NestedIntervals.Families.Orthologs;

/// <summary>
/// What the pseudogenes of some genomes still code for. They are aligned with the intact proteins and take no part in
/// making families, so that a broken gene can neither join two families nor keep them apart.
/// </summary>
/// <param name="genomes">All the genomes.</param>
/// <param name="options">Where their bases may be.</param>
internal sealed class PseudogeneRemains(IReadOnlyList<GeneOrder> genomes, FamilyOptions options)
{
    /// <summary>In codons. A wrong frame has a stop about every twenty.</summary>
    private const int ShortestOpenStretch = 25;

    private readonly Dictionary<byte[], int> numbers = new(SameLetters.Instance);

    /// <summary>The different readings: a stated translation, or else each of the three frames.</summary>
    public List<byte[]> Letters { get; } = [];

    public List<Remnant> Genes { get; } = [];

    /// <summary>Passes the proteomes on without their pseudogenes, which it keeps.</summary>
    public IEnumerable<Proteome> TakeFrom(IEnumerable<Proteome> proteomes, WorkContext context)
    {
        var finder = new BaseFinder(genomes, options);
        using var rest = proteomes.GetEnumerator();
        for (int passed = 0; ; )
        {
            // One proteome for each thread is in memory at a time.
            List<Proteome> batch = [];
            while (batch.Count < Math.Max(1, context.MaximumThreads) && rest.MoveNext())
                batch.Add(rest.Current);
            if (batch.Count == 0)
                yield break;
            var found = Pseudogenes.Find(batch, finder, context);
            for (int index = 0; index < batch.Count; index++, passed++)
            {
                foreach (var gene in found[index])
                    Take(gene, batch[index], passed);
                yield return batch[index];
            }
        }
    }

    private void Take(Pseudogene gene, Proteome proteome, int genome)
    {
        proteome.Proteins[gene.Position] = null;
        var code = GeneticCode.Find(proteome.GeneticCode) ?? GeneticCode.Find(GeneticCode.Usual)!;
        string[] readings = gene.Translation is { } stated
            ? [stated]
            : [.. Enumerable.Range(0, 3).Select(frame => OpenStretches(gene.Bases!, frame, code))];
        int codons = gene.Translation?.Length ?? (gene.Bases!.Length / 3);
        Genes.Add(
            new Remnant(genome, gene.Position, [.. readings.Where(letters => letters != "").Select(NumberOf)], codons)
        );
    }

    /// <summary>The long stretches without a stop in one frame, with an X between each two.</summary>
    private static string OpenStretches(string bases, int frame, GeneticCode code) =>
        string.Join(
            "X",
            Translator.ReadFrame(bases, frame, code).Split('*').Where(open => open.Length >= ShortestOpenStretch)
        );

    private int NumberOf(string reading)
    {
        byte[] letters = Encoding.ASCII.GetBytes(reading);
        if (numbers.TryGetValue(letters, out int number))
            return number;
        Letters.Add(letters);
        return numbers[letters] = Letters.Count - 1;
    }

    /// <summary>A pseudogene, the numbers of its readings among the letters, and its length.</summary>
    public readonly record struct Remnant(int Genome, int Position, int[] Readings, int Codons);
}
