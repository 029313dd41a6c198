using System.Text.RegularExpressions;
using NestedIntervals.Formats;
using NestedIntervals.Formats.Orthogroups;
using NestedIntervals.Formats.Text;
using NestedIntervals.Tuning;
using static NestedIntervals.Tests.Formats.Study;

namespace NestedIntervals.Tests.Formats;

/// <summary>Tables of many genomes, several tables at once, and the shortcuts that only large ones take.</summary>
public class LargeTableTests
{
    private const int GenomeCount = 40;
    private const int GeneCount = 12;

    private static readonly Thresholds Shortcuts = Contexts.Lowest with { IdsAlwaysKept = 60 };

    /// <summary>How a genome and its table spell gene n of genome g.</summary>
    public static TheoryData<string, string> Spellings =>
        new()
        {
            { "S{g}_000{n}", "S{g}_000{n}" },
            { "S{g}:x{n}", "s{g}_X{n}" },
            { "WP_{g}00000{n}.1", "lcl|NZ_A.1_prot_WP_{g}00000{n}.1_7" },
            { "s{g}g{n}", "s{g}g{n}.t1" },
            { "g{n}", "file{g}|g{n}" },
            { "s{g}g{n}", "Hsap_s{g}g{n}" },
            { "\u00E9{g}_{n}", "\u00C9{g}_{n}" },
        };

    [Theory]
    [MemberData(nameof(Spellings))]
    public void Shortcuts_give_the_families_that_the_table_has(string inGenome, string inTable)
    {
        var all = Enumerable.Range(0, GenomeCount).ToList();
        var genes = Enumerable.Range(0, GeneCount).ToList();
        string Id(string pattern, int genome, int gene) =>
            pattern.Replace("{g}", $"{genome}").Replace("{n}", $"{gene}");
        string Listed(int genome, int family) => Id(inTable, genome, (family + genome) % GeneCount);
        string Rows(Func<int, int, string> row) =>
            string.Concat(all.SelectMany(genome => genes.Select(family => row(genome, family))));
        string Column(int genome) => inGenome == "g{n}" ? $"file{genome}.v2" : $"column{genome}";
        string[] tables =
        [
            Rows((genome, family) => $"{Listed(genome, family)}\tF{family}\n"),
            "family,gene\n" + Rows((genome, family) => $"F{family},{Listed(genome, family)}\n"),
            $"Orthogroup\t{string.Join("\t", all.Select(Column))}\n"
                + string.Concat(
                    genes.Select(family =>
                        $"F{family}\t{string.Join("\t", all.Select(genome => Listed(genome, family)))}\n"
                    )
                ),
        ];
        int[] imported = [17, 39];
        var files = Array.ConvertAll(imported, genome =>
            ($"file{genome}.gff", Gff([.. genes.Select(gene => Id(inGenome, genome, gene)), "rna"]))
        );
        string expected = string.Join(
            " / ",
            imported.Select(genome =>
                string.Join(" ", genes.Select(gene => $"F{(gene + (GeneCount * GenomeCount) - genome) % GeneCount}"))
                + " ? $"
            )
        );
        foreach (string table in tables)
        {
            using var folder = new ScratchFolder([.. files, ("table", table)]);
            foreach (var thresholds in new[] { Shortcuts, Thresholds.Usual with { ColumnsToTryAll = int.MaxValue } })
            {
                GeneOrderReader Reader() =>
                    new(new() { OrthogroupPath = folder["table"] }, new() { Thresholds = thresholds });
                Assert.Equal(expected, Reader().ReadFiles(files.Select(file => folder[file.Item1])).Orders());
                var oneByOne = Reader();
                Assert.Equal(expected, files.SelectMany(file => oneByOne.ReadFile(folder[file.Item1])).Orders());
            }
        }
    }

    [Fact]
    public void The_rows_of_other_genomes_are_not_kept()
    {
        var context = new WorkContext { Thresholds = Shortcuts };
        string text = string.Concat(Enumerable.Range(0, 20_000).Select(gene => $"x_{gene}\tF{gene % 9}\n"));
        var raw = new RawGenome(Input.Parse(Gff(Enumerable.Range(10_000, 100).Select(gene => $"x_{gene}")))[0]);
        var wanted = new WantedIds(100);
        wanted.Add(LooseKeys.OfGenome(raw, context));
        var table = FamilyFormats.Read(TextSource.Of(text, context), new(), wanted);
        Assert.InRange(table.Indexes.Sum(index => index.Count), 100, 1000);
        Assert.Equal(100, new TableMatcher([table]).Match(raw, context).Count);
    }

    [Theory]
    [InlineData("strain7", "F7 G $")]
    [InlineData("other", null)]
    public void Among_many_columns_that_share_ids_only_a_kindred_name_decides(string name, string? orders)
    {
        var columns = Enumerable.Range(0, GenomeCount).ToList();
        string Row(string first, Func<int, string> cell) => $"{first}\t{string.Join("\t", columns.Select(cell))}\n";
        string table =
            Row("Orthogroup", column => $"strain{column}.v2")
            + Row("G", _ => "g2")
            + Row("F", column => column == 7 ? "" : "g1")
            + Row("F7", column => column == 7 ? "g1" : "");
        string Read() => Of(table, ($"{name}.gff", Gff("g1", "g2"))).Orders;
        if (orders is null)
            Verify.Refused(ErrorCode.AmbiguousInput, () => Read());
        else
            Assert.Equal(orders, Read());
    }

    [Fact]
    public void An_index_finds_what_a_dictionary_finds()
    {
        var random = new Random(1);
        var index = new FamilyIndex(null);
        var expected = new Dictionary<string, Member>(StringComparer.OrdinalIgnoreCase);
        string Id() => new(random.GetItems<char>("aAb_.1\u00E9\u00C9z", random.Next(1, 8)));
        for (int line = 0; line < 40_000; line++)
        {
            var member = new Member(Id(), new($"F{line % 7}"), line) { LeastBases = line % 9000 == 5 ? line : 0 };
            expected.TryAdd(member.Id, member);
            Assert.Equal(expected[member.Id].Line, index.Add(member).Line);
            string id = Id();
            var (found, known) = (index.Find(id), expected.GetValueOrDefault(id));
            Assert.Equal((known?.Id, known?.Family, known?.LeastBases), (found?.Id, found?.Family, found?.LeastBases));
        }
    }

    [Theory]
    [InlineData("S1_001 S1_002 S1_0021 S1_", true)]
    [InlineData("one", true)]
    [InlineData("x \u00E9 bcd", true)]
    [InlineData("\u03B1_1 \u03B1_2", true)]
    [InlineData("x \u03B1", false)]
    public void Packed_ids_read_as_they_were(string words, bool arePacked)
    {
        string[] ids = words.Split(' ');
        var genome = Of(string.Concat(ids.Select(id => $"{id},F\n")), ("A.gff", Gff(ids))).Genomes[0];
        Assert.Equal(arePacked, genome.Table.Ids is PackedIds);
        Assert.Equal(ids, genome.Genes.Select(gene => gene.Id));
        Assert.Equal(ids.Reverse(), genome.Table.Subset([.. Enumerable.Range(0, ids.Length).Reverse()]).Ids);
    }

    [Fact]
    public void A_plain_id_has_nothing_to_strip()
    {
        var random = new Random(1);
        string[] pieces = "gene cds mRNA pep lcl prot NC t T p P m RA x 1 22 333 44444 _ _ . - : | _len".Split(' ');
        int plain = 0;
        for (int round = 0; round < 200_000; round++)
        {
            string id = string.Concat(random.GetItems(pieces, random.Next(1, 8)));
            if (!GeneIds.IsPlain(id))
                continue;
            plain++;
            Assert.Equal(id, GeneIds.WithoutIsoform(GeneIds.Bare(id)));
        }

        Assert.True(plain > 1000);
    }

    [Theory]
    [InlineData("a1,F\na2,G", "Orthogroup\tB\nG\tb1\nF\tb2", "F G $ / G F $")]
    [InlineData("a1,F\nb2,F", "G,a2\nG,b1", "F G $ / G F $")]
    [InlineData("a1,F\na2,G\nb1,G", "b1,G\nb2,F", "F G $ / G F $")]
    [InlineData("a1,F\na2,G", "x_a1,H\nb1,G\nb2,F", "F G $ / G F $")]
    public void Several_tables_give_one_set_of_families(string one, string other, string orders) =>
        Assert.Equal(orders, WithTables([("1.txt", one), ("2.txt", other)], Gff("a1", "a2"), Gff("b1", "b2")).Orders);

    [Fact]
    public void Genomes_that_share_ids_take_the_table_of_their_name()
    {
        string gff = Gff("g1", "g2", "g3");
        string[] tables = ["g1,F\ng2,G\ng3,H", "g1,H\ng2,G\ng3,F"];
        var study = WithTables([("A.emapper.annotations", tables[0]), ("B.tsv", tables[1])], gff, gff);
        Assert.Equal("F G H $ / H G F $", study.Orders);
        Assert.Empty(study.Warnings);
        var fault = Verify.Refused(ErrorCode.AmbiguousInput, () =>
            WithTables([("1.txt", tables[0]), ("2.txt", tables[1])], gff, gff)
        );
        Assert.Matches(new Regex("'F' in .*1.txt, and in 'H' in .*2.txt"), fault.Message);
    }

    [Theory]
    [InlineData("OG0000001", 1)]
    [InlineData("K00001", 0)]
    public void Numbered_families_in_two_tables_draw_a_warning(string family, int warnings) =>
        Assert.Equal(
            warnings,
            WithTables([("1.txt", $"a1,{family}"), ("2.txt", $"b1,{family}")], Gff("a1"), Gff("b1")).Warnings.Count
        );

    [Fact]
    public void Genomes_with_few_matches_draw_one_warning()
    {
        var study = Of("a1,F\nb1,F", ("A.gff", Gff("a1", "x", "y")), ("B.gff", Gff("b1", "u", "v", "w")));
        Assert.Equal(
            "2 of the 7 genes of 2 genomes (28%) are in the table of orthogroups. 'B' has the smallest share, 25%. It "
                + "has ids such as 'u', and the table such as 'a1'. Less than half matched in 2 genomes: 'A', 'B'.",
            Assert.Single(study.Warnings)
        );
    }

    private static Study WithTables((string Name, string Text)[] tables, string a, string b)
    {
        using var folder = new ScratchFolder([.. tables, ("A.gff", a), ("B.gff", b)]);
        var options = new ReadOptions();
        Array.ForEach(tables, table => options.OrthogroupPaths.Add(folder[table.Name]));
        List<string> warnings = [];
        var reader = new GeneOrderReader(options, new() { OnWarning = warnings.Add });
        List<GeneOrder> genomes = [.. reader.ReadFiles([folder["A.gff"], folder["B.gff"]])];
        reader.Complete();
        return new(genomes, warnings);
    }
}
