using NestedIntervals.Formats.Metadata;
using NestedIntervals.Formats.Phylogenies;
using NestedIntervals.Reports.Margins;

namespace NestedIntervals.Tests.Presence;

/// <summary>How tips and rows of metadata find their genomes.</summary>
public class MarginTests
{
    private static readonly GenomeMatcher Abc = new(["A", "B", "C"], new Dictionary<string, string>());

    [Theory]
    [InlineData("Escherichia_coli_K-12", "Escherichia coli K-12")]
    [InlineData("escherichia_coli_K_12", "Escherichia coli K-12")]
    [InlineData("Re\u0301union", "R\u00e9union")]
    [InlineData("K12", "Escherichia coli K-12")]
    [InlineData("assemblies/K12.fna.ref", "Escherichia coli K-12")]
    [InlineData("RS_GCF_000005845.2", "Salmonella")]
    [InlineData("RS_GCF_000005845.1", null)]
    [InlineData("s1.1", "s1.1")]
    [InlineData("s11", "s11")]
    [InlineData("s1", null)]
    [InlineData("x y", "x y")]
    [InlineData("x_y", "x_y")]
    [InlineData("x-y", null)]
    [InlineData("both", null)]
    [InlineData("", null)]
    public void A_label_matches_by_name_or_file_and_never_by_a_guess(string label, string? genome)
    {
        Dictionary<string, string> files = new()
        {
            ["Escherichia coli K-12"] = Path.Combine("data", "K12.gbk.gz"),
            ["Salmonella"] = "GCF_000005845.2_ASM584v2_genomic.gbff",
            ["x y"] = "both.gb",
            ["x_y"] = "both.gb",
        };
        var matcher = new GenomeMatcher([.. files.Keys, "R\u00e9union", "s1.1", "s11", "()"], files);
        Assert.Equal(genome, matcher.Match([label], WorkContext.Silent).GetValueOrDefault(label));
    }

    [Fact]
    public void A_genome_goes_to_its_closest_label_and_to_neither_of_two_as_close() =>
        Assert.Equal(["A"], Abc.Match(["a", "A", "b.fna", "b.fasta"], WorkContext.Silent).Keys);

    [Fact]
    public void Other_tips_are_pruned_and_a_genome_that_the_tree_lacks_is_reported_and_comes_last()
    {
        List<string> said = [];
        var margin = GenomeMargin.For(Abc, PhylogenyReader.ReadText("((c,x),(x,b));"), null, Matrices.Listening(said));
        Assert.Equal(["C", "B", "A"], margin.Order(Abc.Genomes));
        Assert.Equal(3, margin.Tree!.NodeCount);
        Assert.StartsWith(
            "The tree lacks 1 genome, put below it: 'A'. Tips that match no genome: 'x'",
            Assert.Single(said)
        );
    }

    [Theory]
    [InlineData("(x,y);", null, ErrorCode.NoGenomeMatch, "Tips: 'x', 'y'. Genomes: 'A', 'B'")]
    [InlineData("(A,B,A);", null, ErrorCode.InvalidTree, "2 tips called 'A'")]
    [InlineData(null, "name,host\nx,pig", ErrorCode.NoGenomeMatch, "'x', 'pig'. Genomes: 'A', 'B'")]
    [InlineData(null, "name,host\nA,pig\nA,cow", ErrorCode.AmbiguousInput, "two different rows for 'A'")]
    [InlineData(null, "A,pig\nB,cow", ErrorCode.MalformedInput, "Put a header above it")]
    public void What_cannot_be_matched_is_refused(string? tree, string? metadata, ErrorCode code, string cause)
    {
        var given = Matrices.Beside(tree, metadata);
        var fault = Assert.Throws<GeneOrderException>(() =>
            GenomeMargin.For(Abc, given.Tree, given.Metadata, WorkContext.Silent)
        );
        Assert.Equal(code, fault.Code);
        Assert.Contains(cause, fault.Message);
    }

    [Fact]
    public void The_column_that_names_most_genomes_is_the_key()
    {
        List<string> said = [];
        var table = MetadataReader.ReadText(",clade,isolate\n0,B,A\n1,B,C\n2,C,other\n3,x,b");
        var margin = GenomeMargin.For(Abc, null, table, Matrices.Listening(said));
        var clade = Assert.Single(margin.Columns);
        Assert.Equal(["clade", "B", "x", "B"], Abc.Genomes.Select(clade.CellOf).Prepend(clade.Heading));
        Assert.Equal(margin.StripsKey("A"), margin.StripsKey("C"));
        Assert.NotEqual(margin.StripsKey("A"), margin.StripsKey("B"));
        Assert.Empty(said);
    }

    [Theory]
    [InlineData("year", "2001|NA|1999", "1999 2001")]
    [InlineData("MIC", "0,5|16|2,25", "0,5 2,25 16")]
    [InlineData("size", "1,200|900|12,000", "900 1,200 12,000")]
    [InlineData("GC", "51%|-1e2|50.5 %", "-1e2 50.5 % 51%")]
    [InlineData("size", "1.250,5|1 300|0,5", "0,5 1.250,5 1 300")]
    [InlineData("date", "2020-03-01|2021|2020-02", "2020-02 2020-03-01 2021")]
    [InlineData("age", "30|not collected|4", "4 30")]
    [InlineData("cost", "1|3|2", "1 2 3")]
    [InlineData("resistant", "0|1|1", null)]
    [InlineData("ST", "11|258|15", null)]
    [InlineData("MIC", "1|>16|2", null)]
    [InlineData("size", "1|Infinity|2", null)]
    public void Quantities_are_told_from_categories(string heading, string cells, string? rising)
    {
        var column = new MetadataColumn(heading, Abc.Genomes.Zip(cells.Split('|')).ToDictionary());
        var values = column.IsQuantity ? column.Numbers!.OrderBy(number => number.Value) : null;
        Assert.Equal(rising, values is null ? null : string.Join(" ", values.Select(number => number.Key)));
    }

    [Fact]
    public void A_word_among_numbers_is_named()
    {
        List<string> said = [];
        Matrices.Picture([Matrices.EveryState], Matrices.Beside(null, "id,MIC\nA,1\nB,2\nC,>16\nD,4\nE,"), said);
        Assert.StartsWith("'MIC' gets no colour scale, because '>16' is not a number", Assert.Single(said));
    }

    [Theory]
    [InlineData("+", 2)]
    [InlineData("pig", 1)]
    public void A_minus_is_a_value_only_beside_a_plus(string other, int known) =>
        Assert.Equal(known, new MetadataColumn("test", new() { ["A"] = "-", ["B"] = other }).Known.Count);
}
