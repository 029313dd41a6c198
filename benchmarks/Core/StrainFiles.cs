using static System.FormattableString;

namespace NestedIntervals.Benchmarks;

/// <summary>
/// Writes strains as GFF3 in Prokka's layout, and tables of their families. One gene in fifty is in no table, as the
/// RNAs of a real genome are not.
/// </summary>
public sealed class StrainFiles(string folder, int genes)
{
    private const int GenesForOneUnlisted = 50;

    public string[] Genomes(int count) => [.. Enumerable.Range(0, count).Select(Genome)];

    public string TwoColumns(int strains) =>
        Write(
            Invariant($"pairs{strains}.tsv"),
            from strain in Enumerable.Range(0, strains)
            from gene in Listed()
            select Invariant($"{Id(strain, gene)}\tF{gene}")
        );

    /// <summary>Its columns are not named like the files, so that each genome has to be found by its ids.</summary>
    public string Wide(int strains)
    {
        string Row(string first, Func<int, string> cell) =>
            $"{first}\t{string.Join('\t', Enumerable.Range(0, strains).Select(cell))}";
        return Write(
            Invariant($"wide{strains}.tsv"),
            Listed()
                .Select(gene => Row(Invariant($"F{gene}"), strain => Id(strain, gene)))
                .Prepend(Row("Orthogroup", strain => Invariant($"proteome{strain}")))
        );
    }

    private static string Id(int strain, int gene) => Invariant($"S{strain:D5}_{gene:D5}");

    private IEnumerable<int> Listed() => Enumerable.Range(0, genes).Where(gene => gene % GenesForOneUnlisted > 0);

    private string Genome(int strain) =>
        Write(
            Invariant($"strain{strain}.gff3"),
            from gene in Enumerable.Range(0, genes)
            let id = Id(strain, gene)
            select Invariant($"chr\tsim\tCDS\t{(1000 * gene) + 1}\t{(1000 * gene) + 900}\t.\t+\t0\t")
                + Invariant($"ID={id};locus_tag={id};product=protein {gene}")
        );

    private string Write(string name, IEnumerable<string> lines)
    {
        string path = Path.Combine(folder, name);
        File.WriteAllLines(path, lines);
        return path;
    }
}
