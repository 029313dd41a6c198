using System.Text;
using NestedIntervals.Formats;

namespace NestedIntervals.Tests.Formats;

/// <summary>
/// Genome A has a1 a2 a3, and B has b1 b2 b3. Every table joins a1 with b2, and a2 and a3 with b1, and leaves b3 out.
/// </summary>
public class FamilyTableTests
{
    private const string Genomes =
        "genome,gene,start,end\nA,a1,1,9\nA,a2,11,19\nA,a3,21,29\nB,b1,1,9\nB,b2,11,19\nB,b3,21,29";

    public static TheoryData<string, string, string> Tables =>
        new()
        {
            { "a1\tF1\nb2\tF1\na2\tF2\na3\tF2\nb1\tF2", "F1", "F2" },
            { "F1\ta1\nF1\tb2\nF2\ta2\nF2\ta3\nF2\tb1", "F1", "F2" },
            { "x y\n1 a1\n1 b2\n2 a2\n2 a3\n2 b1", "1", "2" },
            { "a1\ta1\na1\tb2\nb1\tb1\nb1\ta2\nb1\ta3", "a1", "b1" },
            { "centroid\tmember\na1\ta1\na1\tb2\nb1\tb1\nb1\ta2\nb1\ta3", "a1", "b1" },
            { "F1\ta1\t\nF1\tb2\t\nF2\ta2\tF\nF2\ta3\tF\nF2\tb1\t", "F1", "F2" },
            { "F1\tCDS_1\ta1\t\nF1\tb2\t\t\nF2\tCDS_2\ta2\tF\nF2\ta3\t\t\nF2\tb1\t\t", "F1", "F2" },
            { "cluster_id,feat_id,size\nF1,a1,2\nF1,b2,2\nF2,a2,3\nF2,a3,3\nF2,b1,3", "F1", "F2" },
            { "gene_name,family,locus_tag\nx,F1,a1\nx,F1,b2\nx,F2,a2\n,F2,a3\n,F2,b1", "F1", "F2" },
            {
                "gene_callers_id\tgene_cluster_id\tgenome_name\na1\tF1\tA\nb2\tF1\tB\na2\tF2\tA\na3\tF2\tA\nb1\tF2\tB",
                "F1",
                "F2"
            },
            { "#OG_name\tprotein_names\nF1\ta1 b2\nF2\ta2 a3 b1", "F1", "F2" },
            { "F1: a1\tb2\nF2: a2\ta3\tb1", "F1", "F2" },
            { "F1(2 genes,2 taxa):\t a1(A) b2(B)\nF2(3 genes,2 taxa):\t a2(A) a3(A) b1(B)", "F1", "F2" },
            { "F1 (2 genes,2 taxa): a1(x.fa) b2(y.fa)\nF2 (3 genes,2 taxa): a2(x.fa) a3(x.fa) b1(y.fa)", "F1", "F2" },
            { "F1\ta1,b2\nF2\ta2,a3,b1", "F1", "F2" },
            { "F1\ta1\tb2\nF2\ta2, a3\tb1", "F1", "F2" },
            { "a2\tb1\ta3\nb2\ta1", "b2", "a2" },
            { "F1 a1 b2\nF2 a2 b1 a3", "F1", "F2" },
            { "a2\tb1\na1\tb2\nb1\ta3", "a1", "a2" },
            { "a2\tb1\t0.9\na1\tb2\t1\nb2\ta1\t1\na3\tb1\t1.5", "a1", "a2" },
            { "gene1,gene2\na1,b2\na2,b1\na3,b1", "a1", "a2" },
            { "Protein A\tProtein B\tnote\na1\tb2\tx\na2\tb1\ty\na3\tb1\tz\nb3\tNA\t", "a1", "a2" },
            {
                "b3\t\t\t4\tK00001\t2\na1\tK00001\tadh; \"a\" [EC:1.1]\t300\t\t\nb2\tK00001\tadh; x\t9\tK00002\t1\nb9\n"
                    + "a2\tK00002\ty\t9\na3\tK00002\ty\t9\nb1\tK00002\ty\t9",
                "K00001",
                "K00002"
            },
            {
                Uc("S0a1;size=2;", "H0b2;size=1", "S1a2;size=3", "H1a3;ee=0.1;size=1;", "H1b1"),
                "Cluster_0",
                "Cluster_1"
            },
            {
                Uc("N*b3", "H0b2", "H1a3", "H0a3", "H1b1").Replace("b2\t*", "b2\ta1").Replace("b1\t*", "b1\ta2"),
                "Cluster_0",
                "Cluster_1"
            },
            { "Name\tA\tB\nF1\ta1\tb2\nF2\ta2,a3\tb1", "F1", "F2" },
            { "A\tB\tOrthogroup\na1\tb2\tF1\na2, a3\tb1\tF2\n\tb9\tF3", "F1", "F2" },
            { "Orthogroup\tB_protein\tA.pep.all\nF1\tb2\ta1\nF2\tb1\ta2, a3", "F1", "F2" },
            {
                "\"Gene\",\"Non-unique Gene name\",\"Annotation\",\"A\",\"B\"\n\"F1\",\"shell\",\"x\",\"a1\",\"b2\"\n"
                    + "\"F2\",\"shell\",\"x\",\"a2\" \"a3\",\"b1\"",
                "F1",
                "F2"
            },
            { "allele_name\tgene_family\tthreshold\tA\tB\nF1_1\tF1\t98\ta1\tb2\nF2_1\tF2\t50\ta2;a3\tb1", "F1", "F2" },
            {
                "# Species\tGenes\tAlg.-Conn.\tA.faa\tB.faa\n2\t2\t1\ta1\tb2\n2\t3\t0.5\ta2,a3\tb1\n1\t1\t0\t*\tb9",
                "group_1",
                "group_2"
            },
            {
                "group_id\tgroup_size\tsp_in_grp\tseed_ortholog_cnt\tA.faa\tB.faa\n1\t2\t2\t2\ta1\tb2\n"
                    + "2\t3\t2\t2\ta2,a3:0.75\tb1",
                "1",
                "2"
            },
            {
                ">Cluster 0\n0\t9aa, >a1... *\n1\t9aa, >b2... at 97.10%\n>Cluster 1\n0\t9aa, >a2 x... *\n"
                    + "1\t9aa, >a3... at 90%\n2\t9aa, >b1... at 90%",
                "Cluster_0",
                "Cluster_1"
            },
            { Uc("S0a1", "H0b2", "S1a2", "H1a3", "H1b1", "C0a1"), "Cluster_0", "Cluster_1" },
            {
                "## emapper\n#query\teggNOG_OGs\tDescription\na1\tC1@1|root,X@2|B\t\"odd\nb2\tY@2|B,C1@1|root\t-\n"
                    + "a2\tC2@1|root\t-\na3\tC2@1|root\t-\nb1\tC2@1|root\t-\n## done",
                "C1",
                "C2"
            },
            { "b3\na1\tK00001\nb2\tK00001\na2\tK00002\na2\tK00003\na3\tK00002\nb1\tK00002", "K00001", "K00002" },
            {
                "# Busco id\tStatus\tSequence\nF0\tMissing\nF1\tDuplicated\ta1\nF1\tDuplicated\tb2\n"
                    + "F2\tDuplicated\ta2\nF2\tDuplicated\ta3\nF2\tDuplicated\tb1",
                "F1",
                "F2"
            },
        };

    [Theory]
    [MemberData(nameof(Tables))]
    public void Every_layout_gives_the_same_families_however_it_is_saved(string table, string one, string two) =>
        Assert.All(
            [
                Encoding.UTF8.GetBytes(table),
                Encoding.Unicode.GetBytes($"\uFEFF# made today\r\n\r\n{table.Replace("\n", "\r\n\r\n")}\r\n"),
                Input.Gzip(table),
            ],
            bytes => Assert.Equal($"{one} {two} {two} $ / {two} {one} ? $", Join(bytes, Genomes).Orders())
        );

    [Theory]
    [InlineData("a1\tA\tF1\nb2\tB\tF1\na2\tA\tF2", "3", "1", "F1 F2 ? $ / ? F1 ? $")]
    [InlineData("was,wer,wie\nF1,a1,x\nF1,b2,x\nF2,a2,x", "WAS", "wer", "F1 F2 ? $ / ? F1 ? $")]
    [InlineData("A,B,was\na1,b2,F1\na1x,b2x,F1", "was", null, "F1 ? ? $ / ? F1 ? $")]
    public void Unknown_columns_are_refused_until_they_are_named(
        string table,
        string family,
        string? member,
        string orders
    )
    {
        if (member is not null)
            Assert.Contains(
                "ReadOptions.FamilyColumn",
                Assert.Throws<GeneOrderException>(() => Join(table, Genomes)).Message
            );
        Assert.Equal(orders, Join(table, Genomes, new() { FamilyColumn = family, MemberColumn = member }).Orders());
    }

    [Theory]
    [InlineData("a1\t3\tF1\nb2\t1\tF1\na2\t3\tF2", "3", "1")]
    [InlineData("a1\tF1\t1\nb2\tF1\t2\na2\tF2\t3", "2", "1")]
    [InlineData("name\t50\t90\na1\tx\tF1\nb2\tx\tF1\na2\tx\tF2", "90", "1")]
    [InlineData("gene\t1\t2\na1\tx\tF1\nb2\tx\tF1\na2\tx\tF2", "2", "gene")]
    [InlineData("name\t1\t2\nF1\ta1\tb2\nF2\ta2", "1", null)]
    public void A_number_in_the_first_row_is_a_header_only_if_that_row_is_one(
        string table,
        string family,
        string? member
    ) =>
        Assert.Equal(
            "F1 F2 ? $ / ? F1 ? $",
            Join(table, Genomes, new() { FamilyColumn = family, MemberColumn = member }).Orders()
        );

    [Fact]
    public void The_genomes_of_OrthoMCL_may_share_ids() =>
        Assert.Equal(
            "F1 F2 $ / F2 F1 $",
            Join("F1(2 genes,2 taxa): p(A) q(B)\nF2(2 genes,2 taxa): q(A) p(B)", "genome,gene\nA,p\nA,q\nB,p\nB,q")
                .Orders()
        );

    [Fact]
    public void Pairs_before_single_genes_are_clusters() =>
        Assert.Equal("a1 a2 a2 $ / b1 a1 b3 $", Join("a1\tb2\na2\ta3\nb1\nb3\n", Genomes).Orders());

    [Theory]
    [InlineData("a1\tF1\nb2\tF1\na2\nb1\n", ErrorCode.MalformedInput, 3)]
    [InlineData("a1\tF1\na2\nb2\tF2\n", ErrorCode.MalformedInput, 2)]
    [InlineData("a1\tF1\na2\tF2\nb2", ErrorCode.TruncatedInput, 3)]
    [InlineData("F1(2 genes,2 taxa): a1(A) b2(B)\nF2(2 genes,2 taxa): a2(A)", ErrorCode.TruncatedInput, 2)]
    public void Other_short_rows_are_refused(string table, ErrorCode code, int line) =>
        Assert.Equal(line, Verify.Refused(code, () => Join(table, Genomes)).Line);

    [Fact]
    public void Pairs_of_orthologs_need_their_genomes_names()
    {
        Assert.Contains(
            "pairs of orthologs",
            Verify.Refused(ErrorCode.AmbiguousInput, () => Join("a1\tb2\na2\tb1", Genomes)).Message
        );
        Assert.Equal("a1 a2 ? $ / a2 a1 ? $", Join("A\tB\na1\tb2\na2\tb1", Genomes).Orders());
    }

    [Theory]
    [InlineData("Gene\tA\tB\nx\t1\t1\ny\t0\t0", "matrix of counts")]
    [InlineData("Orthogroup\tA\tB\tTotal\nx\t1\t1\t2\ny\t0\t2\t2", "matrix of counts")]
    [InlineData("a1\tb2\t97.5\t100\t2\t0\t1\t100\t1\t100\t1e-50\t200", "list of hits")]
    [InlineData("(mclheader\nmcltype matrix\ndimensions 6x2\n)", "mcxdump")]
    [InlineData(">a1\nMKVLAAGIVGLLLAQW", "FASTA")]
    [InlineData("##gff-version 3\nc\ts\tgene\t1\t5\t.\t+\t.\tID=a1", "annotation")]
    public void Its_neighbours_are_refused_by_name(string table, string message) =>
        Assert.Contains(message, Verify.Refused(ErrorCode.UnknownFormat, () => Join(table, Genomes)).Message);

    [Theory]
    [InlineData("11\t22\t31\n21\t32\t12", "11 12 21 22", "11 21 21 11 $")]
    [InlineData("11\tb2\t31\nb1\t32\t12", "11 12 b1 b2", "11 b1 b1 11 $")]
    [InlineData("1\t2\t4\n2\t1\t3", "1 2 3 4", "2 1 2 1 $")]
    [InlineData("A_1\tB_1\tC_1\nB_2\tA_2\tC_2\nC_3\tB_3\tA_3", "A_1 A_2 A_3", "A_1 B_2 C_3 $")]
    public void Every_cell_of_mcl_is_a_gene_unless_the_first_ones_count_the_rows(
        string table,
        string ids,
        string orders
    ) => Assert.Equal(orders, Join(table, "genome,gene\nA," + ids.Replace(" ", "\nA,")).Orders());

    [Theory]
    [InlineData("a1\tb2\na2\tb1\na3\tb1")]
    [InlineData("a1\tb2\t0.5\na2\tb1\t0.5\na3\tb1\t0.5")]
    [InlineData("A\tB\na1\tb2\na2\tb1\na3\tb1")]
    public void The_advice_for_pairs_that_do_not_show_themselves_works(string table)
    {
        Assert.Contains("gene1 and gene2", Assert.Throws<GeneOrderException>(() => Join(table, Genomes)).Message);
        Assert.Equal("a1 a2 a2 $ / a2 a1 ? $", Join("gene1\tgene2\n" + table, Genomes).Orders());
    }

    [Fact]
    public void Clusters_of_two_in_either_order_are_not_read_by_halves() =>
        Assert.Contains(
            "Both columns",
            Verify.Refused(ErrorCode.AmbiguousInput, () => Join("a1\tb2\nb1\ta2", Genomes)).Message
        );

    [Fact]
    public void A_table_that_joins_nothing_draws_a_warning()
    {
        List<string> warnings = [];
        using var table = new ScratchFile("table.txt", "a1,u\na2,v\nb1,w\nb2,x");
        var reader = new GeneOrderReader(new() { OrthogroupPath = table.Path }, new() { OnWarning = warnings.Add });
        reader.ReadText(Genomes);
        reader.Complete();
        Assert.Contains("share almost none", Assert.Single(warnings));
    }

    [Theory]
    [InlineData("WP_000001.1 WP_000002.1", "lcl|NZ_A.1_prot_WP_000001.1_1", "lcl|NZ_A.1_cds_WP_000002.1_2")]
    [InlineData("WP_000001.1 WP_000002.1", "WP_000001", "gi|7|ref|WP_000002.2|")]
    [InlineData("g1 g2", "A_g1", "A|g2")]
    [InlineData("g1 g2", "g1@A", "g2_A")]
    [InlineData("g1 g2", "Hsap_g1", "Hsap_g2")]
    [InlineData("Sp:t1 t(2)", "Sp_t1", "t_2_")]
    [InlineData("g1 g2", "g1.t1", "g2-PA")]
    [InlineData("g1-RA Zm2_T001", "g1-PA", "Zm2_P001")]
    [InlineData("Glyma.1G1.1 AF_20", "Glyma.1G1.1.p", "AF_20-T-p1")]
    [InlineData("101 102", "jgi|Sp1|101|gw.1", "jgi|Sp1|102|gw.2")]
    public void Ids_that_tools_rewrite_are_found(string ids, string one, string two) =>
        Assert.Equal(
            "F1 F2 $",
            Join($"Orthogroup\tA\nF1\t{one}\nF2\t{two}", "genome,gene\nA," + ids.Replace(" ", "\nA,")).Orders()
        );

    [Theory]
    [InlineData("s.1 s.2", "s.1,F1\ns.3,F2", "F1 ? $")]
    [InlineData("x s.1 s.2", "x,F0\ns.3,F2", "F0 ? ? $")]
    [InlineData("x a:1", "x,F0\na_1,F1\na.1,F2", "F0 ? $")]
    [InlineData("g1 g2", "A|g1,F1\nB|g1,F2\nB|g2,F3", "F1 ? $")]
    [InlineData("g1 g2", "g1.t1,F1\ng1.t2,F2\ng2.t1,F3", "F1 F3 $")]
    public void A_rewrite_that_leaves_doubt_is_not_used(string ids, string table, string orders) =>
        Assert.Equal(orders, Join(table, "genome,gene\nA," + ids.Replace(" ", "\nA,")).Orders());

    [Fact]
    public void A_gene_may_be_known_by_its_place() =>
        Assert.Equal(
            "F1 =F2 $",
            Join("Orthogroup\tA\nF1\tc_1_9\n'=F2\tc_11_19", "genome,chr,gene,start,end\nA,c,x,1,9\nA,c,x,11,19")
                .Orders()
        );

    [Fact]
    public void Strains_that_share_accessions_need_no_names() =>
        Assert.Equal(
            "F1 F2 $",
            Join("Orthogroup\tx\ty\nF1\tWP_1\tWP_1\nF2\tWP_3\tWP_2", "genome,gene\nA,WP_1\nA,WP_2").Orders()
        );

    [Theory]
    [InlineData("Orthogroup\tA\nF1\tp\nF2\tq", "p q p", "F1 F2 F1 $")]
    [InlineData("Gene,Non-unique Gene name,A\nF1,,p;q_pseudo\nF2,,r", "p q r", "F1 F2 $")]
    [InlineData("Gene,Non-unique Gene name,A\nF1,,p;q", "a b c d p e f g h i q", "? ? ? ? F1 ? ? ? ? ? F1 $")]
    [InlineData("allele_name\tgene_family\tA\nx\tF1\t(p:q);r", "p q r", "F1 F1 $")]
    public void Fragments_are_one_gene_and_copies_are_two(string table, string ids, string orders) =>
        Assert.Equal(orders, Join(table, "genome,gene\nA," + ids.Replace(" ", "\nA,")).Orders());

    [Theory]
    [InlineData("+", "F1 $")]
    [InlineData("", "F1 F1 $")]
    public void Overlapping_rows_of_one_family_and_strand_are_isoforms(string strand, string orders) =>
        Assert.Equal(
            orders,
            Join("XM_1,F1\nXM_2,F1", $"gene,start,end,strand\nXM_1,1,900,{strand}\nXM_2,50,900,{strand}").Orders()
        );

    [Theory]
    [InlineData(
        "Gene,Non-unique Gene name,Annotation,A\nabc_2,,pump,p\ngroup_7,def_1,;lid;cap,q\nx~~~y,,,r",
        "abc pump|def lid|own "
    )]
    [InlineData(
        "allele_name\tgene_family\tconsensus_gene_name\tconsensus_product\tA\nx\tg1\tabc\tpump\tp\ny\tg2\tNA\tNA\tq;r",
        "abc pump| |own "
    )]
    [InlineData(
        "#query\teggNOG_OGs\tDescription\tPreferred_name\np\tC@1|root\tpump\tabc\nq\tC@1|root\t-\t-",
        "abc pump| |own "
    )]
    public void The_table_gives_the_symbols_and_products_that_the_genes_lack(string table, string labels) =>
        Assert.Equal(
            labels,
            string.Join(
                "|",
                Join(table, "genome,gene,symbol\nA,p,\nA,q,\nA,r,own")[0]
                    .Genes.Select(gene => $"{gene.Symbol} {gene.Product}")
            )
        );

    private static string Uc(params string[] records) =>
        string.Join("\n", records.Select(record => $"{record[0]}\t{record[1]}\t9\t*\t*\t*\t*\t*\t{record[2..]}\t*"));

    private static IReadOnlyList<GeneOrder> Join(string table, string genomes, ReadOptions? options = null) =>
        Join(Encoding.UTF8.GetBytes(table), genomes, options);

    private static IReadOnlyList<GeneOrder> Join(byte[] table, string genomes, ReadOptions? options = null)
    {
        using var file = new ScratchFile("table.txt", table);
        (options ??= new()).OrthogroupPath = file.Path;
        return Input.Parse(genomes, options);
    }
}
