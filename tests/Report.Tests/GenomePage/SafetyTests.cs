namespace NestedIntervals.Tests.GenomePage;

[Collection(nameof(HeadlessBrowser))]
public class SafetyTests(HeadlessBrowser browser)
{
    [BrowserTheory]
    [InlineData(Form.Html, ".html")]
    [InlineData(Form.Svg, ".svg")]
    public async Task A_report_loads_with_no_message_and_no_request(Form form, string extension)
    {
        await using var page = await browser.Open(Written.As(form, Examples.Paper), extension);

        Assert.Contains("7..9", await page.Texts("svg text"));
        Assert.Empty(page.Problems);
    }

    /// <summary>This also shows that the other tests would hear of a problem.</summary>
    [ChromiumFact("Under Puppeteer, Firefox loads a local picture into a local page whatever the policy says.")]
    public async Task The_page_forbids_itself_to_load_even_a_file_beside_it()
    {
        await using var page = await browser.Open(Examples.Paper);

        string broken = await page.Tab.EvaluateFunctionAsync<string>(
            """
            () => new Promise(done => {
              document.addEventListener("securitypolicyviolation", event => done(event.effectiveDirective));
              new Image().src = "beside.png";
              setTimeout(() => done("no rule"), 20000);
            })
            """
        );
        await page.Settle();

        Assert.Equal("img-src", broken);
        page.Problems.Clear();
    }

    [BrowserTheory]
    [MemberData(nameof(Hostile.Indices), MemberType = typeof(Hostile))]
    public async Task Hostile_names_stay_text(int index)
    {
        string text = Hostile.Text(index);
        await using var page = await browser.Open(Hostile.Tree(text), new ReportOptions { Title = text });

        Assert.Equal(Hostile.InMarkup(index), await page.Text("h1"));
        Assert.Equal(Hostile.InMarkup(index), await page.Text("head title"));
        var row = Assert.Single((await page.Read()).Rows);
        Assert.Equal((text, text + " b"), (row["Chromosome"], row["Genes"]));
        Assert.Equal("aside" + text, await page.Text("#set-aside details p"));
        Assert.Contains(text + " lacks or repeats the most.", await page.Texts("#set-aside > p"));

        Assert.Contains($"id{text} ({text})", await page.Search("id"));
        await page.Tab.Keyboard.PressAsync("Enter");
        Assert.Equal($"{text} is in 1..2. 1..2, 2 genes: {text} b", await page.Text("#status"));

        await page.Tab.HoverAsync("#tracks text.cluster");
        Assert.Equal($"1..2, 2 genes\n{text} b", await page.Text("#tooltip"));
        Assert.Empty(await page.Texts("img, text *, h1 *, #status *, #tooltip *"));
        Assert.Equal(3, (await page.Texts("script")).Length);
    }
}
