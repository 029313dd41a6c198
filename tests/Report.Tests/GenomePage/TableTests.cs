using System.Globalization;

namespace NestedIntervals.Tests.GenomePage;

[Collection(nameof(HeadlessBrowser))]
public class TableTests(HeadlessBrowser browser)
{
    [BrowserFact]
    public async Task A_heading_sorts_all_pages_by_number_and_then_the_other_way()
    {
        var tree = Examples.Relatives(IntervalKind.Conserved, Shape.Chromosomes, n: 400, seed: 2);
        string[] sizes =
        [
            .. tree.FindMaximal(1)
                .Select(interval => interval.Size)
                .Order()
                .Select(size => size.ToString(CultureInfo.InvariantCulture)),
        ];
        await using var page = await browser.Open(tree);
        Assert.True(await page.IsShown("#table-pager"));

        await page.SortBy("Size");
        Assert.Equal(Enumerable.Reverse(sizes), (await page.Read()).Column("Size"));
        Assert.Equal("Size", await page.Text("th[aria-sort=descending]"));

        await page.SortBy("Size");
        Assert.Equal(sizes, (await page.Read()).Column("Size"));
    }

    [BrowserFact]
    public async Task Genes_sort_by_the_first_name_with_its_digits_as_a_number()
    {
        await using var page = await browser.Open(
            Examples.Common("nad10 a nad2 b cox1 c d e", "nad2 b d e nad10 a cox1 c")
        );

        await page.SortBy("Genes");

        Assert.Equal(["cox1 c", "d e", "nad2 b", "nad10 a"], (await page.Read()).Column("Genes"));
    }

    [BrowserFact]
    public async Task A_row_selects_its_cluster_and_keeps_the_focus()
    {
        await using var page = await browser.Open(Examples.Paper);

        await page.Tab.FocusAsync("#clusters tbody tr:nth-child(3) button");
        await page.Tab.Keyboard.PressAsync("Enter");

        Assert.Equal("7..9, 3 genes: 7 8 9", await page.Text("#status"));
        Assert.Equal("7..9", await page.Text("tr.selected button:focus"));
        Assert.Single(await page.Texts("#tracks .selection path"));
    }
}
