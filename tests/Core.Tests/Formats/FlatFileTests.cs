using System.Text;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Tests.Formats;

/// <summary>GenBank and EMBL.</summary>
public class FlatFileTests
{
    /// <summary>A record from lines such as 'CDS 1..9', '/gene="a"' and '~more text', with bars between them.</summary>
    internal static string Record(string table, string headings = "", string bases = "", string name = "X1") =>
        $"LOCUS       {name} {(bases == "" ? 9000 : bases.Length)} bp DNA circular\n{headings}FEATURES\n"
        + $"{Table(table)}ORIGIN\n        1 {bases}\n//\n";

    internal static string Table(string lines) =>
        string.Concat(
            lines
                .Split(" | ")
                .Select(line =>
                    line[0] is '/' or '~'
                        ? $"{"", 21}{line.TrimStart('~')}\n"
                        : $"     {line.Split(' ')[0], -15} {line.Split(' ')[1]}\n"
                )
        );

    internal static string AsEmbl(string table, string headings, string bases = "acgt") =>
        $"{headings}XX\nFH   Key             Location/Qualifiers\nFH\n"
        + $"{string.Concat(Table(table).Split('\n')[..^1].Select(line => $"FT{line[2..]}\n"))}XX\n"
        + $"SQ   Sequence 4 BP;\n     {bases}    4\n//\n";

    [Theory]
    [InlineData(
        "CDS 1..9 | /product=\"protein \"\"X\"\"\" | CDS 20..29 | /product=\"a \"\"Y\"\" | ~chain\"",
        "protein \"X\" a \"Y\" chain @",
        ""
    )]
    [InlineData(
        "CDS 1..9 | /product=\"N-acetyl- | ~glucosamine | ~kinase\" | /protein_id=\"P | ~1\"",
        "N-acetyl-glucosamine kinase @",
        "P1:1-9"
    )]
    [InlineData(
        "ncRNA_gene 1..70 | /Name=\"abc\" | tRNA 1..70 | /Name=\"abc(gaa)\" | gene complement(100..200) | "
            + "/Name=\"def\"",
        "abc -def @",
        "abc:1-70 def:100-200"
    )]
    [InlineData(
        "mRNA 1..900 | /product=\"early operon\" | CDS 10..90 | /gene=\"a\" | misc_RNA 100..200 | /product=\"ITS1\"",
        "a @",
        "a:10-90"
    )]
    [InlineData(
        "mRNA 1..100 | /locus_tag=\"T1\" | CDS 10..90 | /locus_tag=\"T1\" | misc_RNA 200..300 | /locus_tag=\"T2\"",
        "T1 T2 @",
        "T1:10-90 T2:200-300"
    )]
    [InlineData(
        "mRNA 1..100 | /gene=\"a\" | mRNA 5..100 | /gene=\"a\" | mRNA 200..300 | /gene=\"b\"",
        "a b @",
        "a:1-100 b:200-300"
    )]
    [InlineData(
        "CDS (5.9)..90 | /gene=\"a\" | CDS join(one-of(100,103)..150,J00194.1:1..9,160..(190.199)) | /gene=\"b\"",
        "a b @",
        "a:5-90 b:100-190"
    )]
    [InlineData(
        "CDS 1..9 | /gene=\"bla_1\" | /inference=\"ab initio prediction:Prodigal:2.6\" | CDS 20..29 | /gene=\"cat_1\"",
        "bla cat_1 @",
        "bla_1:1-9"
    )]
    public void Both_formats_read_a_feature_table_alike(string table, string orders, string places) =>
        Assert.All([Record(table), AsEmbl(table, "ID   X1; SV 1; circular; genomic DNA; STD; PRO; 9000 BP.\n")], text =>
        {
            Assert.Equal(orders, Input.Parse(text).Orders());
            Assert.Contains(places, Input.Parse(text).Places());
        });

    [Theory]
    [InlineData(
        "ID   X1; SV 2; circular; genomic DNA; STD; PRO; 900 BP.\nAC   X1; X0;\nOS   Prima una (common newt)\n",
        "Prima una: X1",
        "X1.2",
        true
    )]
    [InlineData("ID   OLDNAME    standard; circular DNA; PRO; 900 BP.\nSV   X7.1\n", "genome: OLDNAME", "X7.1", true)]
    [InlineData(
        "ID   XXX; XXX; linear; genomic DNA; XXX; XXX; 900 BP.\nAC   XXX;\nAC * _contig_1\n",
        "genome: contig_1",
        null,
        false
    )]
    public void The_headings_of_EMBL_name_the_sequence(
        string headings,
        string names,
        string? accession,
        bool isCircular
    )
    {
        var genomes = Input.Parse(AsEmbl("CDS 1..9 | /gene=\"a\"", headings));
        var chromosome = genomes[0].Chromosomes[0];
        Assert.Equal(
            (names, accession, isCircular, 900L),
            (genomes.Names(), chromosome.Accession, chromosome.IsCircular, chromosome.BasePairs)
        );
    }

    [Theory]
    [InlineData("VERSION     NC_1.2  GI:5\n", "NC_1.2")]
    [InlineData("VERSION     urn.local...2j\n", null)]
    [InlineData("ACCESSION   NC_1 REGION: 500..9500\nVERSION     NC_1.2\n", null)]
    public void An_accession_is_kept_if_the_coordinates_are_its_own(string headings, string? accession) =>
        Assert.Equal(accession, Input.Parse(Record("CDS 1..9", headings))[0].Chromosomes[0].Accession);

    [Theory]
    [InlineData(". .")]
    [InlineData("Genus species")]
    [InlineData("unknown")]
    public void A_placeholder_does_not_name_a_genome(string organism) =>
        Assert.Equal("genome", Input.Parse(Record($"source 1..9000 | /organism=\"{organism}\" | CDS 1..9"))[0].Name);

    [Fact]
    public void A_gene_is_found_by_the_id_of_its_messenger()
    {
        using var table = new ScratchFile("groups.tsv", "Orthogroup\tgenome\tother\nOG1\tXM_1.1\tx\n");
        string text = Record(
            "gene 1..90 | /gene=\"a\" | mRNA 1..90 | /gene=\"a\" | /transcript_id=\"XM_1.1\" | CDS 10..80 | /gene=\"a\""
        );
        Assert.Equal("OG1 @", Input.Parse(text, new() { OrthogroupPath = table.Path }).Orders());
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void Lines_are_counted_through_sequences_of_any_length(string lineEnd) =>
        Assert.All([0, 1, 1000, 30_000], lines =>
        {
            string first = Record("CDS 1..9")
                .Replace("//\n", string.Concat(Enumerable.Repeat("       61 acgtacgtac acgtacgtac\n", lines)));
            long? LineOf(ErrorCode code, string text) =>
                Verify.Refused(code, () => Input.Parse(Encoding.ASCII.GetBytes(text.Replace("\n", lineEnd)))).Line;
            Assert.Equal(lines + 9, LineOf(ErrorCode.MalformedInput, first + "//\n" + Record("CDS 1..x")));
            Assert.Equal(lines + 6, LineOf(ErrorCode.TruncatedInput, first + Record("CDS 1..9")));
            Assert.Equal(lines + 5, LineOf(ErrorCode.TruncatedInput, first));
        });

    [Fact]
    public void Plain_bytes_are_told_from_all_others_at_any_place() =>
        Verify.Each(Enumerable.Range(0, 256), value => Assert.All([0, 7, 8, 2039, 2040, 4100], at =>
            {
                byte[] block = [.. Enumerable.Repeat((byte)'\n', 4101), 0];
                block[at] = (byte)value;
                int expected =
                    value == '\n' ? 4101
                    : value is '\t' or (>= ' ' and <= '~') ? 4100
                    : -1;
                Assert.Equal(expected, PlainBytes.CountLines(block, 4101, new ulong[PlainBytes.WordsAtOnce]));
            }));

    [Fact]
    public void Bytes_give_the_text_that_a_string_gives_wherever_blocks_end() =>
        Verify.Each(Enumerable.Range(0, 60), seed =>
        {
            var random = new Random(seed);
            string Odd() => string.Concat(random.GetItems(["\r", "\n", "\r\n", "é", "\u2028", "\u200B", "a"], 6));
            string text =
                new string('a', 65_530 + (seed % 6))
                + Odd()
                + string.Concat(Enumerable.Repeat("line\r\n", 10_920))
                + Odd()
                + new string('b', 140_000);
            using TextSource ofBytes = TextSource.Of(
                    new MemoryStream(Encoding.UTF8.GetBytes(text)),
                    null,
                    new WorkContext()
                ),
                ofString = TextSource.Of(text, new WorkContext());
            Assert.True(ofString.ReadToEnd() == ofBytes.ReadToEnd());
        });
}
