using NestedIntervals.Formats;
using NestedIntervals.Formats.GeneOrderText;

namespace NestedIntervals.Tests.Formats;

public class GeneOrderTextTests
{
    /// <summary>A comment that makes a text long enough for the fast path.</summary>
    internal static readonly string Padding = "\n#" + new string('x', OrdinaryGenes.ShortestText);

    [Theory]
    [InlineData("two.grimm", "Müller's newt: 1 2 / Second: 1 2", "1 -3 -2 $ 4 5 $ / 1 2 3 $ -5 -4 @")]
    [InlineData("two.unimog", "A: 1 2 / B: 1", "alpha -beta $ gamma @ / -gamma beta alpha $")]
    [InlineData(
        "two.crex",
        "first: 1 / second: 1",
        "cox1 trnL2 cox2 -trnK nad1 -trnL1 trnS1 $ / cox1 -trnK cox2 trnL2 nad1 trnS1 trnL1 $"
    )]
    [InlineData("plain.txt", "plain 1: 1 / plain 2: 1 / plain 3: 1", "1 2 3 4 5 $ / 3 -2 1 5 4 $ / 5 4 3 2 1 $")]
    public void Each_dialect_is_read(string file, string names, string orders) =>
        Assert.Equal((names, orders), (Input.Read(file).Names(), Input.Read(file).Orders()));

    [Theory]
    [InlineData(">a\n1,\t-2 ,3", "1 -2 3 $")]
    [InlineData(">a\n1\u00A0\u22122 \u20133 \u20144", "1 -2 -3 -4 $")]
    [InlineData(">a\n0 -0 007 1234567890", "0 -0 007 1234567890 $")]
    [InlineData(">a\n1 2$3@4|5)", "1 2 $ 3 @ 4 $ 5 @")]
    [InlineData(">a\n1;2;3", "1 2 3 $")]
    [InlineData(">a\n1 2; 3", "1 2 $ 3 $")]
    [InlineData(">a\n(1 2) (3 4)@", "1 2 $ 3 4 @")]
    [InlineData(
        ">a\nx(CUN) gi|12| -OH-b a.1 S' \"two words\" \"-y\" -\"14-3-3\"",
        "x(CUN) gi|12| -OH-b a.1 S' two words -y -14-3-3 $"
    )]
    [InlineData(">a\n1 2 # 3\n// 4\n5", "1 2 5 $")]
    [InlineData(">a\n#: circular\n#: a later word\n1 2", "1 2 @")]
    [InlineData(">a,,\n1,2,\n,,\n>b,,\n2,1,", "1 2 $ / 2 1 $")]
    [InlineData(">a\n1 [ 3 2 ] 4 $ [5] $", "1 3 2 4 $ 5 $")]
    [InlineData(">a\n]Metazoa Chordata\nx y\n>b c\n]Metazoa\ny x\n(a:0.1,b_c);", "x y $ / y x $")]
    [InlineData(">1\n(1,2)\n>2\n(2,1)", "1 2 $ / 2 1 $")]
    [InlineData(">a\n20,x,y,z\n>b\n3,z,y,x", "x y z $ / z y x $")]
    [InlineData(">a\n20 x y z", "20 x y z $")]
    public void Syntax(string text, string orders)
    {
        Assert.Equal(orders, Input.Parse(text).Orders());
        Assert.Equal(orders, Input.Parse(text + Padding).Orders());
    }

    [Theory]
    [InlineData("1 2 3\n4 5 6", "1 2 3 4 5 6 $")]
    [InlineData("1 2 $\n3 4 $", "1 2 $ 3 4 $")]
    [InlineData("1 2\n3 $\n3 2\n1 $", "1 2 3 $ / 3 2 1 $")]
    [InlineData("1 2 3 $\n4 5 $\n\n3 2 1 $\n5 4 $", "1 2 3 $ 4 5 $ / 3 2 1 $ 5 4 $")]
    [InlineData("1\n2\n3\n\n3\n2\n1", "1 2 3 $ / 3 2 1 $")]
    [InlineData("1 2 3 4 $\n\n1 2 $\n3 4 $", "1 2 3 4 $ / 1 2 $ 3 4 $")]
    [InlineData("[1, 2, 3]\n[3, 2, 1]", "1 2 3 $ / 3 2 1 $")]
    [InlineData("1 2 3 4\n1 3 2 4", "1 2 3 4 $ / 1 3 2 4 $")]
    [InlineData("3\n0 2 1", "0 2 1 $")]
    [InlineData("2 3\n1 2 3\n3 2 1", "1 2 3 $ / 3 2 1 $")]
    [InlineData("a b c\nc -a b", "a b c $ / c -a b $")]
    [InlineData("20,a,b,c\n3,c,b,a\n1,b,a,c", "a b c $ / c b a $ / b a c $")]
    public void Without_headers_genomes_are_the_parts_that_share_genes(string text, string orders) =>
        Assert.Equal(orders, Input.Parse(text).Orders());

    [Theory]
    [InlineData("Human 1 2 3\nMouse 3 2 1")]
    [InlineData("Human,1,2,3\nMouse,3,2,1")]
    public void A_word_before_each_row_of_numbers_names_the_genome(string text) =>
        Assert.Equal(
            ("Human: 1 / Mouse: 1", "1 2 3 $ / 3 2 1 $"),
            (Input.Parse(text).Names(), Input.Parse(text).Orders())
        );

    [Fact]
    public void Long_permutations_without_headers_survive_the_ends_of_buffers()
    {
        int[] genes = [.. Enumerable.Range(1, 100_000)];
        var genomes = Input.Parse($"{string.Join(" ", genes)}\n{string.Join(" ", Enumerable.Reverse(genes))}");
        Assert.Equal([genes, [.. Enumerable.Reverse(genes)]], genomes.Select(genome => genome.Table.Signed));
    }

    [Fact]
    public void Many_names_survive_the_ends_of_buffers()
    {
        string genes = string.Join(
            " ",
            Enumerable.Range(0, 100_000).Select(gene => $"{(gene % 3 == 0 ? "-" : "")}At-{gene % 30_000}.b")
        );
        Assert.Equal(genes + " $", Input.Parse(">a\n" + genes).Orders());
    }

    [Fact]
    public void Typed_genes_are_one_genome_with_strands()
    {
        var reader = new GeneOrderReader();
        GeneOrder[] genomes =
        [
            .. reader.ReadGenes("1 2\n2 1"),
            .. reader.ReadGenes("a @", "own"),
            .. reader.ReadGenes("b"),
        ];
        Assert.Equal(
            ("genome 1: 1 / own: 1 / genome 3: 1", "1 2 2 1 $ / a @ / b $"),
            (genomes.Names(), genomes.Orders())
        );
        Assert.All(genomes, genome => Assert.True(genome.HasStrands));
    }

    [Theory]
    [InlineData(">a\n1 2\n>b\n2 1", false)]
    [InlineData(">a\n1 2\n>b\n2 -1 ", true)]
    [InlineData(">a\n1 +2 ", true)]
    [InlineData(">a\n#: stranded\n1 2", true)]
    public void One_sign_anywhere_gives_a_file_strands(string text, bool hasStrands) =>
        Assert.All([.. Input.Parse(text), .. Input.Parse(text + Padding)], genome =>
            Assert.Equal(hasStrands, genome.HasStrands)
        );

    [Fact]
    public void Repeated_genome_names_are_kept_apart()
    {
        const string Text = ">a\n1 2\n>a\n2 1";
        Assert.Equal("a: 1 / a (2): 1", Input.Parse(Text).Names());
        Assert.Contains("'a (2)'", Assert.Single(Input.Warnings(Text)));
    }

    [Theory]
    [InlineData(">a\n1 [3 2] 4", "unknown sign")]
    [InlineData("20,a,b,c", "qMGR")]
    public void What_another_program_means_draws_a_warning(string text, string warning) =>
        Assert.Contains(warning, Assert.Single(Input.Warnings(text)));

    [Fact]
    public void UniMoG_lets_a_title_come_first() =>
        Assert.Equal(
            "x y $",
            Input.Parse("Two genomes\n>a\nx y |", new() { Format = GeneOrderFormat.UniMoG }).Orders()
        );

    [Fact]
    public void A_missing_last_terminator_draws_a_warning() =>
        Assert.Contains("cut short", Assert.Single(Input.Warnings(">a\n1 2 @\n>b\n2")));

    [Fact]
    public void Options_set_the_topology_and_drop_later_copies() =>
        Assert.Equal(
            "a ? b ? @",
            Input
                .Parse(">x\na ? b -A ? $", new() { Topology = Topology.Circular, Duplicates = DuplicateHandling.First })
                .Orders()
        );
}
