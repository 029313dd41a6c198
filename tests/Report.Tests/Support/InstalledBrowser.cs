namespace NestedIntervals.Tests.Support;

/// <summary>Finds Chromium, Chrome or Edge on this machine. Nothing is ever downloaded.</summary>
public static class InstalledBrowser
{
    private const string Variable = "NESTEDINTERVALS_BROWSER";

    private static readonly string[] Programs = OperatingSystem.IsWindows()
        ? ["chrome.exe", "msedge.exe"]
        : ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];

    /// <summary>The variable is taken on trust, so that a wrong one fails the tests instead of skipping them.</summary>
    public static string? Executable { get; } =
        Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } chosen
            ? chosen
            : OnPath().Concat(InUsualPlaces()).FirstOrDefault(File.Exists);

    /// <summary>Firefox is used only where the variable names it.</summary>
    public static bool IsFirefox =>
        Path.GetFileName(Executable ?? "").StartsWith("firefox", StringComparison.OrdinalIgnoreCase);

    public static string? SkipReason =>
        Executable is null
            ? $"No Chromium, Chrome or Edge was found. Install one, or set {Variable} to its path."
            : null;

    private static IEnumerable<string> OnPath() =>
        from program in Programs
        from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(
            Path.PathSeparator,
            StringSplitOptions.RemoveEmptyEntries
        )
        select Path.Combine(folder, program);

    private static IEnumerable<string> InUsualPlaces() =>
        OperatingSystem.IsWindows()
            ? from root in new[]
            {
                Environment.SpecialFolder.ProgramFiles,
                Environment.SpecialFolder.ProgramFilesX86,
                Environment.SpecialFolder.LocalApplicationData,
            }
            from program in new[]
            {
                @"Google\Chrome\Application\chrome.exe",
                @"Chromium\Application\chrome.exe",
                @"Microsoft\Edge\Application\msedge.exe",
            }
            select Path.Combine(Environment.GetFolderPath(root), program)
            :
            [
                "/usr/bin/chromium",
                "/snap/bin/chromium",
                "/opt/google/chrome/chrome",
                "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
            ];
}

public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = InstalledBrowser.SkipReason;
}

public sealed class ChromiumFactAttribute : FactAttribute
{
    public ChromiumFactAttribute(string whyNotFirefox)
    {
        WhyNotFirefox = whyNotFirefox;
        Skip = InstalledBrowser.IsFirefox ? whyNotFirefox : InstalledBrowser.SkipReason;
    }

    public string WhyNotFirefox { get; }
}

public sealed class BrowserTheoryAttribute : TheoryAttribute
{
    public BrowserTheoryAttribute() => Skip = InstalledBrowser.SkipReason;
}
