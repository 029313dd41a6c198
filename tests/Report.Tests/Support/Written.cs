using System.Xml.Linq;

namespace NestedIntervals.Tests.Support;

public enum Form
{
    Html,
    Svg,
}

/// <summary>Reports as text.</summary>
public static class Written
{
    public static void To(
        TextWriter output,
        Form form,
        IntervalTree tree,
        ReportOptions? options = null,
        WorkContext? context = null
    )
    {
        if (form == Form.Html)
            IntervalReport.WriteHtml(tree, output, options, context);
        else
            IntervalReport.WriteSvg(tree, output, options, context);
    }

    public static string As(Form form, IntervalTree tree, ReportOptions? options = null)
    {
        using var output = new StringWriter();
        To(output, form, tree, options);
        return output.ToString();
    }

    public static string Html(IntervalTree tree, ReportOptions? options = null) => As(Form.Html, tree, options);

    public static XElement Figure(IntervalTree tree, ReportOptions? options = null) =>
        XElement.Parse(As(Form.Svg, tree, options));

    public static IEnumerable<XElement> All(this XElement figure, string name) =>
        figure.Descendants(figure.Name.Namespace + name);

    public static XElement Group(this XElement figure, string id) =>
        figure.All("g").Single(group => (string?)group.Attribute("id") == id);

    public static string[] Texts(this XElement group) => [.. group.All("text").Select(text => text.Value)];
}
