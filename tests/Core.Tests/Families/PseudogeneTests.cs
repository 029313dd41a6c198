using NestedIntervals.Families;
using NestedIntervals.Families.Proteins;
using NestedIntervals.Formats.Stored;
using NestedIntervals.Tests.Formats;
using static NestedIntervals.Tests.Families.Simulated;

namespace NestedIntervals.Tests.Families;

/// <summary>Which genes are pseudogenes, and what is left of them.</summary>
public sealed class PseudogeneTests : IDisposable
{
    private const string Bases = "ttgaaatggcccatgtaaaaatgggggatgcccaaa";

    private readonly Simulated files = new();

    public void Dispose() => files.Dispose();

    [Theory]
    [InlineData("gene 13..24 | /pseudo", "P")]
    [InlineData("gene 13..24 | CDS 13..24 | /pseudogene=\"unitary\"", "P")]
    [InlineData("gene 13..24 | tRNA 13..24 | /pseudo | CDS 28..36", "P.")]
    [InlineData("gene 13..24 | /gene=\"a\" | CDS 13..21 | /gene=\"a\" | /pseudo | CDS 13..24 | /gene=\"a\"", ".")]
    [InlineData("CDS 28..>36 | /pseudo", "P")]
    [InlineData("CDS 13..24 | /pseudo | /translation=\"MXKW\"", "P")]
    [InlineData("CDS 28..>36 | /pseudogene=\"unitary\" | /translation=\"MPK\"", "P")]
    [InlineData("gene 28..>36 | /pseudo | rRNA 28..>36 | /note=\"(3' truncated)\" | /pseudo", ".")]
    public void A_flat_file_marks_them(string table, string marks) =>
        Assert.Equal(marks, Marks(files.Read("a.gb", FlatFileTests.Record(table, bases: Bases))));

    [Theory]
    [InlineData("pseudogene 13 24 + ID=a | CDS 13 24 + Parent=a | gene 28 36 + ID=b", "P.")]
    [InlineData("gene 13 24 + ID=a;gene_biotype=transcribed_pseudogene", "P")]
    [InlineData("gene 13 24 + ID=a | CDS 13 24 + Parent=a;pseudo=true | CDS 28 36 + ID=b;pseudo=false", "P.")]
    [InlineData("region 1 36 + ID=r | CDS 13 24 + ID=a;pseudo=True | CDS 28 36 + ID=b;pseudo=true", "PP")]
    public void GFF_marks_them(string rows, string marks) =>
        Assert.Equal(marks, Marks(files.Read("a.gff", GffTests.Rows(rows))));

    [Theory]
    [InlineData("gene,start,IsPseudogene\na,1,True\nb,9,False\n")]
    [InlineData("gene,start,class\na,1,pseudogene\nb,9,protein_coding\n")]
    [InlineData("gene,start,product\na,1,(pseudo) kinase\nb,9,(3' truncated) pseudouridine synthase\n")]
    public void A_table_marks_them(string table) => Assert.Equal("P.", Marks(files.Read("a.csv", table)));

    [Theory]
    [InlineData("")]
    [InlineData(" | /pseudo")]
    public void A_gene_that_Bakta_marks_at_the_end_of_a_contig_has_its_protein(string markOfCds)
    {
        string table = $"gene 28..>36 | /pseudo | CDS 28..>36 | /translation=\"MPK\"{markOfCds}";
        var genomes = files.Read("a.gb", FlatFileTests.Record(table, bases: Bases));
        Assert.Equal((".", "MPK"), (Marks(genomes), ProteinsOf(genomes)));
    }

    [Fact]
    public void In_Baktas_GFF_a_cut_gene_is_translated_without_a_start()
    {
        string rows = GffTests.Rows("region 1 36 + ID=r | CDS 1 9 +0 ID=a;pseudo=True | CDS 28 36 +0 ID=b;pseudo=True");
        var genomes = files.Read("a.gff", $"{rows}\n##FASTA\n>c\n{Bases}\n");
        Assert.Equal(("..", "LKW MPK"), (Marks(genomes), ProteinsOf(genomes)));
    }

    [Fact]
    public void Their_translations_and_bases_are_found()
    {
        const string Table =
            "CDS 1..6 | /translation=\"MK\" | gene complement(7..12) | /pseudo | CDS join(13..18,22..24) | /pseudo"
            + " | /translation=\"M*W\" | tRNA 28..33 | /pseudo";
        var genomes = files.Read("a.gb", FlatFileTests.Record(Table, bases: Bases));
        var proteomes = ProteinFinder.Find(genomes, new FamilyOptions(), WorkContext.Silent);
        Assert.Equal(
            [new(1, null, "GGGCCA"), new(2, "MXW", "ATGTAATGG")],
            Pseudogenes.Find(proteomes, new BaseFinder(genomes, new FamilyOptions()), WorkContext.Silent)[0]
        );
    }

    [Fact]
    public void They_survive_serialisation_and_subsets()
    {
        var genome = files.Read("a.csv", "gene,start,pseudo\na,1,no\nb,9,yes\n")[0];
        Assert.False(genome.Table.IsBrokenAt(1));
        genome = genome.With(genes: genome.Table with { PseudogenesAreBroken = true });
        var genes = SerializedGenome.Read(SerializedGenome.Write(genome)).Table.Subset([1, 0]);
        Assert.Equal((true, false), (genes.IsBrokenAt(0), genes.IsBrokenAt(1)));
    }

    private static string Marks(IEnumerable<GeneOrder> genomes) =>
        string.Concat(genomes.SelectMany(genome => genome.Genes).Select(gene => gene.IsPseudogene ? "P" : "."));
}
