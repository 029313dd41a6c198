using System.Text;

namespace NestedIntervals.Tests.GenomePage;

[Collection(nameof(HeadlessBrowser))]
public class SavingTests(HeadlessBrowser browser)
{
    [BrowserFact]
    public async Task The_figure_is_saved_as_it_is_on_screen_with_its_b_and_its_key()
    {
        await using var page = await browser.Open(Examples.Paper, new() { Title = "Three orders" });
        await page.Fill("#b-number", "2");

        var saved = await page.SavedPicture("#save-svg");
        var (name, bytes) = await page.Saved("#save-png");

        Assert.Equal(["Three orders", "Maximal b-nested common intervals at b = 2."], saved.Texts()[..2]);
        Assert.Equal(await page.Texts("#tracks text"), saved.Group("genomes").Texts());
        Assert.Equal(await page.Texts("#legend > span"), saved.Group("legend").Texts(), (shown, kept) =>
            shown.EndsWith(kept, StringComparison.Ordinal)
        );
        Assert.Equal(("intervals-b2.png", "PNG"), (name, Encoding.ASCII.GetString(bytes, 1, 3)));
    }

    [BrowserFact]
    public async Task The_table_is_saved_as_it_is_sorted()
    {
        await using var page = await browser.Open(Examples.Common("a b =c d e f g", "=c d e g a b f"));
        await page.SortBy("Size");

        var (name, bytes) = await page.Saved("#save-csv");

        Assert.Equal("intervals-b1.csv", name);
        Assert.Equal(
            [
                "\ufeffStart,End,Chromosome,Size,MinimumB,MaximalUpToB,Label,Genes",
                "3,5,1,3,1,3,'=c d e,'=c d e",
                "1,2,1,2,1,3,a b,a b",
                "",
            ],
            Encoding.UTF8.GetString(bytes).Replace("\"", "").Split("\r\n")
        );
    }
}
