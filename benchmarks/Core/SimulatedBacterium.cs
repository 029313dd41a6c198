using System.Text;
using static System.FormattableString;

namespace NestedIntervals.Benchmarks;

/// <summary>
/// An annotated genome of random proteins, laid out as RefSeq and Prokka lay theirs out. All have the same families.
/// Species differ in a third of the amino acids, and strains in one in 200.
/// </summary>
public sealed class SimulatedBacterium
{
    private const string AminoAcids = "AAAACDDDEEEFFGGGGHIIIKKKLLLLLMNNPPQQRRRSSSTTTVVVVWYY";
    private const string Code = "FFLLSSSSYY**CC*WLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG";
    private const string Margin = "                     ";

    private readonly List<(
        int Start,
        int End,
        bool IsReversed,
        string Tag,
        string? Symbol,
        string Product,
        string Protein
    )> genes = [];
    private readonly StringBuilder bases = new();

    public SimulatedBacterium(int species, int strain, int geneCount)
    {
        Name = Invariant($"S{species}x{strain}");
        Random ancestor = new(1),
            ofSpecies = new(100 + species),
            ofStrain = new(10_000 + (1000 * species) + strain);
        for (int gene = 0; gene < geneCount; gene++)
        {
            char[] protein = ancestor.GetItems<char>(AminoAcids, 60 + ancestor.Next(250) + ancestor.Next(250));
            Mutate(protein, 0.2, ofSpecies);
            Mutate(protein, 0.0025, ofStrain);
            protein[0] = 'M';
            bases.Append(ofSpecies.GetItems<char>("acgt", 20 + ofSpecies.Next(200)));
            int start = bases.Length + 1;
            bool isReversed = ancestor.Next(2) == 0;
            Encode(new string(protein) + "*", isReversed);
            string? symbol =
                ancestor.Next(2) == 0
                    ? null
                    : new string(ancestor.GetItems<char>("abcdefghiklmnoprstuvy", 3)) + (char)('A' + ancestor.Next(26));
            string product =
                ancestor.Next(6) == 0
                    ? "hypothetical protein"
                    : Invariant($"DUF{gene} domain-containing family protein");
            genes.Add(
                (
                    start,
                    bases.Length,
                    isReversed,
                    Invariant($"{Name}_RS{5 * gene:D5}"),
                    symbol,
                    product,
                    new string(protein)
                )
            );
        }
    }

    public string Name { get; }

    public string GenBank()
    {
        var text = new StringBuilder()
            .Append(Invariant($"LOCUS       NZ_{Name} {bases.Length} bp    DNA     circular CON 01-JAN-2025\n"))
            .Append(Invariant($"DEFINITION  Fictibacter {Name}, complete genome.\n"))
            .Append(Invariant($"VERSION     NZ_{Name}.1\nFEATURES             Location/Qualifiers\n"))
            .Append(Invariant($"     source          1..{bases.Length}\n{Margin}/organism=\"Fictibacter {Name}\"\n"));
        foreach (var (start, end, isReversed, tag, symbol, product, protein) in genes)
        {
            string place = isReversed ? Invariant($"complement({start}..{end})") : Invariant($"{start}..{end}"),
                accession = Invariant($"WP_{start:D9}.1");
            string[] names =
            [
                .. symbol is null ? [] : new[] { $"/gene=\"{symbol}\"" },
                $"/locus_tag=\"{tag}\"",
                $"/old_locus_tag=\"{tag.Replace("RS", "")}\"",
            ];
            AppendFeature(text, "gene", place, names);
            AppendFeature(
                text,
                "CDS",
                place,
                [
                    .. names,
                    $"/inference=\"COORDINATES: similar to AA sequence:RefSeq:{accession}\"",
                    "/note=\"Derived by computational analysis of a simulated genome, "
                        + "with the method of gene prediction: none at all.\"",
                    "/codon_start=1",
                    "/transl_table=11",
                    $"/product=\"{product}\"",
                    $"/protein_id=\"{accession}\"",
                    $"/translation=\"{protein}\"",
                ]
            );
        }

        text.Append("ORIGIN\n");
        string sequence = bases.ToString();
        for (int at = 0; at < sequence.Length; at += 10)
        {
            if (at % 60 == 0)
                text.Append(Invariant($"{(at > 0 ? "\n" : "")}{at + 1, 9}"));
            text.Append(' ').Append(sequence, at, Math.Min(10, sequence.Length - at));
        }

        return text.Append("\n//\n").ToString();
    }

    public string Gff3()
    {
        var text = new StringBuilder(Invariant($"##gff-version 3\n##sequence-region {Name}_1 1 {bases.Length}\n"));
        foreach (var (start, end, isReversed, tag, symbol, product, _) in genes)
        {
            string place = Invariant($"{start}\t{end}\t.\t{(isReversed ? '-' : '+')}"),
                names = symbol is null ? "" : $"Name={symbol};gene={symbol};";
            string likeness = symbol is null
                ? ""
                : Invariant($",similar to AA sequence:UniProtKB:P{start % 100_000:D5}");
            text.Append(Invariant($"{Name}_1\tprokka\tgene\t{place}\t.\tID={tag}_gene;{names}locus_tag={tag}\n"));
            text.Append(Invariant($"{Name}_1\tProdigal:002006\tCDS\t{place}\t0\tID={tag};Parent={tag}_gene;{names}"));
            text.Append(Invariant($"inference=ab initio prediction:Prodigal:002006{likeness};"));
            text.Append(Invariant($"locus_tag={tag};product={product}\n"));
        }

        text.Append(Invariant($"##FASTA\n>{Name}_1\n"));
        foreach (char[] line in bases.ToString().ToUpperInvariant().Chunk(60))
            text.Append(line).Append('\n');
        return text.ToString();
    }

    private static void Mutate(char[] protein, double rate, Random random)
    {
        for (int at = 0; at < protein.Length; at++)
            protein[at] = random.NextDouble() < rate ? AminoAcids[random.Next(AminoAcids.Length)] : protein[at];
    }

    private static void AppendFeature(StringBuilder text, string key, string place, string[] qualifiers)
    {
        text.Append("     ").Append(key.PadRight(16)).Append(place).Append('\n');
        foreach (char[] line in qualifiers.SelectMany(qualifier => qualifier.Chunk(58)))
            text.Append(Margin).Append(line).Append('\n');
    }

    private void Encode(string protein, bool isReversed)
    {
        string letters = isReversed ? "agtc" : "tcag";
        for (int index = 0; index < protein.Length; index++)
        {
            int codon = Code.IndexOf(protein[isReversed ? protein.Length - 1 - index : index]);
            bases
                .Append(letters[isReversed ? codon % 4 : codon / 16])
                .Append(letters[codon / 4 % 4])
                .Append(letters[isReversed ? codon / 16 : codon % 4]);
        }
    }
}
