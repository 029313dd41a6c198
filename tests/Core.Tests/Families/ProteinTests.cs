using System.IO.Compression;
using NestedIntervals.Families;
using NestedIntervals.Families.Proteins;
using NestedIntervals.Formats;
using NestedIntervals.Formats.Text;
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
    [InlineData("CDS 1..12 | /transl_table=27", "atgtgataatga", "MWQ")]
    [InlineData("CDS 1..12 | /transl_table=27", "atgtgaaaataa", "MWKQ")]
    [InlineData("CDS 1..12 | /transl_table=28", "atgtaatgatag", "MQW")]
    [InlineData("CDS complement(1..12) | /transl_table=31", "ttatcactacat", "MEW")]
    [InlineData("CDS 1..>12 | /transl_table=31", "atgtagtgataa", "MEWE")]
    [InlineData("CDS 1..9 | /translation=\"length.284\"", "atgaaatgg", "MKW")]
    [InlineData("CDS 1..9 | /translation=\"None\"", "atgaaatgg", "MKW")]
    [InlineData("CDS 1..9 | /translation=\"n/a\"", "atgaaatgg", "MKW")]
    [InlineData("CDS 1..9 | CDS 10..18 | /translation=\"XXX\"", "atgaaatggnnnnnnnnn", "MKW -")]
    [InlineData("CDS 1..>8", "atgaaagc", "MKA")]
    [InlineData("CDS 1..8", "atgaaata", "MK")]
    [InlineData("CDS 1..12 | /translation=\"mk | ~LV*\"", "atgaaatggtgg", "MKLV")]
    [InlineData("CDS 1..18 | /translation=\"missing\"", "atgaaacccgggttttaa", "MKPGF")]
    [InlineData("CDS 1..18 | /translation=\"yes\"", "atgaaacccgggttttaa", "MKPGF")]
    [InlineData("CDS 1..18 | /translation=\"TBD\"", "atgaaacccgggttttaa", "MKPGF")]
    [InlineData("CDS 1..18 | /translation=\"hypothetical protein\"", "atgaaacccgggttttaa", "MKPGF")]
    [InlineData("CDS 1..18 | /translation=\"MASKED OUT\"", "atgaaacccgggttttaa", "MKPGF")]
    [InlineData("CDS 1..18 | /translation=\"MKP...\"", "atgaaacccgggttttaa", "MKPGF")]
    [InlineData("CDS 1..18 | /translation=\"ATGAAACCCGGGTTTTAA\"", "atgaaacccgggttttaa", "MKPGF")]
    [InlineData("CDS 1..18 | /translation=\"GATCA\"", "atgaaacccgggttttaa", "GATCA")]
    [InlineData("CDS 1..18 | /translation=\"MKW\"", "atgtaacccgggttttaa", "MKW")]
    [InlineData("CDS 1..>6 | /translation=\"MKPGF\"", "atgaaa", "MKPGF")]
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
    [InlineData("CDS 1 18 +1 ID=a;translation=length.5", "atgtggcatgatgaataa", "MWHDE")]
    [InlineData("CDS 1 9 +1 ID=a;translation=length.2;codon_start=1", "gtgaaatgg", "MKW")]
    [InlineData("CDS 1 12 +1 ID=a", "catgaaatgggt", "MKWV")]
    [InlineData("CDS 1 9 +0 ID=a;partial=10", "gtgaaatgg", "VKW")]
    [InlineData("CDS 1 9 +0 ID=a;partial=01;transl_table=4", "gtgaaatga", "MKW")]
    [InlineData("CDS 1 5 -2 ID=a | CDS 9 12 -0 ID=a", "ccattgggtcat", "MKW")]
    [InlineData(
        "gene 1 12 + ID=g | mRNA 1 12 + ID=t;Parent=g | CDS 1 4 +0 ID=c1;Parent=t | CDS 8 12 +2 ID=c2;Parent=t",
        "atgacccaatgg",
        "MKW"
    )]
    [InlineData(
        "gene 1 12 + ID=g | mRNA 1 12 + ID=t;Parent=g | mRNA 1 4 + ID=u;Parent=g | CDS 1 4 +0 Parent=u,t | "
            + "CDS 8 12 +2 Parent=t",
        "atgacccaatgg",
        "MKW"
    )]
    [InlineData(
        "gene 1 18 + ID=g | CDS 1 18 +0 ID=c1;Parent=g | CDS 4 18 +0 ID=c2;Parent=g",
        "atgatgaaaaaaaaatgg",
        "MMKKKW"
    )]
    [InlineData(
        "CDS 1 4 +0 gene_id \"g\"; transcript_id \"t\"; | CDS 8 12 +2 gene_id \"g\"; transcript_id \"t\"; | "
            + "CDS 1 6 +0 gene_id \"g\"; transcript_id \"u\";",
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
    [InlineData("a.gff", "a.fna", ">empty\nacgt\n>c\natgaaataaatgtggtaa")]
    [InlineData("a.gff", "assembly.fasta", ">empty\nacgt\n>c\natgaaataaatgtggtaa")]
    [InlineData("a.gff", "a.faa", ">g1\nMK\n>g2\nMW\n>g2.t2\nSequence unavailable")]
    [InlineData("a_genomic.gff", "a.faa", ">g1\nMK*\n>lcl|c_prot_WP_000002.1_2 [gene=x]\nMW")]
    [InlineData("GCF_1.1/genomic.gff", "GCF_1.1/GCF_1.1_ASM1_genomic.fna", ">c\natgaaataaatgtggtaa")]
    public void Sequences_are_found_beside_the_annotation(string annotation, string fasta, string text)
    {
        files.Write(fasta, text);
        Assert.Equal("MK MW", ProteinsOf(files.Read(annotation, TwoGenes)));
    }

    [Theory]
    [InlineData("a.gff", "b.gff", "b.fna")]
    [InlineData("a.gff", "b.gff3", "b.faa")]
    [InlineData("a.gff", "b.gff3", "b.fna")]
    [InlineData("a.gff", "b.gbk", "b_protein.faa")]
    [InlineData("a.gff", "b.bed", "assembly.fna")]
    [InlineData("a.gff", "b.gff2", "b.faa")]
    [InlineData("a.gff", "b.gff3.txt", "b.faa")]
    [InlineData("a.gff", "b.txt", "b.fna")]
    [InlineData("a.gff", "a_aa.gff", "a_aa.fna")]
    [InlineData("GCF_1.1_x.gff", "GCF_2.1_x.gtf", "GCF_2.1.faa")]
    public void The_sequences_of_another_genome_are_not_taken(string own, string other, string fasta)
    {
        files.Write(other, TwoGenes);
        files.Write(fasta, Path.GetExtension(fasta) == ".faa" ? ">g1\nMK\n>g2\nMW" : ">c\natgaaataaatgtggtaa");
        var refusal = Verify.Refused(ErrorCode.NoProteins, () => ProteinsOf(files.Read(own, TwoGenes)));
        Assert.Contains("a .fna file of the same name", refusal.Message);
    }

    [Theory]
    [InlineData("p/b.faa", ">g1\nMK\n>g2\nMW")]
    [InlineData("p/b.fna", ">c\natgaaataaatgtggtaa")]
    public void A_given_file_with_one_genome_s_name_serves_no_other(string name, string text)
    {
        GeneOrder[] genomes = [files.Read("a.gff", TwoGenes)[0], files.Read("b.gff", TwoGenes)[0]];
        var options = new FamilyOptions { ProteinPaths = { files.Write(name, text) } };
        var refusal = Verify.Refused(ErrorCode.NoProteins, () => ProteinsOf(genomes, options));
        Assert.Contains(
            "for 'a'. Each file of FamilyOptions.ProteinPaths has the name of another genome",
            refusal.Message
        );
        Assert.Equal(
            ["no proteins", "MK MW"],
            ProteinFinder
                .Each(genomes, options, new WorkContext())
                .Select(proteome => proteome.Fault is null ? string.Join(" ", proteome.Proteins) : "no proteins")
        );
    }

    [Theory]
    [InlineData("s1.gff", "s10.fna", "s1.fna")]
    [InlineData("s1.gff", "s2.faa", "s1.faa")]
    [InlineData("s1_2.gff", "s1.faa", "s1_2.faa")]
    [InlineData("GCF_1.1/genomic.gff", "GCF_1.1/GCF_2.1_ASM2_genomic.fna", "GCF_1.1.fna")]
    [InlineData("s1.gff", "contigs.fna", "s1.fna", "s2.txt")]
    [InlineData("s1.gff", "contigs.fna", null, "s1.txt")]
    [InlineData("s1.gff", "c.fna", null)]
    [InlineData("x/genomic.gff", "x/protein.faa", null)]
    [InlineData("x/genomic.gff", "x/GCF_2.1_ASM2_genomic.fna", null)]
    [InlineData("s1/prodigal.gff", "s1/s1.fna", null)]
    [InlineData("Mus_musculus.GRCm39.110.gff3", "Mus_musculus.GRCm39.dna_sm.toplevel.fna", null)]
    public void A_file_with_another_name_draws_a_warning(string own, string fasta, string? remedy, string? other = null)
    {
        if (other is not null)
            files.Write(other, TwoGenes);
        string path = files.Write(
            fasta,
            Path.GetExtension(fasta) == ".faa" ? ">g1\nMK\n>g2\nMW" : ">c\natgaaataaatgtggtaa"
        );
        List<string> warnings = [];
        Assert.Equal("MK MW", ProteinsOf(files.Read(own, TwoGenes), warnings: warnings));
        if (remedy is not null)
        {
            Assert.Matches($"from '{Path.GetFileName(fasta)}'.* call it '{remedy}'", Assert.Single(warnings));
            File.Move(path, Path.Combine(Path.GetDirectoryName(path)!, remedy));
            Assert.Equal("MK MW", ProteinsOf(files.Read(own, TwoGenes), warnings: warnings = []));
        }

        Assert.Empty(warnings);
    }

    [Fact]
    public void A_neighbour_s_file_serves_only_if_it_is_named_itself()
    {
        files.Write("gff/b.gff", TwoGenes);
        var genomes = files.Read("gff/a.gff", TwoGenes);
        string fasta = files.Write("faa/b.faa", ">g1\nMK\n>g2\nMW");
        Verify.Refused(ErrorCode.NoProteins, () =>
            ProteinsOf(genomes, new() { ProteinPaths = { Path.GetDirectoryName(fasta)! } })
        );
        List<string> warnings = [];
        Assert.Equal("MK MW", ProteinsOf(genomes, new() { ProteinPaths = { fasta } }, warnings));
        Assert.Contains("'b.faa'", Assert.Single(warnings));
    }

    [Fact]
    public void Genomes_of_one_name_take_the_given_files_in_their_own_folders()
    {
        GeneOrder[] genomes = [files.Read("x/a.gff", TwoGenes)[0], files.Read("y/a.gff", TwoGenes)[0]];
        FamilyOptions Given(string one, string other) =>
            new()
            {
                ProteinPaths =
                {
                    files.Write(one, ">c\natgaaataaatgtggtaa"),
                    files.Write(other, ">c\natgtggtaaatgaaataa"),
                },
            };
        Verify.Refused(ErrorCode.AmbiguousInput, () => ProteinsOf(genomes, Given("p/a.fna", "q/a.fna")));
        Assert.Equal("MK MW / MW MK", ProteinsOf(genomes, Given("x/a.fna", "y/a.fna")));
    }

    [Fact]
    public void Two_assemblies_without_the_genome_s_name_need_lengths_to_tell_them_apart()
    {
        files.Write("x.fna", ">c\natgtggtaaatgtggtaaccc");
        files.Write("y.fna", ">c\natgaaataaatgtggtaa");
        Verify.Refused(ErrorCode.AmbiguousInput, () => ProteinsOf(files.Read("a.gff", TwoGenes)));
        Assert.Equal("MK MW", ProteinsOf(files.Read("a.gff", TwoGenes + "##sequence-region c 1 18\n")));
    }

    [Fact]
    public void A_folder_of_exported_proteins_gives_each_genome_its_own()
    {
        var bed = files.Read("a.bed", "c\t0\t9\tg1\t0\t+\n")[0];
        GeneOrder[] genomes = [bed.With("E. coli K-12"), bed.With("E. coli/K-12"), bed.With("B (2)")];
        string[] paths =
        [
            .. SafeName
                .OfEach(genomes.Select(genome => genome.Name))
                .Zip(["MK", "MW", "MF"], (name, protein) => files.Write($"p/{name}.faa", ">g1\n" + protein)),
        ];
        files.Write("p/notes.txt", "no FASTA");
        string folder = Path.GetDirectoryName(paths[0])!;
        Assert.Equal("MK / MW / MF", ProteinsOf(genomes, new() { ProteinPaths = { folder } }));
        Array.ForEach(paths, File.Delete);
        Verify.Refused(ErrorCode.NoProteins, () => ProteinsOf(genomes, new() { ProteinPaths = { folder } }));
        Verify.Refused(ErrorCode.FileNotFound, () => ProteinsOf(genomes, new() { ProteinPaths = { paths[0] } }));
    }

    [Fact]
    public void Bases_are_cut_over_the_origin_and_from_either_strand()
    {
        var genome = files.Read("a.gb", FlatFileTests.Record("CDS 1..6 | /translation=\"MK\"", bases: "atgaaacry"))[0];
        var bases = new BaseFinder([genome], new FamilyOptions()).Find(genome, new WorkContext())!;
        Assert.Equal("CRYAT", bases.Cut(genome.Parts[0], 7, 2));
        Assert.Equal("ATRYG", bases.Cut(genome.Parts[0], 7, 2, isReversed: true));
        Assert.Null(bases.Cut(genome.Parts[0], 7, 10));
        var bare = files.Genome("b", "MK");
        Assert.Null(new BaseFinder([bare], new FamilyOptions()).Find(bare, new WorkContext()));
    }

    [Fact]
    public void Families_are_named_by_the_rule_of_the_tables()
    {
        var genomes = new[] { files.Genome("A", "AB_0001:MK", "KIAA0319:MW"), files.Genome("B", "wzi:MK", "MW") };
        var proteins = new DistinctProteins(ProteinFinder.Find(genomes, new(), new WorkContext()), new WorkContext());
        string[][] names = new FamilyNames(proteins, areOrthologs: false, new WorkContext()).Assign((_, at) => at);
        Assert.All(names, own => Assert.Equal(["wzi", "KIAA0319"], own));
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
    [InlineData(
        ">x\nMKW\n",
        ErrorCode.NoProteins,
        "ids such as 'g1', and the files of FamilyOptions.ProteinPaths such as 'x'"
    )]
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

    [Theory]
    [InlineData(">g1\nMK\n>g2\nMW", "MK MW", null)]
    [InlineData(">g1\nGA\n>g2\nMW", "GA MW", null)]
    [InlineData(">g1\nMKPGFW\n>g2\nMW", "MKPGFW MW", "too short for their proteins in a.faa")]
    [InlineData(">g1\nATGAAATAA\n>g2\nMW", "- MW", "a.faa has bases")]
    [InlineData(">g1\nnot available\n>g2\nMW", "- MW", "a.faa has a placeholder")]
    public void Proteins_are_held_against_the_lengths_of_their_genes(string fasta, string proteins, string? warning)
    {
        List<string> warnings = [];
        files.Write("a.faa", fasta);
        Assert.Equal(proteins, ProteinsOf(files.Read("a.gff", TwoGenes), warnings: warnings));
        Assert.Equal(warning is null ? [] : [true], warnings.Select(text => text.Contains(warning!)));
    }

    [Fact]
    public void A_few_bases_in_a_file_of_proteins_are_refused()
    {
        files.Write("a.faa", ">g1\nATGAAATAA\n>g2\nATGTGGTAA");
        Assert.All([files.Read("a.gff", TwoGenes), files.Read("a.bed", "c\t0\t9\tg1\t0\t+\n")], genomes =>
            Assert.Contains("a.faa has bases", Verify.Refused(ErrorCode.NoProteins, () => ProteinsOf(genomes)).Message)
        );
    }

    [Fact]
    public void Stops_within_proteins_point_to_the_genetic_code()
    {
        List<string> warnings = [];
        var genomes = files.Read("a.gff", TwoGenes + "##FASTA\n>c\natgtgaaaaatgtggtaa\n");
        Assert.Equal("MWK MW", ProteinsOf(genomes, new() { GeneticCode = 4 }, warnings));
        Assert.Empty(warnings);
        Assert.Equal("MXK MW", ProteinsOf(genomes, warnings: warnings));
        Assert.Contains("FamilyOptions.GeneticCode", Assert.Single(warnings));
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
            "CDS 1..9 | /gene=\"x\" | CDS 11..19 | /gene=\"x\" | CDS 21..29 | /product=\"a, b\" | "
            + "CDS 31..39 | CDS 41..49 | /gene=\"y\" | CDS 51..59 | /gene=\"y\" | /locus_tag=\"T\"";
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
            ["E_coli_K-12", "e_coli_K-12_2", "etc_x", "CON_", "genome"],
            SafeName.OfEach(["E. coli K-12", "e coli/K-12", "../etc/x", "CON", ".."])
        );
}
