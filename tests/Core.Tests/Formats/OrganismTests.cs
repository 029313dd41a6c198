using NestedIntervals.Formats;
using static NestedIntervals.Tests.Formats.Study;

namespace NestedIntervals.Tests.Formats;

/// <summary>What makes one genome, within a file and across the files of a download or a program's output.</summary>
public class OrganismTests
{
    private const string Chromosome = "a b c d e f g h i j";
    private const string Signed = "COMMENT     ##antiSMASH-Data-START##\n";
    private const string Cut = Signed + "            Orig. start  :: 416\n";

    /// <summary>The organism, its links and its definition, of a chromosome and of a small sequence after it.</summary>
    [Theory]
    [InlineData("Aus bus K7/R", "Assembly: GCF_1.1", "Aus cus other", "Assembly: GCF_1.1", "contig 2", true)]
    [InlineData("Aus bus K7/R", "BioSample: S1", "Aus bus other", "BioSample: S1", "contig 2", true)]
    [InlineData("Aus bus K7", "BioSample: S1 Assembly: GCF_1.1", "Aus bus x", "BioSample: S1", "contig 2", true)]
    [InlineData("Aus bus K7", "BioSample: S1", "Aus bus K7", "", "contig 2", true)]
    [InlineData("Aus bus K7", "BioSample: S1", "Aus bus K7", "", "complete genome", false)]
    [InlineData("Aus bus K7/R", "", "Aus bus k7r", "", "contig 2", true)]
    [InlineData("Aus bus K7", "BioSample: S1", "Aus bus K-7", "", "plasmid p1", true)]
    [InlineData("Aus bus K7", "BioSample: S1", "Plasmid p1", "BioSample: S1", "plasmid p1", true)]
    [InlineData("Aus bus K7", "", "Aus bus K7", "", "plasmid p1, complete genome", true)]
    [InlineData("Aus bus K7", "", "Aus bus K7", "", "chromosome II, complete genome", true)]
    [InlineData("Aus bus K7", "", "Aus bus K7", "", "complete genome", false)]
    [InlineData("Aus bus 1-12", "", "Aus bus 11-2", "", "contig 2", false)]
    [InlineData("Aus bus K7", "Assembly: GCF_1.1", "Aus bus K7", "Assembly: GCF_2.1", "plasmid p1", false)]
    [InlineData("Aus bus K7", "BioSample: S1", "Aus bus K7", "BioSample: S2", "plasmid p1", false)]
    [InlineData("Aus bus K7", "BioSample: S1", "Cus dus", "BioSample: S1", "contig 2", false)]
    [InlineData("Aus sp. A1", "BioSample: S1", "Aus sp. B2", "BioSample: S1", "contig 2", false)]
    public void The_surest_evidence_joins_records_and_a_split_of_uneven_sizes_draws_a_warning(
        string organism,
        string link,
        string otherOrganism,
        string otherLink,
        string definition,
        bool areOne
    )
    {
        string large = Record("C1", Chromosome, Headings(organism, link, "complete genome")),
            small = Record("P1", "p q", Headings(otherOrganism, otherLink, definition));
        foreach (string text in new[] { large + small, small + large })
        {
            var study = Of(null, ("x.gb", text));
            Assert.Equal(areOne ? 1 : 2, study.Genomes.Count);
            if (areOne)
                Assert.Equal((organism, 0), (study.Genomes[0].Name, study.Warnings.Count));
            else
                Assert.Contains("very different sizes", Assert.Single(study.Warnings));
        }
    }

    [Fact]
    public void A_plasmid_may_be_known_by_its_qualifier()
    {
        string plasmid = FlatFileTests.Record("source 1..9000 | /plasmid=\"p\" | CDS 1..9", Headings("Aus bus", ""));
        Assert.Single(Input.Parse(Record("C1", "a b", Headings("Aus bus", "BioSample: S1")) + plasmid));
    }

    [Fact]
    public void Locus_tags_give_a_plasmid_without_a_strain_to_its_genome()
    {
        static string Tagged(string name, string tag, string organism, string definition) =>
            FlatFileTests.Record($"CDS 1..9 | /locus_tag=\"{tag}\"", Headings(organism, "", definition), name: name);
        string text =
            Tagged("C1", "AA_1", "Aus bus K1", "x")
            + Tagged("C2", "BB_1", "Aus bus K2", "x")
            + Tagged("P", "AA_9", "Aus bus", "plasmid p");
        Assert.Equal("Aus bus K1: C1 P / Aus bus K2: C2", Input.Parse(text).Names());
    }

    [Theory]
    [InlineData("Assembly: GCA_1.1", "Assembly: GCF_1.2", Chromosome, "one genome twice")]
    [InlineData("Assembly: GCF_1.1", "Assembly: GCF_1.1", "p q r s t u", "parts of one genome")]
    [InlineData("BioSample: S1", "BioSample: S1", "p q r s t u", "parts of one genome")]
    [InlineData("", "", "p q", "parts of one genome")]
    [InlineData("", "", Chromosome, null)]
    [InlineData("BioSample: S1", "BioSample: S2", "p q", null)]
    [InlineData("Assembly: GCF_1.1", "Assembly: GCF_2.1", "p q", null)]
    public void One_organism_in_two_files_draws_a_warning(string link, string otherLink, string genes, string? warning)
    {
        var study = Of(
            null,
            ("1.gb", Record("C1", Chromosome, Headings("Aus bus", link))),
            ("2.gb", Record("C2", genes, Headings("Aus bus", otherLink)))
        );
        var warnings = study.Warnings.FindAll(text => !text.Contains("renamed to"));
        Assert.Equal(warning is null ? 0 : 1, warnings.Count);
        Assert.All(warnings, text => Assert.Contains(warning!, text));
    }

    [Fact]
    public void A_sequence_in_two_formats_draws_a_warning()
    {
        var study = Of(
            null,
            ("1.gb", Record("CP000001", "a b", "VERSION     CP000001.1\n")),
            ("2.gff", Gff("a", "b").Replace("c\t", "NZ_CP000001.1\t"))
        );
        Assert.Contains("one genome twice", Assert.Single(study.Warnings));
    }

    [Fact]
    public void A_result_of_antismash_is_its_whole_genome()
    {
        (string, string)[] files =
        [
            ("A/A.gbk", Record("k1", "a b c", Signed) + Record("k2", "d e", Signed)),
            ("A/k2.region001.gbk", Record("k2", "d", Cut)),
            ("A/k1.cluster002.gbk", Record("k1", "b c", Cut)),
            ("A/input/upload.gbk", Record("k1", "a b c")),
            ("A/knownclusterblast/k1_c1.txt", "c\t1\t9\tz\n"),
            ("input/B.gbk", Record("k1", "x y")),
        ];
        Assert.Equal(("a b c @ d e @ / x y @", ""), ReadFolder(files));
        Assert.Contains(Of(null, files[..2]).Warnings, warning => warning.Contains("is an excerpt of 'A'"));

        var (orders, warnings) = ReadFolder(files[1..3]);
        Assert.Equal("b c $ / d $", orders);
        Assert.Contains("Each region counts as a genome", warnings);
    }

    [Theory]
    [InlineData("GCA_1.1/genomic.gff", "GCF_1.1/genomic.gff", "GCA_1.1")]
    [InlineData("GCA_1.3/genomic.gff", "GCF_1.2/genomic.gff", "GCA_1.3")]
    [InlineData("GCF_1.9_x_genomic.gff", "GCF_1.10_x_genomic.gff.gz", "GCF_1.9")]
    [InlineData("GCF_1.1_x_rna.gff", "GCF_1.1_x_genomic.gff", "")]
    [InlineData("A/annot_with_genomic_fasta.gff", "A/annot.gff", "")]
    [InlineData("Aus.v1.109.chromosome.2.gff3", "Aus.v1.109.gff3", "")]
    [InlineData("Aus.v1.109.abinitio.gff3.gz", "Aus.v1.109.gff3.gz", "")]
    public void A_folder_gives_one_copy_of_a_genome(string other, string best, string named)
    {
        var (orders, warnings) = ReadFolder((other, Gff("x")), (best, Gff("a")));
        Assert.Equal(("a $", named == ""), (orders, warnings == ""));
        Assert.Contains(named, warnings);
    }

    [Fact]
    public void A_copy_without_annotation_is_not_missed() =>
        Assert.Equal(("a $", ""), ReadFolder(("GCA_1.1/genomic.gff", Gff("a")), ("GCF_1.1/x.fna", ">c\nACGTACGT\n")));

    [Theory]
    [InlineData("CDS 1..90 | /protein_id=\"P\" | CDS 1..90 | /protein_id=\"P\"", "P @")]
    [InlineData("CDS 1..90 | /locus_tag=\"A\" | CDS 1..90 | /locus_tag=\"B\"", "A @")]
    [InlineData("gene 1..90 | CDS 1..90 | /product=\"x\" | gene 1..90 | CDS 1..90 | /product=\"x\"", "x @")]
    [InlineData("rRNA 1..90 | /product=\"x\" | rRNA 1..90 | /product=\"x\"", "x @")]
    [InlineData("CDS 1..90 | /gene=\"a\" | CDS complement(1..90) | /gene=\"a\"", "a -a @")]
    [InlineData("CDS 1..90 | /protein_id=\"P\" | CDS 101..190 | /protein_id=\"P\"", "P P @")]
    [InlineData("gene 1..90 | /locus_tag=\"A\" | gene 1..90 | /locus_tag=\"B\"", "A B @")]
    public void A_feature_that_is_written_twice_is_one_gene(string table, string orders) =>
        Assert.Equal(orders, Input.Parse(FlatFileTests.Record(table)).Orders());

    [Theory]
    [InlineData(
        "c\tt\tgene\t5\t90\t.\t+\t.\tID=a\nc\tt\tCDS\t5\t90\t.\t+\t0\tID=x;Parent=a\n"
            + "c\tt\tCDS\t105\t190\t.\t+\t0\tID=b\n"
    )]
    [InlineData("c\tt\ttRNA\t5\t90\t.\t+\t.\tID=a\nc\tt\tgene\t105\t190\t.\t+\t.\tID=b\n")]
    [InlineData("c\t5\t90\ta\nc\t105\t190\tb\n")]
    [InlineData("c\ta\t5\t90\nc\tb\t105\t190\n")]
    public void Rows_that_are_written_twice_are_read_once(string rows) =>
        Assert.Equal("a b $", Input.Parse(rows + rows).Orders());

    [Fact]
    public void A_record_that_is_written_twice_is_read_once()
    {
        string text = Record("C1", "a b", "VERSION     C1.1\n") + Record("P1", "p", "VERSION     P1.1\n");
        var study = Of(null, ("x.gb", text + text));
        Assert.Equal("a b @ p @", study.Orders);
        Assert.Contains("a second time", Assert.Single(study.Warnings));
    }

    internal static string Record(string name, string genes, string headings = "") =>
        FlatFileTests.Record(
            string.Join(
                " | ",
                genes.Split(' ').Select((gene, at) => $"CDS {(100 * at) + 1}..{(100 * at) + 90} | /gene=\"{gene}\"")
            ),
            headings,
            name: name
        );

    /// <summary>The orders and the warnings, which a folder and its archive must agree on.</summary>
    internal static (string Orders, string Warnings) ReadFolder(params (string, string)[] files)
    {
        using var folder = new ScratchFolder(files);
        (string, string) Read(string path)
        {
            List<string> warnings = [];
            var reader = new GeneOrderReader(context: new() { OnWarning = warnings.Add });
            string orders = reader.ReadFile(path).Orders();
            reader.Complete();
            return (orders, string.Join(" ", warnings).Replace(path, ""));
        }

        var onDisk = Read(folder.Folder);
        Assert.Equal(onDisk, Read(folder.Zip));
        return onDisk;
    }

    private static string Headings(string organism, string link, string definition = "x") =>
        $"DEFINITION  {organism} {definition}.\nDBLINK      {link}\nSOURCE      x\n  ORGANISM  {organism}\n";
}
