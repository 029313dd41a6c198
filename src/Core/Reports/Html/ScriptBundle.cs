using System.Text;
using System.Text.RegularExpressions;

namespace NestedIntervals.Reports.Html;

/// <summary>
/// Joins a page's modules into one script, since a page must be one file and building must need no Node. Each module
/// keeps its own scope.
/// Modules may use only named imports without a cycle, and export only constants, functions and classes where
/// they declare them.
/// </summary>
internal static class ScriptBundle
{
    private static readonly Regex Import = new(
        @"^import (\{[^}]+\}) from ""(?:\.\./(\w+)|\.)/([\w-]+\.js)"";$",
        RegexOptions.Multiline
    );
    private static readonly Regex Export = new(
        @"^export (?=(?:const|class|function|async function) (\w+))",
        RegexOptions.Multiline
    );

    public static string Of(string entry)
    {
        var script = new StringBuilder("const modules = {};\n");
        Add(entry, script, []);
        return script.ToString();
    }

    private static void Add(string path, StringBuilder script, HashSet<string> added)
    {
        if (!added.Add(path))
            return;
        string source = Import.Replace(Assets.Read(path), import =>
        {
            string imported =
                $"{(import.Groups[2].Success ? import.Groups[2].Value : path.Split('/')[0])}/{import.Groups[3].Value}";
            Add(imported, script, added);
            return $"const {import.Groups[1].Value} = modules[\"{imported}\"];";
        });
        string exported = string.Join(
            ", ",
            Export.Matches(source).Cast<Match>().Select(export => export.Groups[1].Value)
        );
        script.Append(
            $"modules[\"{path}\"] = (() => {{\n{Export.Replace(source, "")}return {{ {exported} }};\n}})();\n"
        );
    }
}
