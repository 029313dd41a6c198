using System.Globalization;
using System.Text;
using NestedIntervals.Formats;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Tests.Formats;

public class SavedFileTests
{
    private static readonly Dictionary<string, Func<string, byte[]>> Ways = new()
    {
        ["UTF-8 with a mark"] = text => Encoding.UTF8.GetBytes("\uFEFF" + text),
        ["UTF-16"] = text => Encoding.Unicode.GetBytes("\uFEFF" + text),
        ["UTF-16 without a mark"] = Encoding.Unicode.GetBytes,
        ["big-endian UTF-16"] = text => Encoding.BigEndianUnicode.GetBytes("\uFEFF" + text),
        ["UTF-32"] = text => Encoding.UTF32.GetBytes("\uFEFF" + text),
        ["Windows-1252"] = Encoding.Latin1.GetBytes,
        ["CRLF"] = text => Encoding.UTF8.GetBytes(text.Replace("\n", "\r\n")),
        ["CR"] = text => Encoding.UTF8.GetBytes(text.Replace('\n', '\r')),
        ["no last line end"] = text => Encoding.UTF8.GetBytes(text.TrimEnd('\n')),
        ["blank lines"] = text => Encoding.UTF8.GetBytes("\n" + text.Replace("\n", " \n\n")),
        ["no-break spaces"] = text => Encoding.UTF8.GetBytes(text.Replace(' ', '\u00A0')),
        ["gzip"] = Input.Gzip,
        ["bgzip"] = Input.BlockGzip,
        ["gzip in members"] = text => [.. Input.Gzip(text[..10]), .. Input.Gzip(text[10..]), .. Input.Gzip("")],
    };

    public static TheoryData<string> Files => [.. Input.GenomeFiles];

    [Theory]
    [MemberData(nameof(Files))]
    public void However_a_file_is_saved_it_reads_the_same(string file)
    {
        string text = Input.TextOf(file),
            expected = Input.Parse(text).Everything();
        Verify.Each(Ways.Keys, way => Assert.Equal(expected, Input.Parse(Ways[way](text)).Everything()));
    }

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("de-DE")]
    public void The_culture_does_not_matter(string culture)
    {
        static string[] ReadAll() => Array.ConvertAll(Input.GenomeFiles, file => Input.Read(file).Everything());
        string[] expected = ReadAll();
        var own = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = new CultureInfo(culture);
            Assert.Equal(expected, ReadAll());
        }
        finally
        {
            CultureInfo.CurrentCulture = own;
        }
    }

    [Fact]
    public void A_dash_of_Windows_1252_is_a_minus() =>
        Assert.Equal("1 -2 $", Input.Parse([.. "1 "u8, 0x96, .. "2"u8]).Orders());

    [Fact]
    public void Only_text_that_looks_like_another_code_page_draws_a_warning()
    {
        List<string> warnings = [];
        var context = new WorkContext { OnWarning = warnings.Add };
        Input.Parse(Encoding.Latin1.GetBytes(">Conceição\n1 2"), context: context);
        Input.Parse(Encoding.UTF8.GetBytes(">Мышь\n1 2"), context: context);
        Assert.Empty(warnings);
        Input.Parse([.. "\n>"u8, 0xCC, 0xFB, 0xF8, 0xFC, .. "\n1 2"u8], context: context);
        Assert.Contains("line 2 looks like another code page", Assert.Single(warnings));
    }

    [Fact]
    public void A_CRLF_across_two_buffers_is_one_line_end() =>
        Assert.All(["", " "], shift =>
            Assert.Equal(
                200_002,
                Verify
                    .Refused(ErrorCode.MalformedInput, () =>
                        Input.Parse($">a{shift}\r\n{string.Concat(Enumerable.Repeat("\r\n", 200_000))}--1")
                    )
                    .Line
            )
        );

    [Fact]
    public void The_name_of_a_file_says_nothing_of_its_format()
    {
        using var file = new ScratchFile("my genes [1].gb.gz", Input.Gzip(Input.TextOf("genes.bed")));
        var genome = Assert.Single(new GeneOrderReader().ReadFile(file.Path));
        Assert.Equal(("my genes [1]", file.Path, 4), (genome.Name, genome.Source, genome.GeneCount));
    }

    [Fact]
    public void A_runtime_that_reads_one_gzip_member_loses_none_in_silence()
    {
        static string Expand(byte[] packed)
        {
            using var text = new StreamReader(
                new CheckedGzipStream(new PeekedStream(new MemoryStream(packed)), null, readsAllMembers: false)
            );
            return text.ReadToEnd();
        }

        string text = Input.TextOf("prokka.gff");
        Assert.Equal((text, text), (Expand(Input.Gzip(text)), Expand(Input.BlockGzip(text))));
        Verify.Refused(ErrorCode.TruncatedInput, () => Expand(Input.Gzip(text)[..^3]));
        Verify.Refused(ErrorCode.TruncatedInput, () => Expand([.. Input.Gzip("1 2\n"), .. Input.Gzip("2 1\n")]));
    }

    [Theory]
    [InlineData("gzip")]
    [InlineData("bgzip")]
    public void Gzip_data_cut_anywhere_is_refused(string way)
    {
        byte[] packed = Ways[way](Input.TextOf("prokka.gff"));
        Verify.Each(Enumerable.Range(2, packed.Length - 2), length =>
            Verify.Refused(ErrorCode.TruncatedInput, () => Input.Parse(packed[..length]))
        );
    }

    [Theory]
    [InlineData("mitochondrion.gb", "//", "       61 acgtacgtac\n")]
    [InlineData("prokka.gff", "ACGTACGTACGTACGTACGT", "ACGT")]
    [InlineData("two.grimm", "Two genomes", "x")]
    public void Reading_can_be_stopped_while_it_skips(string file, string before, string filler)
    {
        string text = Input.TextOf(file);
        int at = text.IndexOf(before, StringComparison.Ordinal),
            reports = 0;
        using var stop = new CancellationTokenSource();
        void Report(string step, double share)
        {
            if (++reports == 2)
                stop.Cancel();
        }

        var context = new WorkContext { Cancellation = stop.Token, OnProgress = Report };
        Assert.Throws<OperationCanceledException>(() =>
            Input.Parse(
                Encoding.UTF8.GetBytes(
                    text.Insert(at, string.Concat(Enumerable.Repeat(filler, 2_000_000 / filler.Length)))
                ),
                context: context
            )
        );
        Assert.Equal(2, reports);
    }

    [Fact]
    public void Sorting_can_be_stopped()
    {
        using var stop = new CancellationTokenSource();
        int Compare(int one, int other)
        {
            stop.Cancel();
            return one.CompareTo(other);
        }

        Assert.Throws<OperationCanceledException>(() =>
            new List<int> { 3, 2, 1 }.Sort(Compare, new WorkContext { Cancellation = stop.Token })
        );
    }
}
