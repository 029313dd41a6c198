using System.Text;
using NestedIntervals.Reports.ClusterPage;

namespace NestedIntervals.Tests.ClusterPage;

/// <summary>E-values, states and optional families on the page.</summary>
[Collection(nameof(HeadlessBrowser))]
public class EvidenceTests(HeadlessBrowser browser)
{
    [BrowserFact]
    public async Task E_values_sort_by_their_logarithms_with_the_unknown_last()
    {
        await using var page = await browser.Open(Drawn.Page(Judged.Clusters), ".html");

        await page.SortBy("E-value");

        Assert.Equal(["1e-900", "1e-400", "0.1", ""], await page.Texts("#clusters td:nth-child(2)"));
        Assert.Equal("3 1 2 4", await RanksIn(page));
    }

    [BrowserFact]
    public async Task The_limit_takes_numbers_too_small_for_a_double_and_fades_the_other_columns()
    {
        await using var page = await browser.Open(Drawn.Page(Judged.Clusters), ".html");
        async Task<string> Within(string limit)
        {
            await page.Fill("#most-e-value", limit);
            return await RanksIn(page);
        }

        Assert.Equal("1 2 3", await Within("1"));
        Assert.Equal("1 3", await Within(".05"));
        Assert.Equal("1 3", await Within("1E-400"));
        Assert.Equal("", await Within("0"));
        Assert.Equal("3", await Within("9e-401"));
        Assert.Equal(("1 of 4 clusters", "Cluster 3"), (await page.Text("#found"), await page.Text("#chosen-name")));
        Assert.Equal(["2"], await page.Attributes("#map .column:not(.faded)", "data-column"));

        Assert.Equal("1 2 3 4", await Within("0,05"));
        Assert.Equal("Write the E-value as 0.05 or 1e-10.", await page.Text("#found"));
    }

    [BrowserFact]
    public async Task States_and_optional_families_show_in_the_table_and_under_the_figure()
    {
        await using var page = await browser.Open(Drawn.Page(Judged.Clusters), ".html");

        Assert.Equal("a b c [x]", await page.Text(".selected .genes"));
        Assert.Equal(
            ["1 complete, 1 partial, 1 scattered, 1 absent"],
            await page.Attributes(".selected .bar", "title")
        );
        Assert.Equal(
            ["Complete in 1 genome", "Partial in 1 genome", "Scattered in 1 genome", "Absent in 1 genome"],
            await page.Texts("#relatives h3")
        );
        Assert.Equal(["Ant", "Bee (without c)", "Cow", "Dog"], await page.Texts("#relatives li"));
    }

    [BrowserFact]
    public async Task The_csv_has_the_e_value_with_its_logarithm_and_a_count_of_each_state()
    {
        await using var page = await browser.Open(Drawn.Page(Judged.Clusters), ".html");
        string[] lines = Encoding.UTF8.GetString((await page.Saved("#save-csv")).Bytes).Replace("\"", "").Split("\r\n");

        Assert.StartsWith("\ufeffRank,EValue,Log10EValue,", lines[0], StringComparison.Ordinal);
        Assert.EndsWith(",Complete,Split,Partial,Scattered,Absent", lines[0], StringComparison.Ordinal);
        Assert.Equal("1,1e-400,-400,4,2,2,a b c [x],", lines[1][..lines[1].IndexOf("makes", StringComparison.Ordinal)]);
        Assert.EndsWith(",Ant; Bee,1,0,1,1,1", lines[1], StringComparison.Ordinal);
        Assert.StartsWith("4,,,", lines[4], StringComparison.Ordinal);
    }

    [Fact]
    public void A_large_page_judges_only_its_first_clusters_and_says_so()
    {
        const int Genomes = 1000;
        const int Wanted = ClusterBrowser.MostStates / Genomes;
        int judged = 0;
        var absent = new Standing(PresenceState.Absent, []);
        var cluster = Loci.Of("a", Loci.Genome("g0", "a")) with
        {
            Genomes = [.. Enumerable.Range(0, Genomes).Select(index => $"g{index}")],
        };
        IReadOnlyList<Standing> Judge()
        {
            Interlocked.Increment(ref judged);
            return [.. Enumerable.Repeat(absent, Genomes)];
        }

        string page = Drawn.Page(
            [.. Enumerable.Range(0, Wanted + 3).Select(_ => cluster with { Standings = new(Judge) })],
            budget: 1
        );

        Assert.Equal(Wanted, judged);
        Assert.Contains($"Only the first {Wanted} clusters show their states.", page, StringComparison.Ordinal);
    }

    private static async Task<string> RanksIn(ReportPage page) =>
        string.Join(" ", await page.Texts("#clusters td:first-child"));
}
