using System.Text.Json;
using System.Text.RegularExpressions;

namespace NestedIntervals.Tests.Writers;

public partial class EscapingTests
{
    [Theory]
    [MemberData(nameof(Hostile.Indices), MemberType = typeof(Hostile))]
    public void The_script_data_holds_names_exactly_and_no_markup(int index)
    {
        string text = Hostile.Text(index);
        string json = DataScript().Match(Written.Html(Hostile.Tree(text))).Groups[1].Value.Trim();
        using var document = JsonDocument.Parse(json);
        var (names, tracks) = (document.RootElement.GetProperty("names"), document.RootElement.GetProperty("tracks"));

        Assert.DoesNotMatch("[<>&]|[^ -~]", json);
        Assert.Equal([text, "b", "c", "aside" + text], names.EnumerateArray().Select(name => name.GetString()));
        Assert.Equal(text, tracks[1].GetProperty("genomes")[0].GetProperty("name").GetString());
    }

    [Theory]
    [MemberData(nameof(Hostile.Indices), MemberType = typeof(Hostile))]
    public void The_figure_is_xml_with_names_as_text(int index)
    {
        string text = Hostile.Text(index),
            shown = Hostile.InMarkup(index);
        var figure = Written.Figure(Hostile.Tree(text), new ReportOptions { Title = text });

        Assert.Equal(shown, figure.All("title").First().Value);
        Assert.Equal(shown, figure.Group("genome-2").Texts()[0].TrimEnd('*'));
        Assert.StartsWith(figure.Group("genome-1").Texts()[1].TrimEnd('\u2026'), shown, StringComparison.Ordinal);
        Assert.Subset(
            new HashSet<string> { "title", "g", "rect", "path", "text" },
            figure.Descendants().Select(element => element.Name.LocalName).ToHashSet()
        );
    }

    [Theory]
    [InlineData(Form.Html)]
    [InlineData(Form.Svg)]
    public void Output_is_ascii_whatever_the_names_and_the_writers_line_end(Form form)
    {
        using var output = new StringWriter { NewLine = "\r\n" };

        Written.To(output, form, Hostile.Tree("\u00e9\ud800"), new ReportOptions { Title = "\udc00\u4e2d" });

        Assert.DoesNotMatch("[^ -~\n]", output.ToString());
        Assert.Contains("<title>&#65533;&#20013;</title>", output.ToString(), StringComparison.Ordinal);
    }

    [GeneratedRegex("""<script id="report-data"[^>]*>(.*?)</script>""", RegexOptions.Singleline)]
    private static partial Regex DataScript();
}
