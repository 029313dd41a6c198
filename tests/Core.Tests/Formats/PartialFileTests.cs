using NestedIntervals.Formats;
using NestedIntervals.Formats.Metadata;
using static NestedIntervals.Tests.Formats.OrganismTests;

namespace NestedIntervals.Tests.Formats;

/// <summary>Excerpts, and downloads that are not whole.</summary>
public class PartialFileTests
{
    private const string Fetch = "u\t0\tdata/GCF_1.1/genomic.gff\nv\t0\tdata/GCF_2.1/genomic.gff\n";
    private const string Ncbi = "##gff-version 3\n#!processor NCBI annotwriter\n";

    [Theory]
    [InlineData("ACCESSION   X1 REGION: complement(500..9499)\n", "a b $")]
    [InlineData("COMMENT     ##antiSMASH-Data-START##\n            Orig. start  :: 8000\n", "a b $")]
    [InlineData("COMMENT     ##antiSMASH-Data-START##\n            Starting at  :: 5\n", "a b $")]
    [InlineData("COMMENT     ##antiSMASH-Data-START##\n            Version      :: 8.0.4\n", "a b @")]
    [InlineData("COMMENT     Starting at dnaA.\n", "a b @")]
    public void An_excerpt_of_a_circle_is_linear(string headings, string orders) =>
        Assert.Equal(orders, Input.Parse(Record("X1", "a b", headings)).Orders());

    /// <summary>The file has twenty genes, a kilobase apart, from some base on.</summary>
    [Theory]
    [InlineData("", 21_000, 1, "", true, null)]
    [InlineData("", 900_000, 1, "", false, "cut short")]
    [InlineData("", 900_000, 500_000, "", false, "linear excerpt")]
    [InlineData("", 900_000, 1, "##FASTA\n>c\nACGT\n", false, "linear excerpt")]
    [InlineData("##sequence-region c 500000 521000\n", 900_000, 500_000, "", false, null)]
    [InlineData("##sequence-region c 1 21000\n", 900_000, 1, "", false, null)]
    [InlineData("##sequence-region c 1 21000\n##sequence-region d 1 90000\n", 21_000, 1, "", true, "cut short")]
    [InlineData("##sequence-region c 1 21000\n##sequence-region d 1 900\n", 21_000, 1, "", true, null)]
    [InlineData(Ncbi, 21_000, 1, "###\n", true, null)]
    [InlineData(Ncbi, 21_000, 1, "", true, null)]
    [InlineData(Ncbi, 21_000, 1, "c\tt\tCDS\t20001\t20900\t.\t+\t0\tID=cds-W", true, "cut short")]
    [InlineData(Ncbi, 45_000, 1, "", true, "cut short")]
    public void Gff_that_covers_a_part_of_its_sequences_is_noticed(
        string header,
        int length,
        int first,
        string end,
        bool isCircle,
        string? warning
    )
    {
        string rows = string.Concat(
            Enumerable
                .Range(0, 20)
                .Select(gene =>
                    $"c\tt\tCDS\t{first + (1000 * gene)}\t{first + (1000 * gene) + 899}\t.\t+\t0\tID=x{gene}\n"
                )
        );
        var study = Study.Of(
            null,
            ("A.gff", $"{header}c\tt\tregion\t1\t{length}\t.\t+\t.\tID=c;Is_circular=true\n{rows}{end}")
        );
        Assert.Equal(
            (isCircle, warning is null ? 0 : 1),
            (study.Genomes[0].Chromosomes[0].IsCircular, study.Warnings.Count)
        );
        Assert.All(study.Warnings, text => Assert.Contains(warning!, text));
    }

    [Theory]
    [InlineData(2000, 1)]
    [InlineData(500, 0)]
    public void Many_last_contigs_without_rows_show_a_cut_unless_they_are_too_short_for_genes(int length, int warnings)
    {
        string header = string.Concat(
            Enumerable.Range(0, 100).Select(number => $"##sequence-region d{number} 1 {length}\n")
        );
        Assert.Equal(warnings, Input.Warnings($"##sequence-region c 1 700\n{header}{Study.Gff("a")}").Count);
    }

    [Theory]
    [InlineData("CONTIG      join(CP1.1:1..9000)")]
    [InlineData("WGS         AAAA01000001-AAAA01000099")]
    public void A_record_that_only_lists_its_contigs_has_a_remedy(string list)
    {
        string outline = $"LOCUS       C1 9000 bp DNA\nFEATURES\n     source          1..9000\n{list}\n//\n";
        Assert.Contains("gbwithparts", Verify.Refused(ErrorCode.EmptyGenome, () => Input.Parse(outline)).Message);
        Assert.Contains("lacks the genes of 'C1'", Assert.Single(Input.Warnings(outline + Record("P1", "p q"))));
        Assert.Empty(Input.Warnings(outline.Replace("//", "ORIGIN\n        1 acgt\n//") + Record("P1", "p q")));
    }

    [Theory]
    [InlineData(".gff", false)]
    [InlineData(".fna", true)]
    public void A_dehydrated_download_has_a_remedy(string extension, bool needsAnnotation)
    {
        using var files = new ScratchFolder(("ncbi_dataset/fetch.txt", Fetch.Replace(".gff", extension)));
        Assert.All([files.Folder, files.Zip], path =>
        {
            string message = Verify
                .Refused(ErrorCode.UnknownFormat, () => new GeneOrderReader().ReadFile(path))
                .Message;
            Assert.Equal(
                (true, needsAnnotation),
                (message.Contains("datasets rehydrate"), message.Contains("--include"))
            );
        });
    }

    [Theory]
    [InlineData("fetch.txt", Fetch, "datasets rehydrate")]
    [InlineData("data/dataset_catalog.json", "{\"filePath\": \"GCF_2.1/genomic.gff\"}", "unpack it again")]
    public void The_assemblies_that_a_download_lacks_are_named(string list, string text, string remedy)
    {
        var (orders, warnings) = ReadFolder((list, text), ("data/GCF_1.1/genomic.gff", Study.Gff("a")));
        Assert.Equal("a $", orders);
        Assert.Matches($"^[^:]*: 'GCF_2.1'.*{remedy}[^:]*$", warnings);
        Assert.Equal(
            "",
            ReadFolder(
                (list, text),
                ("data/GCF_1.1/genomic.gff", Study.Gff("a")),
                ("data/GCF_2.1/genomic.gff.gz", Study.Gff("a"))
            ).Warnings
        );
    }

    [Fact]
    public void An_assembly_that_ncbi_has_not_annotated_needs_no_fetching() =>
        Assert.Equal(
            ("a $", ": there is no annotation for 1 of the assemblies: 'GCF_2.1'."),
            ReadFolder(
                ("fetch.txt", Fetch.Replace("2.1/genomic.gff", "2.1/x.fna")),
                ("data/GCF_1.1/genomic.gff", Study.Gff("a")),
                ("data/GCF_2.1/x.fna", ">c\nACGTACGT\n")
            )
        );

    [Fact]
    public void A_file_that_is_shorter_than_its_catalogue_says_is_refused()
    {
        string catalog =
            $"{{\n\"filePath\": \"GCF_1.1/genomic.gff\",\n"
            + $"\"uncompressedLengthBytes\": \"{Study.Gff("a", "b").Length}\"\n}}";
        Assert.Equal(
            ("a b $", ""),
            ReadFolder(("dataset_catalog.json", catalog), ("GCF_1.1/genomic.gff", Study.Gff("a", "b")))
        );
        using var files = new ScratchFolder(("dataset_catalog.json", catalog), ("GCF_1.1/genomic.gff", Study.Gff("a")));
        Verify.Refused(ErrorCode.TruncatedInput, () => new GeneOrderReader().ReadFile(files.Folder));
    }

    [Fact]
    public void A_browsers_unfinished_download_draws_a_warning() =>
        Assert.Contains("has not finished", ReadFolder(("A.gff.crdownload", Study.Gff("a"))).Warnings);

    [Theory]
    [InlineData(
        "DEFINITION  seqnum=1;seqlen=90;seqhdr=\"c\"\nFEATURES             Location/Qualifiers\n"
            + "     CDS             1..90\n//"
    )]
    [InlineData("# Sequence Data: seqnum=1;seqlen=90;seqhdr=\"c\"\n# Model Data: version=Prodigal.v2.6.3\n>1_1_90_+\n")]
    public void Prodigals_own_formats_have_a_remedy(string text) =>
        Assert.Contains("-f gff", Verify.Refused(ErrorCode.UnknownFormat, () => Input.Parse(text)).Message);

    [Fact]
    public void A_file_of_itol_is_no_table_of_metadata() =>
        Assert.Contains(
            "iTOL",
            Verify
                .Refused(ErrorCode.UnknownFormat, () =>
                    MetadataReader.ReadText("DATASET_COLORSTRIP\nSEPARATOR COMMA\nDATA\nA,#ff0000,cow")
                )
                .Message
        );
}
