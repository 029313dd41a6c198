using NestedIntervals.Formats;

namespace NestedIntervals.Tests.Formats;

public class GeneNameTests
{
    private const string Mitochondrion = "nad1 nad2 nad3 ";
    private const string Plastid = "rbcL matK psbA ";

    [Theory]
    [InlineData("cox1", "COI", "CO1", "COX1", "COXI", "MT-CO1", "\"cytochrome c oxidase subunit I\"")]
    [InlineData("nad4l", "ND4L", "nad4L", "mt-Nd4l")]
    [InlineData("cob", "CYTB", "Cytb", "MT-CYB")]
    [InlineData("rrnS", "12S", "RNR1", "rrns", "s-rRNA", "mt-rnr1")]
    [InlineData("trnL2", "trnL-UAA", "trnL-TAA", "trnL1(taa)", "tRNA-Leu(UUR)", "trnL(tta)", "MT-TL1", "L2", "TRNL2")]
    [InlineData("trnL1", "trnL2(tag)", "tRNA-Leu(CUN)", "trnL1(cta)", "MT-TL2")]
    [InlineData("trnS1", "trnS(gct)", "trnS-UCU", "tRNA-Ser(AGY)", "MT-TS2")]
    [InlineData("trnS2", "trnS1(tga)", "tRNA-Ser(UCN)", "MT-TS1")]
    [InlineData("trnA", "A", "TRNA", "trnA-UGC", "tRNA-Ala", "trnAla", "mt-Ta")]
    [InlineData("orf7", "orf7")]
    public void Mitochondrial_spellings_are_unified(string name, params string[] spellings) =>
        Assert.All(spellings, spelling => Assert.Equal($"{Mitochondrion}{name} $", Read(Mitochondrion + spelling)));

    [Theory]
    [InlineData("trnL-UAA", "trnL-TAA", "trnL(uaa)")]
    [InlineData("trnfM-CAU", "trnfM", "tRNA-fMet")]
    [InlineData("trnL", "trnL")]
    [InlineData("rrn16", "16S", "rrn16S")]
    [InlineData("ycf3", "pafI")]
    public void Plastid_spellings_are_unified(string name, params string[] spellings) =>
        Assert.All(spellings, spelling => Assert.Equal($"{Plastid}{name} $", Read(Plastid + spelling)));

    [Theory]
    [InlineData("RNR1 RNR2 ADH1 GAL4")]
    [InlineData("dnaA 16S rrs recF gyrB")]
    [InlineData("A W B C D E")]
    [InlineData("CO1 COX1 FT GI")]
    public void Other_genes_keep_their_names(string genes) => Assert.Equal(genes + " $", Read(genes));

    [Fact]
    public void A_genome_too_large_for_an_organelle_keeps_its_names()
    {
        string genes = "COI ND1 ND2 CYTB " + string.Join(" ", Enumerable.Range(1, 497));
        Assert.Equal(genes + " $", Read(genes));
    }

    [Theory]
    [InlineData("trnL trnL(taa)", "trnL1 trnL2")]
    [InlineData("trnL trnL", "trnL trnL")]
    [InlineData("trnM(cat) trnM(tat)", "trnM-CAU trnM-UAU")]
    public void Two_tRNAs_of_one_amino_acid_are_told_apart_where_they_can_be(string genes, string names) =>
        Assert.Equal($"{Mitochondrion}{names} $", Read(Mitochondrion + genes));

    [Fact]
    public void Guessed_tRNA_numbers_draw_a_warning_only_in_a_mix_of_sources()
    {
        Assert.Empty(Input.Warnings(Input.TextOf("two.crex")));
        Assert.Empty(Input.Warnings(Input.TextOf("mitochondrion.gb"), Input.TextOf("mitos.gff")));
        Assert.Contains(
            "a guess in 2 genomes",
            Assert.Single(Input.Warnings(Input.TextOf("mitochondrion.gb"), Input.TextOf("two.crex")))
        );
    }

    [Fact]
    public void Synonyms_come_first_and_can_swap_names() =>
        Assert.Equal(
            Mitochondrion + "trnL2 trnL1 cox1 $",
            Read(
                Mitochondrion + "trnL1 trnL2 Barcode",
                new()
                {
                    Synonyms =
                    {
                        ["trnL1"] = "trnL2",
                        ["trnL2"] = "trnL1",
                        ["barcode"] = "COI",
                    },
                }
            )
        );

    [Fact]
    public void The_table_can_be_switched_off() =>
        Assert.Equal(
            "COI ND1 CYTB x $",
            Read("COI ND1 CYTB 7", new() { UnifyOrganelleNames = false, Synonyms = { ["7"] = "x" } })
        );

    [Fact]
    public void A_synonym_needs_a_name() =>
        Verify.Refused(ErrorCode.InvalidArgument, () => Read("a", new() { Synonyms = { ["a"] = " " } }));

    private static string Read(string genes, ReadOptions? options = null) =>
        new GeneOrderReader(options).ReadGenes(genes).Orders();
}
