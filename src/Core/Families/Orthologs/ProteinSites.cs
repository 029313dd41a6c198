namespace NestedIntervals.Families.Orthologs;

/// <summary>
/// Where each representative protein lies, with all its near copies: in which genomes, and beside which others. A
/// thousand strains then cost little more than one in every later step. Other proteins have empty lists.
/// </summary>
internal sealed class ProteinSites
{
    /// <summary>
    /// A plasmid's protein may be in thousands of species, and each pair of those would be looked at.
    /// </summary>
    private const int MostSpecies = 8;

    public ProteinSites(DistinctProteins proteins, int[] representatives, WorkContext context)
    {
        var neighbourhoods = new Neighbourhoods(proteins.Count);
        var holders = new List<int>?[proteins.Count];
        int[][] contents = new int[proteins.Genomes.Length][];
        var heap = new HeapGuard();
        for (int genome = 0; genome < contents.Length; genome++)
        {
            context.Poll();
            heap.Check();
            int[] genes = Array.ConvertAll(proteins.OfGenes[genome], own => own < 0 ? -1 : representatives[own]);
            neighbourhoods.Add(proteins.Genomes[genome], genes);
            contents[genome] = [.. genes.Where(protein => protein >= 0).Distinct()];
            foreach (int protein in contents[genome])
                (holders[protein] ??= []).Add(genome);
        }

        Representatives = representatives;
        Genomes = Array.ConvertAll(holders, genomes => genomes?.ToArray() ?? []);
        Neighbours = neighbourhoods.Commonest();
        Species = new Species(contents, proteins.Count, context);
        SpeciesOf = Array.ConvertAll<int[], int[]>(Genomes, genomes =>
            genomes.Length == 0
                ? []
                :
                [
                    .. genomes
                        .Select(genome => Species.Of[genome])
                        .Distinct()
                        .OrderBy(number => number)
                        .Take(MostSpecies),
                ]
        );
    }

    /// <summary>For each protein, the one that stands for it and its near copies.</summary>
    public int[] Representatives { get; }

    /// <summary>For each protein, its genomes in order.</summary>
    public int[][] Genomes { get; }

    public int[][] Neighbours { get; }

    public Species Species { get; }

    /// <summary>For each protein, the first few species that have it.</summary>
    public int[][] SpeciesOf { get; }
}
