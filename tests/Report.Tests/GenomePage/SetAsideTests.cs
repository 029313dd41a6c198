namespace NestedIntervals.Tests.GenomePage;

[Collection(nameof(HeadlessBrowser))]
public class SetAsideTests(HeadlessBrowser browser)
{
    [BrowserFact]
    public async Task Genes_are_listed_by_reason_and_still_drawn()
    {
        await using var page = await browser.Open(Examples.Common("a lost b twice gone ? c", "twice c b twice a"));

        Assert.Equal(
            ["2 gene families missing from some genome", "1 gene family duplicated in some genome"],
            await page.Texts("#set-aside summary")
        );
        Assert.Equal(["lost, gone", "twice"], await page.Texts("#set-aside details p"));
        Assert.Equal(
            ["1 gene without a family, in all genomes together.", "g2 lacks or repeats the most."],
            (await page.Texts("#set-aside > p"))[1..]
        );
        Assert.Equal(["twice", "c", "b", "twice", "a"], await page.GeneNames(track: 1));
    }

    [BrowserFact]
    public async Task It_says_so_if_nothing_was_set_aside()
    {
        await using var page = await browser.Open(Examples.Paper);

        Assert.StartsWith("Nothing", await page.Text("#set-aside p"), StringComparison.Ordinal);
    }
}
