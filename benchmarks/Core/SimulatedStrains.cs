using static System.FormattableString;

namespace NestedIntervals.Benchmarks;

/// <summary>
/// Strains of one species, each as a GFF3 file with a FASTA file of its proteins. A strain copies an earlier one,
/// changes one residue in a tenth of its proteins, and has ten new genes in place of ten old ones.
/// </summary>
public static class SimulatedStrains
{
    private const string AminoAcids = "AAAACDDDEEEFFGGGGHIIIKKKLLLLLMNNPPQQRRRSSSTTTVVVVWYY";
    private const int GenesReplaced = 10;

    public static void Write(string folder, int count, int genes)
    {
        var random = new Random(1);
        string NewProtein() =>
            "M" + new string(random.GetItems<char>(AminoAcids, 60 + random.Next(250) + random.Next(250)));
        List<string[]> strains =
        [
            [.. Enumerable.Range(0, genes).Select(_ => NewProtein())],
        ];
        while (strains.Count < count)
        {
            string[] strain = Array.ConvertAll(strains[random.Next(strains.Count)], protein =>
                random.Next(10) == 0 ? Mutated(protein, random) : protein
            );
            foreach (int gene in Enumerable.Range(random.Next(genes - GenesReplaced), GenesReplaced))
                strain[gene] = NewProtein();
            strains.Add(strain);
        }

        for (int strain = 0; strain < count; strain++)
            WriteFiles(folder, Invariant($"S{strain:D5}"), strains[strain]);
    }

    private static string Mutated(string protein, Random random)
    {
        char[] letters = protein.ToCharArray();
        letters[random.Next(1, letters.Length)] = AminoAcids[random.Next(AminoAcids.Length)];
        return new string(letters);
    }

    private static void WriteFiles(string folder, string name, string[] proteins)
    {
        using var annotation = new StreamWriter(Path.Combine(folder, name + ".gff"));
        using var fasta = new StreamWriter(Path.Combine(folder, name + ".faa"));
        annotation.Write("##gff-version 3\n");
        for (int gene = 0, start = 1; gene < proteins.Length; gene++)
        {
            int end = start + (3 * proteins[gene].Length) + 2;
            annotation.Write(Invariant($"chromosome\t.\tCDS\t{start}\t{end}\t.\t+\t0\tID={name}_{gene:D5}\n"));
            fasta.Write(Invariant($">{name}_{gene:D5}\n{proteins[gene]}\n"));
            start = end + 100;
        }
    }
}
