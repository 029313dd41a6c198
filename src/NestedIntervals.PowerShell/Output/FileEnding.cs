namespace NestedIntervals.PowerShell.Output;

/// <summary>Tells a page from a figure by the name of its file.</summary>
internal static class FileEnding
{
    public static bool IsFigure(string path) => path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase);

    public static bool IsPage(string path) =>
        path.EndsWith(".html", StringComparison.OrdinalIgnoreCase)
        || path.EndsWith(".htm", StringComparison.OrdinalIgnoreCase);
}
