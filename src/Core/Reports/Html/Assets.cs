namespace NestedIntervals.Reports.Html;

/// <summary>The files of the Assets folder, which are embedded in the assembly.</summary>
internal static class Assets
{
    /// <summary>A path such as shared/dom.js.</summary>
    public static string Read(string path)
    {
        using var reader = new StreamReader(
            typeof(Assets).Assembly.GetManifestResourceStream(
                "NestedIntervals.Reports.Assets." + path.Replace('/', '.')
            )
        );
        return reader.ReadToEnd().Replace("\r\n", "\n");
    }
}
