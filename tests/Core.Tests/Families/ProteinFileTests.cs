using NestedIntervals.Families;
using NestedIntervals.Families.Query;
using NestedIntervals.Formats.Stored;
using NestedIntervals.Tests.Formats;
using static NestedIntervals.Tests.Families.Simulated;

namespace NestedIntervals.Tests.Families;

/// <summary>Files of proteins as people have them, as queries and as a genome's proteins.</summary>
public sealed class ProteinFileTests : IDisposable
{
    private const string GenPept = """
        LOCUS       P_2                        3 aa            linear   BCT 01-JAN-2020
        DEFINITION  made-up kinase [Fictibacter alba].
        VERSION     g2
        FEATURES             Location/Qualifiers
             CDS             1..>3
                             /gene="kinA"
        ORIGIN
                1 mef
        //
        """;

    private const string UniProt = """
        ID   KINA_FICAL              Reviewed;           3 AA.
        AC   g2; Q2;
        DE   RecName: Full=made-up kinase {ECO:0000305};
        GN   Name=kinA; Synonyms=kin;
        SQ   SEQUENCE   3 AA;  400 MW;  0 CRC64;
             MEF
        //
        """;

    private static readonly string TwoGenes = GffTests.Rows("CDS 1 12 +0 ID=g1 | CDS 13 24 +0 ID=g2");

    private readonly Simulated files = new();
    private readonly List<string> warnings = [];

    public void Dispose() => files.Dispose();

    [Theory]
    [InlineData(">g1\nMKW>g2 kinase 1\nMEF")]
    [InlineData(">g1\nMKW*\uFEFF>g2\r\nMEF")]
    [InlineData(">g1\nMK\nW\n  >g2\nMEF")]
    [InlineData(">g1\nMKW\n--\n>g2\n1 mef 3")]
    [InlineData(">P1;g1\nA kinase, 3 bases\n MKW*\n\n>P1;g2\n\nM-EF*")]
    [InlineData(">P1;g1\nKINASE\nMKW*>F1;g2\nporin\nMEF*")]
    [InlineData(">g1\nMKW\n" + GenPept)]
    [InlineData(">g1\nMKW" + GenPept)]
    [InlineData(">g1\nMKW" + UniProt)]
    public void Records_are_told_apart(string text)
    {
        Assert.Equal(["MKW", "MEF"], Query(text).Sequences.Select(protein => protein.Letters));
        Assert.Equal("g1 g2", Query(text).Proteins.ToString());
        Assert.Equal("MKW MEF", Proteins(TwoGenes, text));
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData(GenPept + ">g1\nMKW", "g2", "kinA", "made-up kinase")]
    [InlineData(UniProt + GenPept, "g2", "kinA", "made-up kinase")]
    [InlineData(">BGC1.5|c1|1-12|+|T_1|type_1_synthase|A1.1\nMKW", "T_1", null, "type 1 synthase")]
    [InlineData(">BGC1|c1|1-12|-|no_locus_tag|synthase|A1.1\nMKW", "A1.1", null, "synthase")]
    [InlineData(">mt;len=9; 1-12; +; cox1\nMKW*", "cox1", "cox1", null)]
    [InlineData(
        ">E1 pep chromosome:A:1:1:9:1 gene:G gene_symbol:kin description:kinase [Source:X]\nMKW",
        "E1",
        "kin",
        "kinase"
    )]
    [InlineData(">E1 pep chromosome:A:1:1:9:1 gene:G\nMKW", "E1", null, null)]
    [InlineData(">V-p1 | gene=V | gene_product=a kinase | location=c:1-9(+)\nMKW", "V-p1", null, "a kinase")]
    [InlineData(">gb|A1.1|ARO:1|CblA-1 [a b]\nMKW", "gb|A1.1|ARO:1|CblA-1", "CblA-1", null)]
    [InlineData(">VFG1(gb|W_1) (plc1) lipase C [x (VF1)] [y]\nMKW", "VFG1(gb|W_1)", "plc1", "lipase C")]
    [InlineData(">A|g1 [family=f] [gene=kin] [product=kinase]\nMKW", "A|g1", "kin", "kinase")]
    public void A_header_gives_the_name_the_symbol_and_the_product(
        string text,
        string name,
        string? symbol,
        string? product
    )
    {
        var gene = Query(text).ToSought("query").Query!.Order.Genes[0];
        Assert.Equal((name, symbol, product), (gene.Name, gene.Symbol, gene.Product));
    }

    [Theory]
    [InlineData(">g1 a long\nname [Fictibacter alba]\nMKW", 2)]
    [InlineData(">g1 a putative\nporin\nMKWMKWMKW", 2)]
    [InlineData(">g1\nMKW\n>g2\nMEF\nand this is the second", 5)]
    [InlineData(">g1\nMKW\nWP_1.1 PORIN\nMEF", 3)]
    [InlineData("@g1\n", 1)]
    public void Text_is_never_taken_for_residues(string text, long line)
    {
        Assert.Throws<GeneOrderException>(() => Query(text));
        Assert.Equal(line, Verify.Refused(ErrorCode.MalformedInput, () => Proteins(TwoGenes, text)).Line);
    }

    [Fact]
    public void A_remark_in_place_of_a_sequence_is_not_sought()
    {
        Assert.Equal("a", Query(">a\nMKW\n>b\nNo peptide is known").Proteins.ToString());
        Assert.Contains("no sequence for 'b'", Assert.Single(warnings));
    }

    [Theory]
    [InlineData("CLUSTAL W (1.81) multiple sequence alignment\n\na MKW\nb MEF\n")]
    [InlineData("# STOCKHOLM 1.0\na MKW\n//\n")]
    [InlineData(" 2 3\na MKW\nb MEF\n")]
    public void An_alignment_is_refused_as_a_query(string text) =>
        Assert.Contains("as FASTA", Verify.Refused(ErrorCode.InvalidQuery, () => Query(text)).Message);

    [Fact]
    public void A_stop_inside_a_protein_of_a_query_is_reported()
    {
        Assert.Equal("MKXF", Query(">a\nMK*F*\n>b\nMEF*").Sequences[0].Letters);
        Assert.Contains("inside 'a', which", Assert.Single(warnings));
    }

    [Fact]
    public void An_entry_that_is_cut_short_is_refused() =>
        Verify.Refused(ErrorCode.TruncatedInput, () => Query(GenPept[..^3]));

    [Fact]
    public void Bases_that_were_joined_without_a_line_end_stay_apart()
    {
        files.Write("a.fna", ">first\nacgt>c\natgaaatggtaaatggaattttaa");
        Assert.Equal("MKW MEF", ProteinsOf(files.Read("a.gff", TwoGenes)));
    }

    [Fact]
    public void Records_of_GenBank_that_were_joined_without_a_line_end_stay_apart()
    {
        string Record(string name, string bases) =>
            FlatFileTests.Record("CDS 1..9", bases: bases, name: name).TrimEnd();
        var genomes = files.Read("a.gb", Record("X1", "atgaaatgg") + Record("X2", "atggaattt"));
        Assert.Equal("MKW MEF", ProteinsOf(genomes).Replace(" /", ""));
    }

    [Fact]
    public void MIBiGs_proteins_go_by_their_accessions() =>
        Assert.Equal(
            "MKW",
            Proteins(GffTests.Rows("CDS 1 12 +0 ID=x;protein_id=A1.1"), ">BGC1|c1|1-12|+|orf1|synthase|A1.1\nMKW")
        );

    [Fact]
    public void MITOSs_proteins_go_by_their_places_and_pieces_are_joined()
    {
        const string Fasta = ">c; 1-9; +; cox1\nMKW*\n>c; 21-26; -; nad3_1\nEF*\n>c; 28-33; -; nad3_0\nMH\n";
        string rows = GffTests.Rows(
            "gene 1 9 + ID=gene_cox1;Name=cox1 | gene 21 26 - ID=gene_nad3_1;Name=nad3_1"
                + " | gene 28 33 - ID=gene_nad3_0;Name=nad3_0 | tRNA 40 49 + ID=trnK;Name=trnK",
            "mitos"
        );
        files.Write("one/result.faa", Fasta);
        files.Write("one/result.fas", ">c; 1-9; +; cox1\nATGAAATGG\n");
        Assert.Equal("MKW MHEF -", ProteinsOf(files.Read("one/result.gff", rows), warnings: warnings));
        Assert.Empty(warnings);

        Assert.Equal("- MHEF -", Proteins(rows, Fasta.Replace("1-9", "4-12")));
        Assert.Contains("another annotation", Assert.Single(warnings));
        Verify.Refused(ErrorCode.NoProteins, () => Proteins(rows, ">c; 4-12; +; cox1\nMKW"));
    }

    [Fact]
    public void One_contig_in_another_code_is_named_or_gets_the_annotators_proteins()
    {
        var contigs = Enumerable.Range(0, 12).ToList();
        string text =
            string.Concat(contigs.Select(at => $"c{at}\tt\tCDS\t1\t18\t.\t+\t0\tID=g{at}\n"))
            + "##FASTA\n"
            + string.Concat(contigs.Select(at => $">c{at}\natgaaa{(at == 0 ? "tga" : "tgg")}gaattttaa\n"));
        var genomes = files.Read("a.gff", text);
        Assert.StartsWith("MKXEF MKWEF", ProteinsOf(genomes, warnings: warnings));
        Assert.Contains("inside, on 'c0'", Assert.Single(warnings));

        files.Write("a.faa", ">g0\nMHHHH");
        Assert.StartsWith("MKXEF MKWEF", ProteinsOf(genomes, warnings: warnings));
        Assert.Equal(2, warnings.Count);

        files.Write("a.faa", ">g0\nMKWEF");
        Assert.StartsWith("MKWEF MKWEF", ProteinsOf(genomes, warnings: warnings));
        Assert.Equal(2, warnings.Count);
    }

    [Theory]
    [InlineData(2, 0)]
    [InlineData(3, 1)]
    public void Stops_in_several_neighbours_are_reported_on_a_long_sequence_too(int stopped, int expected)
    {
        var genes = Enumerable.Range(0, 40).ToList();
        string rows = GffTests.Rows(
            string.Join(" | ", genes.Select(at => $"CDS {(12 * at) + 1} {(12 * at) + 12} +0 ID=g{at}"))
        );
        string bases = string.Concat(genes.Select(at => at < stopped ? "atgtagaaataa" : "atgcagaaataa"));
        ProteinsOf(files.Read("a.gff", $"{rows}##FASTA\n>c\n{bases}\n"), warnings: warnings);
        Assert.Equal(expected, warnings.Count);
    }

    [Theory]
    [InlineData("a.fna", ">c\natgaaatggtaaatggaattttaa", 0)]
    [InlineData("a.fna", ">c\natgaaatggtaaatggaattttaa", 50)]
    [InlineData("a_protein.faa", ">g1\nMKW\n>g2\nMEF", 50)]
    [InlineData("contigs.fa", ">c\natgaaatggtaaatggaattttaa", 0)]
    public void A_file_that_was_replaced_after_the_import_is_reported(string name, string text, int otherFiles)
    {
        for (int other = 0; other < otherFiles; other++)
            files.Write($"{other}.png", "");
        string path = files.Write(name, text);
        File.SetLastWriteTimeUtc(path, new DateTime(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc));
        var genomes = files.Read("a.gff", TwoGenes);
        Assert.Equal("MKW MEF", ProteinsOf(genomes, warnings: warnings));
        Assert.Empty(warnings);

        files.Write(name, text.Replace("atgaaatgg", "atgcatggg").Replace("KW", "HG"));
        Assert.Equal(
            "MHG MEF",
            ProteinsOf([SerializedGenome.Read(SerializedGenome.Write(genomes[0]))], warnings: warnings)
        );
        Assert.Contains($"'{name}' has changed since 'a' was imported", Assert.Single(warnings));
    }

    private ProteinQuery Query(string text) =>
        ProteinQuery.Read(files.Write("query/q.txt", text), context: new WorkContext { OnWarning = warnings.Add })[0];

    private string Proteins(string rows, string text) =>
        ProteinsOf(
            files.Read("a.gff", rows),
            new FamilyOptions { ProteinPaths = { files.Write("p/a.faa", text) } },
            warnings
        );
}
