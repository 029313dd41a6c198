using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using NestedIntervals.Formats;
using NestedIntervals.Formats.Annotations;

namespace NestedIntervals.Tests.Formats;

/// <summary>GFF3 and GTF as their specifications have them, and as annotation programs write them.</summary>
public class GffTests
{
    /// <summary>Rows such as 'gene 1 9 + ID=a', with bars between them.</summary>
    internal static string Rows(string rows, string origin = "t") =>
        "##gff-version 3\n"
        + string.Concat(
            rows.Split(" | ")
                .Select(row =>
                    row.Split(' ', 5) switch
                    {
                        [['#', ..], ..] => row + "\n",
                        [var type, var start, var end, var strand, var attributes] =>
                            $"c\t{origin}\t{type}\t{start}\t{end}\t.\t{strand[0]}\t"
                                + $"{(strand.Length > 1 ? strand[1] : '.')}\t{attributes}\n",
                        _ => throw new ArgumentException(row),
                    }
                )
        );

    [Theory]
    [InlineData(
        "gene 10 90 + g1 | transcript 10 90 + g1.t1 | CDS 20 90 + transcript_id \"g1.t1\"; gene_id \"g1\"; | gene 100 "
            + "190 - g2",
        "g1 -g2 $",
        "g1:10-90 g2:100-190"
    )]
    [InlineData(
        "gene 10 900 + g1 | CDS 10 90 + transcript_id \"f_g1.t1\"; gene_id \"f_g1\"; | CDS 20 900 + transcript_id "
            + "\"f_g1.t2\"; gene_id \"f_g1\";",
        "g1 $",
        "g1:10-900"
    )]
    [InlineData("transcript 10 95 + g1.t1 | CDS 20 90 + transcript_id \"g1.t1\"; gene_id \"g1\";", "g1 $", "g1:10-95")]
    [InlineData(
        "exon 10 20 + gene_id \"a\"; transcript_id \"a1\"; | exon 50 60 + gene_id \"a\"; transcript_id \"a1\"; | exon "
            + "30 40 - gene_id \"n\"; transcript_id \"n1\";",
        "a -n $",
        "a:10-60 n:30-40"
    )]
    [InlineData(
        "CDS 10 20 + gene_id \"a\"; transcript_id \"a1\"; | stop_codon 21 23 + gene_id \"a\"; transcript_id \"a1\"; | "
            + "exon 70 80 + gene_id \"a\"; transcript_id \"a2\";",
        "a $",
        "a:10-80"
    )]
    [InlineData(
        "exon 10 20 + gene_id \"a\"; transcript_id \"a1\"; | exon 30 40 + gene_id \"b\"; transcript_id \"b1\"; | exon "
            + "70 80 + gene_id \"a\"; transcript_id \"a1_dup1\";",
        "a b a $",
        "a:10-20 b:30-40 a:70-80"
    )]
    [InlineData(
        "exon 10 90 + gene_id \"t1\"; transcript_id \"t1\"; gene_name \"A\"; | exon 20 95 + gene_id \"t2\"; "
            + "transcript_id \"t2\"; gene_name \"A\";",
        "A $",
        "t1:10-95"
    )]
    [InlineData(
        "gene 1 9 + gene_id \"g1\"; gene_name \"PIP1;1\"; | gene 20 29 + gene_id g2; note \"x; gene y\"; # gene z",
        "PIP1;1 g2 $",
        "g1:1-9 g2:20-29"
    )]
    [InlineData("gene 1 9 + \"gene_id \"\"g1\"\"; gene_symbol \"\"w\"\";\"", "w $", "g1:1-9")]
    [InlineData("gene 1 9 + Note=5\" end;ID=a;Name=x%3By", "x;y $", "a:1-9")]
    [InlineData(
        "SO:0000704 1 9 + ID=a | SO:0000234 1 9 + ID=t;Parent=a | SO:0000316 20 29 - ID=b | SO:0000147 40 49 + "
            + "Parent=u",
        "a -b $",
        "a:1-9 b:20-29"
    )]
    [InlineData(
        "mitochondrial_chromosome 1 100 + ID=c;Is_circular=true | CDS 20 30 + ID=b | CDS 90 110 + ID=a",
        "b a @",
        "b:20-30 a:90-10"
    )]
    [InlineData(
        "sequence_assembly 1 100 + ID=c;Is_circular=true | CDS 20 30 + ID=b;Parent=c | CDS 40 50 + ID=a;Parent=c",
        "b a @",
        "b:20-30 a:40-50"
    )]
    [InlineData(
        "operon 5 90 + ID=o | CDS 10 30 + ID=a;Parent=o | CDS 40 90 + ID=b;Parent=o",
        "a b $",
        "a:10-30 b:40-90"
    )]
    [InlineData(
        "miRNA_primary_transcript 10 90 + ID=a | miRNA 15 36 + ID=b;Derives_from=a | protein 100 200 + "
            + "ID=p;Derives_from=gone",
        "a $",
        "a:10-90"
    )]
    [InlineData(
        "CDS 1 9 + ID=B_1;Name=hypothetical protein;locus_tag=B_1;product=hypothetical protein | CDS 20 29 + "
            + "ID=B_2;Name=Enolase;locus_tag=B_2;product=Enolase",
        "B_1 B_2 $",
        "B_1:1-9 B_2:20-29"
    )]
    [InlineData(
        "CDS 1 9 + ID=peg.1;Name=hypothetical protein | CDS 20 29 + ID=peg.2;Name=DNA ligase | CDS 30 39 + "
            + "ID=peg.3;Name=recA CDS",
        "peg.1 DNA ligase recA $",
        "peg.1:1-9 peg.2:20-29 peg.3:30-39"
    )]
    public void Each_gene_is_read_once_in_any_order_of_rows(string rows, string orders, string places)
    {
        string[] lines = rows.Split(" | ");
        Verify.Each(Enumerable.Range(0, 12), seed =>
        {
            var genomes = Input.Parse(Rows(string.Join(" | ", lines)));
            Assert.Equal((orders, places), (genomes.Orders(), genomes.Places()));
            new Random(seed).Shuffle(lines);
        });
    }

    [Theory]
    [InlineData(
        "gene 1 9 + ID=g1 | gene 20 29 + ID=g2 | mRNA 1 29 + ID=t;Parent=g1,g2 | CDS 1 9 + "
            + "ID=x;Parent=t;Derives_from=g1 | CDS 20 29 + ID=y;Parent=t;Derives_from=g2"
    )]
    [InlineData(
        "gene 1 9 + ID=g1 | mRNA 1 9 + ID=t;Parent=g1 | polypeptide 1 9 + ID=x;Derives_from=t | gene 20 29 + ID=g2 | "
            + "CDS 20 29 + ID=y;Parent=g2"
    )]
    [InlineData(
        "gene 1 9 + g1 | transcript 1 9 + x | CDS 1 9 + gene_id \"g1\"; transcript_id \"x\"; | exon 20 29 + gene_id "
            + "\"g2\"; transcript_id \"y\";"
    )]
    [InlineData("CDS 1 9 + ID=1_1 | CDS 20 29 + ID=1_2", "c_1", "c_2")]
    public void A_gene_is_found_by_the_ids_of_its_proteins(string rows, string first = "x", string second = "y")
    {
        using var table = new ScratchFile(
            "groups.tsv",
            $"Orthogroup\tgenome\tother\nsecond\t{second}\tu\nfirst\t{first}\tv\n"
        );
        Assert.Equal("first second $", Input.Parse(Rows(rows), new() { OrthogroupPath = table.Path }).Orders());
    }

    [Theory]
    [InlineData("Prodigal:002006", "bla abc bla orf_1 $")]
    [InlineData("other", "bla_1 abc bla_2 orf_1 $")]
    public void Only_the_numbers_that_Prokka_adds_are_dropped(string origin, string orders) =>
        Assert.Equal(
            orders,
            Input
                .Parse(
                    Rows(
                        "CDS 1 9 + ID=a;gene=bla_1 | CDS 11 19 + ID=b;gene=abc | CDS 21 29 + ID=c;gene=bla_2 | CDS 31 "
                            + "39 + ID=d;gene=orf_1",
                        origin
                    )
                )
                .Orders()
        );

    [Theory]
    [InlineData("cox1 nad3_1 nad3_0 cob", "cox1 nad3 cob $", "nad3_1:201-390")]
    [InlineData("cox1-b nad1 cox1-a cob", "cox1 nad1 cob $", "cox1-b:101-390")]
    [InlineData("cox1_0 nad1 cox1_1 cob", "cox1 nad1 cox1 cob $", "cox1_0:101-190")]
    [InlineData("cox1 nad3_0 -nad3_1 cob", "cox1 nad3 -nad3 cob $", "nad3_0:201-290")]
    [InlineData("cox1 trnM_0(cat) trnM_1(cat) cob", "cox1 trnM trnM cob $", "trnM_0(cat):201-290")]
    [InlineData("cox1 atp6-1 atp6-2 cob", "cox1 atp6-1 atp6-2 cob $", "atp6-1:201-290")]
    [InlineData("cox1 abc_0 abc_1 cob", "cox1 abc_0 abc_1 cob $", "abc_0:201-290")]
    [InlineData("nad5-b cox1 cob nad5-a @", "cox1 cob nad5 @", "nad5-a:401-190")]
    public void The_pieces_of_a_gene_that_MITOS_has_split_are_one(string genes, string orders, string place)
    {
        var rows = genes
            .Split(' ')
            .Select(
                (name, index) =>
                    name == "@"
                        ? "region 1 500 + Is_circular=true"
                        : $"gene {index + 1}01 {index + 1}90 {(name[0] == '-' ? '-' : '+')} ID={name.TrimStart('-')}"
            );
        var genomes = Input.Parse(Rows(string.Join(" | ", rows), "mitos"));
        Assert.Equal(orders, genomes.Orders());
        Assert.Contains(place, genomes.Places());
    }

    [Theory]
    [InlineData("CDS 1 600 + ID=x;locus_tag=L1;gene=t | CDS 9001 9600 - ID=x;locus_tag=L2;gene=t", "1-600 9001-9600")]
    [InlineData("CDS 11 610 + ID=x;gene=a | CDS 901 990 + ID=x;gene=b", "11-610 901-990")]
    [InlineData("CDS 11 610 + ID=x;Name=a | CDS 901 990 + ID=x;Name=b", "11-610 901-990")]
    [InlineData("CDS 11 610 + ID=x;product=pump | CDS 901 990 + ID=x;product=lid", "11-610 901-990")]
    [InlineData("gene 1 90 + ID=x;locus_tag=L1 | gene 901 990 + ID=x;locus_tag=L2", "1-90 901-990")]
    [InlineData(
        "CDS 11 40 + ID=x;gene=a | CDS 61 90 + ID=x;gene=a | CDS 111 140 + ID=x;gene=b | CDS 161 190 + ID=x;gene=b",
        "11-90 111-190"
    )]
    [InlineData(
        "gene 11 90 + ID=g | CDS 11 90 + ID=x;Parent=g | gene 901 990 + ID=h | CDS 901 990 + ID=x;Parent=h",
        "11-90 901-990"
    )]
    [InlineData("CDS 11 610 + ID=x;Name=exon1 | CDS 901 990 + ID=x;Name=exon2", "11-990")]
    [InlineData("CDS 11 310 + ID=x | CDS 900001 900600 + ID=x", "11-900600")]
    [InlineData("CDS 11 311 + ID=x | CDS 501 590 - ID=n | CDS 900001 900599 + ID=x", "11-900599 501-590")]
    [InlineData("CDS 11 610 + ID=x;Parent=t | CDS 701 790 - ID=n | CDS 901 1500 + ID=x;Parent=t", "11-1500 701-790")]
    [InlineData("CDS 11 610 + ID=x;part=2;locus_tag=L1 | CDS 901 1500 - ID=x;part=1;locus_tag=L2", "901-1500")]
    [InlineData("region 1 9000 + Is_circular=true | CDS 8701 9000 + ID=x | CDS 1 300 + ID=x", "8701-300")]
    [InlineData("CDS 11 610 + ID=x | CDS 701 790 + ID=n | CDS 901 1200 + ID=x", "11-1200 701-790", true)]
    [InlineData("CDS 11 610 + ID=x | CDS 901 1500 + ID=x", "11-1500", true)]
    public void Rows_of_one_ID_are_parts_unless_they_say_otherwise(string rows, string places, bool warns = false)
    {
        string[] lines = rows.Split(" | ");
        Verify.Each(Enumerable.Range(0, 12), seed =>
        {
            var study = Study.Of(null, ("A.gff", Rows(string.Join(" | ", lines))));
            Assert.Equal(places, Regex.Replace(study.Genomes.Places(), @"\w+:", ""));
            Assert.Equal(warns ? [true] : [], study.Warnings.Select(warning => warning.Contains("look like copies")));
            new Random(seed).Shuffle(lines);
        });
    }

    [Fact]
    public void Numbers_may_be_as_a_data_frame_writes_them() =>
        Assert.Equal("a:500-600", Input.Parse("c\tt\tCDS\t500.0\t600.0\t.\t+\t0.0\tID=a\n").Places());

    [Fact]
    public void A_description_stands_in_for_a_product()
    {
        var genes = Input
            .Parse(
                Rows(
                    "gene 1 9 + ID=a;description=actin%2C beta [Source:HGNC] | gene 20 29 + ID=b;description=x | CDS "
                        + "20 29 + Parent=b;product=y"
                )
            )[0]
            .Genes;
        Assert.Equal(["actin, beta", "y"], genes.Select(gene => gene.Product));
    }

    [Fact]
    public void Rows_after_the_sequences_are_not_lost_in_silence() =>
        Assert.Equal(
            6,
            Verify
                .Refused(ErrorCode.AmbiguousInput, () =>
                    Input.Parse(Rows("gene 1 9 + ID=a") + "##FASTA\n>c #1\nACGT\nd\tt\tgene\t1\t9\t.\t+\t.\tID=b\n")
                )
                .Line
        );

    [Theory]
    [InlineData(null, "a:90-110")]
    [InlineData(Topology.Circular, "a:90-10")]
    public void A_gene_past_the_end_of_a_circle_lies_across_its_origin(Topology? topology, string places) =>
        Assert.Equal(
            places,
            Input
                .Parse(Rows("##sequence-region c 1 100 | gene 90 110 + ID=a"), new ReadOptions { Topology = topology })
                .Places()
        );

    [Fact]
    public void A_row_that_serves_again_keeps_nothing_of_the_last()
    {
        static object Filled(Type type) =>
            type == typeof(string) ? "x"
            : type.IsArray ? Array.CreateInstance(type.GetElementType()!, 0)
            : type.IsEnum ? Enum.ToObject(type, 1)
            : type.IsPrimitive ? Convert.ChangeType(1, type, System.Globalization.CultureInfo.InvariantCulture)
            : RuntimeHelpers.GetUninitializedObject(Nullable.GetUnderlyingType(type) ?? type);

        GffRow used = new(),
            fresh = new();
        FieldInfo[] fields =
        [
            .. new[] { typeof(GffRow), typeof(Feature), typeof(Feature).BaseType! }
                .SelectMany(type =>
                    type.GetFields(BindingFlags.Instance | BindingFlags.NonPublic | BindingFlags.DeclaredOnly)
                )
                .Where(one => !one.IsInitOnly),
        ];
        foreach (var one in fields)
            one.SetValue(used, one.GetValue(fresh) is true ? false : Filled(one.FieldType));
        used.Clear();
        Assert.Equal(
            fields.Select(one => (one.Name, one.GetValue(fresh))),
            fields.Select(one => (one.Name, one.GetValue(used)))
        );
    }

    [Fact]
    public void Sequences_are_sorted_as_if_their_numbers_had_one_width()
    {
        var random = new Random(1);
        string[] names =
        [
            .. Enumerable
                .Range(0, 500)
                .Select(_ => "s" + new string(random.GetItems<char>("0019.a_", random.Next(6))))
                .Distinct(),
        ];
        var genome = Input.Parse(string.Concat(names.Select(name => $"{name}\tt\tgene\t1\t9\t.\t+\t.\tID=g{name}\n")))[
            0
        ];
        Assert.Equal(
            names
                .OrderBy(
                    name => Regex.Replace(name, "[0-9]+", digits => digits.Value.PadLeft(5, '0')),
                    StringComparer.Ordinal
                )
                .ThenBy(name => name, StringComparer.Ordinal),
            genome.Chromosomes.Select(chromosome => chromosome.Name)
        );
    }
}
