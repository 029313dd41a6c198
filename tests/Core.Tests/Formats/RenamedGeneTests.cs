using NestedIntervals.Formats;
using static NestedIntervals.Tests.Formats.Study;

namespace NestedIntervals.Tests.Formats;

/// <summary>Programs that change ids, ids that agree by accident, and the layouts of particular versions.</summary>
public class RenamedGeneTests
{
    private const string Roary = "Gene,Non-unique Gene name,Annotation,A,B\n";

    private static readonly (string, string) WithTrna = (
        "A.gff",
        Gff("A_00001 300", "A_00002 75", "A_00003 600", "A_00004 900")
    );

    [Theory]
    [InlineData("gene_family", "A_00001 A_00002 A_00003")]
    [InlineData("cluster_family", "A_00001 A_00002 A_00003")]
    [InlineData("gene_family", "A_00001 A_00003 A_00004")]
    public void Pirate_is_matched_by_its_numbers_or_by_the_tags_put_back(string header, string ids)
    {
        var study = Of(Pirate(header, ids), WithTrna);
        Assert.Equal("g1 ? g2 g3 $", study.Orders);
        Assert.Empty(study.Warnings);
    }

    [Fact]
    public void Pirate_numbers_fit_any_tags_but_only_in_the_genomes_own_column()
    {
        string table = Pirate("gene_family", "A_00001 A_00002 A_00003"),
            gff = Gff("x 300", "t 75", "y 600", "z 900");
        Assert.Equal("g1 ? g2 g3 $", Of(table, ("A.gff", gff)).Orders);
        var fault = Verify.Refused(ErrorCode.NoOrthogroupMatch, () => Of(table, ("B.gff", gff)));
        Assert.Contains("modified_gffs", fault.Message);
    }

    [Fact]
    public void Lengths_show_a_shift_that_cannot_be_undone()
    {
        const string Bed = "c\t0\t300\tA_00001\nc\t1000\t1075\tA_00002\nc\t2000\t2600\tA_00003\nc\t3000\t3900\tA_00004";
        string warning = Assert.Single(Of(Pirate("gene_family", "A_00001 A_00002 A_00003"), ("A.bed", Bed)).Warnings);
        Assert.Contains("2 of 3 matched genes differ from the table in their length", warning);
        Assert.Contains("modified_gffs", warning);
    }

    [Theory]
    [InlineData("product", "pump lid cap", false)]
    [InlineData("product", "lid cap pump", true)]
    [InlineData("product", "Pumpe Deckel Kappe", false)]
    [InlineData("gene", "abc_2 def ghi", false)]
    [InlineData("gene", "def ghi abc", true)]
    public void Products_and_symbols_show_it_too(string key, string values, bool warns)
    {
        string gff = Gff(values.Split(' ').Zip("xyz", (value, id) => $"{id};locus_tag={id};{key}={value}"));
        var study = Of(Roary + "abc,,pump,x,\ndef,,lid,y,\nghi,,cap,z,", ("A.gff", gff));
        Assert.Equal(warns, study.Warnings.Exists(warning => warning.Contains("may stand for other genes")));
    }

    [Theory]
    [InlineData(10, false)]
    [InlineData(11, true)]
    public void A_run_shows_a_shift_near_the_end_of_a_genome(int shifted, bool warns)
    {
        var genes = Enumerable.Range(0, 200).ToList();
        string table = string.Concat(
            genes.Select(gene => $">Cluster {gene}\n0\t{(gene < 200 - shifted ? 199 : 400)}aa, >x{gene}... *\n")
        );
        Assert.Equal(warns ? 1 : 0, Of(table, ("A.gff", Gff(genes.Select(gene => $"x{gene}")))).Warnings.Count);
    }

    [Fact]
    public void Roarys_suffixes_are_undone_and_its_checksums_have_a_remedy()
    {
        (string, string)[] files = [("A.gff", Gff("cds0", "cds1")), ("B.gff", Gff("cds0", "cds1"))];
        Assert.Equal("F G $ / G F $", Of(Roary + "F,,,cds0,cds1___8\nG,,,cds1,cds0___7", files).Orders);

        const string Sum = "0123456789abcdef0123456789abcdef",
            Table = Roary + $"F,,,cds0,{Sum}_2\nG,,,cds1,{Sum}_1";
        Assert.Contains(
            "fixed_input_files",
            Verify.Refused(ErrorCode.NoOrthogroupMatch, () => Of(Table, files)).Message
        );
        Assert.Equal("G F $", Of(Table, ("B.gff", Gff($"{Sum}_1", $"{Sum}_2"))).Orders);
    }

    [Theory]
    [InlineData("gene_callers_id\tgene_cluster_id")]
    [InlineData("gene_caller_id\tgene_cluster_name")]
    public void Anvio_is_matched_by_project_and_number(string header)
    {
        string table = $"genome_name\t{header}\nA\t0\tF\nA\t1\tG\nB\t0\tG\nB\t1\tF";
        Assert.Equal("G F $", Of(table, ("export.gff", Gff("B___0", "B___1"))).Orders);
        var fault = Verify.Refused(ErrorCode.NoOrthogroupMatch, () => Of(table, ("A.gff", Gff("x", "y"))));
        Assert.Contains("--export-gff3", fault.Message);
    }

    [Fact]
    public void What_cd_hit_has_cut_is_matched_where_it_is_unique()
    {
        static string Clusters(params string[] ids) =>
            string.Concat(ids.Select((id, index) => $">Cluster {index}\n0\t9aa, >{id[..19]}... *\n"));
        string[] unique = ["first_of_a_long_contig", "second_of_a_long_contig"],
            alike = ["a_long_contig_called_1", "a_long_contig_called_2"];
        Assert.Equal("Cluster_0 Cluster_1 $", Of(Clusters(unique), ("A.gff", Gff(unique))).Orders);
        Assert.Contains(
            "-d 0",
            Assert.Throws<GeneOrderException>(() => Of(Clusters(alike), ("A.gff", Gff(alike)))).Message
        );
    }

    /// <summary>The genome has a, b, c and d. Each table joins a with c, and leaves d out.</summary>
    [Theory]
    [InlineData("gene\tphrog\na\t1\nb\t2\nc\t1\nd\tNo_PHROG", "1 2")]
    [InlineData("gene\tphrog\na\t1\nb\t2\nc\t1\nd\tNo_PHROGs_HMM", "1 2")]
    [InlineData("gene\tphrog\na\t1\nb\t2\nc\t1\nd\tNone", "1 2")]
    [InlineData("b,G\na,F\nc,F\nd,unassigned", "F G")]
    [InlineData("F\tA_CDS_01\ta\t\nG\tA_CDS_02\tb\t\nF\tA_CDS_03\tc\t\nG\tB_CDS_01\ta\t", "F G")]
    [InlineData("#OG_name\tprotein_names\nF\ta c\nG\tb c", "F G")]
    [InlineData("a\tK00001\tK00007\nb\tK00002\nc\tK00001\nd", "K00001 K00002")]
    [InlineData(
        "#\tgene name\tKO\tthrshld\tscore\tE-value\t\"KO definition\"\n*\ta\tK00001\t5\t9\t0\t\"x\"\n"
            + "*\tb\tK00002\t5\t9\t0\t\"y\"\n*\tc\tK00001\t5\t9\t0\t\"x\"\n\td\tK00001\t5\t1\t1\t\"x\"",
        "K00001 K00002"
    )]
    [InlineData(
        "#query\teggNOG_OGs\na\tT@2|B-2,T@131567|A-1*\nb\tT@131567|C-7\nc\tT@131567|A-1",
        "T@131567|A-1 T@131567|C-7"
    )]
    [InlineData("#query_name\tOGs\na\t0X@bactNOG,C1@NOG\nb\tC2@NOG\nc\tC1@NOG\nd\t", "C1 C2")]
    public void Each_version_of_a_layout_is_read(string table, string families)
    {
        var study = Of(table, ("A.gff", Gff("a", "b", "c", "d")));
        Assert.Equal($"{families} {families.Split(' ')[0]} ? $", study.Orders);
    }

    [Fact]
    public void Clades_that_differ_in_case_are_two_families() =>
        Assert.Equal(
            "T@2|B-5 T@2|b-5 (2) $",
            Of("#query\teggNOG_OGs\na\tT@2|B-5\nb\tT@2|b-5", ("A.gff", Gff("a", "b"))).Orders
        );

    [Fact]
    public void The_columns_that_eggnog_gave_no_header_are_found()
    {
        string table =
            $"#query_name\tseed_eggNOG_ortholog\t{string.Join("\t", Enumerable.Range(3, 14).Select(n => $"c{n}"))}\t"
            + "BiGG_Reaction\n"
            + $"a{new string('\t', 17)}Bacteria\t4N@976,C1@1\tNA\tS\tpump";
        var gene = Of(table, ("A.gff", Gff("a"))).Genomes[0].Genes[0];
        Assert.Equal(("C1", "pump"), (gene.Name, gene.Product));
    }

    [Fact]
    public void A_fragments_flag_may_come_late() =>
        Assert.Equal(
            "F0 G $",
            Of(
                string.Concat(Enumerable.Range(0, 6000).Select(n => $"F{n / 2}\tx{n}\t\n")) + "G\tb\tF",
                ("A.gff", Gff("x0", "b"))
            ).Orders
        );

    [Fact]
    public void Choosing_one_of_two_columns_keeps_the_first_row() =>
        Assert.Equal("F G $", Of(new ReadOptions { FamilyColumn = "2" }, "a,F\nb,G", ("A.gff", Gff("a", "b"))).Orders);

    [Fact]
    public void Mmseqs_drops_the_lcl() =>
        Assert.Equal("F $", Of("F\tNZ_CP01.1_prot_WP_000001.1_7", ("A.gff", Gff("x;protein_id=WP_000001.1"))).Orders);

    [Fact]
    public void Rast_keeps_its_ids_in_references() =>
        Assert.Equal(
            "F $",
            Of(
                "fig|6.1.peg.2,F",
                ("A.gb", "LOCUS c 9 bp DNA\nFEATURES\n     CDS  1..9\n  /db_xref=\"SEED:fig|6.1.peg.2\"\n//")
            ).Orders
        );

    [Theory]
    [InlineData("a;b", "F ? ? ? $")]
    [InlineData("a;c", "F ? ? ? $")]
    [InlineData("a;e", "F ? ? ? F $")]
    public void Two_genes_of_a_cell_that_lie_far_apart_are_copies(string cell, string orders) =>
        Assert.Equal(orders, Of(Roary + $"F,,,{cell},", ("A.gff", Gff("a", "b", "c", "d", "e"))).Orders);

    [Fact]
    public void A_family_that_holds_most_genes_draws_a_warning()
    {
        string[] ids = [.. Enumerable.Range(0, 60).Select(n => $"x{n}")];
        var study = Of(string.Concat(ids.Select(id => $"{id},rest\n")), ("A.gff", Gff(ids)));
        Assert.Contains("'rest'", Assert.Single(study.Warnings));
    }

    [Theory]
    [InlineData(null, "GeneFamilies.Resolve")]
    [InlineData("g1,F\ng2,G\ng3,H", "A|g1")]
    [InlineData("Orthogroup\tA\nF\tg1\nG\tg2\nH\tg3", "its own column")]
    [InlineData("Orthogroup\tA\tB\nF\tg1\tg1\nG\tg2\tg2\nH\tg3\tg3", null)]
    [InlineData("A|g1,F\nA|g2,G\nA|g3,H\nB|g1,H\nB|g2,G\nB|g3,F", null)]
    public void Serial_ids_that_two_genomes_share_draw_a_warning(string? table, string? remedy)
    {
        var warnings = Of(table, ("A.gff", Gff("g1", "g2", "g3")), ("B.gff", Gff("g1", "g2", "g3"))).Warnings;
        Assert.Equal(remedy is null ? 0 : 1, warnings.Count);
        Assert.All(warnings, warning => Assert.Contains(remedy!, warning));
    }

    [Fact]
    public void Miniprot_names_a_gene_for_its_protein() =>
        Assert.Equal(
            "nifD $",
            Input.Parse(GffTests.Rows("mRNA 1 90 + ID=MP000001;Target=nifD 1 30", "miniprot")).Orders()
        );

    [Theory]
    [InlineData(
        "transcript 1 9 + {a} | exon 1 9 + {a} | transcript 20 29 + {b} | transcript 90 99 + {a} | exon 90 99 + {a}",
        "a b a $"
    )]
    [InlineData("transcript 1 9 + {a} | transcript 90 99 + {a}", "a a $")]
    public void A_transcript_at_two_places_is_two_copies(string rows, string orders) =>
        Assert.Equal(
            orders,
            Input
                .Parse(
                    GffTests.Rows(
                        System.Text.RegularExpressions.Regex.Replace(
                            rows,
                            "{(.)}",
                            "gene_id \"$1\"; transcript_id \"$1.1\";"
                        )
                    )
                )
                .Orders()
        );

    [Fact]
    public void A_column_of_whole_orders_is_read_as_such_or_has_a_remedy()
    {
        static ReadOptions As(GeneColumn column) => new() { Columns = { [column] = "mito" } };
        Assert.Equal(
            "a b c $ / b a c $",
            Input.Parse("who,mito\nS,\"a,b,c\"\nT,\"b,a,c\"", As(GeneColumn.Gene)).Orders()
        );

        var file = ("t.csv", "who,mito\nS,a b c\nT,b a c");
        Assert.Contains("ReadOptions.Columns[Order]", Assert.Single(Of(As(GeneColumn.Gene), null, file).Warnings));
        Assert.Equal("a b c $ / b a c $", Of(As(GeneColumn.Order), null, file).Orders);
    }

    [Fact]
    public void A_name_is_one_genome_in_either_form_of_its_accent()
    {
        const string Joined = "M\u00FCller",
            Apart = "Mu\u0308ller";
        Assert.Equal("a b $", Input.Parse($"genome,gene\n{Joined},a\n{Apart},b").Orders());
        Assert.Equal("G $", Of($"Orthogroup\tMeier\t{Joined}\nF\tx\t\nG\t\tx", ($"{Apart}.gff", Gff("x"))).Orders);
    }

    /// <summary>Families g1, g2 and g3, of 300, 600 and 900 bases.</summary>
    private static string Pirate(string familyHeader, string ids) =>
        $"allele_name\t{familyHeader}\tmin_length(bp)\tmax_length(bp)\tcluster\tcluster_order\tA\n"
        + string.Concat(ids.Split(' ').Zip([1, 2, 3], (id, n) => $"x\tg{n}\t{300 * n}\t{300 * n}\t1\t{n}\t{id}\n"));
}
