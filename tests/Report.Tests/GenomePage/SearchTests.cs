namespace NestedIntervals.Tests.GenomePage;

[Collection(nameof(HeadlessBrowser))]
public class SearchTests(HeadlessBrowser browser)
{
    private static IntervalTree Tree =>
        IntervalTree.Build(
            IntervalKind.Common,
            [
                Examples.Named(
                    "first",
                    ["xcox1", "cox10", "cox1", "atp8", "cob"],
                    ids: ["A_1", "A_2", "A_3", "A_4", "A_5"]
                ),
                Examples.Named("second", ["cox1", "cox10", "cob", "xcox1"], ids: ["B_1", "B_2", "B_3", "B_4"]),
            ]
        );

    [BrowserFact]
    public async Task Matches_come_best_first_in_any_case_and_by_id()
    {
        await using var page = await browser.Open(Tree);

        Assert.Equal(["cox1", "cox10", "xcox1"], await page.Search("COX1"));
        Assert.Equal(["B_3 (cob)"], await page.Search("b_3"));
        Assert.Empty(await page.Search(".*"));
        Assert.Equal("No gene matches.", await page.Text("#matches"));
    }

    [BrowserFact]
    public async Task The_keys_choose_a_match_which_is_marked_in_every_genome()
    {
        await using var page = await browser.Open(Tree);

        await page.Search("cox1");
        foreach (string key in new[] { "ArrowDown", "ArrowDown", "Enter" })
            await page.Tab.Keyboard.PressAsync(key);

        Assert.StartsWith("cox10 is in 1..4. ", await page.Text("#status"), StringComparison.Ordinal);
        Assert.Equal(["cox10", "cox10"], await page.Texts("text.gene[font-weight=bold]"));
        Assert.False(await page.IsShown("#matches"));
    }

    [BrowserFact]
    public async Task A_gene_that_was_set_aside_is_found_with_the_reason()
    {
        await using var page = await browser.Open(Tree);

        await page.Search("atp8");
        await page.Tab.Keyboard.PressAsync("Enter");

        Assert.Equal("atp8 is set aside: missing from some genome. ", await page.Text("#status"));
    }
}
