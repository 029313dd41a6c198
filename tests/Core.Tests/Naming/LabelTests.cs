using NestedIntervals.Genomes.Naming;

namespace NestedIntervals.Tests.Naming;

public class LabelTests
{
    [Theory]
    [InlineData("KIAA0319", "ENSG00000112293", true)]
    [InlineData("C1orf112", "ENSG00000112293", true)]
    [InlineData("ZNF1234", "x", true)]
    [InlineData("ANKRD44_2", "x", true)]
    [InlineData("orf206b", "x", true)]
    [InlineData("COG5", "x", true)]
    [InlineData("OG0000123", "x", false)]
    [InlineData("group_7", "x", false)]
    [InlineData("Rv0319", "Rv0318", false)]
    [InlineData("ECP_0001", "x", false)]
    [InlineData("SPy_RS00015", "x", false)]
    public void A_symbol_counts_unless_it_is_a_locus_tag(string symbol, string neighboursId, bool counts)
    {
        var genes = Annotated.Genome($"F1|{neighboursId}", $"F2|own|{symbol}").Table;
        Assert.Equal(counts ? symbol : null, GeneNaming.SymbolOf(genes, 1));
    }

    [Fact]
    public void Real_symbols_stay_beside_their_like_when_the_ids_are_of_another_kind()
    {
        var genes = Annotated
            .Genome("F1|ENSG00000137261|KIAA0319", "F2|ENSG00000111802|TDP2", "F3|ENSG00000112304|KIAA1191")
            .Table;
        Assert.Equal("KIAA0319", GeneNaming.SymbolOf(genes, 0));
    }

    [Fact]
    public void Old_tags_in_the_place_of_symbols_are_known_by_their_run()
    {
        var genes = Annotated.Genome("F1|WP_1|HI0318", "F2|WP_2|HI0319", "F3|WP_3|HI0321").Table;
        Assert.All(Enumerable.Range(0, 3), position => Assert.Null(GeneNaming.SymbolOf(genes, position)));
    }

    [Theory]
    [InlineData("wbaZ pimB", "pimB")]
    [InlineData("wbaZ pimB WbaZ wbaZ pimB", "wbaZ")]
    [InlineData("ECP_0001 ECP_0001 pimB", "pimB")]
    public void The_label_is_the_commonest_symbol_in_any_order_of_the_genes(string symbols, string label)
    {
        var genes = Annotated.Genome([.. symbols.Split(' ').Select(symbol => $"OG0000007|id|{symbol}")]).Table;
        var all = Enumerable.Range(0, genes.Count).Select(position => (genes, position)).ToList();
        Assert.Equal(label, FamilyWords.Of("OG0000007", all).Label);
        Assert.Equal(label, FamilyWords.Of("OG0000007", Enumerable.Reverse(all)).Label);
    }

    [Theory]
    [InlineData("OG0000007|a||putative sugar kinase", "sugar_kinase")]
    [InlineData("group_7|a||hypothetical protein", "group_7")]
    [InlineData("rbsK|a||putative sugar kinase", "rbsK")]
    [InlineData("?|tag_0001||hypothetical protein", "tag_0001")]
    public void Without_a_symbol_a_serial_number_gives_way_to_the_product(string gene, string label) =>
        Assert.Equal(label, GeneNaming.LabelOf(Annotated.Genome(gene).Table, 0));

    [Theory]
    [InlineData("cell division protein FtsZ", "FtsZ")]
    [InlineData("Peptidyl-prolyl cis-trans isomerase PpiA precursor (EC 5.2.1.8)", "PpiA")]
    [InlineData("Uncharacterized N-acetyltransferase YhbS", "YhbS")]
    [InlineData("DUF1317 domain-containing protein", "DUF1317")]
    [InlineData("head protein", "head_protein")]
    [InlineData("Zinc-dependent metallopeptidase", "metallopeptidase")]
    [InlineData(
        "LSU ribosomal protein L33p @ LSU ribosomal protein L33p, zinc-dependent",
        "LSU_ribosomal_protein_L33p"
    )]
    [InlineData("NADH dehydrogenase subunit 4", "NADH_dehydrogenase_4")]
    [InlineData("Transcriptional regulator, Crp/Fnr family", "Transcriptional_regulator")]
    [InlineData("tRNA (cytidine(32)/uridine(32)-2'-O)-methyltransferase (EC 2.1.1.200)", "tRNA_methyltransferase")]
    [InlineData("ATPase required for the assembly of the pilus", "ATPase")]
    [InlineData("1,4-alpha-glucan hydrolase", "1,4-alpha-glucan_hydrolase")]
    [InlineData("UDP-glucuronosyltransferase 2", "UDP-glucuronosyltransferase_2")]
    [InlineData("tRNA-Leu(tag)", "tRNA-Leu(tag)")]
    [InlineData("FIG01222582: hypothetical protein", null)]
    [InlineData("putative protein", null)]
    [InlineData("(EC 1.1.1.1)", null)]
    [InlineData(" ", null)]
    public void A_product_in_short_keeps_what_the_protein_is(string product, string? expected) =>
        Assert.Equal(expected, ShortProduct.Of(product));

    [Fact]
    public void Names_in_two_Unicode_forms_are_namesakes()
    {
        var names = new DistinctNames(StringComparer.Ordinal);
        Assert.Equal("Bo\u00e9", names.Claim("Bo\u00e9"));
        Assert.Equal("Boe\u0301 (2)", names.Claim("Boe\u0301"));
    }
}
