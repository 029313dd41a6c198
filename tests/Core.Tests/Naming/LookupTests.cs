using NestedIntervals.Genomes.Naming;

namespace NestedIntervals.Tests.Naming;

public class LookupTests
{
    private static readonly GeneOrder[] Genomes =
    [
        Annotated.Genome(
            "groL|b0001|groL",
            "OG0001|b0002||putative sugar kinase",
            "?|b0003||IS3 family transposase",
            "a|b0004",
            "abc|b0005",
            "OG0002|b0006|bioA|aminotransferase",
            "groS|b0007|groS",
            "groL_2|b0008|groL"
        ),
        Annotated.Genome("OG0002|c0001|yhxA", "OG0003|c0002||sugar kinase", "caf\u00e9|c0003"),
    ];

    private readonly List<string> warnings = [];

    private GeneLookup Lookup => GeneLookup.Of(Genomes, new WorkContext { OnWarning = warnings.Add });

    [Theory]
    [InlineData("GROL", "groL groL_2")]
    [InlineData("groL_2", "groL_2")]
    [InlineData("yhxA", "OG0002")]
    [InlineData("sugar_kinase", "OG0001 OG0003")]
    [InlineData("b0006", "OG0002")]
    [InlineData("*transferase", "OG0002")]
    [InlineData("putative sugar kinase", "OG0001")]
    [InlineData("b*", "OG0002")]
    [InlineData("b000[12]", "groL OG0001")]
    [InlineData("[abc]", "abc")]
    [InlineData("[ab]", "a")]
    [InlineData("(bioA)", "OG0002")]
    [InlineData("-bioA", "OG0002")]
    [InlineData("{groS [abc] (a)}", "groS abc a")]
    [InlineData("cafe\u0301", "caf\u00e9")]
    [InlineData("groS nobody", "")]
    [InlineData("b0003", "")]
    [InlineData("", "")]
    public void A_text_means_these_families(string text, string families)
    {
        Assert.Equal(families, string.Join(" ", Lookup.FamiliesOf(text)));
        Assert.Equal(families, string.Join(" ", GeneLookup.For([text], Genomes, WorkContext.Silent).FamiliesOf(text)));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void A_sieve_changes_no_answer(int threads)
    {
        string[] products =
        [
            "cell division protein FtsZ",
            "putative sugar (EC 2.7.1.1) kinase, partial",
            "zinc-dependent M16 family metallopeptidase subunit of the inner membrane",
            "tRNA-Leu(tag)",
            "prote\u0301ine [x] b",
        ];
        string[] genes = [.. products.Select((product, index) => $"OG100{index}|d000{index}||{product}")];
        GeneOrder[] genomes = [.. Genomes, Annotated.Genome(genes)];
        var context = Contexts.Lowered(threads);
        var whole = GeneLookup.Of(genomes, context);
        var names = genomes.SelectMany(genome =>
            Enumerable.Range(0, genome.GeneCount).SelectMany(position => GeneNaming.NamesOf(genome.Table, position))
        );
        static IEnumerable<string> Spellings(string name) =>
            [
                name.ToUpperInvariant(),
                name.Normalize(),
                $"[{name}]",
                $"*{name[1..]}",
                $"{name[..^1]}?",
                $"[{name[0]}z]*",
            ];
        Assert.All(names.Concat(products).SelectMany(Spellings), text =>
        {
            var sifted = GeneLookup.For([text, "groS"], genomes, context);
            Assert.Equal(whole.FindOneEach([text, "groS"], false), sifted.FindOneEach([text, "groS"], false));
            Assert.Equal(whole.DescribeMiss(text), sifted.DescribeMiss(text));
        });
    }

    [Fact]
    public void Every_name_of_a_gene_leads_back_to_it()
    {
        var lookup = Lookup;
        foreach (var table in Genomes.Select(genome => genome.Table))
        {
            for (int position = 0; position < table.Count; position++)
            {
                var names = GeneNaming.NamesOf(table, position).Where(name => name != Gene.NoFamily);
                foreach (string name in names.SelectMany(name => new[] { name, $"({name})", $"[{name}]" }))
                    Assert.True(lookup.GenesOf(name)(table, position), name);
            }
        }

        Assert.All(lookup.Names, name => Assert.NotEmpty(lookup.FamiliesOf(name)));
    }

    [Fact]
    public void A_symbol_means_its_whole_family_and_an_id_one_gene()
    {
        Assert.True(Lookup.GenesOf("bioA")(Genomes[1].Table, 0));
        Assert.False(Lookup.GenesOf("b0006")(Genomes[1].Table, 0));
    }

    [Theory]
    [InlineData("groS groL", "groS groL_2")]
    [InlineData("OG0001 groL", "OG0001 groL")]
    [InlineData("groL", "groL groL_2")]
    [InlineData("groL groL", "groL groL_2")]
    [InlineData("groL* a", "groL groL_2 a")]
    [InlineData("caf\u00e9 sugar_kinase", "caf\u00e9 OG0003")]
    public void Of_namesakes_the_one_beside_the_other_names_is_meant(string names, string families) =>
        Assert.Equal(families, string.Join(" ", Lookup.FindOneEach(names.Split(' '), isStrict: true)));

    [Fact]
    public void A_miss_is_reported_with_the_nearest_names()
    {
        Assert.Equal(["bioB", "b0003"], Lookup.FindAll(["bioB", "b0003"], isStrict: false));
        Assert.StartsWith("No gene is called 'bioB'. The nearest names are 'bioA',", warnings[0]);
        Assert.Contains("without a family", warnings[1]);
        Verify.Refused(ErrorCode.InvalidArgument, () => Lookup.FindAll(["bioB"], isStrict: true));
    }

    [Fact]
    public void A_name_that_holds_the_text_is_near() =>
        Assert.StartsWith(
            "The nearest names are 'Homo sapiens'",
            new NamePattern("homo").Suggest(["Bos", "Homo sapiens"])
        );
}
