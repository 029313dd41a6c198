namespace NestedIntervals.Tests.Formats;

/// <summary>What tables have in place of a family, and the real names that look like it.</summary>
public class NoFamilyTests
{
    public static TheoryData<string> Marks =>
        ["NA", "nan", "*", "n.d.", "<NA>", "not found", "Orphan", "hypothetical protein", "Uncharacterized protein"];

    [Theory]
    [MemberData(nameof(Marks))]
    [InlineData("-1")]
    [InlineData("-1.0")]
    public void A_mark_in_a_table_of_families_is_no_family(string mark) =>
        Assert.All(["gene\tfamily\n", "gene\tx\n"], header =>
        {
            var study = Study.Of(
                $"{header}a\tF1\nb\t{mark}\nc\t0\nd\t{mark}\n",
                ("A.gff", Study.Gff("a", "b", "c", "d"))
            );
            Assert.Equal("F1 ? 0 ? $", study.Orders);
            Assert.Empty(study.Warnings);
        });

    [Theory]
    [MemberData(nameof(Marks))]
    public void A_mark_in_a_table_of_genes_is_no_family(string mark) =>
        Assert.Equal("a ? -1 ? nd $", Input.Parse($"genome,gene\nA,a\nA,{mark}\nA,-1\nA,{mark}\nA,nd").Orders());

    [Fact]
    public void The_noise_of_a_clustering_is_no_family_in_a_row_of_its_own() =>
        Assert.Equal("? 0 ? $", Study.Of("cluster\tA\n-1\ta,c\n0\tb\n", ("A.gff", Study.Gff("a", "b", "c"))).Orders);

    [Theory]
    [InlineData("nan", 2, "?", 1)]
    [InlineData("Nan", 2, "Nan", 0)]
    [InlineData("nan", 200, "nan", 0)]
    public void One_nan_among_many_genes_is_the_fly_s(string name, int others, string read, int warnings)
    {
        string[] names = [name, .. Enumerable.Range(0, others).Select(number => $"x{number}y")];
        string Rows(Func<string, int, string> row) => string.Concat(names.Select(row));
        Study[] studies =
        [
            Study.Of(null, ("A.csv", "genome,gene\n" + Rows((gene, _) => $"A,{gene}\n"))),
            Study.Of(null, ("A.bed", Rows((gene, at) => $"c\t{at}00\t{at}90\t{gene}\t0\t+\n"))),
            Study.Of(
                "gene,family\n" + Rows((gene, _) => $"id{gene},{gene}\n"),
                ("A.gff", Study.Gff(names.Select(gene => "id" + gene)))
            ),
        ];
        Assert.All(studies, study =>
            Assert.Equal((read, warnings), (study.Genomes[0].Genes[0].Name, study.Warnings.Count))
        );
    }
}
