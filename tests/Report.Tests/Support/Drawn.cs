using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using NestedIntervals.Reports.ClusterFigure;
using NestedIntervals.Reports.ClusterPage;

namespace NestedIntervals.Tests.Support;

/// <summary>An arrow of a cluster's figure, read back from its path. From is its tail and To its tip.</summary>
internal sealed record DrawnArrow(string Name, double From, double To, string Fill)
{
    public double Middle => (From + To) / 2;

    public double Width => Math.Abs(To - From);

    public override string ToString() => To < From ? "-" + Name : Name;
}

/// <summary>Figures and pages of clusters as text, and what a figure shows.</summary>
internal static partial class Drawn
{
    public static string Svg(FigureOptions? options, params Result[] groups) =>
        TextOf(new PanelSheet(groups, options ?? new(), WorkContext.Silent).Write);

    public static XElement Figure(Result group, FigureOptions? options = null) => XElement.Parse(Svg(options, group));

    public static string Page(Result[] groups, FigureOptions? options = null, long budget = PackedFigures.Budget) =>
        TextOf(new ClusterBrowser(groups, options ?? new(), WorkContext.Silent, budget).Write);

    public static XElement[] Classed(this XElement root, string name) =>
        [.. root.Descendants().Where(element => (string?)element.Attribute("class") == name)];

    public static string[] Genomes(this XElement figure) => [.. figure.Classed("genome").Select(name => name.Value)];

    public static DrawnArrow[][] Arrows(this XElement figure) =>
        [
            .. figure
                .Classed("locus")
                .Select(locus =>
                    locus
                        .Classed("gene")
                        .Select(gene =>
                        {
                            var path = gene.All("path").First();
                            double left = Numbers(locus, "transform")[0];
                            double[] outline = Numbers(path, "d");
                            return new DrawnArrow(
                                gene.All("title").Single().Value.Split(' ', '\n')[0],
                                left + outline[0],
                                left + outline[outline.Length > 5 ? 3 : 2],
                                (string)path.Attribute("fill")!
                            );
                        })
                        .ToArray()
                ),
        ];

    /// <summary>Each row's genes from the left, by the families that their products name.</summary>
    public static string[] Orders(this XElement figure) =>
        [
            .. figure
                .Classed("locus")
                .Zip(figure.Arrows(), (locus, arrows) =>
                    string.Join(
                        " ",
                        locus
                            .Classed("gene")
                            .Zip(arrows, (gene, arrow) =>
                                arrow with
                                {
                                    Name = Product().Match(gene.Value).Groups[1].Value,
                                }
                            )
                    )
                ),
        ];

    /// <summary>The label that each gene of each row shows, or "" if none.</summary>
    public static string[][] Labels(this XElement figure) =>
        [
            .. figure
                .Classed("locus")
                .Select(row => row.Classed("gene").Select(gene => string.Concat(gene.Texts())).ToArray()),
        ];

    /// <summary>The words of each entry of the legend, parted by bars.</summary>
    public static string[] Legend(this XElement figure) =>
        [.. figure.Classed("entry").Select(entry => string.Join("|", entry.Texts()))];

    /// <summary>Where a band meets the tail and the tip of its upper gene, and of its lower one.</summary>
    public static double[] EndsOfBand(XElement band) =>
        Numbers(band, "d") is var outline ? [outline[0], outline[13], outline[6], outline[8]] : [];

    public static double[] Numbers(XElement element, string attribute) =>
        [
            .. Number()
                .Matches((string)element.Attribute(attribute)!)
                .Select(number => double.Parse(number.Value, CultureInfo.InvariantCulture)),
        ];

    private static string TextOf(Action<TextWriter> write)
    {
        using var output = new StringWriter();
        write(output);
        return output.ToString();
    }

    [GeneratedRegex(@"-?[\d.]+")]
    private static partial Regex Number();

    [GeneratedRegex(@"makes (\S+)")]
    private static partial Regex Product();
}
