using NestedIntervals.Formats;

namespace NestedIntervals.Tests.Formats;

public class AnnotationTests
{
    [Theory]
    [InlineData("mitochondrion.gb", "Vermis fictus: MT1", "trnL2 -trnL1 rrnS -cob nad4 trnC trnS2 cox1 @")]
    [InlineData(
        "plastid.gb",
        "Herba ficta: Herba_ficta_chloroplast_v2",
        "-psbA -rps12 trnL-UAA rrn16 trnH-GUG -rrn16 @"
    )]
    [InlineData("species.gb", "Prima una: S1 / Altera duo: S2", "dnaA dnaN recF @ / recF dnaA dnaN $")]
    [InlineData("contigs.gb", "Prima una: contig_2 contig_1", "dnaA dnaN $ recF gyrB $")]
    [InlineData("plasmid.embl", "Prima una K1: P1", "repA -P_2 trnF @")]
    [InlineData("augustus.gtf", "augustus: c1", "g1 -g2 $")]
    [InlineData("ncbi.gff3", "ncbi: NC_1.1", "dnaA -B_2 rpm,H @")]
    [InlineData("ensembl.gff3", "ensembl: 2 10", "Alpha -G2 $ Gamma $")]
    [InlineData("prokka.gff", "prokka: c1", "dnaA -PK_2 -PK_3 recF $")]
    [InlineData("mitos.gff", "mitos: m", "trnL2 -nad4l cox1 @")]
    [InlineData("cds-only.gff3", "cds-only: s1", "-first second $")]
    [InlineData("isoforms.gtf", "isoforms: 1", "g1 -Beta $")]
    [InlineData("genes.bed", "genes: chr2 chr10", "alpha beta -gamma $ delta $")]
    [InlineData("mcscanx.gff", "aa: aa1 aa2 / bb: bb1", "A1 A2 $ A3 $ / B1 $")]
    [InlineData("genes.csv", "Müller's newt: chr2 chr10 / Toad, common: chr1", "alpha -beta $ gamma $ / beta -alpha $")]
    [InlineData("two.cog", "Prima una: 1 / Altera duo: chromosome II", "0012 -? -0007 $ / 0007 0012 $")]
    [InlineData("csbfinder.fasta", "Prima: p1 p2 / Altera: p1", "COG1 -? -COG2 $ COG3 $ / COG2 $")]
    [InlineData("blocks.infercars", "str.A: chr1 / str.B: NC_000001.2 chr1", "-2 1 $ / 2 $ -1 $")]
    public void Each_format_is_recognised_and_read(string file, string names, string orders) =>
        Assert.Equal((names, orders), (Input.Read(file).Names(), Input.Read(file).Orders()));

    [Theory]
    [InlineData(
        "mitochondrion.gb",
        "cytochrome b:1601-2200 ND4:2301-3400 tRNA-Cys:3311-3380 TRNS1:3501-3570 COI:5901-500"
    )]
    [InlineData("plastid.gb", "HF_2:1001-1100 trnL-TAA:1501-2040")]
    [InlineData("ncbi.gff3", "B_1:301-900 B_2:1001-1900 B_3:4801-200")]
    [InlineData("ensembl.gff3", "G1:100-900 G2:2000-2900")]
    [InlineData("cds-only.gff3", "second:500-800")]
    [InlineData("isoforms.gtf", "g1:100-950")]
    [InlineData("genes.bed", "alpha:100-400 beta:411-480 gamma:501-900 delta:1-90")]
    [InlineData("mcscanx.gff", "A1:100-400")]
    public void Genes_keep_their_ids_and_bases(string file, string places) =>
        Assert.Contains(places, Input.Read(file).Places());

    [Theory]
    [InlineData("mitochondrion.gb", "nad4", "ND4", null)]
    [InlineData("prokka.gff", "dnaA", "dnaA", null)]
    [InlineData("isoforms.gtf", "Beta", "Beta", null)]
    [InlineData("isoforms.gtf", "g1", null, null)]
    [InlineData("mitochondrion.gb", "cob", null, "cytochrome b")]
    public void Genes_keep_the_symbol_and_product_of_their_file(
        string file,
        string name,
        string? symbol,
        string? product
    )
    {
        var gene = Input.Read(file)[0].Genes.Single(gene => gene.Name == name);
        Assert.Equal((symbol, product), (gene.Symbol, gene.Product));
    }

    [Fact]
    public void The_genomes_of_a_file_share_their_symbols() =>
        Assert.Single(
            Input
                .Read("species.gb")
                .Select(genome => genome.Genes.Single(gene => gene.Name == "dnaA").Symbol!)
                .Distinct(ReferenceEqualityComparer.Instance)
        );

    [Theory]
    [InlineData("species.gb", RecordGrouping.File, "species: S1 S2")]
    [InlineData("ensembl.gff3", RecordGrouping.Record, "2: 2 / 10: 10")]
    [InlineData("mcscanx.gff", RecordGrouping.File, "mcscanx: aa1 aa2 bb1")]
    public void Grouping_can_be_chosen(string file, RecordGrouping grouping, string names) =>
        Assert.Equal(names, Input.Read(file, new() { GroupBy = grouping }).Names());

    [Fact]
    public void A_genome_without_genes_is_not_dropped_in_silence() =>
        Assert.Equal(
            "contig_3",
            Verify
                .Refused(ErrorCode.EmptyGenome, () =>
                    Input.Read("contigs.gb", new() { GroupBy = RecordGrouping.Record })
                )
                .Token
        );

    [Fact]
    public void Complete_genomes_of_one_organism_stay_apart() =>
        Assert.Equal(
            "Prima una S1: S1 / Prima una S2: S2",
            Input.Parse(Input.TextOf("species.gb").Replace("Altera duo", "Prima una")).Names()
        );

    [Fact]
    public void A_length_fused_with_the_name_is_recovered() =>
        Assert.Equal(9000, Input.Read("plastid.gb")[0].Chromosomes[0].BasePairs);

    [Fact]
    public void The_first_copy_of_an_inverted_repeat_can_be_kept() =>
        Assert.Equal(
            "-psbA -rps12 trnL-UAA rrn16 trnH-GUG @",
            Input.Read("plastid.gb", new() { Duplicates = DuplicateHandling.First }).Orders()
        );

    [Theory]
    [InlineData("c\t200\t300\tB\t-\nc\t9\t100\tA\t+", "A -B $", "A:10-100 B:201-300")]
    [InlineData("\"c\"\t1e+05\t200000\t\"B\"\n\"c\"\t9\t9\t\"A\"", "A B $", "A:10-10 B:100001-200000")]
    [InlineData("#chrom\tstart\tend\tname\nc\t9\t20\tA", "A $", "A:10-20")]
    [InlineData("chrom\tchromStart\tchromEnd\tname\nc\t9\t20\tA", "A $", "A:10-20")]
    [InlineData("c 9 90 A 0 +\nc 19 90 A 0 +\nc 99 200 B 0 -", "A -B $", "A:10-90 B:100-200")]
    public void BED_as_other_programs_write_it(string text, string orders, string places) =>
        Assert.Equal((orders, places), (Input.Parse(text).Orders(), Input.Parse(text).Places()));

    [Fact]
    public void The_format_can_be_given_where_it_is_ambiguous()
    {
        const string Text = "1\t100\t200\t7\n1\t300\t400\t8";
        Verify.Refused(ErrorCode.AmbiguousInput, () => Input.Parse(Text));
        Assert.Equal("7 8 $", Input.Parse(Text, new() { Format = GeneOrderFormat.Bed }).Orders());
    }

    [Fact]
    public void A_Gecko_title_may_have_a_typographic_dash() =>
        Assert.Equal(
            Input.Read("two.cog").Names(),
            Input.Parse(Input.TextOf("two.cog").Replace(" - ", " \u2013 ")).Names()
        );

    [Fact]
    public void Splitting_an_MCScanX_file_draws_a_warning() =>
        Assert.Contains("ReadOptions.GroupBy = File", Assert.Single(Input.Warnings(Input.TextOf("mcscanx.gff"))));

    [Theory]
    [InlineData("ensembl.gff3", 1)]
    [InlineData("ncbi.gff3", 2)]
    [InlineData("genes.bed", 1)]
    public void The_order_of_rows_does_not_matter(string file, int headings)
    {
        string[] lines = Input.TextOf(file).Split('\n');
        string expected = Input.Parse(Input.TextOf(file)).Everything();
        Verify.Each(Enumerable.Range(0, 50), seed =>
        {
            new Random(seed).Shuffle(lines.AsSpan(headings));
            Assert.Equal(expected, Input.Parse(string.Join("\n", lines)).Everything());
        });
    }
}
