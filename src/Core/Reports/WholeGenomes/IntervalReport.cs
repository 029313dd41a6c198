using NestedIntervals.Clusters;
using NestedIntervals.Reports.Html;
using NestedIntervals.Reports.WholeGenomes;
using NestedIntervals.Reports.WholeGenomes.Model;
using NestedIntervals.Reports.WholeGenomes.Svg;

namespace NestedIntervals.Reports;

/// <summary>
/// Pictures of the maximal b-nested intervals in every genome. Both forms are ASCII with \n line ends and refer to
/// no other file. Bad input is refused before anything is written.
/// </summary>
public static class IntervalReport
{
    /// <summary>Writes one interactive page for every b, of size O(Kn).</summary>
    /// <param name="tree">A tree that was built from genomes.</param>
    /// <param name="output">Where to write. It is left open.</param>
    /// <param name="options">What to show.</param>
    /// <param name="context">Cancellation and progress.</param>
    public static void WriteHtml(
        IntervalTree tree,
        TextWriter output,
        ReportOptions? options = null,
        WorkContext? context = null
    )
    {
        var report = new ReportModel(
            tree,
            options ?? new ReportOptions(),
            context ?? WorkContext.Silent,
            isCropped: false
        );
        HtmlPage.Write(
            "genomes",
            new()
            {
                ["title"] = report.Title,
                ["summary"] = report.Summary,
                ["kind"] = report.Kind,
            },
            new PageData(report).Write,
            output,
            report.Context
        );
    }

    /// <summary>Writes a still figure for one b.</summary>
    /// <inheritdoc cref="WriteHtml" path="/param"/>
    public static void WriteSvg(
        IntervalTree tree,
        TextWriter output,
        ReportOptions? options = null,
        WorkContext? context = null
    ) =>
        SvgFigure.Write(
            new ReportModel(tree, options ?? new ReportOptions(), context ?? WorkContext.Silent, isCropped: true),
            output
        );
}
