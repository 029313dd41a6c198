using NestedIntervals.Families;
using NestedIntervals.Families.Known;
using NestedIntervals.Tests.Formats;

namespace NestedIntervals.Tests.Families;

public sealed class KnownFamilyTests : IDisposable
{
    private readonly Simulated files = new();

    public void Dispose() => files.Dispose();

    [DiamondFact]
    public void Later_genomes_get_the_known_names_by_the_known_rule_in_whichever_batch()
    {
        string alpha = files.Protein(250);
        string beta = files.Identical(alpha, 65);
        string novel = files.Protein(150);
        string known = Exported(
            orthologs: true,
            files.Genome("A", "atpA:" + alpha, "atpD:" + beta),
            files.Genome("B", alpha, beta)
        );
        Assert.Contains(">atpA.1 family=atpA rule=orthologs neighbours=atpD\n", File.ReadAllText(known));

        // The second gene is a paralog that is new, and the last has a known family's symbol.
        var one = files.Genome("C", files.Identical(alpha, 88), files.Identical(alpha, 70), beta, "atpD:" + novel);
        var other = files.Genome("D", files.Identical(beta, 85), "atpD:" + files.Identical(novel, 90));
        var together = Add(known, one, other);
        Assert.Matches(@"^atpA C_2_(\w{10}) atpD atpD_\1 @ / atpD atpD_\1 @$", together.Orders());
        Assert.Equal("DIAMOND (orthologs)", together[0].Reading!.FamilyTable);
        var (first, second) = (Add(known, one)[0], Add(known, other)[0]);
        Assert.Equal(["atpD"], first.Genes.Select(gene => gene.Name).Intersect(second.Genes.Select(gene => gene.Name)));
        Assert.Equal("atpA", first.Genes[0].Name);
    }

    [DiamondFact]
    public void Plain_families_take_paralogs_and_pieces_and_keep_their_limits()
    {
        string gene = files.Protein(300);
        var options = new FamilyOptions { MinimumIdentity = 60, Sensitivity = AlignmentSensitivity.Fast };
        string known = Export(GeneFamilies.Resolve([files.Genome("A", "abcA:" + gene)], options));
        var later = files.Genome("B", gene, files.Identical(gene, 80), gene[..100], files.Identical(gene, 50));
        Assert.Matches(@"^abcA abcA abcA B_4_\w+ @$", Add(known, later).Orders());
        Verify.Refused(ErrorCode.InvalidArgument, () =>
            GeneFamilies.Resolve([later], new() { Orthologs = true, KnownPaths = { known } })
        );
    }

    [DiamondFact]
    public void Any_FASTA_names_genes_by_its_headers_and_tells_close_alleles_apart()
    {
        string one = files.Protein(280);
        string other = one[..100] + "WW" + one[102..];
        string known = files.Write("curated.faa", $">blaX-1 family=class_A\n{one}\n>blaX-2 beta-lactamase\n{other}*\n");
        Assert.Equal("blaX-2 blaX-1 blaX-2 @", Add(known, files.Genome("A", other, one + "K", other + "K")).Orders());
    }

    [DiamondFact]
    public void Pseudogenes_and_the_ends_of_cut_genes_join_known_orthologs()
    {
        string[] genes = [files.Protein(240), files.Protein(400)];
        string known = Exported(orthologs: true, files.Genome("A", "trpA:" + genes[0], "rpoB:" + genes[1]));
        var left = new SimulatedContig("left");
        left.Bases(left.Encode(genes[0]).Remove(400, 1), qualifier: "/pseudo").Annotated(genes[1][..280]);
        var right = new SimulatedContig("right").Annotated(genes[1][300..]);
        var later = files.Read(
            "B.gb",
            left.ToGenBank() + right.ToGenBank(),
            new() { GroupBy = NestedIntervals.Formats.RecordGrouping.File }
        );
        Assert.Equal("trpA rpoB $ rpoB $", Add(known, [.. later]).Orders());
    }

    [Fact]
    public void A_family_is_written_as_the_commonest_protein_of_each_set_of_near_copies()
    {
        string common = files.Protein(60);
        string distant = files.Identical(common, 70);
        var genome = files.Genome("A", "x:" + common[..^1], "x:" + common, "x:" + distant, "X:" + common);
        string[] lines = File.ReadAllLines(Export([genome]));
        Assert.Equal([">X.1 family=X", common, ">X.2 family=X", distant], lines);
    }

    [Theory]
    [InlineData("two words, 50% >more")]
    [InlineData("Größe.1")]
    public void A_header_keeps_any_name(string name)
    {
        var rule = new FamilyRule(IsOfOrthologs: true, Identity: 42.5, Coverage: 60);
        var read = KnownHeader.Parse(new KnownHeader(name, rule, [name, "b"]).Write(3, "rule=x\nkinase"))!;
        Assert.Equal((name, rule, $"{name}|b"), (read.Family, read.Rule, string.Join("|", read.Neighbours)));
    }

    [Theory]
    [InlineData("", ErrorCode.NoProteins)]
    [InlineData("Orthogroup\tA\nx\tA_1\n", ErrorCode.MalformedInput)]
    [InlineData(">x\nACGTACGTACGTACGTACGTACGTACGTACGTACGTACGTACGTACGTACGTACGTACGTACGT\n", ErrorCode.NoProteins)]
    [InlineData(">\nMKW\n", ErrorCode.MalformedInput)]
    [InlineData(">x.1 family=x rule=future\nMKW\n", ErrorCode.MalformedInput)]
    [InlineData(">x.1 family=x rule=homologs\nMKW\n>y.1 family=y rule=orthologs\nMEW\n", ErrorCode.AmbiguousInput)]
    public void A_file_that_cannot_name_families_is_refused(string text, ErrorCode code) =>
        Verify.Refused(code, () => _ = new KnownFamilies([files.Write("known.faa", text)], WorkContext.Silent));

    [Theory]
    [InlineData("MKW\nEF*")]
    [InlineData("mkw\nef*")]
    public void Plain_and_other_records_give_the_same_proteins_and_lines(string letters)
    {
        string text = $">a\n{letters}\n\n>b\n{letters}\n";
        var known = new KnownFamilies([files.Write("good.faa", text)], WorkContext.Silent);
        Assert.Equal(["MKWEF", "MKWEF"], known.Letters.Select(System.Text.Encoding.ASCII.GetString));
        string bad = files.Write("bad.faa", text + ">c\nMKW\nsee note 1\n");
        var fault = Verify.Refused(ErrorCode.MalformedInput, () => _ = new KnownFamilies([bad], WorkContext.Silent));
        Assert.Equal(10, fault.Line);
    }

    private static IReadOnlyList<GeneOrder> Add(string known, params GeneOrder[] genomes) =>
        GeneFamilies.Resolve(genomes, new() { KnownPaths = { known }, Sensitivity = AlignmentSensitivity.Normal });

    private string Exported(bool orthologs, params GeneOrder[] genomes) =>
        Export(GeneFamilies.Resolve(genomes, new() { Orthologs = orthologs, Sensitivity = AlignmentSensitivity.Fast }));

    private string Export(IReadOnlyList<GeneOrder> genomes)
    {
        using var text = new StringWriter();
        FamilyProteinWriter.Write(genomes, text);
        return files.Write("known/known.faa", text.ToString());
    }
}
