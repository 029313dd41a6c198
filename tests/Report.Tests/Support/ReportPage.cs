using System.Collections.Concurrent;
using System.Text;
using System.Text.Json;
using System.Xml.Linq;
using PuppeteerSharp;

namespace NestedIntervals.Tests.Support;

/// <summary>
/// A report in a browser tab, seen only through its controls and what it shows. Closing it asserts that nothing went
/// wrong.
/// </summary>
public sealed class ReportPage : IAsyncDisposable
{
    private readonly Uri file;
    private readonly Func<IPage, Task> release;

    private ReportPage(IPage tab, Uri file, Func<IPage, Task> release) =>
        (Tab, this.file, this.release) = (tab, file, release);

    public IPage Tab { get; }

    /// <summary>Console messages, script errors, dialogs, and requests for anything but the file itself.</summary>
    public ConcurrentQueue<string> Problems { get; } = [];

    public static async Task<ReportPage> Load(IPage tab, Uri file, Func<IPage, Task> release)
    {
        var page = new ReportPage(tab, file, release);
        tab.Console += page.OnConsole;
        tab.PageError += page.OnError;
        tab.Dialog += page.OnDialog;
        tab.Request += page.OnRequest;
        await tab.GoToAsync(file.AbsoluteUri);
        await page.Settle();
        return page;
    }

    /// <summary>Waits out the redrawing that follows a change of width, and the unpacking of a figure.</summary>
    public Task Settle() => Tab.EvaluateFunctionAsync(PageScripts.Settle);

    /// <summary>Labels that overlap, and text outside its picture, in the pictures that a selector picks.</summary>
    public Task<string[]> TextFaults(string selector) =>
        Tab.EvaluateFunctionAsync<string[]>(PageScripts.TextFaults, selector);

    public Task<string[]> FigureRows() => Tab.EvaluateFunctionAsync<string[]>(PageScripts.Rows);

    public async Task<(string Name, byte[] Bytes)> Saved(string button)
    {
        string[] file = await Tab.EvaluateFunctionAsync<string[]>(PageScripts.Saved, button);
        return (file[0], Convert.FromBase64String(file[1]));
    }

    /// <summary>
    /// The picture that a button saves. It must have only paints that drawing programs know: Inkscape fills a
    /// 'transparent' shape with black, and drops the spaces between spans.
    /// </summary>
    public async Task<XElement> SavedPicture(string button)
    {
        var picture = XElement.Parse(Encoding.UTF8.GetString((await Saved(button)).Bytes));
        var attributes = picture
            .DescendantsAndSelf()
            .Attributes()
            .ToLookup(one => one.Name.LocalName, one => one.Value);
        Assert.All(attributes["fill"].Concat(attributes["stroke"]), paint =>
            Assert.Matches("^(none|#[0-9a-f]{6})$", paint)
        );
        Assert.Empty(attributes["style"]);
        Assert.All(picture.All("tspan"), span => Assert.Null(span.PreviousNode));
        Assert.Single(attributes["font-family"]);
        return picture;
    }

    public Task<string[]> Attributes(string selector, string name) =>
        Tab.EvaluateFunctionAsync<string[]>(
            "(selector, name) => [...document.querySelectorAll(selector)].map(element => element.getAttribute(name))",
            selector,
            name
        );

    /// <summary>The middle of each element that a selector picks.</summary>
    public async Task<(decimal X, decimal Y)[]> Middles(string selector)
    {
        decimal[][] middles = await Tab.EvaluateFunctionAsync<decimal[][]>(PageScripts.Middles, selector);
        return [.. middles.Select(middle => (middle[0], middle[1]))];
    }

    /// <summary>The pixels from the right of one element to the left of another.</summary>
    public Task<double> GapBetween(string left, string right) =>
        Tab.EvaluateFunctionAsync<double>(
            """
            (...selectors) => {
              const [one, other] = selectors.map(selector => document.querySelector(selector).getBoundingClientRect());
              return other.left - one.right;
            }
            """,
            left,
            right
        );

    public async Task Press(params string[] keys)
    {
        foreach (string key in keys)
            await Tab.Keyboard.PressAsync(key);
    }

    /// <summary>Types over what a box holds.</summary>
    public async Task Fill(string selector, string text)
    {
        await Tab.FocusAsync(selector);
        await Tab.EvaluateExpressionAsync("document.activeElement.select()");

        // In Firefox, Puppeteer sends only one character at a time.
        if (InstalledBrowser.IsFirefox)
            await Tab.EvaluateFunctionAsync("text => document.execCommand('insertText', false, text)", text);
        else
            await Tab.Keyboard.SendCharacterAsync(text);
    }

    public Task<string[]> Texts(string selector) =>
        Tab.EvaluateFunctionAsync<string[]>(
            "selector => [...document.querySelectorAll(selector)].map(element => element.textContent)",
            selector
        );

    public async Task<string> Text(string selector) => Assert.Single(await Texts(selector));

    public Task<bool> IsShown(string selector) =>
        Tab.EvaluateFunctionAsync<bool>("selector => document.querySelector(selector).checkVisibility()", selector);

    public Task<string[]> GeneNames(int track) => Texts($"#tracks g:nth-child({track + 1} of .track) text.gene");

    /// <summary>The middle of a gene's arrow, for names that are drawn inside arrows.</summary>
    public async Task<(decimal X, decimal Y)> PlaceOf(int track, string gene)
    {
        decimal[] place = await Tab.EvaluateFunctionAsync<decimal[]>(
            """
            (track, gene) => {
              const names = [...document.querySelectorAll("#tracks .track")[track].querySelectorAll("text.gene")];
              const { x, y, width, height } = names.find(text => text.textContent === gene).getBoundingClientRect();
              return [x + width / 2, y + height / 2];
            }
            """,
            track,
            gene
        );
        return (place[0], place[1]);
    }

    public Task<Level> Read() => ThroughJson<Level>(PageScripts.ReadLevel);

    /// <summary>
    /// What the page shows with an input at each value from 1 to the last, or else to the input's own greatest.
    /// </summary>
    public Task<Level[]> Sweep(string selector, int last = 0) =>
        ThroughJson<Level[]>(
            $$"""
            (selector, last) => {
              const input = document.querySelector(selector);
              return Array.from({ length: last || input.max }, (_, index) => {
                input.value = index + 1;
                input.dispatchEvent(new Event("input"));
                return ({{PageScripts.ReadLevel}})();
              });
            }
            """,
            selector,
            last
        );

    public async Task SortBy(string title) =>
        await Tab.ClickAsync($"#clusters th:nth-child({Array.IndexOf(await Texts("#clusters th"), title) + 1}) button");

    public async Task<string[]> Search(string query)
    {
        await Fill("#search", query);
        return await Texts("#matches button");
    }

    public async ValueTask DisposeAsync()
    {
        await Settle();
        Tab.Console -= OnConsole;
        Tab.PageError -= OnError;
        Tab.Dialog -= OnDialog;
        Tab.Request -= OnRequest;
        await release(Tab);
        Assert.Empty(Problems);
    }

    /// <summary>In Firefox, Puppeteer cannot make a record of a script's result.</summary>
    private async Task<T> ThroughJson<T>(string function, params object[] values)
    {
        string script = $"(...values) => JSON.stringify(({function})(...values))";
        return JsonSerializer.Deserialize<T>(
            await Tab.EvaluateFunctionAsync<string>(script, values),
            JsonSerializerOptions.Web
        )!;
    }

    private void OnConsole(object? sender, ConsoleEventArgs e) => Problems.Enqueue("Console: " + e.Message.Text);

    private void OnError(object? sender, PageErrorEventArgs e) => Problems.Enqueue("Error: " + e.Message);

    private void OnDialog(object? sender, DialogEventArgs e)
    {
        Problems.Enqueue("Dialog: " + e.Dialog.Message);
        _ = e.Dialog.Dismiss();
    }

    private void OnRequest(object? sender, RequestEventArgs e)
    {
        var address = new Uri(e.Request.Url);
        if (address != file && address.Scheme != "data")
            Problems.Enqueue("Request: " + address);
    }
}

/// <summary>What the page shows at one b. Labels are those of the clusters' bars in each track.</summary>
public sealed record Level(int B, Dictionary<string, string>[] Rows, string Count, string Spectrum, string[][] Labels)
{
    public string[] Column(string title) => [.. Rows.Select(row => row[title])];
}
