using PuppeteerSharp;

namespace NestedIntervals.Tests.Support;

/// <summary>
/// One headless browser for all tests, with a profile and pages in a folder of its own. A new tab costs a process, so
/// tabs are used again. Each file is still a new document, which shares no state with the last.
/// </summary>
public sealed class HeadlessBrowser : IAsyncLifetime
{
    private static readonly string[] Offline =
    [
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
    ];

    /// <summary>Firefox has no switches for this. Without DNS, whatever service is left reaches nothing.</summary>
    private static readonly Dictionary<string, object> OfflineFirefox = new()
    {
        ["network.dns.disabled"] = true,
        ["network.proxy.type"] = 0,
        ["network.trr.mode"] = 5,
        ["network.captive-portal-service.enabled"] = false,
        ["network.connectivity-service.enabled"] = false,
        ["dom.push.connection.enabled"] = false,
        ["datareporting.policy.dataSubmissionEnabled"] = false,
        ["extensions.update.enabled"] = false,
        ["media.gmp-manager.updateEnabled"] = false,
    };

    private static readonly ViewPortOptions Window = new() { Width = 1300, Height = 1600 };

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("NestedIntervals");
    private readonly Stack<IPage> idleTabs = [];
    private IBrowser? browser;

    public async Task InitializeAsync()
    {
        if (InstalledBrowser.Executable is null)
            return;

        // Chromium will not start as root with its sandbox on.
        bool isRoot = !OperatingSystem.IsWindows() && Environment.IsPrivilegedProcess;
        bool isFirefox = InstalledBrowser.IsFirefox;
        string[] switches = isRoot ? [.. Offline, "--no-sandbox"] : Offline;
        browser = await Puppeteer.LaunchAsync(
            new LaunchOptions
            {
                ExecutablePath = InstalledBrowser.Executable,
                Headless = true,
                Browser = isFirefox ? SupportedBrowser.Firefox : SupportedBrowser.Chrome,
                Args = isFirefox ? [] : switches,
                ExtraPrefsFirefox = OfflineFirefox,
                UserDataDir = folder.CreateSubdirectory("profile").FullName,
                DefaultViewport = Window,
            }
        );

        // Firefox's first tab leaves the focus in the address bar.
        foreach (var tab in isFirefox ? [] : await browser.PagesAsync())
            idleTabs.Push(tab);
    }

    public async Task DisposeAsync()
    {
        if (browser is not null)
            await browser.CloseAsync();
        try
        {
            folder.Delete(recursive: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The browser's helper processes may hold the profile a moment longer.
        }
    }

    public Task<ReportPage> Open(IntervalTree tree, ReportOptions? options = null) =>
        Open(Written.Html(tree, options), ".html");

    /// <summary>Opens a file, as a reader would.</summary>
    public async Task<ReportPage> Open(string text, string extension)
    {
        string path = Path.Combine(folder.FullName, Guid.NewGuid() + extension);
        await File.WriteAllTextAsync(path, text);
        var tab = idleTabs.TryPop(out var idle) ? idle : await browser!.NewPageAsync();
        await tab.BringToFrontAsync();
        return await ReportPage.Load(tab, new Uri(path), Release);
    }

    /// <summary>The window's size and the pointer's place outlast a document.</summary>
    private async Task Release(IPage tab)
    {
        if (tab.Viewport != Window)
            await tab.SetViewportAsync(Window);
        await tab.Mouse.ResetAsync();
        idleTabs.Push(tab);
    }
}

[CollectionDefinition(nameof(HeadlessBrowser))]
public sealed class SharedBrowser : ICollectionFixture<HeadlessBrowser>;
