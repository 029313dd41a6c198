using NestedIntervals.Families;
using NestedIntervals.Families.Orthologs;
using NestedIntervals.Tests.Formats;

namespace NestedIntervals.Tests.Families;

/// <summary>Orthologs from files to names, with DIAMOND.</summary>
public sealed class OrthologFileTests : IDisposable
{
    private readonly Simulated files = new();

    private static FamilyOptions Orthologs => new() { Orthologs = true, Sensitivity = AlignmentSensitivity.Normal };

    public void Dispose() => files.Dispose();

    [DiamondFact]
    public void One_search_and_a_search_for_each_species_agree_in_any_order_and_give_identities()
    {
        string alpha = files.Protein(250);
        string beta = files.Identical(alpha, 60);
        string close = files.Identical(alpha, 97);
        GeneOrder[] genomes =
        [
            files.Genome("A", "atpA:" + alpha, "atpD:" + beta),
            files.Genome("B", files.Identical(beta, 80), files.Identical(alpha, 80)),
            files.Genome("C", close, beta),
        ];
        var split = Orthologs;
        split.FewestLettersToSplit = 1;
        List<string> details = [];
        var turned = GeneFamilies.Resolve(
            [.. genomes.Reverse()],
            split,
            new() { MaximumThreads = 1, OnDetail = details.Add }
        );
        Assert.Equal(3, details.Count(detail => detail.Contains("blastp")));
        Assert.All([GeneFamilies.Resolve(genomes, Orthologs), [.. turned.Reverse()]], found =>
        {
            Assert.Equal("atpA atpD @ / atpD atpA @ / atpA atpD @", found.Orders());
            Assert.InRange(found[0].Table.IdentityAt(0, found[2].Table, 0)!.Value, 96.5, 97.5);
            Assert.InRange(found[0].Table.IdentityAt(0, found[1].Table, 1)!.Value, 78, 82);
            Assert.InRange(found[2].Table.IdentityAt(0, found[1].Table, 1)!.Value, 76, 82);
        });
    }

    [DiamondFact]
    public void One_genome_two_alike_and_two_unrelated_each_get_an_answer()
    {
        string protein = files.Protein(150);
        var one = files.Genome("A", protein, files.Identical(protein, 55), protein);
        List<string> said = [];
        var context = new WorkContext { OnWarning = said.Add, OnInformation = said.Add };
        Assert.Equal("A_1 A_2 A_1 @", GeneFamilies.Resolve([one], Orthologs, context).Orders());
        Assert.Equal("A_1 A_2 A_1 @ / A_1 A_2 A_1 @", GeneFamilies.Resolve([one, one], Orthologs, context).Orders());
        GeneFamilies.Resolve([one, files.Genome("B", files.Protein(150))], Orthologs, context);
        Assert.Equal(
            [
                "3 proteins in 2 families.",
                "6 proteins in 2 families: 2 in several genomes, 2 in all 2.",
                "4 proteins in 3 families, and none is in more than one genome. The genomes seem to be unrelated.",
            ],
            said
        );
    }

    [DiamondFact]
    public void A_pseudogene_joins_its_family_as_a_broken_gene_only_among_orthologs()
    {
        string trpA = files.Protein(240);
        string trpB = files.Protein(200);
        var broken = new SimulatedContig("B").Annotated(trpB);
        broken.Bases(broken.Encode(trpA).Remove(400, 1), isReversed: true, "/pseudo");
        broken.Bases(broken.Encode(files.Identical(trpB, 60)).Remove(300, 1), qualifier: "/pseudo");
        GeneOrder[] genomes =
        [
            files.Genome("A", "trpB:" + trpB, "trpA:" + trpA),
            files.Read("B.gb", broken.ToGenBank())[0],
        ];
        var found = GeneFamilies.Resolve(genomes, Orthologs)[1];

        // The second is what is left of a paralog, since the genome has trpB intact.
        Assert.Equal(["trpB", "trpA", found.Genes[2].Id], found.Genes.Select(gene => gene.Name));
        Assert.True(found.Table.IsBrokenAt(1));
        var plain = GeneFamilies.Resolve(genomes, new() { Sensitivity = AlignmentSensitivity.Fast })[1];
        Assert.Equal((plain.Genes[1].Id, false), (plain.Genes[1].Name, plain.Table.IsBrokenAt(1)));
    }

    [DiamondFact]
    public void No_family_is_named_for_an_id_that_a_gene_outside_it_has()
    {
        string[] proteins = [files.Protein(100), files.Protein(110), files.Protein(120)];
        GeneOrder Prodigal(string name, params string[] own)
        {
            var features = own.Select(
                (protein, at) => $"CDS {at + 1}01..{at + 1}90 | /locus_tag=\"1_{at + 1}\" | /translation=\"{protein}\""
            );
            return files.Read(name + ".gb", FlatFileTests.Record(string.Join(" | ", features)))[0].With(name);
        }

        GeneOrder[] genomes =
        [
            Prodigal("A", proteins[0], proteins[1], proteins[2]),
            Prodigal("B", proteins[1], proteins[0], proteins[2]),
        ];
        Assert.Equal("A_1_1 B_1_1 1_3 @ / B_1_1 A_1_1 1_3 @", GeneFamilies.Resolve(genomes, Orthologs).Orders());
    }

    [DiamondFact]
    public void A_protein_made_of_repeats_finds_its_family()
    {
        string repeats =
            "M" + string.Concat(Enumerable.Range(0, 7).Select(_ => files.Identical("SAQIRQGGSNLLAVVAQEGSSN", 90)));
        GeneOrder[] genomes = [files.Genome("A", repeats), files.Genome("B", repeats[..70] + "W" + repeats[71..])];
        Assert.Equal(
            "A_1 @ / A_1 @",
            GeneFamilies.Resolve(genomes, new() { Sensitivity = AlignmentSensitivity.Fast }).Orders()
        );
    }

    [DiamondFact]
    public void The_summary_names_the_option_when_plain_families_hold_many_paralogs()
    {
        string[] proteins =
        [
            .. Enumerable
                .Range(0, 50)
                .Select(_ => files.Protein(80))
                .SelectMany(one => new[] { one, files.Identical(one, 90) }),
        ];
        string SummaryOf(string[] some)
        {
            string said = "";
            var genome = files.Read("A.gb", new SimulatedContig("A").Annotated(some).ToGenBank());
            GeneFamilies.Resolve(
                genome,
                new() { Sensitivity = AlignmentSensitivity.Normal },
                new() { OnInformation = line => said = line }
            );
            return said;
        }

        Assert.StartsWith(
            "100 proteins in 50 families. 100% of the proteins",
            SummaryOf(proteins),
            StringComparison.Ordinal
        );
        Assert.Equal("98 proteins in 49 families.", SummaryOf(proteins[2..]));
    }

    [Theory]
    [InlineData("rRNA | /product=\"16S ribosomal RNA\"", "16S_rRNA")]
    [InlineData("rRNA | /product=\"SSU rRNA ## 16S rRNA, small subunit ribosomal RNA\"", "16S_rRNA")]
    [InlineData("rRNA | /gene=\"rrsB\"", "16S_rRNA")]
    [InlineData("rRNA | /gene=\"rrf\" | /product=\"5S ribosomal RNA\"", "5S_rRNA")]
    [InlineData("rRNA | /product=\"5.8S ribosomal RNA\"", "5.8S_rRNA")]
    [InlineData("rRNA | /product=\"23S ribosomal RNA (partial)\"", "23S_rRNA")]
    [InlineData("tRNA | /gene=\"leuW\" | /product=\"tRNA-Leu\"", "trnL")]
    [InlineData("tRNA | /product=\"tRNA-Leu(tag)\"", "trnL")]
    [InlineData("tRNA | /product=\"tRNA-fMet(cat)\"", "trnM")]
    [InlineData("tRNA | /product=\"tRNA-SeC(p)-TCA\"", "trnU")]
    [InlineData("tmRNA | /product=\"transfer-messenger RNA, SsrA\"", "ssrA")]
    [InlineData("ncRNA | /product=\"RNase P RNA component class A\"", "rnpB")]
    [InlineData("ncRNA | /product=\"RtT sRNA\"", "RtT_sRNA")]
    [InlineData("ncRNA | /product=\"small non-coding RNA\"", "X_1")]
    [InlineData("tRNA | /product=\"tRNA-OTHER\"", "X_1")]
    public void An_RNA_gene_has_one_name_whoever_annotated_it(string feature, string name)
    {
        string placed = feature.Insert(feature.IndexOf(' '), " 1..90 | /locus_tag=\"X_1\"");
        var genome = files.Read(
            "X.gb",
            FlatFileTests.Record(placed + " | CDS 100..190 | /gene=\"abcA\" | CDS 200..290 | /gene=\"abcB\"")
        )[0];
        Assert.Equal(name, new RnaNames().Of(genome.Table, 0));
    }

    [Fact]
    public void An_organelle_keeps_its_standard_names() =>
        Assert.Equal(
            [true, false],
            Rearrangements.Typed.Genomes("cox1 nad2 trnL2 cob nad5", "dnaA trnL2 recF").Select(RnaNames.IsOrganelle)
        );
}
