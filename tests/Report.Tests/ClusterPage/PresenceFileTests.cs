using System.Xml.Linq;

namespace NestedIntervals.Tests.ClusterPage;

/// <summary>The picture of genomes by clusters that the page saves.</summary>
[Collection(nameof(HeadlessBrowser))]
public class PresenceFileTests(HeadlessBrowser browser)
{
    [BrowserFact]
    public async Task It_has_no_targets_for_clicks_and_only_the_clusters_that_the_filter_keeps()
    {
        await using var page = await browser.Open(Drawn.Page(Judged.Clusters), ".html");
        var whole = await page.SavedPicture("#save-map");
        await page.Fill("#most-e-value", "1e-100");
        var filtered = await page.SavedPicture("#save-map");
        static XElement[] Columns(XElement picture) => [.. picture.Classed("cells").Single().Elements()];
        static double Left(XElement column) =>
            Drawn.Numbers(column.Elements().First(), "d")[0]
            + (column.Attribute("transform") is null ? 0 : Drawn.Numbers(column, "transform")[0]);

        Assert.Empty(whole.Classed("column").Concat(whole.Classed("chosen")));
        Assert.Equal(4, Columns(whole).Length);
        Assert.Equal(["1", "a b c x", "3", "p q"], filtered.Classed("headings").Single().Texts());
        Assert.Equal(Columns(whole).Take(2).Select(Left), Columns(filtered).Select(Left));
        Assert.Contains("2 of the 4 clusters were chosen.", filtered.Texts());

        await page.Fill("#search", "nothing");
        Assert.Single(await page.Texts("#save-map:disabled"));
    }
}
