using PuppeteerSharp.Input;

namespace NestedIntervals.Tests.GenomePage;

[Collection(nameof(HeadlessBrowser))]
public class GestureTests(HeadlessBrowser browser)
{
    /// <summary>Few enough genes to open whole, in two rows.</summary>
    private static IntervalTree Tree =>
        IntervalTree.Build(
            IntervalKind.Common,
            [
                GeneOrder.FromNumbers("one", Enumerable.Range(1, 96)),
                GeneOrder.FromNumbers(
                    "two",
                    [.. Enumerable.Range(49, 48), .. Enumerable.Range(1, 48).Select(gene => -gene)]
                ),
            ]
        );

    [BrowserFact]
    public async Task Dragging_moves_the_genes_with_the_pointer_and_selects_nothing()
    {
        await using var page = await browser.Open(Tree, new ReportOptions { Region = ["20", "40"] });
        Assert.Equal(("19", "41"), await EndsOf(page));
        var (x, y) = await page.PlaceOf(track: 0, "30");

        await page.Tab.Mouse.MoveAsync(x, y);
        await page.Tab.Mouse.DownAsync();
        await page.Tab.Mouse.MoveAsync(x - 300, y, new MoveOptions { Steps = 3 });
        await page.Tab.Mouse.UpAsync();

        Assert.InRange((await page.PlaceOf(track: 0, "30")).X - x, -301, -299);
        Assert.Equal("", await page.Text("#status"));
    }

    [BrowserFact]
    public async Task Buttons_and_keys_zoom_by_two_and_stop_at_their_ends()
    {
        await using var page = await browser.Open(Tree);
        async Task<int> Shown() => (await page.GeneNames(track: 0)).Length;
        Assert.Equal(
            ["zoom-out", "zoom-whole"],
            await page.Attributes("#genomes-section .buttons:last-child :disabled", "id")
        );

        await page.Tab.ClickAsync("#zoom-in");
        Assert.InRange(await Shown(), 48, 49);
        await page.Tab.FocusAsync("#tracks");
        await page.Press("+", "+");
        Assert.InRange(await Shown(), 12, 13);
        Assert.Equal(["zoom-in"], await page.Attributes("#genomes-section .buttons:last-child :disabled", "id"));
        await page.Press("-");
        await page.Tab.ClickAsync("#zoom-out");
        Assert.InRange(await Shown(), 48, 49);
        await page.Tab.ClickAsync("#zoom-whole");
        Assert.Equal(96, await Shown());
    }

    [BrowserFact]
    public async Task The_wheel_zooms_about_the_pointer_with_control_and_moves_sideways_without()
    {
        await using var page = await browser.Open(Tree, new ReportOptions { Region = ["20", "40"] });
        var (x, y) = await page.PlaceOf(track: 0, "25");
        await page.Tab.Mouse.MoveAsync(x, y);

        await page.Tab.Keyboard.DownAsync("Control");
        await page.Tab.Mouse.WheelAsync(0, -100);
        await page.Tab.Keyboard.UpAsync("Control");
        await page.Settle();
        Assert.InRange((await page.GeneNames(track: 0)).Length, 16, 18);
        Assert.InRange((await page.PlaceOf(track: 0, "25")).X - x, -2, 2);

        await page.Tab.Mouse.WheelAsync(100, 0);
        await page.Settle();
        Assert.InRange((await page.PlaceOf(track: 0, "25")).X - x, -102, -98);
    }

    [BrowserFact]
    public async Task The_spectrum_sets_b_and_escape_lets_go_of_a_cluster()
    {
        await using var page = await browser.Open(Examples.Paper);
        var box = (await (await page.Tab.QuerySelectorAsync("#spectrum")).BoundingBoxAsync())!;

        await page.Tab.Mouse.ClickAsync(box.X + box.Width - 20, box.Y + 100);
        await page.Tab.ClickAsync("#clusters tbody tr");
        Assert.StartsWith("1..9, 9 genes", await page.Text("#status"), StringComparison.Ordinal);

        await page.Tab.FocusAsync("#tracks");
        await page.Press("Escape");
        Assert.Equal("", await page.Text("#status"));
    }

    private static async Task<(string, string)> EndsOf(ReportPage page) =>
        await page.GeneNames(track: 0) is [var first, .., var last] ? (first, last) : default;
}
