using System.Text.RegularExpressions;
using NestedIntervals.Families;
using NestedIntervals.Families.Sequences;
using NestedIntervals.Formats;
using NestedIntervals.Search;
using NestedIntervals.Tests.Formats;
using static NestedIntervals.Tests.Families.Simulated;

namespace NestedIntervals.Tests.Families;

/// <summary>The sequences of results. None of this needs DIAMOND.</summary>
public sealed class SequenceTests : IDisposable
{
    private static readonly string TwoGenes = GffTests.Rows("CDS 1 9 +0 ID=g1;gene=a | CDS 10 18 +0 ID=g2;gene=b");

    private readonly Simulated files = new();

    public void Dispose() => files.Dispose();

    [Fact]
    public void Every_arc_of_a_circle_gives_back_what_was_planted()
    {
        for (int seed = 0; seed < 12; seed++)
        {
            var circle = new PlantedCircle(new Random(seed));
            var genome = files.Read("circle.gb", circle.Text)[0];
            for (int offset = 0; offset < PlantedCircle.GeneCount; offset++)
            {
                for (int length = 1; length <= PlantedCircle.GeneCount; length += 2)
                    CheckArc(circle, Arc(genome, offset, length), flank: seed % 2, orient: seed % 3 == 0);
            }
        }
    }

    [Fact]
    public void A_record_has_the_columns_of_GenBank()
    {
        const string Table =
            "CDS complement(2..>12) | /gene=\"a\" | /codon_start=3 | /transl_table=4 | /protein_id=\"P1.1\""
            + " | tRNA join(14..15,18..19) | /locus_tag=\"T2\" | /product=\"tRNA-Phe\""
            + " | gene 21..23 | /locus_tag=\"T3\" | /pseudo | gene 25..26 | /locus_tag=\"T4\"";
        string path = files.Write("a.gb", FlatFileTests.Record(Table, bases: "cttatcatttggcaaggttcatgcaac"));
        File.SetLastWriteTimeUtc(path, new DateTime(2020, 3, 9, 0, 0, 0, DateTimeKind.Utc));
        Assert.Equal(
            """
            LOCUS       X1_2-23                   22 bp    DNA     linear   UNA 09-MAR-2020
            DEFINITION  a, cluster, X1 2..23.
            ACCESSION   X1_2-23
            VERSION     X1_2-23
            KEYWORDS    .
            SOURCE      a
              ORGANISM  a
                        .
            FEATURES             Location/Qualifiers
                 source          1..22
                                 /organism="a"
                                 /mol_type="genomic DNA"
                 misc_feature    13..18
                                 /note="cluster"
                 gene            complement(1..>11)
                                 /gene="a"
                                 /old_locus_tag="X1_2_12"
                 CDS             complement(1..>11)
                                 /gene="a"
                                 /codon_start=3
                                 /transl_table=4
                                 /protein_id="P1.1"
                                 /note="family: a"
                                 /note="flanking gene"
                                 /translation="KW"
                 gene            13..18
                                 /locus_tag="T2"
                 tRNA            join(13..14,17..18)
                                 /locus_tag="T2"
                                 /note="family: T2"
                                 /product="tRNA-Phe"
                 gene            20..22
                                 /locus_tag="T3"
                                 /pseudo
                                 /note="family: T3"
                                 /note="flanking gene"
            ORIGIN
                    1 ttatcatttg gcaaggttca tg
            //

            """.ReplaceLineEndings("\n"),
            Written(new() { Flank = 1 }, Arc(new GeneOrderReader().ReadFile(path)[0], 1, 1))
        );
    }

    [Theory]
    [InlineData("CDS 4..15 | /transl_except=(pos:7..9,aa:Sec)", "cccatgtgaaaataaccc", "MUK", "pos:4..6")]
    [InlineData(
        "CDS complement(4..15) | /transl_except=(pos:complement(10..12),aa:Sec)",
        "cccttattttcacatccc",
        "MUK",
        "pos:4..6"
    )]
    [InlineData("CDS 4..15", "cccgtgaaatggtaaccc", "MKW", "/transl_table=11")]
    [InlineData("CDS complement(<4..>12)", "cccccatttcacccccc", "VKW", "<1..>9")]
    public void A_turned_record_translates_as_its_genome_does(string table, string bases, string protein, string text)
    {
        var genome = files.Read("a.gb", FlatFileTests.Record(table, bases: bases).Replace("circular", "linear"))[0];
        string record = Written(new() { Orient = true }, Arc(genome, 0, 1));
        Assert.Contains(text, record);
        Assert.Equal(protein, ProteinsOf(ReadWithoutTranslations(record)));
    }

    [Fact]
    public void A_gene_with_exons_elsewhere_is_partial_and_has_the_residues_of_its_own_bases()
    {
        const string Table =
            "CDS join(complement(1..4),20..24) | /gene=\"a\" | /trans_splicing | gene 8..9 | /gene=\"b\"";
        var locus = Arc(files.Read("a.gb", FlatFileTests.Record(Table, bases: "tcatcccccccccccccccaatggcc"))[0], 0, 1);
        string record = Written(new(), locus);
        Assert.Contains("CDS             complement(<1..4)\n", record);
        Assert.Equal("M", ProteinsOf(files.Read("b.gb", record)));
        Assert.Equal(["MKW"], Letters(Written(new() { Format = SequenceFormat.Protein }, locus)));
        Assert.Equal(["ATGAAATGG"], Letters(Written(new() { Format = SequenceFormat.Gene }, locus)));
    }

    [Theory]
    [InlineData("1..>9", "MKWEF", "MKW")]
    [InlineData("<1..9", "EFHKW", "KW")]
    [InlineData("1..8", "MKA", "MK")]
    [InlineData("1..>8", "MKA", "MKA")]
    [InlineData("<1..>9", "EFHKW", null)]
    [InlineData("1..9", "MKW", "MKW")]
    public void A_translation_is_never_longer_than_its_bases(string location, string protein, string? written)
    {
        string text = FlatFileTests.Record($"CDS {location} | /translation=\"{protein}\"", bases: "atgaaatggccc");
        string record = Written(new(), Arc(files.Read("a.gb", text)[0], 0, 1));
        Assert.Equal(written ?? "", Regex.Match(record, "/translation=\"(.*)\"").Groups[1].Value);
        Assert.Equal(written != protein, record.Contains($"the whole protein has {protein.Length} residues"));
    }

    [Theory]
    [InlineData("CDS 1 4 +0 ID=a | CDS 8 12 +2 ID=a;end_range=12,.", "join(1..4,8..>12)")]
    [InlineData("CDS 1 5 -2 ID=a;start_range=.,1 | CDS 9 12 -0 ID=a", "complement(join(<1..5,9..12))")]
    [InlineData("CDS 1 5 +1 ID=a | CDS 8 12 +2 ID=a", "join(<1..5,8..12)")]
    [InlineData("CDS 1 6 +0 ID=a | CDS 6 11 +0 ID=a;exception=ribosomal slippage", "/ribosomal_slippage\n")]
    [InlineData("CDS 1 12 +0 ID=a;exception=RNA editing,trans-splicing", "/exception=\"RNA editing\"\n")]
    public void What_any_row_says_of_a_CDS_is_written(string rows, string text)
    {
        var genome = files.Read("a.gff", GffTests.Rows(rows) + "##FASTA\n>c\natgacccaatgg\n")[0];
        string record = Written(new(), Arc(genome, 0, 1));
        Assert.Contains(text, record);
        Assert.Contains(text, Written(new(), Arc(files.Read("b.gb", record)[0], 0, 1)));
    }

    [Theory]
    [InlineData("/gene=\"tnpA\" | /protein_id=\"WP_#.1\"")]
    [InlineData("/protein_id=\"WP_1.1\"")]
    [InlineData("/locus_tag=\"T1\"")]
    public void Genes_of_one_name_get_their_places_as_tags(string name)
    {
        string table = $"CDS 1..9 | {name.Replace('#', '1')} | CDS 10..18 | {name.Replace('#', '2')}";
        string text = FlatFileTests.Record(table, bases: "atgaaataaatgtggtaa");
        string record = Written(new(), Arc(files.Read("a.gb", text)[0], 0, 2));
        Assert.Equal(["X1_1_9", "X1_10_18"], files.Read("b.gb", record)[0].Genes.Select(gene => gene.Id));
    }

    [Fact]
    public void A_number_that_is_added_to_an_id_repeats_no_other()
    {
        string rows = GffTests.Rows(
            "CDS 1 9 +0 ID=1;locus_tag=g | CDS 10 18 +0 ID=2;locus_tag=g | CDS 19 27 +0 ID=g_2"
        );
        var genome = files.Read("a.gff", rows + "##FASTA\n>c\natgaaataaatgtggtaaatgtggtaa\n")[0];
        string fasta = Written(new() { Format = SequenceFormat.Protein }, Arc(genome, 0, 3));
        Assert.Equal([">a|g", ">a|g_3", ">a|g_2"], fasta.Split(' ', '\n').Where(word => word.StartsWith('>')));
    }

    [Fact]
    public void Genes_on_the_same_bases_get_ids_by_which_a_table_finds_each()
    {
        string text = FlatFileTests.Record("CDS 1..9 | CDS complement(1..9)", bases: "atgaaacat");
        var plain = files.Read("a.gb", text)[0];
        Assert.Equal(["X1_1_9", "X1_1_9_2"], PortableIds.Of(plain, WorkContext.Silent));
        var table = new StringWriter();
        FamilyTableWriter.Write([plain.With(genes: plain.Table.Renamed(["one", "two"]))], table);
        var options = new ReadOptions { OrthogroupPath = files.Write("f.tsv", table.ToString()) };
        Assert.Equal("one -two @", files.Read("a.gb", text, options).Orders());

        var namesakes = files.Read("b.gb", text + text, new() { GroupBy = RecordGrouping.File })[0];
        Assert.Equal(4, PortableIds.Of(namesakes, WorkContext.Silent).Distinct().Count());
    }

    [Theory]
    [InlineData("say \"x\" and \"\"y\"\" \"")]
    [InlineData("x\n//\nLOCUS y")]
    [InlineData("a- b- c- d- e- f- g- h- i- j- k- l- m- n- o- p- q- r- s- t- u- v- w- x- y- z")]
    [InlineData("one /pseudo /pseudo /pseudo /pseudo /pseudo /pseudo /pseudo /pseudo two  blanks")]
    [InlineData("β-lactamase\n>x (1,2);")]
    public void Names_stay_text(string text)
    {
        var plain = files.Read("a.gff", TwoGenes + "##FASTA\n>c\natgaaataaatgtggtaa\n")[0];
        var genes = plain.Table.Renamed([text, "b"]) with { Symbols = [text, "b"], Products = [text, null] };
        var locus = Arc(plain.With(text, genes), 0, 2);
        var back = Assert.Single(files.Read("b.gb", Written(new(), locus)));
        string line = text.Replace('\n', ' ');
        Assert.Equal((line, line, line), (back.Name, back.Genes[0].Symbol, back.Genes[0].Product));
        Assert.Equal("MK MW", ProteinsOf([back]));
        string fasta = Written(new() { Format = SequenceFormat.Protein }, locus);
        Assert.Equal(["MK", "MW"], Letters(fasta));
        Assert.Matches(@"^>[\w.-]+\|g1 \[family=", fasta);
    }

    [Fact]
    public void Genes_that_a_search_has_added_are_told_from_the_file_s_own()
    {
        string text = GffTests.Rows("CDS 10 18 +0 ID=g") + "##FASTA\n>c\nttatttcatatgtggtaaatgtaatggtaa\n";
        var genome = files.Read("a.gff", text)[0];
        var genes = new GeneTable([-1, 1, 1], ["q1", "q2", "q3"], ["new", "g", "broken"], [1, 10, 19], [9, 18, 30])
        {
            Matches =
            [
                new(90, 100, GeneEvidence.Unannotated),
                new(80.25, 99, default),
                new(70, 98, GeneEvidence.Broken),
            ],
        };
        var locus = Arc(new GeneOrder("a", genes, [genome.Layouts[0] with { GeneCount = 3 }], genome.Provenance), 0, 3);
        string record = Written(new(), locus);
        Assert.Equal("MK MW -", ProteinsOf(files.Read("b.gb", record)));
        Assert.Contains("/note=\"family: q2\"", record);
        Assert.Contains("/note=\"query: 90% identity, 100% coverage; found in the", record);
        List<string> warnings = [];
        var context = new WorkContext { OnWarning = warnings.Add };
        Assert.Equal(
            ["MK", "MW"],
            Letters(Text(new(Results(locus), new() { Format = SequenceFormat.Protein }, context)))
        );
        Assert.Contains("'broken'", Assert.Single(warnings));
    }

    [Theory]
    [InlineData(SequenceFormat.GenBank, "good.gbk")]
    [InlineData(SequenceFormat.Dna, "good.fna")]
    [InlineData(SequenceFormat.Protein, "a.faa b.faa")]
    [InlineData(SequenceFormat.Gene, "a.ffn b.ffn")]
    public void A_genome_without_sequence_is_named_and_the_rest_are_written(SequenceFormat format, string names)
    {
        files.Write("good.fna", ">c\natgaaataaatgtggtaa");
        files.Write("short.fna", ">c\natgaa");
        GeneOrder[] genomes =
        [
            .. new[] { "bare", "short", "gone", "good" }.Select(name => files.Read(name + ".gff", TwoGenes)[0]),
            GeneOrder.FromNumbers("typed", [1, 2]),
        ];
        File.Delete(genomes[2].Source!);
        Assert.All([1, 4], threads =>
        {
            var sequences = new ClusterSequences(
                Results([.. genomes.Select(genome => Arc(genome, 0, 2))]),
                new() { Format = format },
                new() { MaximumThreads = threads }
            );
            Assert.Equal(names, string.Join(" ", sequences.Files.Select(file => file.Name)));
            Assert.Equal(
                [ErrorCode.NoSequence, ErrorCode.NoSequence, ErrorCode.SourceChanged, ErrorCode.NoSequence],
                sequences.Faults.Select(fault => fault.Code)
            );
            Assert.All(sequences.Faults.Zip(["'bare'", "'short'", "'gone'", "'typed'"]), fault =>
                Assert.Contains(fault.Second, fault.First.Message)
            );
        });
    }

    [Fact]
    public void Genes_without_tags_are_found_again_by_their_places()
    {
        const string Table = "CDS 4..12 | /product=\"a protein\" | CDS 13..21 | /product=\"a protein\" | gene 23..24";
        var plain = files.Read("a.gb", FlatFileTests.Record(Table, bases: "cccatgaaataaatgtggtaaccc"))[0];
        var genome = plain.With(genes: plain.Table.Renamed(["one", "two", "three"]));
        var table = new StringWriter();
        FamilyTableWriter.Write([genome], table, new WorkContext());
        var options = new ReadOptions { OrthogroupPath = files.Write("f.tsv", table.ToString()) };
        Assert.Equal("one two $", files.Read("b.gb", Written(new(), Arc(genome, 0, 2)), options).Orders());
        Assert.StartsWith(">a|X1_4_12 ", Written(new() { Format = SequenceFormat.Protein }, Arc(genome, 0, 2)));
    }

    [Fact]
    public void Loci_that_overlap_give_a_gene_once_and_distinct_ids()
    {
        var genome = files.Read("a.gff", TwoGenes + "##FASTA\n>c\natgaaataaatgtggtaa\n")[0];
        Region[] loci = [Arc(genome, 0, 1), Arc(genome, 0, 1), Arc(genome, 0, 2)];
        Assert.Equal(["MK", "MW"], Letters(Written(new() { Format = SequenceFormat.Protein }, loci)));
        Assert.Equal(["MW"], Letters(Written(new() { Format = SequenceFormat.Protein, Genes = { "?2" } }, loci)));
        Verify.Refused(ErrorCode.InvalidArgument, () =>
            Written(new() { Format = SequenceFormat.Gene, Genes = { "z" } }, loci)
        );
        Assert.Equal(
            [">a|c_1-9", ">a|c_1-9_2", ">a|c"],
            Written(new() { Format = SequenceFormat.Dna }, loci).Split(' ', '\n').Where(word => word.StartsWith('>'))
        );
    }

    [Fact]
    public void Oriented_loci_read_the_same_way_also_when_strands_tie()
    {
        const string Bases = "ATGAAATAATTACCACAT";
        GeneOrder Genome(string name, string rows, string bases) =>
            files.Read(name, $"{GffTests.Rows(rows)}##FASTA\n>c\n{bases}\n")[0];
        var one = Genome("a.gff", "CDS 1 9 +0 gene=a;ID=1 | CDS 10 18 -0 gene=b;ID=2", Bases);
        var other = Genome("b.gff", "CDS 1 9 +0 gene=b;ID=1 | CDS 10 18 -0 gene=a;ID=2", PlantedCircle.Turned(Bases));
        string fasta = Written(new() { Format = SequenceFormat.Dna, Orient = true }, Arc(one, 0, 2), Arc(other, 0, 2));
        Assert.Equal([Bases, Bases], Letters(fasta));
    }

    [Fact]
    public void A_table_s_genes_get_bases_and_proteins_from_files()
    {
        var genome = files.Read("a.bed", "c\t3\t12\tg1\t0\t+\n")[0];
        files.Write("p/a.faa", ">g1\nMK\n");
        string folder = Path.GetDirectoryName(files.Write("p/a.fna", ">c\ncccatgaaataaccc\n"))!;
        string record = Written(new() { ProteinPaths = { folder } }, Arc(genome, 0, 1));
        Assert.Contains("its exons are not known", record);
        Assert.Equal("MK", ProteinsOf(files.Read("b.gb", record)));
        Assert.Equal("MK", ProteinsOf(ReadWithoutTranslations(record)));
    }

    private static Region Arc(GeneOrder genome, int offset, int length) =>
        new(genome.Name, genome, new Stretch(genome.Parts[0], offset, length));

    private static ResultSet Results(params Region[] loci) =>
        new([new Result("", [], loci, [.. loci.Select(locus => locus.Genome)])]);

    private static string Written(SequenceOptions options, params Region[] loci) => Text(new(Results(loci), options));

    private static string Text(ClusterSequences sequences)
    {
        Assert.Empty(sequences.Faults);
        var writer = new StringWriter();
        sequences.Write(writer);
        return writer.ToString();
    }

    private static string[] Letters(string fasta) =>
        [.. ("\n" + fasta).Split("\n>").Skip(1).Select(record => string.Concat(record.Split('\n').Skip(1)))];

    private IReadOnlyList<GeneOrder> ReadWithoutTranslations(string record) =>
        files.Read("bare.gb", record.Replace("/translation=", "/ignored="));

    private void CheckArc(PlantedCircle circle, Region arc, int flank, bool orient)
    {
        string Write(SequenceFormat format) =>
            Written(
                new()
                {
                    Format = format,
                    Flank = flank,
                    Orient = orient,
                },
                arc
            );

        var genes = GeneRow.Of(arc, flank, null, null).ToList();
        Assert.Equal(genes.Select(gene => circle.Genes[gene.Id].Protein), Letters(Write(SequenceFormat.Protein)));
        Assert.Equal(genes.Select(gene => circle.Genes[gene.Id].Coding), Letters(Write(SequenceFormat.Gene)));

        bool isTurned = orient && 2 * genes.Count(gene => gene is { IsMember: true, IsReversed: true }) > arc.Length;
        bool isWhole = genes.Count == PlantedCircle.GeneCount;
        int start = (int)genes[0].Start! - 1;
        int length = ((int)genes[^1].End! - start - 1 + circle.Bases.Length) % circle.Bases.Length;
        string bases = isWhole ? circle.Bases : (circle.Bases + circle.Bases).Substring(start, length + 1);
        Assert.Equal([isTurned ? PlantedCircle.Turned(bases) : bases], Letters(Write(SequenceFormat.Dna)));

        // The proteins come from the record's own locations and bases.
        var back = Assert.Single(ReadWithoutTranslations(Write(SequenceFormat.GenBank)));
        var expected = genes.Select(gene => (gene.Id, gene.IsReversed != isTurned, circle.Genes[gene.Id].Protein));
        var found = back.Genes.Zip(ProteinsOf([back]).Split(' '), (gene, protein) =>
            (gene.Id, gene.IsReversed, protein)
        );
        Assert.Equal(isWhole, back.Chromosomes[0].IsCircular);
        Assert.Equal(
            isWhole ? expected.Order()
                : isTurned ? expected.Reverse()
                : expected,
            isWhole ? found.Order() : found
        );
    }
}
