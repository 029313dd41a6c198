using System.Globalization;

namespace NestedIntervals.Benchmarks;

/// <summary>
/// The species of <see cref="Bacteria"/> as GFF3 files. As in Prokka's, every gene has a locus tag and a product, and
/// half of the families have a symbol.
/// </summary>
public static class AnnotatedBacteria
{
    private const int BasesPerGene = 1000;

    public static void Write(string folder, int count)
    {
        int number = 0;
        foreach (string genome in Bacteria.Lines(count, Bacteria.SpeciesEvents))
        {
            string tag = FormattableString.Invariant($"S{++number:D5}");
            string[] genes = genome.Split('\n')[^1].Split(' ')[..^1];
            var rows = genes.Select((gene, index) => RowOf(gene, index, tag));
            File.WriteAllLines(Path.Combine(folder, tag + ".gff3"), rows.Prepend("##gff-version 3"));
        }
    }

    private static string RowOf(string gene, int index, string tag)
    {
        string words = int.TryParse(gene.TrimStart('-', 'f'), CultureInfo.InvariantCulture, out int family)
            ? $"{(family % 2 == 0 ? $"gene={SymbolOf(family)};" : "")}product=putative {SymbolOf(family)} family kinase"
            : "product=hypothetical protein";
        var (start, strand) = (1 + (index * BasesPerGene), gene[0] == '-' ? '-' : '+');
        return FormattableString.Invariant(
            $"chr\t.\tCDS\t{start}\t{start + 899}\t.\t{strand}\t0\tID={tag}_{index + 1:D5};{words}"
        );
    }

    private static string SymbolOf(int family) =>
        $"{(char)('a' + (family % 26))}{(char)('a' + (family / 26 % 26))}x{(char)('A' + (family / 676))}";
}
