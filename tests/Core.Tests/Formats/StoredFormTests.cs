using NestedIntervals.Formats;
using NestedIntervals.Formats.Stored;

namespace NestedIntervals.Tests.Formats;

/// <summary>
/// Users keep these files and strings, so every later release must read them. Add cases, and change none.
/// </summary>
public class StoredFormTests
{
    private const string Version1 =
        "1:Bmdlbm9tZQAAAQEHZGVjaWRlZAEAAAADAAAAAQEBbbgLAAAAAAAAAwAAAAEAAAD/////AQAAAAMAAAAFdHJuTDIFbmFkNGwEY"
        + "294MQMAAAABBXRybkwyAQVuYWQ0bAEEY294MQMAAAALAAAAAAAAAGUAAAAAAAAAsQQAAAAAAAADAAAAUAAAAAAAAACEAwAAAA"
        + "AAANAHAAAAAAAA";

    private static readonly string[] HostileNames =
    [
        "two words",
        "-minus",
        "+plus",
        "\u2212minus",
        "end-",
        "a\u2013b",
        "$",
        "@",
        "|",
        "a|",
        ")",
        "(a)",
        "a(b)",
        "[x]",
        "#1",
        "a#",
        "a # b",
        "//",
        ">x",
        "a,b",
        "a;b",
        "\"",
        "\"q\"",
        "a\\",
        "1..2",
        "14-3-3",
        "L:",
        "*",
        "_",
        "?",
        "007",
        "12",
        "line\nbreak",
        "tab\t",
        "\0",
        " lead",
        "trail ",
        "\u00A0",
        "\uFEFF",
        "\uD800",
        "Müller 🧬",
        "=1+1",
        "ACGTACGTAC",
        "ACGT",
        "chromosome",
        "+",
        "-",
    ];

    public static TheoryData<GeneOrderDialect> Dialects => [.. Enum.GetValues<GeneOrderDialect>()];

    [Theory]
    [MemberData(nameof(Dialects))]
    public void Any_name_survives_an_export(GeneOrderDialect dialect) => Verify.Each(Enumerable.Range(0, 3000), seed =>
        {
            var random = new Random(seed);
            GeneOrder[] genomes =
            [
                .. random
                    .GetItems(HostileNames, 2)
                    .Distinct()
                    .Select(name => Hostile(name, random, dialect == GeneOrderDialect.Crex ? 1 : 3)),
            ];
            Assert.Equal(
                genomes.Everything(),
                Input.Parse(Export(genomes, dialect) + (seed % 10 == 0 ? GeneOrderTextTests.Padding : "")).Everything()
            );
        });

    [Theory]
    [InlineData("exported.grimm", GeneOrderDialect.Grimm)]
    [InlineData("exported.unimog", GeneOrderDialect.UniMoG)]
    [InlineData("exported.crex", GeneOrderDialect.Crex)]
    public void Exported_files_read_and_write_as_they_always_did(string file, GeneOrderDialect dialect)
    {
        var genomes = Input.Read(file);
        Assert.Equal("First one: chrM / a # b: 1", genomes.Names());
        Assert.Equal("a -two words -x 7 @ / 7 a $", genomes.Orders());
        Assert.Equal(
            (false, true, false),
            (genomes[0].Genes[2].IsReversed, genomes[0].HasStrands, genomes[1].HasStrands)
        );
        Assert.Equal(Input.TextOf(file), Export(genomes, dialect));
    }

    [Fact]
    public void CREx_holds_one_chromosome() =>
        Verify.Refused(ErrorCode.NotRepresentable, () => Export(Input.Read("two.grimm"), GeneOrderDialect.Crex));

    [Fact]
    public void Every_genome_survives_serialisation() =>
        Verify.Each(
            Input
                .GenomeFiles.SelectMany(file => Input.Read(file))
                .Concat(HostileNames.Select((name, seed) => Hostile(name, new Random(seed), 3)).Where(IsValidUnicode)),
            genome =>
            {
                var copy = SerializedGenome.Read(SerializedGenome.Write(genome));
                Assert.Equal(Input.Everything([genome]), Input.Everything([copy]));
                Assert.Equal(genome.Layouts, copy.Layouts);
                Assert.Equal(
                    genome.Genes.Select(gene => (gene.Symbol, gene.Product)),
                    copy.Genes.Select(gene => (gene.Symbol, gene.Product))
                );
                Assert.Equivalent(genome.Reading, copy.Reading);
                Assert.Equal(genome.Provenance.Companions, copy.Provenance.Companions);
                var expected = genome.Provenance with { Batch = null, Reading = copy.Reading, Companions = null };
                Assert.Equal(expected, copy.Provenance with { Companions = null });
            }
        );

    [Fact]
    public void Version_1_of_the_serialised_form_is_read()
    {
        GeneOrder[] genomes = [SerializedGenome.Read(Version1)];
        Assert.Equal(
            ("genome: m", "trnL2 -nad4l cox1 @", "trnL2:11-80 nad4l:101-900 cox1:1201-2000"),
            (genomes.Names(), genomes.Orders(), genomes.Places())
        );
        Assert.Equal(3000, genomes[0].Chromosomes[0].BasePairs);
    }

    [Fact]
    public void A_later_serialised_form_is_refused() =>
        Verify.Refused(ErrorCode.InvalidGenome, () => SerializedGenome.Read("9" + Version1[1..]));

    [Theory]
    [InlineData("([1 (2 3) 4] (5 6) [7 8 9])", "1|2|3|4|5|6|7|8|9")]
    [InlineData("(a b) c [d e f]", "a|b|c|d|e|f")]
    [InlineData("[\"x(y)\" \"\\u002Dz\" \"a \\\"b\\\"\" c] @", "x(y)|-z|a \"b\"|c")]
    public void Notation_reads_and_writes_as_it_always_did(string notation, string genes) =>
        Assert.Equal(
            (notation, genes),
            (PQTree.Parse(notation).ToString(), string.Join("|", PQTree.Parse(notation).Genes))
        );

    [Fact]
    public void Any_name_survives_notation()
    {
        string[] names = [.. HostileNames.Where(name => name != Gene.NoFamily)];
        var genome = new GeneOrder(
            "g",
            new GeneTable(new int[names.Length], names),
            [new(names.Length, false)],
            Provenance.Typed
        );
        Assert.Equal(names, PQTree.Parse(IntervalTree.Build(IntervalKind.Common, [genome, genome]).ToString()!).Genes);
    }

    private static bool IsValidUnicode(GeneOrder genome) => !Input.Everything([genome]).Contains('\uD800');

    private static GeneOrder Hostile(string name, Random random, int mostChromosomes)
    {
        ChromosomeLayout[] layouts =
        [
            .. Enumerable
                .Range(0, random.Next(mostChromosomes) + 1)
                .Select(_ => new ChromosomeLayout(
                    random.Next(1, 4),
                    random.Next(2) == 0,
                    random.Next(2) == 0 ? null : random.GetItems(HostileNames, 1)[0]
                )),
        ];
        int count = layouts.Sum(layout => layout.GeneCount);
        bool hasStrands = random.Next(2) == 0;
        return new GeneOrder(
            name,
            new GeneTable(random.GetItems([1, hasStrands ? -1 : 1], count), random.GetItems(HostileNames, count)),
            layouts,
            new Provenance(null, hasStrands)
        );
    }

    private static string Export(IReadOnlyList<GeneOrder> genomes, GeneOrderDialect dialect)
    {
        using var text = new StringWriter();
        GeneOrderWriter.Write(genomes, text, dialect);
        return text.ToString();
    }
}
