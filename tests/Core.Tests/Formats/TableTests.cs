using NestedIntervals.Formats;

namespace NestedIntervals.Tests.Formats;

public class TableTests
{
    [Theory]
    [InlineData("genome\tgene\tstart\tstrand\nA\tb\t2000\t-\nA\ta\t1000\t+")]
    [InlineData("sep=;\nGENOME;Gene Name;Start (bp);Strand\nA;b;2 000;minus\nA;a;1000,0;plus")]
    [InlineData("Table 1: genes of a genome\n\ngenome,gene,start,strand\n,,,\nA,a,\"1,000\",1\n\nA,b,2.000E+03,-1\n")]
    [InlineData("strand,note,gene,species\n+,\"two\nlines\",a,A\n\u2212,,b,A")]
    [InlineData("genome gene order\nA -b 2\nA +a 1")]
    [InlineData("genome,gene,strand\nA,a,+\n# a remark\ngenome,gene,strand\nA,b,-")]
    [InlineData("genome,family,gene\nA,F1,a\nA,F2,-b")]
    [InlineData("| genome | gene | strand |\n|---|:--|---|\n| A | a | + |\n| A | b | - |")]
    [InlineData(
        "Organism,Name,Type,Minimum,Maximum,Direction\nA,a gene,gene,1,9,forward\nA,a CDS,CDS,1,9,forward\n"
            + "A,b CDS,CDS,11,19,reverse"
    )]
    public void Tables_as_people_save_them(string text) =>
        Assert.Equal(("A: 1", "a -b $"), (Input.Parse(text).Names(), Input.Parse(text).Orders()));

    [Theory]
    [InlineData(
        "# Bakta\n#Sequence Id\tType\tStart\tStop\tStrand\tLocus Tag\tGene\tProduct\nc\tcds\t1\t90\t+\tT1\ta\tpump\n"
            + "c\toriC\t95\t99\t?\t\t\torigin\nc\tcds\t101\t190\t-\tT2\tb"
    )]
    [InlineData(
        "# feature\tchromosome\tgenomic_accession\tstart\tend\tstrand\tname\tsymbol\tGeneID\tlocus_tag\n"
            + "gene\t\tc\t1\t90\t+\t\ta\t\tT1\nCDS\t\tc\t1\t90\t+\tpump\t\t\tT1\ngene\t\tc\t101\t190\t-\t\tb\t\tT2"
    )]
    [InlineData(
        "Accession\tBegin\tEnd\tChromosome\tOrientation\tName\tSymbol\tLocus tag\nc\t1\t90\t\tplus\tpump\ta\tT1\n"
            + "c\t101\t190\t\tminus\t\tb\tT2"
    )]
    [InlineData(
        "#Name,Accession,Start,Stop,Strand,Locus,Locus tag,Protein product,Protein Name\nx,c,1,90,+,a,T1,WP_1,pump\n"
            + "x,c,101,190,-,b,T2,WP_2,"
    )]
    [InlineData(
        "#bin\tname\tchrom\tstrand\ttxStart\ttxEnd\tname2\tdescription\n5\tT1\tc\t+\t0\t80\ta\tpump\n"
            + "5\tT1b\tc\t+\t9\t90\ta\t\n5\tT2\tc\t-\t100\t190\tb\t"
    )]
    [InlineData(
        "Gene stable ID,Transcript stable ID,Chromosome/scaffold name,Gene start (bp),Gene end (bp),Strand,Gene "
            + "name,Gene description\nT1,x,c,1,90,1,a,pump\nT1,y,c,1,90,1,a,pump\nT2,z,c,101,190,-1,b,"
    )]
    [InlineData(
        "Accession,BRC ID,Feature Type,Start,End,Strand,Gene Symbol,Product\nc,T0,source,1,999,+,,\n"
            + "c,T1,CDS,1,90,+,a,pump\nc,T2,CDS,101,190,-,b,"
    )]
    [InlineData(
        "contig_id\tfeature_id\tstart\tstop\tgene\tfunction\tstrand\nc\tT1\t1\t90\ta\tpump\t+\nc\tT2\t190\t101\tb\t\t-"
    )]
    [InlineData(
        "Germ - 1..999\n2 proteins\nLocation\tStrand\tPID\tGene\tSynonym\tProduct\nc:1..90\t+\t7\ta\tT1\tpump\n"
            + "c:101..190\t-\t8\tb\tT2\t-"
    )]
    public void Usual_exports(string text)
    {
        var genomes = Input.Parse(text);
        Assert.Equal(
            ("genome: c", "a -b $", "T1:1-90 T2:101-190"),
            (genomes.Names(), genomes.Orders(), genomes.Places())
        );
        Assert.Equal(("a", "pump"), (genomes[0].Genes[0].Symbol, genomes[0].Genes[0].Product));
        Assert.Empty(Input.Warnings(text));
    }

    [Fact]
    public void BUSCO_has_rows_for_what_is_missing() =>
        Assert.Equal(
            "1at2 4at2 $ -3at2 $",
            Input
                .Parse(
                    "# Busco id\tStatus\tSequence\tGene Start\tGene End\tStrand\n1at2\tComplete\tc:1-9\t1\t9\t+\n"
                        + "2at2\tMissing\n3at2\tComplete\td\t9\t1\t-\n4at2\tFragmented\tc\t21\t29\t+"
                )
                .Orders()
        );

    [Theory]
    [InlineData("strand", "H", "L")]
    [InlineData("strand", "J", "N")]
    [InlineData("strand", "W", "C")]
    [InlineData("strand", "TRUE", "FALSE")]
    [InlineData("orientation", "1", "0")]
    [InlineData("forward", "true", "false")]
    [InlineData("IsReversed", "False", "True")]
    [InlineData("complement", "0", "1")]
    public void Strands_answer_their_header(string header, string plus, string minus) =>
        Assert.Equal("a -b $", Input.Parse($"gene,position,{header}\nb,20\u201329,{minus}\na,1-9,{plus}").Orders());

    [Theory]
    [InlineData("species,gene_order\nA,\"a,-b,c\"\nB,\"c,b,a @\"")]
    [InlineData("species,gene order\nA,a,-b,c\nB,c,b,a,@")]
    [InlineData("Name\tOrder\tGenes\tTopology\nA\tDiptera\ta -b c\tlinear\nB\tDiptera\tc b a\tcircular")]
    public void A_cell_may_hold_a_whole_order(string text) =>
        Assert.Equal(("A: 1 / B: 1", "a -b c $ / c b a @"), (Input.Parse(text).Names(), Input.Parse(text).Orders()));

    [Fact]
    public void A_fault_in_such_a_cell_names_its_row() =>
        Assert.Equal(
            3,
            Verify.Refused(ErrorCode.MalformedInput, () => Input.Parse("species,order\nA,a b\nB,a --b")).Line
        );

    [Theory]
    [InlineData("")]
    [InlineData("wer\two\tvon\n")]
    public void Columns_can_be_numbered(string header) =>
        Assert.Equal(
            "x y $",
            Input
                .Parse(
                    header + "y\tc\t50\nx\tc\t10",
                    new()
                    {
                        Columns =
                        {
                            [GeneColumn.Gene] = "1",
                            [GeneColumn.Chromosome] = "2",
                            [GeneColumn.Start] = "3",
                        },
                    }
                )
                .Orders()
        );

    [Fact]
    public void The_rows_of_Get_Gene_go_by_position_and_each_gene_counts_once()
    {
        const string Header =
            "#TYPE Row\nGenome,Chromosome,Position,Name,Symbol,Product,Id,Start,End,IsReversed,IsCircular,Rank\n";
        var genomes = Input.Parse(
            Header
                + "A,a,3,NA,,,t3,5,9,False,False,1\nA,z,2,F2,def,,t2,90,4,True,True,1\n"
                + "A,z,1,F1,abc,pump,t1,5,9,False,True,1\nA,z,1,F1,abc,pump,t1,5,9,False,True,2\n"
                + "B,1,1,F1,,,F1,,,True,False,1"
        );
        Assert.Equal(
            ("A: z a / B: 1", "F1 -F2 @ NA $ / -F1 $", "t1:5-9 t2:90-4 t3:5-9 F1:-"),
            (genomes.Names(), genomes.Orders(), genomes.Places())
        );
        Verify.Refused(ErrorCode.AmbiguousInput, () =>
            Input.Parse(Header + "A,a,1,x,,,,,,False,False,1\nA,a,1,y,,,,,,False,False,1")
        );
    }

    [Fact]
    public void Gecko_gives_symbols_and_products() =>
        Assert.Equal(
            [("atpB", "ATP synthase A chain"), (null, null)],
            Input
                .Parse("Germ\n2 proteins\n0356\t+\tC\tatpB\tATP synthase A chain\t\n0007\t-\tS\t----\tunknown")[0]
                .Genes.Select(gene => (gene.Symbol, gene.Product))
        );

    [Fact]
    public void One_column_has_a_header_too() => Assert.Equal("a b $", Input.Parse("Gene\na\nb").Orders());

    [Fact]
    public void Columns_can_be_named()
    {
        var options = new ReadOptions
        {
            Columns =
            {
                [GeneColumn.Genome] = "who",
                [GeneColumn.Gene] = "family",
                [GeneColumn.Topology] = "shape",
            },
        };
        var genomes = Input.Parse("who,family,gene,shape\nA,F1,a,circular\nA,,b,circular", options);
        Assert.Equal(("F1 ? @", "a:- b:-"), (genomes.Orders(), genomes.Places()));
    }

    [Fact]
    public void A_named_column_must_exist() =>
        Assert.Equal(
            "x",
            Verify
                .Refused(ErrorCode.InvalidArgument, () =>
                    Input.Parse("genome,gene\nA,a", new() { Columns = { [GeneColumn.Gene] = "x" } })
                )
                .Token
        );

    [Theory]
    [InlineData("genome,gene,strand\nA,a,-\nA,b,", "no strand is given for 1 gene")]
    [InlineData("genome,gene\nO'Hara,a\nO\u2019hara,b", "differ only in case or punctuation")]
    [InlineData("gene,start,end\na,1,9\nb,,", "1 row without a start")]
    [InlineData("gene,start,end\na,1,9\nTotal,1,9", "is a total")]
    public void Likely_slips_draw_a_warning(string text, string warning) =>
        Assert.Contains(warning, Assert.Single(Input.Warnings(text)));
}
