using NestedIntervals.Formats;

namespace NestedIntervals.Tests.Formats;

public class BadInputTests
{
    private const string Gff = "##gff-version 3\nc\ts\tgene\t1\t5\t.\t+\t.\tID=a\n";
    private const string GenBank = "LOCUS       x 10 bp DNA\nFEATURES\n     CDS             ";
    private const string Table = "genome,gene,start,strand\n";

    [Theory]
    [InlineData(">a\n1 2\n\n# note\n3 - 4", ErrorCode.MalformedInput, 5, "-")]
    [InlineData(">a\n#: circular\n3 --4", ErrorCode.MalformedInput, 3, "--4")]
    [InlineData(">a\n1 cox1+ 2", ErrorCode.MalformedInput, 2, "cox1+")]
    [InlineData(">a\n1 2..9", ErrorCode.MalformedInput, 2, "2..9")]
    [InlineData(">a\n1 \u2026 9", ErrorCode.MalformedInput, 2, "\u2026")]
    [InlineData(">a\n+1+2-3", ErrorCode.MalformedInput, 2, "+1+2-3")]
    [InlineData(">a\n1 2\nC: 3", ErrorCode.MalformedInput, 3, "C:")]
    [InlineData(">a\n1 2 &", ErrorCode.MalformedInput, 2, "&")]
    [InlineData(">a\n1 2 >b", ErrorCode.MalformedInput, 2, ">b")]
    [InlineData(">a\n1 \"b", ErrorCode.MalformedInput, 2, null)]
    [InlineData(">a\n1 \u001B[0m", ErrorCode.MalformedInput, 2, "\u001B")]
    [InlineData("Title\n>a\n1", ErrorCode.MalformedInput, 2, "Title")]
    [InlineData(">a\n(1 2\n>b\n1", ErrorCode.UnbalancedBrackets, 2, "(")]
    [InlineData(">a\n1 2]", ErrorCode.UnbalancedBrackets, 2, "]")]
    [InlineData("[1 (2 3)]", ErrorCode.UnbalancedBrackets, 1, "(")]
    [InlineData(">a\n1 $\n>b\n", ErrorCode.EmptyGenome, 3, "b")]
    [InlineData("", ErrorCode.EmptyGenome, null, null)]
    [InlineData("# only this", ErrorCode.EmptyGenome, null, null)]
    [InlineData("1 2 3 $\n4 5 $\n3 2 1 $\n5 4 $", ErrorCode.AmbiguousInput, 1, null)]
    [InlineData(">a\nACGTTGCAAC\n", ErrorCode.SequenceData, 2, "ACGTTGCAAC")]
    [InlineData(">a\nMKVLAAGIVGLLLAQW\n", ErrorCode.SequenceData, 2, "MKVLAAGIVGLLLAQW")]
    [InlineData("@read\nACGTTGCA\n+\nIIIIIIII", ErrorCode.SequenceData, 2, "ACGTTGCA")]
    [InlineData("Here is a letter", ErrorCode.UnknownFormat, 1, null)]
    [InlineData("\n<html>", ErrorCode.UnknownFormat, 2, null)]
    [InlineData("ID   X1   Reviewed;   9 AA.", ErrorCode.UnknownFormat, 1, null)]
    [InlineData("PK\u0003\u0004", ErrorCode.TruncatedInput, null, null)]
    [InlineData(">a\n1 2 3 4 5 6\0", ErrorCode.UnknownFormat, 2, null)]
    [InlineData("Orthogroup\tA\tB\nOG1\ta\tb", ErrorCode.UnknownFormat, 1, null)]
    [InlineData("c,1,100,A,0,1\nc,200,300,B,0,1", ErrorCode.UnknownFormat, 1, null)]
    [InlineData(GenBank + "1..5\n", ErrorCode.TruncatedInput, 3, null)]
    [InlineData(GenBank + "join(1..5\n//", ErrorCode.MalformedInput, 3, "join(1..5")]
    [InlineData("x" + GenBank + "1..5\n//\n" + GenBank + "1..5\n//", ErrorCode.MalformedInput, 4, "//")]
    [InlineData("LOCUS       x 10 bp DNA\n//", ErrorCode.EmptyGenome, 1, "x")]
    [InlineData("##gff-version 3\n", ErrorCode.EmptyGenome, null, null)]
    [InlineData(Gff + "c\ts\tgene\t7", ErrorCode.TruncatedInput, 3, "c\ts\tgene\t7")]
    [InlineData(Gff + "c\ts\tgene\t7\tx\t.\t+\t.\tID=b", ErrorCode.MalformedInput, 3, "x")]
    [InlineData(Gff + "##FASTA\n>c\nACGT\n" + Gff, ErrorCode.AmbiguousInput, 6, null)]
    [InlineData(Gff + "c\ts\tgene\t1\t5\t.\t*\t.\tID=z", ErrorCode.MalformedInput, 3, "*")]
    [InlineData("c\tNA\t9\tA\nc\t20\t30\tB\nc\t40\t50\tC", ErrorCode.MalformedInput, 1, "NA")]
    [InlineData("c\t1\t100\nc\t200\t300\n", ErrorCode.MalformedInput, 1, "c\t1\t100")]
    [InlineData("c\t1\t9\tA\t0\t+\nc\t20\t30\tB", ErrorCode.TruncatedInput, 2, "c\t20\t30\tB")]
    [InlineData(Table + "\n\nA,a,1,+\n\nA,b,x,+", ErrorCode.MalformedInput, 6, "x")]
    [InlineData(Table + "A,\"a\nb\",1,+\nA,b,2,up", ErrorCode.MalformedInput, 4, "up")]
    [InlineData(Table + "A,a,1,+\nA,\"b,2,+\nA,c,3,+", ErrorCode.MalformedInput, 3, null)]
    [InlineData(Table + "A,a,1.500,+", ErrorCode.AmbiguousInput, 2, "1.500")]
    [InlineData(Table + "A,a,1.23E+08,+", ErrorCode.MalformedInput, 2, "1.23E+08")]
    [InlineData(Table + "A,-a,1,+", ErrorCode.AmbiguousInput, 2, "-a")]
    [InlineData(Table + "A,a,1,500,+\nA,b,2,+", ErrorCode.MalformedInput, 2, "A,a,1,500,+")]
    [InlineData(Table + "A,a,1,+\nA,b", ErrorCode.TruncatedInput, 3, "A,b")]
    [InlineData(Table + "A,a,1,+\nNote,,1,", ErrorCode.EmptyGenome, 3, "Note")]
    [InlineData("genome,gene,Gene\nA,a,b", ErrorCode.AmbiguousInput, 1, "gene")]
    [InlineData("T\n2 proteins\n1\t+", ErrorCode.TruncatedInput, 3, null)]
    [InlineData(">g|p\nA\t+\nB\n", ErrorCode.MalformedInput, 3, "B")]
    [InlineData(">1\ng.c:1-5 +\ng.c:7", ErrorCode.TruncatedInput, 3, "g.c:7")]
    public void A_fault_names_its_file_line_and_token(string text, ErrorCode code, int? line, string? token)
    {
        using var file = new ScratchFile("bad.txt", text);
        var fault = Verify.Refused(code, () => new GeneOrderReader().ReadFile(file.Path));
        Assert.Equal((file.Path, line, token), (fault.Path, (int?)fault.Line, fault.Token));
        Assert.StartsWith(file.Path, fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void No_format_makes_genomes_of_nothing() =>
        Verify.Each(
            from format in Enum.GetValues<GeneOrderFormat>()
            from text in new[] { "", "\n", "# note\n" }
            select (format, text),
            input => Assert.Throws<GeneOrderException>(() => Input.Parse(input.text, new() { Format = input.format }))
        );

    [Fact]
    public void A_path_must_name_a_file()
    {
        Verify.Refused(ErrorCode.FileNotFound, () => Input.Read("absent.txt"));
        Verify.Refused(ErrorCode.FileUnreadable, () =>
            Input.Read("plain.txt", new() { OrthogroupPath = Input.PathOf("") })
        );
    }

    [Theory]
    [InlineData("", ErrorCode.InvalidNotation, null)]
    [InlineData("[1 (2 3]", ErrorCode.UnbalancedBrackets, "]")]
    [InlineData("(1 2", ErrorCode.UnbalancedBrackets, "(")]
    [InlineData("[1 ()]", ErrorCode.InvalidNotation, ")")]
    [InlineData("[a b A]", ErrorCode.InvalidNotation, "A")]
    [InlineData("[1 -2]", ErrorCode.InvalidNotation, "-2")]
    [InlineData("[1 2] [3 4] @", ErrorCode.InvalidNotation, "@")]
    public void Bad_notation(string notation, ErrorCode code, string? token) =>
        Assert.Equal(token, Verify.Refused(code, () => PQTree.Parse(notation)).Token);
}
