using System.IO.Compression;
using NestedIntervals.Families;
using NestedIntervals.Formats;
using NestedIntervals.Tests.Formats;
using static NestedIntervals.Tests.Families.Simulated;

namespace NestedIntervals.Tests.Families;

/// <summary>Where proteins come from. None of this needs DIAMOND.</summary>
public sealed class ProteinTests : IDisposable
{
    private static readonly string TwoGenes = GffTests.Rows(
        "CDS 1 9 + ID=g1 | CDS 10 18 + ID=g2;protein_id=WP_000002.1"
    );

    private readonly Simulated files = new();

    public void Dispose() => files.Dispose();

    [Theory]
    [InlineData("CDS 1..12", "gtgaaatggtaa", "MKW")]
    [InlineData("CDS <1..12", "gtgaaatggtaa", "VKW")]
    [InlineData("CDS 1..12 | /transl_table=1", "gtgaaatggtaa", "VKW")]
    [InlineData("CDS complement(1..12)", "ttaccatttcac", "MKW")]
    [InlineData("CDS complement(1..>12)", "ttaccatttcac", "VKW")]
    [InlineData("CDS <1..11 | /codon_start=3", "ccttgaaatgg", "LKW")]
    [InlineData("CDS join(1..4,8..12)", "atgacccaatgg", "MKW")]
    [InlineData("CDS complement(join(1..5,9..12))", "ccattgggtcat", "MKW")]
    [InlineData("CDS join(9..12,1..5)", "aatggcccatga", "MKW")]
    [InlineData("CDS 1..13 | /transl_table=2", "atatgaaaaagat", "MWK")]
    [InlineData("CDS 1..12 | /transl_table=5", "atatgaaaaaga", "MWKS")]
    [InlineData("CDS 1..12", "atgtgaaaataa", "MXK")]
    [InlineData("CDS 1..12 | /transl_except=(pos:4..6,aa:Sec)", "atgtgaaaataa", "MUK")]
    [InlineData("CDS complement(1..12) | /transl_except=(pos:complement(7..9), | ~aa:Sec)", "ttattttcacat", "MUK")]
    [InlineData("CDS 1..15", "AUGgcnaanaarray", "MAXKB")]
    [InlineData("CDS 1..>8", "atgaaagc", "MKA")]
    [InlineData("CDS 1..8", "atgaaata", "MK")]
    [InlineData("CDS 1..9 | /translation=\"mk | ~LV*\"", "atgaaatgg", "MKLV")]
    [InlineData("CDS 1..6 | /gene=\"a\" | CDS 1..9 | /gene=\"a\"", "atgaaatgg", "MKW")]
    [InlineData(
        "CDS 1..6 | tRNA 7..9 | gene 10..12 | /pseudo | CDS 10..12 | CDS 13..15 | /pseudo | CDS join(16..18,X9.1:1..3)",
        "atgaaatggatgatgatg",
        "MK - - - -"
    )]
    public void A_feature_is_translated_as_its_qualifiers_say(string table, string bases, string proteins)
    {
        Assert.Equal(proteins, ProteinsOf(files.Read("a.gb", FlatFileTests.Record(table, bases: bases))));
        Assert.Equal(
            proteins,
            ProteinsOf(
                files.Read(
                    "a.embl",
                    FlatFileTests.AsEmbl(table, $"ID   X1; SV 1; circular; DNA; STD; PRO; {bases.Length} BP.\n", bases)
                )
            )
        );
    }

    [Theory]
    [InlineData("CDS 1 11 +2 ID=a", "ccttgaaatgg", "LKW")]
    [InlineData("CDS 1 9 +0 ID=a;partial=10", "gtgaaatgg", "VKW")]
    [InlineData("CDS 1 9 +0 ID=a;partial=01;transl_table=4", "gtgaaatga", "MKW")]
    [InlineData("CDS 1 5 -2 ID=a | CDS 9 12 -0 ID=a", "ccattgggtcat", "MKW")]
    [InlineData(
        "gene 1 12 + ID=g | mRNA 1 12 + ID=t;Parent=g | CDS 1 4 +0 ID=c1;Parent=t | CDS 8 12 +2 ID=c2;Parent=t",
        "atgacccaatgg",
        "MKW"
    )]
    [InlineData(
        "gene 1 12 + ID=g | mRNA 1 12 + ID=t;Parent=g | mRNA 1 4 + ID=u;Parent=g | CDS 1 4 +0 Parent=u,t | CDS 8 12 +2 Parent=t",
        "atgacccaatgg",
        "MKW"
    )]
    [InlineData(
        "gene 1 18 + ID=g | CDS 1 18 +0 ID=c1;Parent=g | CDS 4 18 +0 ID=c2;Parent=g",
        "atgatgaaaaaaaaatgg",
        "MMKKKW"
    )]
    [InlineData(
        "CDS 1 4 +0 gene_id \"g\"; transcript_id \"t\"; | CDS 8 12 +2 gene_id \"g\"; transcript_id \"t\"; | CDS 1 6 +0 gene_id \"g\"; transcript_id \"u\";",
        "atgacccaatgg",
        "MKW"
    )]
    [InlineData("region 1 12 + Is_circular=true | CDS 9 17 +0 ID=a", "aatggcccatga", "MKW")]
    [InlineData(
        "region 1 30 + Is_circular=true | CDS 27 30 +0 ID=a | CDS 1 5 +2 ID=a",
        "aatggcccccccccccccccccccccatga",
        "MKW"
    )]
    public void Rows_of_GFF_make_a_protein_in_either_order(string rows, string bases, string protein) =>
        Assert.All([rows, string.Join(" | ", rows.Split(" | ").Reverse())], either =>
            Assert.Equal(
                protein,
                ProteinsOf(
                    files.Read(
                        "a.gff",
                        $"{GffTests.Rows(either)}##FASTA\n>other\nacgt\n>c of a strain\n{bases[..4]}\n{bases[4..]}"
                    )
                )
            )
        );

    [Fact]
    public void The_sample_translates_to_its_own_translations() =>
        Assert.All(Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "pigment")), path =>
            Assert.Equal(
                ProteinsOf(new GeneOrderReader().ReadFile(path)),
                ProteinsOf(files.Read("bare.gb", File.ReadAllText(path).Replace("/translation=", "/ignored=")))
            )
        );

    [Theory]
    [InlineData("a.gff", "a.fna", ">c\natgaaataaatgtggtaa")]
    [InlineData("a_genomic.gff", "a.faa", ">g1\nMK*\n>lcl|c_prot_WP_000002.1_2 [gene=x]\nMW")]
    [InlineData("GCF_1.1/genomic.gff", "GCF_1.1/GCF_1.1_ASM1_genomic.fna", ">c\natgaaataaatgtggtaa")]
    public void Sequences_are_found_beside_the_annotation(string annotation, string fasta, string text)
    {
        files.Write(fasta, text);
        Assert.Equal("MK MW", ProteinsOf(files.Read(annotation, TwoGenes)));
    }

    [Fact]
    public void The_sequence_of_another_genome_is_not_taken()
    {
        files.Write("b.gff", TwoGenes);
        files.Write("b.fna", ">c\natgaaataaatgtggtaa");
        Assert.Contains(
            "a .fna file of the same name",
            Verify.Refused(ErrorCode.NoProteins, () => ProteinsOf(files.Read("a.gff", TwoGenes))).Message
        );
    }

    [Fact]
    public void Proteins_are_read_from_a_zip()
    {
        string folder = Path.GetDirectoryName(files.Write("in/a.gff", TwoGenes))!;
        files.Write("in/a.fna", ">c\natgaaataaatgtggtaa");
        ZipFile.CreateFromDirectory(folder, folder + ".zip");
        Directory.Delete(folder, recursive: true);
        Assert.Equal("MK MW", ProteinsOf(new GeneOrderReader().ReadFile(folder + ".zip")));
    }

    [Fact]
    public void Given_files_are_joined_by_name_and_then_by_id()
    {
        GeneOrder a = files.Read("a.gff", TwoGenes)[0],
            b = files.Read("b.bed", "c\t0\t9\tg1\t0\t+\nc\t9\t18\tg2\t0\t+\n")[0];
        FamilyOptions Given(string one, string other) =>
            new()
            {
                ProteinPaths =
                {
                    files.Write(one, ">g1\nMK\n>g2\nMW\n"),
                    files.Write(other, ">g1.t1\nME\n>g1.t2\nMEE\n>g2.t1\nMF\n"),
                },
            };
        Assert.Equal("MK MW / MEE MF", ProteinsOf([a, b], Given("p/a.faa", "p/b.pep.fa")));
        Verify.Refused(ErrorCode.AmbiguousInput, () => ProteinsOf([a], Given("p/x.faa", "p/y.faa")));
    }

    [Theory]
    [InlineData(">x\nMKW\n", ErrorCode.NoProteins, "ids such as 'g1', and the files of -ProteinPath such as 'x'")]
    [InlineData(">g1\nMKW\n>g1\nMKF\n", ErrorCode.AmbiguousInput, "Two different proteins")]
    [InlineData(
        ">g1\nacgtacgtacgtacgtacgtacgtacgtacgtacgtacgtacgtacgtacgtacgtacgt\n",
        ErrorCode.NoProteins,
        "sequences of bases"
    )]
    [InlineData("g1\tMKW\n", ErrorCode.MalformedInput, "starts with '>'")]
    [InlineData("", ErrorCode.NoProteins, "no proteins in it")]
    public void A_wrong_file_of_proteins_is_refused(string text, ErrorCode code, string cause) =>
        Assert.Contains(
            cause,
            Verify
                .Refused(code, () =>
                    ProteinsOf(files.Read("a.gff", TwoGenes), new() { ProteinPaths = { files.Write("p/x.faa", text) } })
                )
                .Message
        );

    [Fact]
    public void Stops_within_proteins_point_to_the_genetic_code()
    {
        List<string> warnings = [];
        var genomes = files.Read("a.gff", TwoGenes + "##FASTA\n>c\natgtgaaaaatgtggtaa\n");
        Assert.Equal("MWK MW", ProteinsOf(genomes, new() { GeneticCode = 4 }, warnings));
        Assert.Empty(warnings);
        Assert.Equal("MXK MW", ProteinsOf(genomes, warnings: warnings));
        Assert.Contains("-GeneticCode", Assert.Single(warnings));
    }

    [Fact]
    public void Records_of_one_name_keep_their_own_proteins()
    {
        string text =
            FlatFileTests.Record("CDS 1..6", bases: "atgaaa") + FlatFileTests.Record("CDS 1..6", bases: "atgtgg");
        Assert.Equal(
            "MW / MK",
            ProteinsOf([.. files.Read("a.gb", text, new() { GroupBy = RecordGrouping.Record }).Reverse()])
        );
    }

    [Fact]
    public void A_file_that_has_changed_or_gone_is_an_error()
    {
        var genome = files.Genome("A", "MKW");
        File.AppendAllText(genome.Source!, "\n");
        Assert.Contains("has changed", Verify.Refused(ErrorCode.SourceChanged, () => ProteinsOf([genome])).Message);
        File.Delete(genome.Source!);
        Assert.Contains("removed", Verify.Refused(ErrorCode.SourceChanged, () => ProteinsOf([genome])).Message);
        Verify.Refused(ErrorCode.NoProteins, () => ProteinsOf([GeneOrder.FromNumbers("typed", [1, 2])]));
    }

    [Fact]
    public void A_table_gives_back_the_same_names_whatever_the_ids()
    {
        const string Table =
            "CDS 1..9 | /gene=\"x\" | CDS 11..19 | /gene=\"x\" | CDS 21..29 | /product=\"a, b\" | CDS 31..39 | CDS 41..49 | /gene=\"y\" | CDS 51..59 | /gene=\"y\" | /locus_tag=\"T\"";
        var genome = files.Read("a.gb", FlatFileTests.Record(Table))[0];
        var renamed = genome.With(
            genes: genome.Table.Renamed(["one", "=two", "say \"3\"", "#4", "16S ribosomal RNA", "NA"])
        );
        var written = new StringWriter();
        FamilyTableWriter.Write([renamed], written, new WorkContext());
        Assert.Contains("\n'=two\tX1_11_19\n", written.ToString());
        Assert.Equal(
            new[] { renamed }.Orders(),
            new GeneOrderReader(new() { OrthogroupPath = files.Write("f.tsv", written.ToString()) })
                .ReadFile(genome.Source!)
                .Orders()
        );
    }

    [Fact]
    public void Files_of_proteins_get_distinct_and_harmless_names() =>
        Assert.Equal(
            ["E_coli_K-12.faa", "e_coli_K-12_2.faa", "etc_x.faa", "CON_.faa", "genome.faa"],
            ProteinWriter.FileNames(
                new[] { "E. coli K-12", "e coli/K-12", "../etc/x", "CON", ".." }.Select(name =>
                    GeneOrder.FromNumbers(name, [1])
                )
            )
        );
}
