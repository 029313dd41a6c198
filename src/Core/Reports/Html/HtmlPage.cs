using NestedIntervals.Reports.Drawing;

namespace NestedIntervals.Reports.Html;

/// <summary>
/// Fills the {{fields}} of a page's template. Only the template is searched for them, never what goes into one.
/// </summary>
internal static class HtmlPage
{
    /// <param name="folder">The folder of Assets that has the page's own page.html, page.css and main.js.</param>
    /// <param name="texts">The page's own fields, as plain text.</param>
    /// <param name="writeData">Writes what the script shows.</param>
    /// <param name="output">Where to write.</param>
    /// <param name="context">Cancellation.</param>
    public static void Write(
        string folder,
        Dictionary<string, string> texts,
        Action<JsonWriter> writeData,
        TextWriter output,
        WorkContext context
    )
    {
        string[] parts = Assets
            .Read("shared/page.html")
            .Replace("{{body}}", Assets.Read(folder + "/page.html"))
            .Split(["{{", "}}"], StringSplitOptions.None);
        for (int index = 0; index < parts.Length; index++)
        {
            if (index % 2 == 0)
                output.Write(parts[index]);
            else if (parts[index] == "data")
                writeData(new JsonWriter(output, context));
            else if (parts[index] == "kit")
                KitData.Write(new JsonWriter(output, context));
            else
                output.Write(Field(parts[index], folder, texts));
        }
    }

    private static string Field(string name, string folder, Dictionary<string, string> texts) =>
        name switch
        {
            "style" => Assets.Read("shared/page.css") + Assets.Read(folder + "/page.css"),
            "script" => ScriptBundle.Of(folder + "/main.js"),
            _ => Markup.Escape(texts[name]),
        };
}
