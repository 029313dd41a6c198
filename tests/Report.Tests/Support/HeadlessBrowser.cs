using PuppeteerSharp;

namespace NestedIntervals.Tests.Support;

/// <summary>One headless browser for all tests, with a profile and pages in a folder of its own.</summary>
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

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("NestedIntervals");
    private IBrowser? browser;

    public async Task InitializeAsync()
    {
        if (InstalledBrowser.Executable is null)
            return;

        // Chromium will not start as root with its sandbox on.
        bool isRoot = !OperatingSystem.IsWindows() && Environment.IsPrivilegedProcess;
        browser = await Puppeteer.LaunchAsync(
            new LaunchOptions
            {
                ExecutablePath = InstalledBrowser.Executable,
                Headless = true,
                Args = isRoot ? [.. Offline, "--no-sandbox"] : Offline,
                UserDataDir = folder.CreateSubdirectory("profile").FullName,
                DefaultViewport = new ViewPortOptions { Width = 1300, Height = 1600 },
            }
        );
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
        return await ReportPage.Load(await browser!.NewPageAsync(), new Uri(path));
    }
}

[CollectionDefinition(nameof(HeadlessBrowser))]
public sealed class SharedBrowser : ICollectionFixture<HeadlessBrowser>;
