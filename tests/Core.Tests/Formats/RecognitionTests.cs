using NestedIntervals.Formats;

namespace NestedIntervals.Tests.Formats;

public class RecognitionTests
{
    [Theory]
    [InlineData(">Feature c1\n1\t300\tgene\n\t\t\tgene\tabcA", "five-column feature table")]
    [InlineData("Seq_id\tSize\tDescription\n1\t900\tg1", "Sibelia")]
    [InlineData("##gff-version 3\nG.c\tSibeliaZ\tSO:0000856\t1\t81\t.\t+\t.\tID=1", "SibeliaZ")]
    [InlineData("locus_tag\tftype\tlength_bp\tgene\nA_1\tCDS\t90\tabcA", "Prokka")]
    [InlineData("# MATCH_SCORE: 50\n## Alignment 0: score=1\n 0- 0:\ta\tb\t0", "collinear")]
    [InlineData("##maf version=1\na score=1\ns g.c 0 4 + 9 ACGT", "alignment")]
    [InlineData("#FormatVersion Mauve1\n> 1:1-9 + a.fa\nACGTACGTA", "alignment")]
    [InlineData("##fileformat=VCFv4.2\nc\t5\t.\tA\tG", "VCF")]
    [InlineData("((a:0.1,b:0.2),c);", "Newick")]
    [InlineData("[{\"gene\": \"a\"}]", "JSON")]
    [InlineData("a\tb\t97.5\t100\t2\t0\t1\t100\t1\t100\t1e-50\t200", "BLAST")]
    [InlineData("Gene\tA\tB\tC\nx\t1\t1\t0\ny\t0\t1\t1", "matrix of counts")]
    [InlineData("Gene,Non-unique Gene name,Annotation,A\nx,,y,A_1", "ReadOptions.OrthogroupPath")]
    [InlineData(">Cluster 0\n0\t300aa, >a1... *", "ReadOptions.OrthogroupPath")]
    [InlineData("gene\tfamily\na\tF1\nb\tF1", "ReadOptions.OrthogroupPath")]
    [InlineData("OG0000000: a b\nOG0000001: c d", "ReadOptions.OrthogroupPath")]
    [InlineData("1at7\tchr2\t100\t300\n2at7\tchr2\t500\t700\n3at7\tchr5\t200\t400", "ReadOptions.Columns[Gene]")]
    [InlineData(
        "0\tA.fa\tc1\t1\t900\t+\n0\tB.fa\tc1\t1001\t1900\t-\n1\tA.fa\tc1\t1001\t1900\t+",
        "ReadOptions.Columns[Gene]"
    )]
    [InlineData("g1\t100\t900\tc\ng2\t1000\t1900\tc\ng3\t2000\t2900\tc", "ReadOptions.Columns[Gene]")]
    [InlineData("A\t1\t100\t900\tg1\nA\t1\t1000\t1900\tg2", "ReadOptions.Columns[Gene]")]
    [InlineData(">c\norf00001 100 400 +1 5.5", "Glimmer")]
    [InlineData("cox1,1\ncox2,-1\nnad1,1", "ReadOptions.Columns[Gene]")]
    [InlineData("wer,wo,bis\nx,100,200\ny,300,400", "ReadOptions.Columns[Gene]")]
    [InlineData("g1\t-0.5\t1.2\ng2\t0.7\t-3.1", "ReadOptions.Columns[Gene]")]
    [InlineData("who,what\nA,x\nB,y", "resembles a table of genes")]
    [InlineData("one two three\nfour five", "resembles gene-order text")]
    [InlineData("Here is a letter", "ReadOptions.Format")]
    public void What_is_not_read_is_refused_with_its_first_line_and_a_way_on(string text, string message)
    {
        string said = Verify.Refused(ErrorCode.UnknownFormat, () => Input.Parse(text)).Message;
        Assert.Contains(message, said);
        Assert.Contains(text.Split('\n').First(line => line[0] != '#')[..2].Replace('\t', ' '), said);
    }

    [Theory]
    [InlineData("c\t1\t100\t200\nc\t2\t300\t400", GeneOrderFormat.MCScanX, "1 2 $")]
    [InlineData("1\t100\t200\t7\n2\t300\t400\t8\n3\t500\t600\t9", GeneOrderFormat.Bed, "7 $ 8 $ 9 $")]
    public void Two_claims_need_a_format(string text, GeneOrderFormat format, string orders)
    {
        Assert.Matches(
            "may be BED or .*ReadOptions.Format",
            Verify.Refused(ErrorCode.AmbiguousInput, () => Input.Parse(text)).Message
        );
        Assert.Equal(orders, Input.Parse(text, new() { Format = format }).Orders());
    }

    [Theory]
    [InlineData("c\t100\t200\t7\nc\t300\t400\t8", "Bed", "7 8 $")]
    [InlineData(
        "c\t0\t900\tG1\t.\t+\tm\tgene\t.\tID=G1\nc\t0\t300\tE1\t.\t+\tm\texon\t.\tID=E1;Parent=G1\n"
            + "c\t1000\t1900\tG2\t.\t-\tm\tgene\t.\tID=G2",
        "Bed",
        "G1 -G2 $"
    )]
    [InlineData("s -1 2 3\nc 4 -5", "Iags", "-1 2 3 $ 4 -5 @")]
    [InlineData(">Feature 1\n1 2 3", "GeneOrder", "1 2 3 $")]
    [InlineData("a b\nc d\n\nd c\nb a", "GeneOrder", "a b c d $ / d c b a $")]
    [InlineData("a\nb\nc", "GeneOrder", "a b c $")]
    [InlineData("Homo sapiens\ta b -c d\nMus\tb a c d", "Table", "a b -c d $ / b a c d $")]
    public void Look_alikes_are_told_apart(string text, string format, string orders) =>
        Assert.Equal((format, orders), (Input.Parse(text)[0].Reading!.Format, Input.Parse(text).Orders()));

    [Theory]
    [InlineData("c\t1\t9\tc:1-9\nc\t21\t29\tc:21-29\nc\t41\t49\tc:41-49", "coordinates for names")]
    [InlineData("c\t1\t9\t0.5\nc\t21\t29\t1.25\nc\t41\t49\t7.5", "measurements for names")]
    [InlineData("c\t1\t9\ta\nc\t1\t9\tXM_1\nc\t21\t29\tb\nc\t21\t29\tXM_2", "two genes or more")]
    [InlineData(
        "A\t1\t9\ta\nA\t21\t29\tb\nA\t41\t49\tc\nB\t1\t9\tb\nB\t21\t29\ta\nB\t41\t49\tc",
        "ReadOptions.GroupBy = Record"
    )]
    [InlineData("molecule,gene,start\nA,a,1\nA,b,2\nB,b,1\nB,a,2", "ReadOptions.Columns[Genome]")]
    [InlineData("genome,gene\nA,a\nB,a\nA,b\nB,b\nA,c\nB,c", "different genomes are mixed")]
    [InlineData("Homo a b c d\nMus b a c d\nBos d c b a", "'>name' line")]
    public void What_looks_misread_draws_a_warning(string text, string warning) =>
        Assert.Contains(warning, Assert.Single(Input.Warnings(text)));

    [Theory]
    [InlineData("sample,gene", "ReadOptions.Columns[Genome]")]
    [InlineData("contig,gene", "ReadOptions.Columns[Chromosome]")]
    public void So_does_a_column_with_a_new_value_in_every_row(string header, string warning) =>
        Assert.Contains(
            warning,
            Assert.Single(
                Input.Warnings(header + string.Concat(Enumerable.Range(0, 60).Select(row => $"\nx{row},g{row}")))
            )
        );

    [Fact]
    public void Strands_are_no_names() =>
        Assert.Contains(
            "strands for names",
            Verify.Refused(ErrorCode.AmbiguousInput, () => Input.Parse("c\t1\t9\t+\nc\t21\t29\t-")).Message
        );

    [Fact]
    public void No_clean_file_draws_such_a_warning() =>
        Assert.All(Input.GenomeFiles.Except(["mcscanx.gff"]), file =>
            Assert.DoesNotContain(Input.Warnings(Input.TextOf(file)), warning =>
                warning.StartsWith("The text", StringComparison.Ordinal)
            )
        );

    [Fact]
    public void A_genome_says_how_it_was_understood()
    {
        List<string> details = [];
        using var table = new ScratchFile("table.txt", "Orthogroup\tA\nF1\tt1");
        var genome = new GeneOrderReader(
            new() { OrthogroupPath = table.Path },
            new() { OnDetail = details.Add }
        ).ReadText("genome,symbol,locus_tag\nA,a,t1\nA,b,t2")[0];
        const string Reading =
            "Table; names from column 'symbol'; ids from column 'locus_tag'; 1 gene in the families of a table with a "
            + "column for each genome, under 'A'";
        Assert.Equal(Reading, genome.Reading!.ToString());
        Assert.Contains($"'A': 2 genes on 1 chromosome; {Reading}.", details);
    }
}
