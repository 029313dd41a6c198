using System.IO.Compression;
using NestedIntervals.Formats;
using NestedIntervals.Formats.Files;

namespace NestedIntervals.Tests.Formats;

public class FolderTests
{
    private const string Fasta = ">c\nACGTACGTACGT\n";

    [Fact]
    public void A_download_gives_each_assembly_once_under_its_accession()
    {
        using var files = new ScratchFolder(
            ("README.md", "# Data\n\nThis is the data.\n"),
            ("md5sum.txt", "0a1b data/x.gff\n2c3d data/y.gff\n"),
            ("data/report.jsonl", "{\"a\": 1}\n"),
            ("data/GCF_2.1/genomic.gff", Gff("b", "a")),
            ("data/GCF_2.1/genomic.gtf", Gff("x")),
            ("data/GCF_2.1/protein.faa", Fasta),
            ("data/GCF_1.1/genomic.gff", Gff("x")),
            ("data/GCF_1.1/genomic.gbff", Input.TextOf("mitochondrion.gb")),
            ("data/GCF_3.1/GCF_3.1_genomic.fna", Fasta),
            ("__MACOSX/data/x.gff", "junk")
        );
        Assert.All([files.Folder, files.Zip], path =>
        {
            List<string> warnings = [];
            var genomes = new GeneOrderReader(context: new() { OnWarning = warnings.Add }).ReadFile(path);
            Assert.Equal(
                ["GCF_1.1 GenBank", "GCF_2.1 Gff3"],
                genomes.Select(genome => $"{genome.Name} {genome.Reading!.Format}")
            );
            Assert.Equal("b a $", genomes.Skip(1).Orders());
            Assert.Contains("no annotation for 1 of the assemblies: 'GCF_3.1'", Assert.Single(warnings));
            Assert.Equal(
                "x $ / b a $",
                new GeneOrderReader(new() { Format = GeneOrderFormat.Gff3 }).ReadFile(path).Orders()
            );
        });
    }

    [Fact]
    public void One_genome_in_several_formats_is_read_once()
    {
        using var files = new ScratchFolder(
            ("s.gff3.gz", Gff("a", "b")),
            ("s.tsv", "gene,start\na,1\n"),
            ("s.hypotheticals.tsv", "gene,start\nb,1\n"),
            ("s.txt", "organism: x\nCDS: 2\n"),
            ("t.bed", "c\t1\t9\tz\n")
        );
        Assert.All([files.Folder, files.Zip], path =>
            Assert.Equal("a b $ / z $", new GeneOrderReader().ReadFile(path).Orders())
        );
    }

    [Fact]
    public void A_recursive_listing_reads_no_file_twice()
    {
        using var files = new ScratchFolder(("a/s.gff", Gff("a")));
        Assert.Single(new GeneOrderReader().ReadFiles([files.Folder, files["a"], files["a/s.gff"]]));
    }

    [Theory]
    [InlineData("s.fna", Fasta, "'s.fna'")]
    [InlineData("s.gbk", "<html>", "HTML")]
    public void A_folder_without_genomes_says_what_it_holds(string name, string text, string message)
    {
        using var files = new ScratchFolder((name, text));
        Assert.All([files.Folder, files.Zip], path =>
            Assert.Contains(
                message,
                Verify.Refused(ErrorCode.UnknownFormat, () => new GeneOrderReader().ReadFile(path)).Message
            )
        );
    }

    [Fact]
    public void A_workbook_is_no_folder()
    {
        using var files = new ScratchFolder(("[Content_Types].xml", "<Types/>"));
        Assert.Contains(
            "workbook",
            Verify.Refused(ErrorCode.UnknownFormat, () => new GeneOrderReader().ReadFile(files.Zip)).Message
        );
    }

    [Fact]
    public void A_damaged_archive_gives_the_whole_genome_or_an_error()
    {
        using var files = new ScratchFolder(("s.gff", Gff("alpha", "beta")));
        byte[] whole = File.ReadAllBytes(files.Zip);
        Verify.Refused(ErrorCode.TruncatedInput, () => Input.Parse(whole[..^30]));
        Verify.Each(Enumerable.Range(4, whole.Length - 4), at =>
        {
            var fault = Record.Exception(() =>
                Assert.Equal(
                    "alpha beta $",
                    Input.Parse([.. whole[..at], (byte)(whole[at] ^ 0x11), .. whole[(at + 1)..]]).Orders()
                )
            );
            Assert.True(fault is null or GeneOrderException, fault?.ToString());
        });
    }

    [Fact]
    public void An_archive_has_the_limit_of_gzip_data()
    {
        using var files = new ScratchFolder(("s.gff", Gff("a")));
        byte[] bytes = File.ReadAllBytes(files.Zip);

        // The stated length in the archive's directory.
        BitConverter.GetBytes(1 << 30).CopyTo(bytes, bytes.AsSpan().IndexOf("PK\u0001\u0002"u8) + 24);
        Verify.Refused(ErrorCode.LimitExceeded, () => Input.Parse(bytes));
    }

    [Fact]
    public void Gzip_data_in_an_archive_does_not_multiply_the_limit()
    {
        using var files = new ScratchFolder();
        using (var archive = ZipFile.Open(files.Zip, ZipArchiveMode.Update))
        using (var entry = archive.CreateEntry("s.gff.gz").Open())
            entry.Write([0x1F, 0x8B, .. new byte[4 << 20]]);
        Verify.Refused(ErrorCode.LimitExceeded, () => new GeneOrderReader().ReadFile(files.Zip));
    }

    [Fact]
    public void A_source_opens_again_until_it_changes()
    {
        using var files = new ScratchFolder(("d/s.gff", Gff("a")), ("d/s.fna", Fasta), ("other.fna", Fasta));
        foreach (string path in new[] { files["d/s.gff"], files.Zip })
        {
            var genome = Assert.Single(new GeneOrderReader().ReadFile(path));
            string Reopen() => GenomeSource.Reopen(genome, new(), source => source.ReadToEnd());
            Assert.Equal((Gff("a"), GeneOrderFormat.Gff3), (Reopen(), GenomeSource.FormatOf(genome)));
            Assert.Equal(Fasta, Assert.Single(GenomeSource.Beside(genome)).Read(new(), source => source.ReadToEnd()));
            File.SetLastWriteTimeUtc(path, DateTime.UtcNow.AddDays(-1));
            Assert.Contains("changed", Verify.Refused(ErrorCode.SourceChanged, () => Reopen()).Message);
            File.Delete(path);
            Assert.Contains("removed", Verify.Refused(ErrorCode.SourceChanged, () => Reopen()).Message);
        }
    }

    [Fact]
    public void Threads_change_neither_the_order_of_genomes_nor_that_of_messages()
    {
        // Early files are long, so that later ones finish first. Some warn, some fail, and all have one name.
        using var files = new ScratchFolder([
            .. Enumerable
                .Range(0, 30)
                .Select(number =>
                    (
                        $"{number + 100}.txt",
                        number % 7 == 3
                            ? ">a\n--1"
                            : $">a\n{string.Join(" ", Enumerable.Range(1, 40_000 / (number + 1)))} $\n>b\n"
                                + $"{number}{(number % 2 == 0 ? " $" : "")}"
                    )
                ),
        ]);
        List<string> Events(int threads)
        {
            List<string> events = [];
            int caller = Environment.CurrentManagedThreadId;
            void Note(string message) => events.Add($"{Environment.CurrentManagedThreadId == caller} {message}");
            var reader = new GeneOrderReader(
                context: new()
                {
                    MaximumThreads = threads,
                    OnWarning = Note,
                    OnDetail = Note,
                }
            );
            foreach (
                var genome in reader.ReadFiles([files.Zip, files["absent"], files.Folder], fault => Note(fault.Message))
            )
                Note(genome.Name);
            return events;
        }

        var alone = Events(1);
        Assert.Equal(alone, Events(4));
        Assert.Contains("True b (52)", alone);
    }

    [Fact]
    public void Reading_several_files_can_be_stopped()
    {
        using var files = new ScratchFolder([.. Enumerable.Range(0, 30).Select(number => ($"{number}.gff", Gff("a")))]);
        using var stop = new CancellationTokenSource();
        using var genomes = new GeneOrderReader(context: new() { MaximumThreads = 4, Cancellation = stop.Token })
            .ReadFiles([files.Zip])
            .GetEnumerator();
        Assert.True(genomes.MoveNext());
        stop.Cancel();
        Assert.Throws<OperationCanceledException>(() => genomes.MoveNext());
    }

    private static string Gff(params string[] genes) =>
        "##gff-version 3\n"
        + string.Concat(
            genes.Select(
                (gene, index) =>
                    FormattableString.Invariant(
                        $"c\ts\tgene\t{(100 * index) + 1}\t{(100 * index) + 90}\t.\t+\t.\tID={gene}\n"
                    )
            )
        );
}
