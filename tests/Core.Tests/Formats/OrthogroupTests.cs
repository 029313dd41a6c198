using NestedIntervals.Formats;

namespace NestedIntervals.Tests.Formats;

public class OrthogroupTests
{
    [Theory]
    [InlineData("orthofinder.tsv", "ncbi.gff3", "OG1 -OG2 ? @")]
    [InlineData("orthofinder.tsv", "ensembl.gff3", "OG1 -OG2 $ OG1 $")]
    [InlineData("roary.csv", "prokka.gff", "dnaA -group_1 -group_1 recF $")]
    [InlineData("panaroo.csv", "prokka.gff", "dnaA -group_1 recF $")]
    [InlineData("families.tsv", "genes.bed", "F1 F2 -F1 $ ? $")]
    public void Genes_are_named_after_their_families(string table, string file, string orders) =>
        Assert.Equal(orders, Input.Read(file, new() { OrthogroupPath = Input.PathOf(table) }).Orders());

    [Fact]
    public void Fragments_span_one_gene() =>
        Assert.Contains(
            "PK_2:701-1300 PK_4",
            Input.Read("prokka.gff", new() { OrthogroupPath = Input.PathOf("panaroo.csv") }).Places()
        );

    [Theory]
    [InlineData("PK_1,OG0000001,\nPK_4,OG0000002,")]
    [InlineData("Families\n\nFamily;Gene\nOG0000001;PK_1\n;\nOG0000002;PK_4")]
    [InlineData("genome,gene,family\nother,PK_1,OG0000002\nprokka,PK_1,OG0000001\nprokka,PK_4,OG0000002")]
    [InlineData("OG0000001: x PK_1\nOG0000002: PK_4 y")]
    [InlineData("OG0000001\tx, y\tPK_1\nOG0000002\t\tPK_4")]
    [InlineData("\tother\tproteins\nOG0000001\tx\tgnl|P|PK_1|\nOG0000002\ty\tgnl|P|PK_4|")]
    [InlineData("HOG\tOG\tGene Tree Parent Clade\tprokka\nOG0000001\tOG7\tn0\tPK_1\nOG0000002\tOG7\tn1\tPK_4")]
    [InlineData("Orthogroup\tprokka\tnote\nOG0000001\tPK_1\tchecked\nOG0000002\tPK_4\tchecked")]
    [InlineData("prokka,Non-unique Gene name,Gene\nPK_1,,OG0000001\nPK_4,,OG0000002")]
    [InlineData("prokka\tother\tOrthogroup\nPK_1\tx\tOG0000001\nPK_4\ty\tOG0000002")]
    public void Other_layouts(string table) => Assert.Equal("OG0000001 -? -? OG0000002 $", Join(table).Orders());

    [Fact]
    public void The_share_is_reported_and_a_small_one_is_a_warning()
    {
        List<string> notes = [],
            warnings = [];
        var context = new WorkContext { OnInformation = notes.Add, OnWarning = warnings.Add };
        Join("PK_1,a\nPK_2,b", context);
        Join("PK_1,a", context);
        Assert.Contains("2 of the 4 genes of 'prokka' (50%)", Assert.Single(notes));
        Assert.Contains("(25%)", Assert.Single(warnings));
    }

    [Theory]
    [InlineData("zz_1,a", ErrorCode.NoOrthogroupMatch, "'PK_1', and the table such as 'zz_1'")]
    [InlineData("PK_1,a\nPK_1,b", ErrorCode.AmbiguousInput, "line 2")]
    [InlineData("Orthogroup,x,y\na,PK_1,PK_2", ErrorCode.AmbiguousInput, "'x', 'y'")]
    [InlineData("PK_1,a\nPK_2", ErrorCode.TruncatedInput, "line 2")]
    [InlineData("PK_1,a\nPK_2\nPK_3,b", ErrorCode.MalformedInput, "line 2")]
    [InlineData("", ErrorCode.MalformedInput, "no genes")]
    public void A_table_that_does_not_fit_is_refused(string table, ErrorCode code, string message) =>
        Assert.Contains(message, Verify.Refused(code, () => Join(table)).Message);

    private static IReadOnlyList<GeneOrder> Join(string table, WorkContext? context = null)
    {
        using var file = new ScratchFile("table.txt", table);
        var reader = new GeneOrderReader(new() { OrthogroupPath = file.Path }, context);
        var genomes = reader.ReadFile(Input.PathOf("prokka.gff"));
        reader.Complete();
        return genomes;
    }
}
