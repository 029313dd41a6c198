using System.Text;
using NestedIntervals.Reports.ClusterPage;

namespace NestedIntervals.Tests.ClusterPage;

/// <summary>The table and the lists under the figure say what the results say.</summary>
[Collection(nameof(HeadlessBrowser))]
public class ListTests(HeadlessBrowser browser)
{
    private static readonly GeneOrder[] Genomes = [Loci.Genome("Ant", "a b c toxin"), Loci.Genome("Bee", "a b x c")];

    [BrowserFact]
    public async Task A_variant_lists_a_genome_in_the_state_that_its_figure_gives()
    {
        Standing[] complete = [new(PresenceState.Complete, []), new(PresenceState.Complete, [])];
        var variant = Loci.Of("a b c", Genomes[0]) with { Genomes = ["Ant", "Bee"], Standings = new(() => complete) };
        var cluster = Loci.Of("a b", Genomes) with { Variants = [variant] };
        await using var page = await browser.Open(
            Drawn.Page([cluster], new() { Margin = Loci.Margin(cluster, "(Ant,Bee);") }),
            ".html"
        );

        await page.Tab.ClickAsync("#variants li:last-child button");
        await page.Settle();

        Assert.Equal("complete (not drawn)", await page.Text("#figure .state"));
        Assert.Equal(["Ant", "Bee"], await page.Texts("#complete li"));
        Assert.Empty(await page.Texts("#lacking"));
    }

    [BrowserTheory]
    [InlineData(1, "Cluster 1, variant 2")]
    [InlineData(PageEntries.MostVariants, "Cluster 1")]
    public async Task A_gene_that_only_a_variant_has_is_found_and_opens_that_variant_if_it_is_listed(
        int before,
        string title
    )
    {
        Result[] variants = [.. Enumerable.Repeat(Loci.Of("a b c", Genomes), before), Loci.Of("b c toxin", Genomes[0])];
        var cluster = Loci.Of("a b", Genomes) with { Variants = variants };
        await using var page = await browser.Open(Drawn.Page([cluster, Loci.Of("x", Genomes)], budget: 1), ".html");

        await page.Fill("#search", "\"makes toxin\"");

        Assert.Equal(("1 of 2 clusters", title), (await page.Text("#found"), await page.Text("#chosen-name")));
    }

    [BrowserFact]
    public async Task The_table_says_why_it_has_fewer_loci_than_the_objects_and_a_cell_tells_its_identity()
    {
        await using var page = await browser.Open(Drawn.Page([Loci.Hits]), ".html");

        Assert.Contains("3 in 4 parts", await page.Texts("#clusters td"));
        Assert.True(await page.IsShown("#parts-key"));
        Assert.EndsWith(
            ",4\r\n",
            Encoding.UTF8.GetString((await page.Saved("#save-csv")).Bytes),
            StringComparison.Ordinal
        );

        await page.Tab.FocusAsync("#map");
        await page.Press("ArrowRight");
        Assert.EndsWith(
            "Far\nPartial, without r\np: 45% identical",
            await page.Text("#tooltip"),
            StringComparison.Ordinal
        );
    }

    [BrowserFact]
    public async Task An_uncertain_genome_is_marked_in_its_list_its_cell_and_its_row()
    {
        Standing[] standings = [new(PresenceState.Complete, []), new(PresenceState.Absent, []) { IsUncertain = true }];
        var cluster = Loci.Of("toxin", Genomes) with { Standings = new(() => standings) };
        await using var page = await browser.Open(
            Drawn.Page([cluster], new() { Margin = Loci.Margin(cluster, "(Bee,Ant);") }),
            ".html"
        );

        await page.Tab.FocusAsync("#map");
        await page.Press("ArrowRight");

        Assert.EndsWith("Bee\nAbsent, uncertain", await page.Text("#tooltip"), StringComparison.Ordinal);
        Assert.Equal("Bee (uncertain)", await page.Text("#absent li"));
        Assert.Equal("absent, or not assembled", await page.Text("#figure .state"));
        Assert.True(await page.IsShown("#uncertain-key"));
    }

    [BrowserFact]
    public async Task A_page_of_sites_has_their_states_and_edits_their_figures_as_they_were_laid_out()
    {
        var site = Strains.Site;
        await using var page = await browser.Open(
            Drawn.Page([site], new() { Margin = Loci.Margin(site, Strains.Tree) }),
            ".html"
        );
        string[] bands = await page.Attributes("#bands > *", "fill");

        await page.Fill("[aria-label='Rename Ant']", "type strain");

        Assert.Equal("Site 1", await page.Text("#chosen-name"));
        Assert.Equal(
            ["Occupied in 3 genomes", "Cut in 1 genome", "Empty in 2 genomes", "Unknown in 1 genome"],
            await page.Texts("#relatives h3")
        );
        Assert.Equal(["1", "lft, rgt", "3"], (await page.Texts("#clusters td"))[..3]);
        Assert.Contains("occupant 1, as in type strain", await page.Texts("#figure .state"));
        Assert.Equal(bands, await page.Attributes("#bands > *", "fill"));
        Assert.Empty(await page.TextFaults("#figure > svg"));

        await page.Tab.EvaluateExpressionAsync(
            """
            Object.assign(document.querySelector("[aria-label='Recolour lft']"), { value: "#102030" })
              .dispatchEvent(new Event("input"))
            """
        );
        Assert.Equal(5, (await page.Texts("#figure .gene > [fill='#102030']")).Length);
    }

    [BrowserFact]
    public async Task A_genome_of_another_search_is_not_said_to_lack_a_cluster()
    {
        Result[] mixed = [Loci.Of("toxin", Genomes), Loci.Of("m", Loci.Genome("Cow", "m"))];
        await using var page = await browser.Open(Drawn.Page(mixed), ".html");

        Assert.Equal(["Bee"], await page.Texts("#lacking li"));
    }
}
