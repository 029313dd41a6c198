using System.Text;
using NestedIntervals.Formats;
using NestedIntervals.Formats.Orthogroups;
using NestedIntervals.Formats.Stored;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Tests.Formats;

/// <summary>Valid input, cut and mutated with fixed seeds, gives a sound result or the module's own error.</summary>
public class MutationTests
{
    private const int Rounds = 1000;

    private static readonly string[] Splinters =
    [
        "\n",
        "\t",
        " ",
        ",",
        ";",
        "\"",
        "\\",
        "\\u",
        "(",
        ")",
        "[",
        "]",
        ">",
        "<",
        "#",
        "#:",
        "//",
        "$",
        "@",
        "|",
        "-",
        "+",
        ".",
        "..",
        ":",
        "=",
        "/",
        "%",
        "%00",
        "?",
        "0",
        "1",
        "999999999999999",
        "99999999999999999999",
        "\u2212",
        "\u0130",
        "\u0663",
        "\uD800",
        "complement(",
        "join(",
        "Parent=",
        "ID=",
        "trn",
        "LOCUS ",
        "##FASTA",
    ];

    public static TheoryData<string> Files => [.. Input.GenomeFiles, "exported.grimm"];

    [Theory]
    [MemberData(nameof(Files))]
    public void Genome_files(string file)
    {
        var formats = Enum.GetValues<GeneOrderFormat>();
        Survives(Input.TextOf(file), (text, random) =>
            AssertSound(
                Input.Parse(
                    text,
                    new()
                    {
                        Format = random.Next(4) == 0 ? formats[random.Next(formats.Length)] : GeneOrderFormat.Auto,
                        GroupBy = (RecordGrouping)random.Next(3),
                    }
                )
            )
        );
    }

    [Theory]
    [InlineData("orthofinder.tsv", "ensembl.gff3")]
    [InlineData("roary.csv", "prokka.gff")]
    [InlineData("panaroo.csv", "prokka.gff")]
    [InlineData("families.tsv", "genes.bed")]
    public void Orthogroup_tables(string table, string file)
    {
        var genome = new RawGenome(Input.Read(file)[0]);
        var context = new WorkContext();
        Survives(Input.TextOf(table).Replace("T1", "G1"), (text, _) =>
            AssertSound([
                new OrthogroupJoin(
                    new TableMatcher([FamilyFormats.Read(TextSource.Of(text, context), new())]).Match,
                    new()
                )
                    .Apply(genome, context)
                    .Genome,
            ])
        );
    }

    [Fact]
    public void Every_layout_of_families()
    {
        var genome = new RawGenome(Input.Parse("genome,gene\nA,a1\nA,a2\nA,a3")[0]);
        var context = new WorkContext();
        foreach (object[] layout in FamilyTableTests.Tables)
            Survives(
                (string)layout[0],
                (text, _) =>
                    AssertSound([
                        new OrthogroupJoin(
                            new TableMatcher([FamilyFormats.Read(TextSource.Of(text, context), new())]).Match,
                            new()
                        )
                            .Apply(genome, context)
                            .Genome,
                    ]),
                Rounds / 10
            );
    }

    [Theory]
    [InlineData(
        "# Busco id\tStatus\tSequence\tGene Start\tGene End\tStrand\n1at2\tComplete\tc:1-9\t1\t9\t+\n2at2\tMissing\n"
    )]
    [InlineData("species,gene order,topology\nA,\"a,-b\",circular\nB,b a,linear\n")]
    [InlineData("Genome,Position,Name,Start,End,IsReversed\nA,2,a,9,4,True\nA,1,b,5,8,False\n")]
    [InlineData("gene,type,location\na,gene,c:1..9\na,CDS,c:complement(1..9)\n")]
    [InlineData("c\t0\t900\tG1\t.\t+\tm\tgene\t.\tID=G1\nc\t0\t300\tE1\t.\t+\tm\texon\t.\tParent=G1\n")]
    [InlineData("s -1 2 3\nc 4 -5\n")]
    [InlineData(">a\n]Metazoa\nx y a b c s -c -d -b -a\n>b\n20,y [x] z\n(a,b)\n")]
    [InlineData(
        "gene,start,end,strand\nx,1,5,+\na,11,15,+\nb,21,25,+\nc,41,45,+\nc,51,55,-\nd,61,65,-\nb,71,75,-\na,81,85,-\n"
    )]
    public void Other_dialects(string valid) =>
        Survives(
            valid,
            (text, random) => AssertSound(Input.Parse(text, new() { Duplicates = (DuplicateHandling)random.Next(3) })),
            Rounds / 4
        );

    [Theory]
    [InlineData("([1 (2 3) 4] (5 \"x \\u0041\") [7 8 9]) 10")]
    [InlineData("[a (b c) d e] @")]
    public void Notation(string notation) => Survives(notation, (text, _) =>
        {
            var tree = PQTree.Parse(text);
            Assert.Equal(tree.CountNested(2), PQTree.Parse(tree.ToString()).CountNested(2));
        });

    [Fact]
    public void The_fast_path_reads_what_the_tokenizer_reads()
    {
        const string Valid = ">a\n1 -20 +3,0 ab-c 4d e_f.1 -g:h 123456789 $\n>b\n5\t-x 6 y @ # z\n";
        static string Outcome(string text)
        {
            try
            {
                return new GeneOrderReader().ReadGenes(text).Everything();
            }
            catch (GeneOrderException fault)
            {
                return fault.Message;
            }
        }

        Survives(Valid, (text, _) => Assert.Equal(Outcome(text + "\n#"), Outcome(text + GeneOrderTextTests.Padding)));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Gzip_data_gives_the_whole_text_or_an_error(bool isInBlocks)
    {
        string text = Input.TextOf("two.grimm");
        SurvivesBytes(isInBlocks ? Input.BlockGzip(text) : Input.Gzip(text), bytes =>
        {
            using var source = TextSource.Of(new MemoryStream(bytes), null, new WorkContext());
            Assert.True(source.ReadToEnd() == text || bytes is not [0x1F, 0x8B, ..]);
        });
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-32")]
    public void Encoded_text(string encoding) =>
        SurvivesBytes(Encoding.GetEncoding(encoding).GetBytes("\uFEFF" + Input.TextOf("two.grimm")), bytes =>
        {
            using var source = TextSource.Of(new MemoryStream(bytes), null, new WorkContext());
            Assert.DoesNotContain('\r', source.ReadToEnd());
        });

    [Theory]
    [InlineData("two.grimm")]
    [InlineData("ncbi.gff3")]
    public void Serialised_genomes(string file)
    {
        string stored = SerializedGenome.Write(Input.Parse(Input.TextOf(file))[0]);
        Survives(stored, (text, _) => AssertSound([SerializedGenome.Read(text)]));
        SurvivesBytes(Convert.FromBase64String(stored[2..]), bytes =>
            AssertSound([SerializedGenome.Read(stored[..2] + Convert.ToBase64String(bytes))])
        );
    }

    [Fact]
    public void Deep_nesting_needs_no_stack()
    {
        const int Depth = 100_000;
        string spiral =
            new string('(', Depth) + "x" + string.Concat(Enumerable.Range(0, Depth).Select(gene => $" {gene})"));
        Assert.Equal(spiral, PQTree.Parse(spiral).ToString());
        string location = string.Concat(Enumerable.Repeat("join(", Depth)) + "1..90" + new string(')', Depth);
        Verify.Refused(ErrorCode.MalformedInput, () =>
            Input.Parse(Input.TextOf("species.gb").Replace("1..90\n", location + "\n"))
        );
    }

    private static void AssertSound(IReadOnlyList<GeneOrder> genomes)
    {
        Assert.NotEmpty(genomes);
        foreach (var genome in genomes)
        {
            Assert.Equal(genome.GeneCount, genome.Chromosomes.Sum(chromosome => chromosome.Genes.Count));
            Assert.DoesNotContain(genome.Genes, gene => gene.Name.Length == 0 || gene.Start < 1 || gene.End < 1);
        }
    }

    private static void Survives(string valid, Action<string, Random> read, int rounds = Rounds) =>
        Run(
            valid.ToCharArray(),
            random => random.GetItems(Splinters, 1)[0].ToCharArray(),
            (text, random) => read(new string(text), random),
            rounds
        );

    private static void SurvivesBytes(byte[] valid, Action<byte[]> read) =>
        Run(valid, random => [(byte)random.Next(256)], (bytes, _) => read(bytes), Rounds);

    private static void Run<T>(T[] valid, Func<Random, T[]> splinter, Action<T[], Random> read, int rounds)
    {
        int accepted = 0;
        Verify.Each(Enumerable.Range(0, rounds), seed =>
        {
            var random = new Random(seed);
            var input = valid;
            for (int changes = random.Next(1, 5); changes > 0; changes--)
                input = Mutate(input, splinter(random), random);
            var fault = Record.Exception(() => read(input, random));
            Assert.True(fault is null or GeneOrderException, $"{fault}\n{string.Concat(input)}");
            accepted += fault is null ? 1 : 0;
        });
        Assert.True(accepted > 0, "Every mutation was refused, so no result was checked.");
    }

    private static T[] Mutate<T>(T[] input, T[] splinter, Random random)
    {
        int from = random.Next(input.Length + 1),
            to = Math.Min(input.Length, from + random.Next(1, 2 << random.Next(7))),
            other = random.Next(input.Length + 1);
        return random.Next(8) switch
        {
            0 => input[..from],
            1 or 2 => [.. input[..from], .. input[to..]],
            3 => [.. input[..other], .. input[from..to], .. input[other..]],
            4 or 5 => [.. input[..from], .. splinter, .. input[from..]],
            _ => [.. input[..from], .. splinter, .. input[Math.Min(input.Length, from + 1)..]],
        };
    }
}
