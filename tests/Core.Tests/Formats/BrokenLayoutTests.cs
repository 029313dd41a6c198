namespace NestedIntervals.Tests.Formats;

/// <summary>A reader that meets a broken line goes on, warns or refuses. It never loses the rest in silence.</summary>
public class BrokenLayoutTests
{
    private const string Margin = "                     ";

    private static readonly string[] Table =
    [
        "     CDS             1..90",
        Margin + "/note=\"of",
        Margin + "the first\"",
        Margin + "/locus_tag=\"a\"",
        "     misc_feature    95..99",
        Margin + "/note=\"no",
        Margin + "gene\"",
        "     CDS             complement(join(101..120,",
        Margin + "150..190))",
        Margin + "/product=\"big",
        Margin + "pump\"",
        Margin + "/locus_tag=\"b\"",
        "     tRNA            201..290",
        Margin + "/locus_tag=\"c\"",
    ];

    private const string Whole = "a:1-90 b:101-190 c:201-290";

    public static TheoryData<bool> BothFormats => [false, true];

    [Theory]
    [MemberData(nameof(BothFormats))]
    public void Any_line_of_a_feature_table_may_lose_its_indent(bool isEmbl) =>
        Verify.Each(
            from line in Enumerable.Range(0, Table.Length)
            from indent in new[] { "", " ", "     ", "\t", "\t\t" }
            select (line, indent),
            change =>
            {
                var lines = Lines(isEmbl);
                lines[change.line] = change.indent + Table[change.line].Trim();
                var study = Read(isEmbl, lines);
                Assert.Equal(Whole, study.Genomes.Places());
                Assert.Equal("big pump", study.Genomes[0].Genes[1].Product);
                Assert.Empty(study.Warnings);
            }
        );

    [Theory]
    [MemberData(nameof(BothFormats))]
    public void A_quoted_value_may_go_on_with_any_words(bool isEmbl) =>
        Verify.Each(
            from after in new[] { 1, 5, 9 }
            from text in "efflux pump|ORIGIN of it|CONTIG 7|LOCUS x|ID 5|SQ family|gene 12|CDS of 3|# 2|/path/x|".Split(
                '|'
            )
            select (after, text),
            change =>
            {
                var lines = Lines(isEmbl);
                lines.Insert(change.after + 1, change.text);
                Assert.Equal(Whole, Read(isEmbl, lines).Genomes.Places());
            }
        );

    [Theory]
    [MemberData(nameof(BothFormats))]
    public void A_lost_quote_takes_in_neither_qualifiers_nor_features(bool isEmbl) =>
        Verify.Each([2, 3, 6, 10, 11, 13], line =>
        {
            var lines = Lines(isEmbl);
            lines[line] = lines[line].TrimEnd('"');
            Assert.Equal(Whole, Read(isEmbl, lines).Genomes.Places());
        });

    [Theory]
    [MemberData(nameof(BothFormats))]
    public void A_stray_line_draws_a_warning(bool isEmbl) => Verify.Each([3, 4, 9, 11, 12, 14], line =>
        {
            var lines = Lines(isEmbl);
            lines.Insert(line, "Warning: low score");
            var study = Read(isEmbl, lines);
            Assert.Equal(Whole, study.Genomes.Places());
            Assert.Contains($"line {line + 3} ", Assert.Single(study.Warnings));
        });

    [Theory]
    [InlineData(false, "COMMENT     by hand")]
    [InlineData(true, "CC   by hand")]
    public void A_table_goes_on_after_a_comment(bool isEmbl, string comment)
    {
        var lines = Lines(isEmbl);
        lines.Insert(7, comment);
        Assert.Equal(Whole, Read(isEmbl, lines).Genomes.Places());
    }

    [Theory]
    [InlineData(false, "ORIGIN")]
    [InlineData(true, "SQ   Sequence 300 BP;")]
    public void Features_after_the_sequence_are_refused(bool isEmbl, string heading)
    {
        var lines = Lines(isEmbl);
        lines.Insert(12, heading);
        Assert.Equal(17, Verify.Refused(ErrorCode.MalformedInput, () => Read(isEmbl, lines)).Line);
    }

    [Theory]
    [InlineData("c\tt\tCDS\t<20001\t>20090\t.\t-\t0\tID=x", "a b c -x $", null)]
    [InlineData("c\tt\tCDS\t20001\t20090\t.\t-\t0", "a b c -? $", null)]
    [InlineData("c\tt\tCDS\t20001\t20090\t.\t*\t0\tID=x", "a b c x $", "without a strand")]
    [InlineData("c\tt\tCDS\t20090\t20001\t.\t+\t0\tID=x", "a b c x $", "swapped")]
    [InlineData("c\tt\tCDS\t.\t20090\t.\t+\t0\tID=x", "a b c $", "left out")]
    [InlineData("c\tt\tCDS\t20001\t20090\t+\t0\tID=x", "a b c $", "left out")]
    [InlineData("Run finished", "a b c $", "left out")]
    public void One_odd_row_does_not_refuse_a_gff(string row, string orders, string? outcome)
    {
        var study = Study.Of(null, ("A.gff", $"{Study.Gff("a", "b", "c")}{row}\n"));
        Assert.Equal(orders, study.Orders);
        Assert.Equal(outcome is null, study.Warnings.Count == 0);
        Assert.True(outcome is null || (study.Warnings[0].Contains("line 4") && study.Warnings[0].Contains(outcome)));
    }

    [Theory]
    [InlineData("c\tt\tCDS\t20001\t20090\t.\t+\t0\tID=x", "c", "a b x y $", "read as two")]
    [InlineData("d\tt\tCDS\t20001\t20090\t.\t+\t0\tID=x", "d", "a b $ x y $", "read as two")]
    [InlineData("##gff-version 3", "c", "a b y $", "read as two")]
    [InlineData("###", "c", "a b y $", "read as two")]
    [InlineData(";e\tt\tCDS\t20001\t20090\t.\t+\t0\tID=x", "c", "a b y $", "left out")]
    [InlineData("\tc\tt\tCDS\t20001\t20090\t.\t+\t0\tID=x", "c", "a b y $", "left out")]
    [InlineData(";note=#1 ## 2\t3", "c", "a b y $", null)]
    public void A_lost_line_end_draws_a_warning(string rest, string next, string orders, string? outcome)
    {
        string text = $"{Study.Gff("a", "b").TrimEnd()}{rest}\n{next}\tt\tCDS\t30001\t30090\t.\t+\t0\tID=y\n";
        var study = Study.Of(null, ("A.gff", text));
        Assert.Equal(orders, study.Orders);
        Assert.Equal(
            outcome is null ? [] : [true],
            study.Warnings.Select(warning => warning.Contains("line 2 ") && warning.Contains(outcome!))
        );
    }

    [Fact]
    public void Rows_with_spaces_may_lose_a_line_end_too() =>
        Assert.Equal("a b $", Input.Parse("c t CDS 1 9 . + 0 ID=ac t CDS 11 19 . + 0 ID=b\n").Orders());

    [Theory]
    [InlineData("##gff-version 3", 1)]
    [InlineData("###", 1)]
    [InlineData("#", 0)]
    public void A_row_behind_a_directive_is_not_lost_in_silence(string comment, int warnings) =>
        Assert.Equal(warnings, Input.Warnings(comment + Study.Gff("a", "b", "c")).Count);

    [Fact]
    public void A_wrapped_note_does_not_start_the_sequences()
    {
        string rows = Study.Gff("a", "b;note=x", "c").Replace("=x\n", "=x\n>50% identical\n");
        var study = Study.Of(null, ("A.gff", rows + ">c\nACGT\n"));
        Assert.Equal("a b c $", study.Orders);
        Assert.Contains("line 3", Assert.Single(study.Warnings));
    }

    [Theory]
    [InlineData("one\ntwo\n", ErrorCode.MalformedInput)]
    [InlineData("c\tt\tCDS\t20001\t20090\t.\t-\t0", ErrorCode.TruncatedInput)]
    public void Many_odd_rows_do_and_so_does_a_cut(string rows, ErrorCode code) =>
        Assert.Equal(4, Verify.Refused(code, () => Input.Parse(Study.Gff("a", "b", "c") + rows)).Line);

    [Fact]
    public void Rows_with_spaces_are_not_lost_after_the_sequences() =>
        Verify.Refused(ErrorCode.AmbiguousInput, () =>
            Input.Parse("c t CDS 1 9 . + 0 ID=a\n>c the first\nACGT\nd t CDS 1 9 . + 0 ID=b\n")
        );

    [Theory]
    [InlineData(',')]
    [InlineData('\t')]
    public void Stray_quotes_do_not_swallow_rows(char delimiter)
    {
        string text = "genome,gene,product\nA,a,\"big pump\nA,b,lid\nA,c,5\"\nA,d,cap".Replace(',', delimiter);
        Assert.Equal(2, Verify.Refused(ErrorCode.MalformedInput, () => Input.Parse(text)).Line);
    }

    private static List<string> Lines(bool isEmbl) => [.. Table.Select(line => isEmbl ? "FT" + line[2..] : line)];

    private static Study Read(bool isEmbl, List<string> table)
    {
        string head = isEmbl
            ? "ID   c; SV 1; linear; DNA; STD; PHG; 300 BP.\nFH"
            : "LOCUS       c 300 bp DNA\nFEATURES";
        string tail = isEmbl ? "XX\nSQ   Sequence 300 BP;" : "ORIGIN";
        return Study.Of(null, ("A", $"{head}\n{string.Join("\n", table)}\n{tail}\n        1 acgt\n//\n"));
    }
}
