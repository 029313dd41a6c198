using System.Text;
using NestedIntervals.Formats.Files;
using NestedIntervals.Formats.GeneOrderText;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Tests.Formats;

public class LimitTests
{
    [Theory]
    [InlineData(">a\n1 {0} ")]
    [InlineData(">a\n1 \"{0}\"")]
    [InlineData(">{0}\n1")]
    [InlineData(">a\n#: chromosome {0}\n1")]
    [InlineData("genome,gene\nA,{0}")]
    [InlineData("genome,gene\n{0},a")]
    [InlineData("##gff-version 3\nc\ts\tgene\t1\t5\t.\t+\t.\tName={0}")]
    public void Length_of_a_name(string text)
    {
        string name = "g" + new string('1', Limits.NameLength - 1);
        Assert.Contains(name, Input.Parse(text.Replace("{0}", name)).Everything());
        Exceeds(Limits.NameLength, () => Input.Parse(text.Replace("{0}", name + "1")));
    }

    [Fact]
    public void Length_of_a_name_in_notation() =>
        Assert.All(["", "\""], quote =>
            Exceeds(Limits.NameLength, () => PQTree.Parse(quote + new string('g', Limits.NameLength + 1) + quote))
        );

    [Theory]
    [InlineData("##gff-version 3\n")]
    [InlineData("genome,gene\n")]
    [InlineData("\n>")]
    public void Length_of_a_line(string start) =>
        Assert.Equal(
            2,
            Exceeds(Limits.LineLength, () => Input.Parse(start + new string('.', Limits.LineLength + 1))).Line
        );

    [Fact]
    public void A_line_of_genes_may_be_longer() =>
        Assert.Equal("1 2 $", Input.Parse($">a\n1{new string(' ', Limits.LineLength)}2").Orders());

    [Theory]
    [InlineData(">g{0}\n1\n")]
    [InlineData("1 2\n")]
    [InlineData(">g{0}|p\nA\t+\n")]
    public void Genomes_in_a_file(string genome) =>
        Exceeds(Limits.Genomes, () =>
            Input.Parse(
                string.Concat(
                    Enumerable
                        .Range(0, Limits.Genomes + 1)
                        .Select(number => genome.Replace("{0}", Wording.Digits(number)))
                )
            )
        );

    [Theory]
    [InlineData("a", Limits.GenesPerGenome)]
    [InlineData(null, Limits.GenesWithoutHeaders)]
    public void Genes_in_gene_order_text(string? header, int limit)
    {
        using var source = TextSource.Of("", new WorkContext());
        var run = new GeneRun(header, source, limit);

        // Setting the count spares the test from filling 400 MB.
        typeof(GeneRun).GetProperty(nameof(GeneRun.Count))!.SetValue(run, limit - 1);
        run.Add(1, null);
        Exceeds(limit, () => run.Add(1, null));
    }

    [Fact]
    public void Genes_in_rows()
    {
        using var source = TextSource.Of("", new WorkContext());
        var genome = new GenomeDraft("a", source);
        var locus = new Locus();
        for (int count = 0; count < Limits.GenesPerGenome; count++)
        {
            genome.Add("", locus);
            genome.Chromosomes[0].Loci.Clear();
        }

        Exceeds(Limits.GenesPerGenome, () => genome.Add("", locus));
    }

    [Fact]
    public void What_gzip_data_expands_to()
    {
        byte[] megabyte = Input.Gzip(Encoding.ASCII.GetBytes(new string('#', 1 << 20)));
        void Expand(int megabytes)
        {
            using var gzip = new CheckedGzipStream(
                new PeekedStream(
                    new MemoryStream([.. Enumerable.Repeat(megabyte, megabytes).SelectMany(member => member)])
                ),
                null
            );
            gzip.CopyTo(Stream.Null);
        }

        Expand((int)(Limits.GzipAllowance >> 20));
        Assert.Equal(ErrorCode.LimitExceeded, Assert.Throws<GeneOrderException>(() => Expand(1000)).Code);
    }

    [Fact]
    public void A_file_may_be_longer_than_32_bits_can_count()
    {
        using var bytes = new PeekedStream(new EndlessStream());
        byte[] buffer = new byte[1 << 20];
        long total = 0;
        while (total < 5L << 30)
            total += bytes.Read(buffer, 0, buffer.Length);
        Assert.Equal(total, bytes.BytesRead);
    }

    [Fact]
    public void Running_out_of_memory_is_a_limit_too() =>
        Verify.Refused(ErrorCode.LimitExceeded, () =>
            new InputFile(Input.PathOf("plain.txt")).Read(new WorkContext(), _ => new byte[int.MaxValue])
        );

    private static GeneOrderException Exceeds(int limit, Action work)
    {
        var fault = Assert.Throws<GeneOrderException>(work);
        Assert.Equal(ErrorCode.LimitExceeded, fault.Code);
        Assert.Contains($"limit of {Wording.Number(limit)} ", fault.Message);
        return fault;
    }

    private sealed class EndlessStream : ReadOnlyStream
    {
        public override int Read(byte[] buffer, int offset, int count) => count;
    }
}
