using NestedIntervals.Genomes;
using NestedIntervals.Search.Spans;

namespace NestedIntervals.Query.Hits;

/// <summary>
/// Where the genes of each family are, by a counting sort of all genes: O(genes) to build, and four bytes a gene. Genes
/// are numbered through all the genomes.
/// </summary>
internal sealed class FamilyPlaces
{
    private readonly NumberedGenomes genomes;
    private readonly GeneOffsets offsets;

    /// <summary>The genes of family f are those of <see cref="genes"/> from starts[f] up to starts[f + 1].</summary>
    private readonly int[] starts;
    private readonly int[] genes;

    public FamilyPlaces(NumberedGenomes genomes, WorkContext context)
    {
        this.genomes = genomes;
        Files = Array.ConvertAll(genomes.Orders, genome => genome.Source);
        offsets = new GeneOffsets(genomes.Orders);
        starts = new int[genomes.FamilyCount + 1];
        foreach (int[] genome in genomes.Signed)
        {
            context.Poll();
            foreach (int signed in genome)
                starts[SignedNumber.Magnitude(signed) + 1]++;
        }

        for (int family = 1; family < starts.Length; family++)
            starts[family] += starts[family - 1];

        genes = new int[offsets.Count];
        int[] next = [.. starts];
        int gene = 0;
        foreach (int[] genome in genomes.Signed)
        {
            context.Poll();
            foreach (int signed in genome)
                genes[next[SignedNumber.Magnitude(signed)]++] = gene++;
        }
    }

    public int GeneCount => genes.Length;

    public string[] GenomeNames => genomes.Names;

    public string?[] Files { get; }

    /// <summary>The genes of some families, for each genome that has any.</summary>
    public List<SoughtGenes> Of(IReadOnlyList<string> families)
    {
        List<(int Gene, int Family)> found = [];
        for (int family = 0; family < families.Count; family++)
        {
            if (genomes.Find(families[family]) is not (>= 0 and var number))
                continue;
            for (int slot = starts[number]; slot < starts[number + 1]; slot++)
                found.Add((genes[slot], family));
        }

        found.Sort((one, other) => one.Gene - other.Gene);
        List<SoughtGenes> sightings = [];
        foreach (var (gene, family) in found)
        {
            var (genome, position) = offsets.Locate(gene);
            if (sightings.Count == 0 || sightings[^1].Genome != genome)
                sightings.Add(new SoughtGenes(genome, genomes.Names[genome], genomes.Orders[genome], []));
            sightings[^1].Genes.Add(new SoughtGene(position, family));
        }

        return sightings;
    }
}
