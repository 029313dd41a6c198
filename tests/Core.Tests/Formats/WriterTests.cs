using NestedIntervals.Comparison;
using NestedIntervals.Reports;

namespace NestedIntervals.Tests.Formats;

public class WriterTests
{
    private const string Header = "genome,chromosome,gene,start,end,strand,topology\n";

    [Fact]
    public void BED_counts_from_0_and_leaves_out_the_end() =>
        Assert.Equal(
            "c\t0\t40\t1..2|A\t0\t+\nd\t100\t140\t1..2|B\t0\t-\n",
            Bed(Header + "A,c,x,1,10,+,\nA,c,y,31,40,+,\nB,d,y,101,110,-,\nB,d,x,131,140,-,", "1..2")
        );

    [Fact]
    public void A_span_over_the_origin_is_two_BED_rows() =>
        Assert.StartsWith(
            "MT1\t0\t500\t7..8|Vermis_fictus\t0\t+\nMT1\t3500\t6000\t7..8|Vermis_fictus\t0\t+\n",
            Bed(Input.TextOf("mitochondrion.gb") + Input.TextOf("mitochondrion.gb").Replace("Vermis", "Alter"), "7..8"),
            StringComparison.Ordinal
        );

    [Fact]
    public void No_name_breaks_a_BED_row() =>
        Assert.Equal(
            "_#1_x\t0\t4\t1..2|a_b_c\t0\t+\n_track\t0\t4\t1..2|=B\t0\t+\n",
            Bed(
                Header + "\"a\tb\nc\",#1 x,x,1,2,+,\n\"a\tb\nc\",#1 x,y,3,4,+,\n=B,track,x,1,2,+,\n=B,track,y,3,4,+,",
                "1..2"
            )
        );

    [Fact]
    public void BED_needs_bases() => Verify.Refused(ErrorCode.NoCoordinates, () => Bed("1 2\n2 1", "1..2"));

    [Theory]
    [InlineData(MatrixFormat.Phylip, "2\nHomo_sapiens 0 0.250000000\nMus        0.250000000 0\n")]
    [InlineData(MatrixFormat.StrictPhylip, "2\nHomo_sapie 0 0.250000000\nMus        0.250000000 0\n")]
    [InlineData(
        MatrixFormat.Csv,
        "Genome,\"Homo sapiens\",\"Mus\"\n\"Homo sapiens\",0,0.250000000\n\"Mus\",0.250000000,0\n"
    )]
    public void Each_layout_of_a_matrix(MatrixFormat format, string expected) =>
        Assert.Equal(expected, Matrix(format, [], "Homo sapiens", "Mus"));

    [Theory]
    [InlineData(MatrixFormat.Phylip, "a_b_c__ a_b_c___2 Drosophila_a Drosophila_b Mü")]
    [InlineData(MatrixFormat.StrictPhylip, "a_b_c__ a_b_c___2 Drosophila Drosophi_4 M_")]
    public void PHYLIP_names_are_safe_and_distinct(MatrixFormat format, string names)
    {
        List<string> warnings = [];
        string[] rows = Matrix(format, warnings, "a\nb(c);", "a\tb:c,'", "Drosophila a", "Drosophila b", "Mü")
            .TrimEnd('\n')
            .Split('\n');
        Assert.Equal(names, string.Join(" ", rows.Skip(1).Select(row => row.Split(' ')[0])));
        Assert.Contains("CSV keeps every name", Assert.Single(warnings));
    }

    [Theory]
    [InlineData("=1+1", "\"'=1+1\"")]
    [InlineData("@x", "\"'@x\"")]
    [InlineData(" -x", "\"' -x\"")]
    [InlineData("\n+x", "\"'\n+x\"")]
    [InlineData("a,\"b\"", "\"a,\"\"b\"\"\"")]
    public void A_name_in_CSV_stays_text(string name, string cell) =>
        Assert.Equal(
            $"Genome,{cell},\"z\"\n{cell},0,0.250000000\n\"z\",0.250000000,0\n",
            Matrix(MatrixFormat.Csv, [], name, "z")
        );

    private static string Bed(string genomes, string interval)
    {
        using var text = new StringWriter();
        foreach (
            var occurrence in IntervalTree
                .Build(IntervalKind.Common, Input.Parse(genomes))
                .FindAll()
                .Single(found => found.ToString() == interval)
                .GetOccurrences()
        )
            BedWriter.Write(occurrence, text);
        return text.ToString();
    }

    private static string Matrix(MatrixFormat format, List<string> warnings, params string[] names)
    {
        var matrix = new DistanceMatrix(MatrixValue.NormalizedDistance);
        foreach (
            var (one, other) in names.SelectMany((one, index) => names.Skip(index + 1).Select(other => (one, other)))
        )
            matrix.Add(one, other, 1, 0.75);
        using var text = new StringWriter();
        DistanceMatrixWriter.Write(matrix, format, text, new WorkContext { OnWarning = warnings.Add });
        return text.ToString();
    }
}
