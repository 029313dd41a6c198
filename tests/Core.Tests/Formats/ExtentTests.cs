using NestedIntervals.Formats;

namespace NestedIntervals.Tests.Formats;

/// <summary>Where the coding bases of a gene end, and where a sequence does.</summary>
public class ExtentTests
{
    private const string GeneRowHeader =
        "Genome,Chromosome,Position,Name,IsReversed,IsCircular,StartsContig,EndsContig,Rank,Locus,IsMember,"
        + "Role,Identity,Coverage,Evidence";

    [Theory]
    [InlineData(
        "c x CDS 500 800 . + 0 ID=p;Parent=t\nc x gene 100 900 . + . ID=a\nc x mRNA 100 900 . + . ID=t;Parent=a\n"
            + "c x CDS 200 300 . + 0 ID=p;Parent=t\nc x CDS 1001 1300 . + 0 ID=b"
    )]
    [InlineData(
        "c x exon 100 900 . + . gene_id \"a\";\nc x CDS 200 797 . + 0 gene_id \"a\";\n"
            + "c x stop_codon 798 800 . + 0 gene_id \"a\";\nc x exon 1001 1300 . + . gene_id \"b\";"
    )]
    [InlineData(
        "LOCUS c 2000 bp DNA\nFEATURES\n     gene  100..900\n              /gene=a\n     CDS  join(200..300,500..700)\n"
            + "              /gene=a\n     CDS  250..800\n              /gene=a\n     CDS  1001..1300\n//"
    )]
    [InlineData(
        "ID   c; SV 1; linear; DNA; STD; FUN; 2000 BP.\nFT   gene  complement(100..900)\nFT            /gene=a\n"
            + "FT   CDS  complement(200..800)\nFT            /gene=a\nFT   tRNA  1001..1300\n//"
    )]
    [InlineData(
        "c 99 900 a.1 0 + 199 700 0 1 801, 0,\nc 149 850 a.2 0 + 249 800 0 1 701, 0,\n"
            + "c 1000 1300 b 0 + 1300 1300 0 1 300, 0,"
    )]
    [InlineData("name,chrom,txStart,txEnd,cdsStart,cdsEnd\na,c,99,900,199,800\nb,c,1000,1300,1300,1300")]
    [InlineData("feature,gene,start,end\ngene,a,100,900\nCDS,a,200,800\ngene,b,1001,1300")]
    public void A_gene_keeps_its_utrs_and_knows_its_coding_bases(string text)
    {
        var genome = Input.Parse(text, new() { Duplicates = DuplicateHandling.First })[0];
        Assert.Equal([(100, 900), (1001, 1300)], genome.Genes.Select(gene => (gene.Start!.Value, gene.End!.Value)));
        Assert.Equal([(200, 800), (1001, 1300)], new[] { genome.Table.CodingSpanAt(0), genome.Table.CodingSpanAt(1) });
    }

    [Fact]
    public void Genomes_without_utrs_pay_for_no_column() => Assert.Null(Input.Read("prokka.gff")[0].Table.CodingStarts);

    [Fact]
    public void Isoforms_that_a_family_joins_have_the_coding_bases_of_both()
    {
        using var table = new ScratchFile("table.txt", "p,F\nq,F");
        const string Bed = "c 99 900 p 0 + 199 700\nc 149 950 q 0 + 249 800";
        var genome = Input.Parse(Bed, new() { OrthogroupPath = table.Path })[0];
        Assert.Equal((950, (200, 800)), (genome.Genes.Single().End!.Value, genome.Table.CodingSpanAt(0)));
    }

    /// <summary>A row is a position, with [ or ] at an end of the contig, and then the locus after a colon.</summary>
    [Theory]
    [InlineData("[1: 2: 4]:", "[1 2 4]")]
    [InlineData("5:1 6:1 7:1", "…5 6 7…")]
    [InlineData("[1:1 2:1 8:2 9]:2", "[1 2… …8 9]")]
    [InlineData("3:1 4:1 4:2 5:2 6:3", "…3 4 5 6…")]
    [InlineData("3:1 7:1 8:1", "…3 7 8…")]
    [InlineData("8:1 9:1 1:1 2:1", "…1 2… …8 9…")]
    public void Rows_of_genes_end_a_sequence_only_where_it_ends(string rows, string stretches)
    {
        static string Line(string row) =>
            $"G,c,{Number(row)},{Number(row)},False,False,{row.Contains('[')},{row.Contains(']')},,{row.Split(':')[1]},"
            + "True,Core,97.5,100,Annotated";
        static string Number(string row) => row.Split(':')[0].Trim('[', ']');
        static string Show(Chromosome stretch) =>
            (stretch.Layout.ContinuesBefore ? "…" : "[")
            + string.Join(" ", stretch.Genes)
            + (stretch.Layout.ContinuesAfter ? "…" : "]");

        var genome = Input.Parse(string.Join("\n", [GeneRowHeader, .. rows.Split(' ').Select(Line)])).Single();
        Assert.Equal(stretches, string.Join(" ", genome.Chromosomes.Select(Show)));
        Assert.All(genome.Chromosomes, stretch => Assert.Equal("c", stretch.Name));
    }

    [Fact]
    public void A_total_under_rows_of_genes_is_no_genome() =>
        Assert.Equal("a $", Input.Parse("Genome,Position,Name,IsReversed\nG,1,a,False\nTotal,1,,").Orders());

    [Fact]
    public void The_ends_are_read_without_positions_too()
    {
        var layout = Input.Parse("Genome,Name,StartsContig,EndsContig\nG,a,False,False\nG,b,False,True")[0].Layouts[0];
        Assert.Equal((true, false), (layout.ContinuesBefore, layout.ContinuesAfter));
    }
}
